import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { devsfed, folder } from '../support/cli.js';

export const MODEL = `[top]
components : a@Probe
out : out silent
link : out@a out

[a]
value : 1
trouble : none
log : runs.log
`;

/** Sends its value plus the module's state at 1, and a random number at 2. Notes each run in its log. */
export const MODELS = `import { appendFileSync, existsSync } from 'node:fs';
import { Atomic } from 'devsfed/devs';
import { step } from './step.js';
let runs = 0;
export class Probe extends Atomic {
  out = this.outPort<unknown>('out');
  value = this.parameters.text('value');
  trouble = this.parameters.text('trouble');
  initialize() {
    appendFileSync(this.parameters.text('log'), 'x');
    console.log('devsfed-study noise');
    if (this.trouble === 'global') runs = (globalThis.runs = (globalThis.runs ?? -1) + 1);
    if (this.trouble === 'throw') throw new Error('<b>broken</b>');
    if (this.trouble === 'kill') process.reallyExit(9);
    while (this.trouble === 'hang' && !existsSync(process.env.GATE ?? ''));
    this.holdIn('first', 1);
  }
  output() {
    const number = Number(this.value);
    if (Number.isNaN(number)) this.out.send(this.value);
    else this.out.send(this.phase === 'first' ? number + step * runs++ : this.random());
  }
  internalTransition() {
    if (this.phase === 'first') this.holdIn('second', 1);
  }
}
`;

/** A folder with that model, in which studies can be made. */
export function lab(files: Record<string, string> = {}) {
  const cwd = folder({ 'm.ma': MODEL, 'models.ts': MODELS, 'step.ts': 'export const step = 100;', ...files });
  const read = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : '');
  const command = (flags: string) => [
    'study',
    'm.ma',
    '--models',
    'models.ts',
    '--out',
    'out',
    ...flags.split(' '),
  ];
  return {
    cwd,
    read,
    command,
    runsMade: () => read('runs.log').length,
    study: (flags: string, env?: Record<string, string>) => devsfed(command(flags), { cwd, env }),
    rows: (name: string) =>
      read(name)
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split(',')),
  };
}
