import { appendFileSync, chmodSync, cpSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { devsfed, ROOT, startDevsfed } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { lab, MODEL } from './support.js';

test.each(['SIGINT', 'SIGKILL'] as const)('a study goes on where %s stopped it', async (signal) => {
  const [{ command, cwd, study, runsMade, read }, whole] = [lab(), lab()];
  const flags = '--seeds 1-3 --set a.trouble=none,hang --jobs 1';
  const running = startDevsfed(command(flags), { cwd });
  await vi.waitUntil(() => runsMade() === 2 && read('out/study.journal').includes('ports'), 30_000);
  running.child.kill(signal);
  const { code, stderr } = await running.ended;
  if (signal === 'SIGINT')
    expect([code, stderr]).toEqual([130, expect.stringContaining('goes on from here')]);
  expect((await study(flags, { GATE: cwd })).code).toBe(0);
  expect(runsMade()).toBe(2 + 5);
  await whole.study(flags, { GATE: cwd });
  expect(read('out/runs.csv')).toBe(whole.read('out/runs.csv'));
});

test('a run that never ends fails at --timeout, and the others are made', async () => {
  const { study, read } = lab();
  const { code, stderr } = await study('--seeds 1 --set a.trouble=hang,none --timeout 3 --jobs 1');
  expect([code, stderr]).toEqual([1, expect.stringContaining('did not end within the --timeout of 3 s')]);
  expect(read('out/summary.csv')).toMatch(/\nnone,out,1,0\.\d+,,\n/);
});

test('no run sees what another has put into the global object', async () => {
  const { study, rows } = lab();
  await study('--seeds 1-3 --set a.trouble=global --jobs 1');
  expect(rows('out/runs.csv').flatMap((row) => (row[2] === 'out' ? row[6] : []))).toEqual(['1', '1', '1']);
});

test('other options, other data and --fresh make the runs anew', async () => {
  const { study, runsMade, cwd } = lab({
    'm.ma': `${MODEL}table : data.txt\n`,
    'data.txt': '1',
    'runs.log': '',
  });
  const made = async (flags: string) => {
    const before = runsMade();
    expect((await study(`--seeds 1 ${flags}`)).code).toBe(0);
    return runsMade() - before;
  };
  expect([await made('-t 5'), await made('-t 6'), await made('-t 5 --warm-up 2')]).toEqual([1, 1, 1]);
  expect([await made('-t 5 --jobs 3'), await made('-t 5 --fresh')]).toEqual([0, 1]);
  appendFileSync(join(cwd, 'data.txt'), '2');
  expect([await made('-t 5'), await made('-t 5')]).toEqual([1, 0]);
});

test('an edit of the model stops the study', async () => {
  const { study, runsMade, cwd } = lab();
  const ended = study('--seeds 1-3 --set a.trouble=hang --jobs 1', { GATE: join(cwd, 'gate') });
  await vi.waitUntil(() => runsMade() === 1, 30_000);
  appendFileSync(join(cwd, 'step.ts'), '\n');
  writeFileSync(join(cwd, 'gate'), '');
  expect(await ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('step.ts was changed while'),
  });
});

test('text stays text in the CSV files and the report', async () => {
  const { study, read } = lab();
  const { code, stderr } = await study('--seeds 1 --set a.value=<i>"x"\\,y,=1+1');
  expect([code, stderr]).toEqual([0, expect.stringContaining('values that are not finite numbers (4)')]);
  expect(read('out/runs.csv')).toContain('\n"<i>""x"",y",1,out,2,,,,"<i>""x"",y"\n');
  expect(read('out/runs.csv')).toContain("\n'=1+1,1,out,2,,,,'=1+1\n");
  expect(read('out/report.html')).not.toContain('<i>');
});

test('under Slurm each worker is one step', async () => {
  const srun =
    '#!/bin/sh\necho "$*" >> steps\nwhile case $1 in -*) ;; *) false ;; esac; do shift; done\nexec "$@"\n';
  const { study, read, rows, cwd } = lab({ 'bin/srun': srun });
  const env = {
    PATH: join(cwd, 'bin') + delimiter + process.env.PATH,
    SLURM_JOB_ID: '7',
    SLURM_JOB_CPUS_PER_NODE: '1(x2)',
  };
  const unusable = await study('--launcher slurm', { ...env, PATH: join(cwd, 'bin') });
  expect(unusable).toMatchObject({ code: 1, stderr: expect.stringContaining('could not start srun') });
  chmodSync(join(cwd, 'bin/srun'), 0o755);
  expect((await study('--seeds 1-6 --launcher slurm', env)).code).toBe(0);
  expect(
    read('steps')
      .match(/relative=\d/g)!
      .sort(),
  ).toEqual(['relative=0', 'relative=1']);
  expect(rows('out/summary.csv')[0].slice(0, 2)).toEqual(['out', '6']);
});

