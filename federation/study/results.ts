import { compareText } from '../../base/text.js';
import type { Design, Run, Setting } from './design.js';
import { type Estimate, estimate } from './statistics.js';
import type { PortFigures } from './tally.js';

export interface Failure extends Run {
  readonly message: string;
  /** Repeats the run alone, in a shell. */
  readonly command: string;
}

/** The figures of one port under one setting. */
export interface PortSummary extends Estimate {
  readonly setting: Setting;
  readonly port: string;
  /** The mean of each run that has one, by seed. */
  readonly means: ReadonlyMap<number, number>;
  /** The events of a run, on average. */
  readonly events: number | undefined;
}

/** What a study found, in the order of its design and so whatever the order in which its runs ended. */
export class Results {
  /** The runs that succeeded. */
  readonly runs: (Run & { readonly ports: readonly PortFigures[] })[] = [];
  readonly ports: readonly string[];
  readonly summaries: readonly PortSummary[];

  constructor(
    readonly design: Design,
    declaredPorts: readonly string[],
    figuresOf: (run: Run) => readonly PortFigures[] | undefined,
    readonly failures: readonly Failure[],
  ) {
    const groups = design.settings.map((setting) =>
      design.seeds.flatMap((seed) => {
        const ports = figuresOf({ setting, seed });
        return ports ? [{ setting, seed, ports }] : [];
      }),
    );
    this.runs = groups.flat();
    const seen = new Set(this.runs.flatMap(({ ports }) => ports.map(({ port }) => port)));
    this.ports = [...new Set([...declaredPorts, ...[...seen].sort(compareText)])];
    this.summaries = design.settings.flatMap((setting, index) =>
      this.ports.map((port) => {
        const figures = groups[index]!.map(({ seed, ports }) => ({ seed, ...figuresOn(port, ports) }));
        const means = new Map(
          figures.flatMap(({ seed, mean }) => (mean === undefined ? [] : [[seed, mean]])),
        );
        const events = estimate(figures.map(({ count }) => count)).mean;
        return { setting, port, means, events, ...estimate([...means.values()]) };
      }),
    );
  }

  /** What a reader of the summary has to know about what it leaves out. */
  caveats(): string[] {
    const lines = this.ports.flatMap((port) => {
      const figures = this.runs.map(({ ports }) => figuresOn(port, ports));
      const silent = figures.filter(({ count }) => count === 0).length;
      const others = figures.reduce((sum, { count, numbers }) => sum + count - numbers, 0);
      const ofRuns = `${silent} of ${figures.length} runs`;
      return [
        silent > 0 &&
          (silent === figures.length
            ? `port ${port} has no events in any run, and so has no mean`
            : `port ${port} has no events in ${ofRuns}, and its mean leaves those runs out`),
        others > 0 &&
          `port ${port} has values that are not finite numbers (${others}), which no mean includes`,
      ];
    });
    return [
      ...lines,
      this.ports.length === 0 && 'there is no output port, and so nothing to measure',
      this.design.seeds.length === 1 && 'one seed gives no intervals; give a range, such as --seeds 1-20',
    ].filter((line) => line !== false);
  }
}

export function figuresOn(port: string, figures: readonly PortFigures[]): PortFigures {
  return figures.find((one) => one.port === port) ?? { port, count: 0, numbers: 0, last: '' };
}

/** Compares seed by seed. Common random numbers make this interval narrower than the two on their own suggest. */
export function pairedDifference(summary: PortSummary, base: PortSummary): Estimate {
  const paired = [...summary.means].filter(([seed]) => base.means.has(seed));
  return estimate(paired.map(([seed, mean]) => mean - base.means.get(seed)!));
}
