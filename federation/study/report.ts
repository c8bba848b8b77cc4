import { Markup, markup } from './markup.js';
import { responsePlot, spreadPlot } from './plots.js';
import { pairedDifference, type Results } from './results.js';
import type { Estimate } from './statistics.js';
import { rounded } from './tables.js';

const MOST_FAILURES = 100;

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 1000px; margin: 2em auto; padding: 0 1em }
h1, h2, dd, li { overflow-wrap: anywhere }
h2 { margin-top: 1.8em; border-bottom: 1px solid #d0d7de }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1.5em }
dt, figcaption, .note { color: #57606a }
dd, figure { margin: 0 }
figure, .table { margin: 1.2em 0; overflow-x: auto }
figcaption, .note { font-size: 13px }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }
th, td { padding: 0.25em 0.7em; text-align: right; border-bottom: 1px solid #d0d7de }
td { white-space: nowrap }
pre { background: #f6f8fa; padding: 0.5em; white-space: pre-wrap; overflow-wrap: anywhere }
.failed { color: #b3261e }
svg { max-width: 800px }
svg text { font-size: 12px; fill: #1c2128; stroke: none }
svg path { fill: none; stroke-width: 1.5 }
svg .grid { stroke: #e1e4e8; stroke-width: 1 }
svg .runs { stroke: #8c959f; stroke-width: 4; stroke-linecap: round; opacity: 0.7 }
`);

/** One page that needs no other file, no network and no script. `facts` say how the study was made. */
export function reportHtml(results: Results, file: string, facts: readonly [string, string][]): string {
  const { runs, failures, design, ports } = results;
  const all: [string, string][] = [
    ...facts,
    ...design.factors.map(({ key, values }): [string, string] => [key, values.join(', ')]),
    ['Seeds', seedRanges(design.seeds)],
    ['Runs', `${runs.length} succeeded, ${failures.length} failed`],
  ];
  const failed = markup`<p class="failed">The figures leave out <a href="#failures">the failed runs</a>.
If failing has to do with what is measured, the figures are biased.</p>`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Study of ${file}</title><style>${STYLE}</style></head><body>
<h1>Study of ${file}</h1>
<dl>${all.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>\n`)}</dl>
${failures.length > 0 && failed}
<ul>${results.caveats().map((line) => markup`<li>${line[0]!.toUpperCase()}${line.slice(1)}.</li>\n`)}</ul>
${ports.map((port) => portSection(results, port))}
${failures.length > 0 && failureSection(results)}
</body></html>
`.source;
}

/** The sorted seeds as `--seeds` takes them. */
function seedRanges(seeds: readonly number[]): string {
  return seeds
    .map((seed, index) => {
      if (seeds[index - 1] !== seed - 1) return index === 0 ? `${seed}` : `, ${seed}`;
      return seeds[index + 1] === seed + 1 ? '' : `-${seed}`;
    })
    .join('');
}

function withInterval({ mean, low, high }: Estimate): string[] {
  return [rounded(mean), low === undefined ? '-' : `${rounded(low)} to ${rounded(high)}`];
}

function portSection({ design: { factors }, summaries: all }: Results, port: string): Markup {
  const summaries = all.filter((summary) => summary.port === port);
  const measured = summaries.some(({ mean }) => mean !== undefined);
  const compares = measured && summaries.length > 1;
  const head = [...factors.map(({ key }) => key), 'Runs', 'Events a run', 'Mean', '95% interval'];
  if (compares) head.push('Difference', '95% interval');
  const rows = summaries.map((summary, index) => [
    ...summary.setting,
    summary.runs,
    rounded(summary.events),
    ...withInterval(summary),
    ...(compares ? withInterval(index === 0 ? { runs: 0 } : pairedDifference(summary, summaries[0]!)) : []),
  ]);
  const note = markup`<p class="note">The difference is from the first row, seed by seed.
Where its interval leaves out 0, the two settings differ.</p>`;
  return markup`<h2>Port ${port}</h2>
${measured && factors.map((_, index) => responsePlot(factors, index, summaries))}
${measured && spreadPlot(factors, summaries)}
<div class="table"><table><tr>${head.map((title) => markup`<th>${title}</th>`)}</tr>
${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</table></div>
${compares && note}`;
}

function failureSection({ design, failures }: Results): Markup {
  const items = failures.slice(0, MOST_FAILURES).map(
    (failure) => markup`<h3>${design.describe(failure)}</h3>
<pre class="failed">${failure.message}</pre><pre>${failure.command}</pre>\n`,
  );
  return markup`<h2 id="failures">Failed runs</h2>
${items}${failures.length > MOST_FAILURES && markup`<p>All ${failures.length} are in failures.csv.</p>`}`;
}
