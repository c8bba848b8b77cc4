import { join } from 'node:path';
import { devsfed, folder } from './cli.js';

export const NAMES = [...'abcdef'];

/** Each part sends at 1 and 2 what it knows of itself. One whose `env` has a ROLE also misbehaves at 2. */
const ATOMICS = `import { Atomic } from 'devsfed/devs';
import { next } from './counter.js';
const ROLES = {
  throw() { throw new Error('broken'); },
  exit() { try { process.exit(0); } catch {} },
  reject() { Promise.reject(new Error('later')); },
  hang() { for (;;); },
  crash() { const all = []; for (;;) all.push(new Array(1e5).fill(0.5)); },
  print() { console.log('hello'); process.stdout.write('no line end'); },
};
export class Teller extends Atomic {
  out = this.outPort('out');
  initialize() { this.holdIn('on', 1); }
  output() {
    this.out.send([next(), Number(process.env.DEVSFED_SEED), Number(process.env.MINE ?? 0), this.random(), this.parameters.number('size', 0)]);
    if (this.now === 2) ROLES[process.env.ROLE]?.();
  }
  internalTransition() { if (this.now < 2) this.holdIn('on', 1); }
}
export class Pid extends Teller { output() { this.out.send(process.pid); } }`;

const model = (type: string) =>
  `[top]\ncomponents : one@${type}\nout : out\nlink : out@one out\n[one]\nsize : 1\n`;

export function federation(entries: Record<string, string> = {}, top = '', type = 'Teller'): string {
  const federates = NAMES.map((name) => `  ${name}: { model: part.ma, ${entries[name] ?? ''} }`);
  const links = NAMES.map((name) => `  - ${name}.out -> ${name}`);
  const cwd = folder({
    'atomics.ts': ATOMICS,
    'counter.ts': 'let count = 0;\nexport const next = () => ++count;',
    'global.ts': 'export const seen = globalThis.seen;',
    'part.ma': model(type),
    'f.yaml': ['models: atomics.ts', top, 'federates:', ...federates, 'links:', ...links].join('\n'),
  });
  return join(cwd, 'f.yaml');
}

export const run = (path: string, ...args: string[]) => devsfed(['run', path, '--format', 'csv', ...args]);
export const role = (name: string) => `env: { ROLE: ${name} }`;