test('a federation gives the figures of its model', async () => {
  const { cwd, read } = lab();
  cpSync(join(ROOT, 'examples/queue'), cwd, { recursive: true });
  const flags = ['-t', '500', '--warm-up', '50', '--seeds', '1-2', '--set', 'server.mean=4,6', '--out'];
  await devsfed(['study', 'queue.ma', '--models', 'models.ts', ...flags, 'alone'], { cwd });
  expect(await devsfed(['study', 'federation.yaml', ...flags, 'federated'], { cwd })).toMatchObject({
    code: 0,
  });
  expect(read('federated/runs.csv')).toMatch(/\n6,2,time,\d\d,/);
  expect(read('federated/runs.csv')).toBe(read('alone/runs.csv'));
  const refused = await devsfed(['study', 'federation.yaml', '--set', 'server.maen=1', '--out', 'bad'], {
    cwd,
  });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('did you mean mean?') });
});

const SOMETIMES = {
  'm.ma':
    '[top]\ncomponents : a@Coin g@Generator\nout : out\nlink : out@a out\n[g]\ndistribution : constant\nvalue : 9\n',
  'f.yaml': 'stop: 2\nfederates:\n  p: { model: m.ma, models: models.ts }\nlinks: [p.out -> out]\n',
  'models.ts': `import { Atomic } from 'devsfed/devs';
export class Coin extends Atomic {
  out = this.outPort('out');
  initialize() { this.holdIn('tossing', 1); }
  output() {
    if (process.env.CRASH) throw new Error('dropped');
    this.out.send(this.random() < 0.5 ? this.parameters.number('prize') : 0);
  }
  internalTransition() {}
}`,
};

test('a key that only some seeds read fails no run of a federation', async () => {
  const { cwd, read, rows } = lab(SOMETIMES);
  const flags = ['-t', '2', '--seeds', '1-5', '--set', 'a.prize=7', '--out'];
  await devsfed(['study', 'm.ma', '--models', 'models.ts', ...flags, 'alone'], { cwd });
  expect(await devsfed(['study', 'f.yaml', ...flags, 'out'], { cwd })).toMatchObject({ code: 0 });
  expect(new Set(rows('out/runs.csv').map((row) => row[4]))).toEqual(new Set(['0', '7']));
  expect(read('out/runs.csv')).toBe(read('alone/runs.csv'));
});

test("a failed engine's last lines leave out its report of the keys that it has read", async () => {
  const { cwd } = lab(SOMETIMES);
  const { stderr } = await devsfed(['run', 'f.yaml', '--set', 'g.value=8'], { cwd, env: { CRASH: '1' } });
  expect(stderr).toMatch(/last lines.*dropped/s);
  expect(stderr).not.toContain('keys read');
});

test('an outside engine has a seed for each run, and its failure is that of one run', async () => {
  const engine = `[ $DEVSFED_SEED != "$BAD_SEED" ] || { echo no luck >&2; exit 3; }
echo TimeAdvanceRequest 1; read line; echo OutputAvailable 1 out $DEVSFED_SEED; echo Done; read line`;
  const file = 'federates:\n  e: { engine: [sh, engine.sh] }\nlinks:\n  - e.out -> seed\n';
  const { cwd, rows } = lab({ 'f.yaml': file, 'engine.sh': engine });
  const study = (env = {}) => devsfed(['study', 'f.yaml', '--seeds', '1-3', '--out', 'out'], { cwd, env });
  await study();
  const seeds = rows('out/runs.csv').map((row) => row[6]);
  expect(new Set(seeds).size).toBe(3);
  appendFileSync(join(cwd, 'engine.sh'), '\n');
  const { code, stderr } = await study({ BAD_SEED: seeds[1] });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/no luck.*devsfed run f.yaml --seed 2\n/s)]);
  expect(rows('out/runs.csv').map((row) => row[6])).toEqual([seeds[0], seeds[2]]);
});

test.skipIf(lacks('g++'))(
  'C++ atomics are compiled once, and give what simulate gives',
  async () => {
    const { cwd, rows } = lab();
    cpSync(join(ROOT, 'examples/carwash'), cwd, { recursive: true });
    appendFileSync(join(cwd, 'register.cpp'), `static const char *place = "${cwd}";\n`);
    const flags = ['carwash.ma', '-e', 'carwash.ev'];
    const { code, stderr } = await devsfed(
      ['study', ...flags, '--seeds', '1-4', '--jobs', '2', '--out', 'out'],
      { cwd },
    );
    expect([code, stderr.match(/compiling/g)]).toEqual([0, ['compiling']]);
    const { stdout } = await devsfed(['simulate', '-m', ...flags, '--seed', '4', '--format', 'csv'], { cwd });
    const takings = [...stdout.matchAll(/takings,(.*)/g)].map((match) => match[1]);
    const row = rows('out/runs.csv').find(([seed, port]) => seed === '4' && port === 'takings')!;
    expect([Number(row[2]), row[6]]).toEqual([takings.length, takings.at(-1)]);
  },
  240_000,
);
