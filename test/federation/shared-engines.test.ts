import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFederationFile } from '../../federation/file/read.js';
import { sharingParts } from '../../federation/members/engines/shared.js';
import { isSelfContained } from '../../federation/model/self-contained.js';
import { frame, FrameReader } from '../../wrappers/frames.js';
import { folder } from '../support/cli.js';
import { federation, NAMES, role, run } from '../support/six-parts.js';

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
