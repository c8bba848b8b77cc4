import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, devsfed, folder, ROOT, start } from '../support/cli.js';
import { lab } from './support.js';

test("a study of an M/M/1 queue has the theory's means within its intervals", async () => {
  const flags = '--models models.ts -t 50000 --warm-up 2000 --seeds 1-10 --set server.mean=4,6,8 --out';
  const cwd = join(ROOT, 'examples/queue');
  const { read, rows, cwd: out } = lab();
  expect(await devsfed(['study', 'queue.ma', ...flags.split(' '), out], { cwd })).toMatchObject({ code: 0 });
  expect(read('runs.csv')).toMatch(/^server.mean,seed,port,count,mean,min,max,last\n4,1,time,/);
  expect(read('summary.csv')).toMatch(/^server.mean,port,runs,mean,low,high\n4,time,10,.*\n6,.*\n8,.*\n$/);
  for (const [service, , , , low, high] of rows('summary.csv').map((row) => row.map(Number))) {
    const theory = 1 / (1 / service - 1 / 10);
    expect([low < theory, theory < high, high - low < theory / 3]).toEqual([true, true, true]);
  }
  expect(read('report.html').match(/<svg/g)).toHaveLength(2);
});

test('each run has new module state and its seed alone decides its random numbers, whatever --jobs', async () => {
  const [one, three] = [lab(), lab()];
  const flags = '--seeds 1-4 --set a.value=5,7 --jobs';
  await Promise.all([one.study(`${flags} 1`), three.study(`${flags} 3`)]);
  for (const name of ['out/runs.csv', 'out/summary.csv', 'out/report.html'])
    expect(three.read(name)).toBe(one.read(name));
  const rows = one.rows('out/runs.csv').filter((row) => row[2] === 'out');
  expect(rows.map((row) => row[6]).join('')).toBe('55557777');
  const drawn = rows.map((row) => row[7]);
  expect(drawn.slice(4)).toEqual(drawn.slice(0, 4));
  expect(new Set(drawn).size).toBe(4);
  expect(one.read('out/runs.csv')).toContain('\n5,1,silent,0,,,,\n');
  expect(one.read('out/summary.csv')).toContain('\n5,silent,0,,,\n');
});

test('a failed run is left out, and its command repeats it', async () => {
  const { study, rows, read, cwd } = lab();
  const { code, stderr } = await study('--seeds 1-2 --set a.trouble=none,throw,kill --jobs 1');
  expect(code).toBe(1);
  expect(stderr).toContain('4 of 6 runs failed');
  expect(stderr).toContain('a.trouble=kill, seed 2 failed: its process exited with code 9');
  expect(new Set(rows('out/runs.csv').map((row) => row[0]))).toEqual(new Set(['none']));
  expect(read('out/summary.csv')).toMatch(/\nnone,out,2,0\.\d+,.*\nthrow,out,0,,,\n/s);
  expect(read('out/report.html')).toContain('&#60;b&#62;broken');
  const words = /repeat it with: devsfed (.*throw)/.exec(stderr)![1];
  expect(read('out/failures.csv')).toContain(words);
  const again = await start(['sh', '-c', `"$0" "$1" ${words}`, process.execPath, CLI], { cwd }).ended;
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining('<b>broken</b>') });
});

test('a key that nothing reads is refused after the trial runs, and nothing is written', async () => {
  const { study, runsMade, cwd } = lab();
  const { code, stderr } = await study('--seeds 1-1000 --set a.valeu=1,2 --jobs 1');
  expect([code, stderr]).toEqual([2, expect.stringContaining('did you mean value?')]);
  expect(runsMade()).toBeLessThan(30);
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('a study goes on after a line was cut short, and starts anew when an imported file changes', async () => {
  const { study, runsMade, read, cwd } = lab();
  await study('--seeds 1-3 --jobs 1');
  const first = read('out/runs.csv');
  writeFileSync(join(cwd, 'out/study.journal'), read('out/study.journal').slice(0, -20));
  expect((await study('--seeds 1-4 --jobs 1')).stderr).toContain('2 of 4 runs are kept');
  expect([runsMade(), read('out/runs.csv').startsWith(first)]).toEqual([5, true]);
  await study('--seeds 1-3');
  expect([runsMade(), read('out/runs.csv')]).toEqual([5, first]);
  appendFileSync(join(cwd, 'step.ts'), '\n');
  expect((await study('--seeds 1-3 --jobs 1')).stderr).toContain('have changed');
  expect(runsMade()).toBe(8);
});

test("a folder's own report.html is not overwritten", async () => {
  const cwd = folder({ 'm.ma': '[top]\ncomponents : q@Queue\n', 'report.html': 'mine' });
  const { code, stderr } = await devsfed(['study', 'm.ma', '--out', '.'], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining('report.html is not from a study')]);
});
