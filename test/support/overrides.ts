// Two federates with a section [gen]: a stock generator, and an atomic that reads its keys only as it sends.
const ticker = (type: string, keys = '') =>
  `[top] components : gen@${type}  out : out  link : out@gen out\n[gen] ${keys}`;

const federation = (more = '', west = 'model: late.ma, models: late.ts') => `version: 1
stop: 1
${more}
federates:
  East: { model: stock.ma }
  west: { ${west} }
links: [East.out -> east, west.out -> west]`;

export const FILES = {
  'stock.ma': ticker('Generator', 'distribution : constant  value : 1'),
  'late.ma': ticker('Late'),
  'late.ts': `import { Atomic } from 'devsfed/devs';
    export class Late extends Atomic {
      out = this.outPort('out');
      initialize() { this.holdIn('on', 0.123456789); }
      output() { this.out.send(this.parameters.number('initial', 1) / this.parameters.number('divisor', 3)); }
    }`,
  'f.yaml': federation(),
  'stock.yaml': federation('', 'model: stock.ma'),
  'engine.yaml': federation('', 'engine: [node, none.js]'),
  'free.yaml': federation('realtime: { mode: free-running }'),
};

export const flags = (...set: string[]) => ['--format', 'csv', ...set.flatMap((one) => ['--set', one])];
export const valuesOn = (port: string, csv: string) =>
  csv.split('\n').flatMap((line) => (line.split(',')[1] === port ? [line.split(',')[2]] : []));
