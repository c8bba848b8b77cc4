import { join } from 'node:path';
import { writeAll } from '../base/blocking-io.js';
import { InputError, RunError } from '../base/errors.js';
import { spellControls } from '../base/printable.js';
import { Design, parseFactor, parseSeeds } from '../federation/study/design.js';
import type { SubjectOptions } from '../federation/study/messages.js';
import type { Results } from '../federation/study/results.js';
import { runStudy, type StudyOptions } from '../federation/study/study.js';
import { rounded } from '../federation/study/tables.js';
import { isFederationFile } from './options.js';
import { StudyProgress } from './study-progress.js';
import { aligned } from './table.js';
import { abortOnSignal, Interrupted, say } from './terminal.js';

export interface StudyFlags
  extends Omit<StudyOptions, 'subject' | 'design'>, Omit<SubjectOptions, 'kind' | 'file'> {
  readonly seeds: string;
  readonly set?: readonly string[];
}

const FAILURES_SHOWN = 10;

export async function study(file: string, flags: StudyFlags): Promise<void> {
  const { events, models, order, stop, warmUp, out } = flags;
  const kind = isFederationFile(file) ? 'federation' : 'model';
  if (kind === 'federation' && (events ?? order) !== undefined)
    throw new InputError(
      '--events and --order are for a .ma file; set inputs or order in the federation file',
    );
  if (out === '') throw new InputError('--out needs the name of a folder');
  const design = new Design((flags.set ?? []).map(parseFactor), parseSeeds(flags.seeds));
  const progress = new StudyProgress();
  let results: Results;
  try {
    results = await runStudy(
      { ...flags, design, subject: { kind, file, events, models, order, stop, warmUp } },
      {
        signal: abortOnSignal().signal,
        say,
        progress: (done, total) => progress.update(done, total),
        failed(failure) {
          if (++progress.failed > FAILURES_SHOWN) return;
          say(`the run with ${design.describe(failure)} failed: ${failure.message}`);
          say(`repeat it with: ${failure.command}`);
        },
      },
    );
  } catch (error) {
    if (error instanceof Interrupted) {
      const command = flags.fresh ? 'the same command without --fresh' : 'the same command';
      error.message += `; ${command} goes on from here`;
    }
    throw error;
  } finally {
    progress.end();
  }
  for (const caveat of results.caveats()) say(`warning: ${caveat}`);
  writeAll(1, summaryTable(results));
  const { runs, failures } = results;
  say(`the report is ${join(out, 'report.html')}`);
  if (failures.length > 0)
    throw new RunError(
      `${failures.length} of ${failures.length + runs.length} runs failed, and the figures leave them out; ` +
        `${join(out, 'failures.csv')} lists them`,
    );
}

function summaryTable({ design, summaries }: Results): string {
  const rows = [
    [...design.factors.map(({ key }) => key), 'port', 'runs', 'mean', 'low', 'high'],
    ...summaries.map(({ setting, port, runs, mean, low, high }) => [
      ...setting,
      port,
      String(runs),
      ...[mean, low, high].map(rounded),
    ]),
  ].map((row) => row.map(spellControls));
  return `${aligned(rows).join('\n')}\n`;
}
