// What it costs to start and finish a model in many parts.
import { writeFileSync } from 'node:fs';
import { peakOfTree } from './support/memory.js';
import { DEVSFED, execute, Process, scratch } from './support/programs.js';
import { alternate, ratio, summarise, summariseTaken } from './support/statistics.js';
import { checkEqual, type Options, type Report } from './support/suite.js';
import { judge } from './support/target.js';

const JOBS = 10;
const FEW = 4;

const ATOMICS = `import { Atomic, type Bag } from 'devsfed/devs';

export class Stage extends Atomic {
  readonly in = this.inPort('in');
  readonly out = this.outPort('out');
  value = 0;

  externalTransition(bag: Bag): void {
    this.value = this.in.valuesIn(bag)[0] + 1;
    this.holdIn('busy', 1);
  }

  output(): void {
    this.out.send(this.value);
  }
}
`;

/** A chain of stages, cut into one part for each. Gives its federation file. */
async function chain(parts: number): Promise<string> {
  const [model, events, atomics, folder] = ['chain.ma', 'chain.ev', 'atomics.ts', `chain-${parts}`].map(
    scratch,
  );
  const names = Array.from({ length: parts }, (_, index) => `s${index}`);
  const sources = ['in', ...names.map((name) => `out@${name}`)];
  const targets = [...names.map((name) => `in@${name}`), 'out'];
  const links = sources.map((source, index) => `link : ${source} ${targets[index]}\n`);
  const components = names.map((name) => `${name}@Stage`).join(' ');
  writeFileSync(model!, `[top]\ncomponents : ${components}\nin : in\nout : out\n${links.join('')}`);
  writeFileSync(events!, Array.from({ length: JOBS }, (_, job) => `${2 * job} in ${job}\n`).join(''));
  writeFileSync(atomics!, ATOMICS);
  const cut = names.flatMap((name) => ['--part', `${name}=${name}`]);
  await execute([...DEVSFED, 'split', model!, '-e', events!, '--models', atomics!, ...cut, '--out', folder!]);
  return `${folder}/federation.yaml`;
}

export default async function parts({ runs, quick }: Options): Promise<Report> {
  const many = quick ? 10 : 100;
  const peaks = [];
  const measures = [];
  for (const count of [many, FEW]) {
    const command = [...DEVSFED, 'run', await chain(count)];
    const check = (output: string[]): void =>
      checkEqual(
        'the outputs',
        output.map((line) => Number(line.split(/\s+/).at(-1))).join(),
        Array.from({ length: JOBS }, (_, job) => job + count).join(),
      );
    // Watching the memory takes time, so it has runs of its own. They also fill the caches.
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const started = new Process({ command });
      samples.push(await peakOfTree(started.child.process.pid!, started.result().then(check)));
    }
    peaks.push(summariseTaken(samples));
    measures.push(async () => {
      const { output, seconds } = await execute(command);
      check(output);
      return seconds;
    });
  }
  const [slow, fast] = (await alternate(runs, measures)).map(summarise);
  const [large, small] = peaks;
  const rows = [
    ['Seconds from command to exit', slow, fast, ratio(slow, fast), judge(ratio(slow, fast), { atMost: 3 })],
    ['MB, the sum of all process peaks', large, small, undefined, judge(large?.median, { atMost: 300 })],
  ];
  return {
    page: 'internals/performance.md',
    tables: [{ columns: ['Figure', `${many} parts`, `${FEW} parts`, 'Ratio', 'Target'], rows }],
  };
}
