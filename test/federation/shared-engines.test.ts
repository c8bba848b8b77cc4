import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFederationFile } from '../../federation/file/read.js';
import { sharingParts } from '../../federation/members/engines/shared.js';
import { isSelfContained } from '../../federation/model/self-contained.js';
import { frame, FrameReader } from '../../wrappers/frames.js';
import { devsfed, folder, startDevsfed } from '../support/cli.js';

const NAMES = [...'abcdef'];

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

function federation(entries: Record<string, string> = {}, top = '', type = 'Teller'): string {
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

const run = (path: string, ...args: string[]) => devsfed(['run', path, '--format', 'csv', ...args]);
const role = (name: string) => `env: { ROLE: ${name} }`;

describe('parts in shared processes', () => {
  test('give what they give apart, and print under their own names', async () => {
    const entries = { b: 'env: { MINE: 7 }', e: role('print') };
    const [shared, apart] = await Promise.all(
      ['', 'apart: true'].map((top) => run(federation(entries, top), '--seed', '3')),
    );
    expect(apart.stdout.match(/\[2,/g)).toHaveLength(NAMES.length);
    expect(shared).toEqual({ ...apart, code: 0, stderr: '[e] hello\n[e] no line end\n' });
  });

  test('take no more processes than cores, and leave none', async () => {
    const { stdout, stderr } = await run(federation({}, '', 'Pid'));
    const pids = new Set(stdout.match(/\d+$/gm)!.map(Number));
    expect(pids.size).toBe(Math.min(NAMES.length, availableParallelism()));
    for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
    expect(stderr).toMatch(/\[f\] warning: .*no model read the parameter "?size/);
  });

  test.each([
    ['throw', /broken \(.*atomics.ts:4\)/],
    ['exit', /process.exit\(\) was called/],
    ['reject', /a promise of a model was rejected: later/],
  ])('name the part that fails by %s', async (name, cause) => {
    const { code, stderr } = await run(federation({ e: role(name) }));
    expect(stderr).toMatch(/^devsfed: e failed at /m);
    expect(stderr).toMatch(cause);
    expect(code).toBe(1);
  });

  test('name the part that takes the process down', async () => {
    const env = { NODE_OPTIONS: '--max-old-space-size=100' };
    const { code, stderr } = await devsfed(['run', federation({ e: role('crash') })], { env });
    expect(stderr).toMatch(/^devsfed: e failed at .*was killed by SIGABRT/m);
    expect(code).toBe(1);
  });

  test('name only the part that hangs, and end at Ctrl-C', async () => {
    const running = startDevsfed(['run', federation({ a: role('hang') })]);
    await running.sees(/whose engine|has an engine/);
    running.child.kill('SIGINT');
    const { code, stderr } = await running.ended;
    expect(stderr).toMatch(
      /^devsfed: [^\n]* for a, whose engine has not answered[^\n]*\ndevsfed: stopped by Ctrl-C\n$/,
    );
    expect(code).toBe(130);
  });

  test('go on from a save', async () => {
    const path = federation();
    const whole = await run(path, '--save', 's', '--save-at', '1.5');
    const rest = await run(path, '--restore', 's');
    const atTwo = (text: string) => text.split('\n').filter((line) => line.startsWith('2,'));
    expect(atTwo(rest.stdout)).toHaveLength(NAMES.length);
    expect(atTwo(rest.stdout)).toEqual(atTwo(whole.stdout));
  });
});

describe('who shares', () => {
  const sharers = (...args: Parameters<typeof federation>) =>
    sharingParts(readFederationFile(federation(...args))).join('');

  test.each([
    'apart: true',
    'optional: true',
    'late: true',
    'pipe: fifo',
    'host: other',
    'env: { TZ: UTC }',
    'models: global.ts',
  ])('not a part with %s', (setting) => expect(sharers({ c: setting })).toBe('abdef'));

  test('nobody among a handful, in real time, or if the file says so', () => {
    expect(sharers({ a: 'apart: true', b: 'apart: true' })).toBe('');
    expect(sharers({}, 'realtime: { scale: 2 }')).toBe('');
    expect(sharers({}, 'apart: true')).toBe('');
  });

  const judge = (code: string) =>
    isSelfContained(join(folder({ 'a.ts': `import './b.js';`, 'b.ts': code }), 'a.ts'));

  test.each([
    '(globalThis as any).count = 1;',
    'global.count = 1;',
    '(Math as any).random = () => 0.5;',
    `Math['random'] = () => 0.5;`,
    'const m: any = Math;',
    'Object.assign(Math, {});',
    'Array.prototype.sum = () => 0;',
    'process.env.SEEN ??= "1";',
    'process.chdir("..");',
    'process.on("exit", () => {});',
    `import { Atomic as A } from 'devsfed/devs';\n(A as any).count++;`,
    `import { writeSync } from 'node:fs';\nwriteSync(1, 'x');`,
    `import x from 'a-package';\nx();`,
  ])('not models with %s', (code) => expect(judge(code)).toBe(false));

  test.each([
    '// The process. Or (the global) prototype\nlet n = 0;\nn += Math.floor(Math.random());',
    'const { floor } = Math;\nconst same = Math.PI === floor(3) || Number.EPSILON <= 1;',
    'class A { static count = 0; process(job) { A.count++; this.process(job); } }',
    'const seed = Number(process.env.DEVSFED_SEED);',
    `import { readFileSync } from 'node:fs';\nreadFileSync('trace.txt');`,
  ])('models with %s', (code) => expect(judge(code)).toBe(true));
});

test('frames are read wherever the pipe cuts them', () => {
  const bodies = ['', 'é\n1 exit 1\n', 'x'.repeat(40)];
  const bytes = Buffer.from(bodies.map((body, index) => frame(index, 'lines', body)).join(''));
  for (let size = 1; size <= bytes.length; size++) {
    const reader = new FrameReader();
    const read = [];
    for (let at = 0; at < bytes.length; at += size) read.push(...reader.read(bytes.subarray(at, at + size)));
    expect(read.map(({ engine, body }) => [engine, String(body)])).toEqual([...bodies.entries()]);
  }
});
