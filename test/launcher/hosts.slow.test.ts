import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { devsfed, folder, ROOT } from '../support/cli.js';
import { runCleanly, scriptEngine, TICKER, watched } from '../support/processes.js';
import { HOSTS, NO_HOSTS, testHosts } from '../support/test-hosts.js';

const VENDING = join(ROOT, 'examples/vending');
const table = async () => (await devsfed(['run', join(VENDING, 'federation.yaml')])).stdout;

function vending(hosts: string[] = []) {
  const names = readdirSync(VENDING).filter((name) => /\.(ma|ts|fed|yaml)$/.test(name));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(VENDING, name), 'utf8')]));
  const left = [...hosts];
  const place = (start: string) => (left.length > 0 ? `${start}host: ${left.shift()}, ` : start);
  return { ...files, 'f.yaml': files['federation.yaml'].replace(/: \{ (?=model|command)/g, place) };
}

const oneEngine = (entry: string) => `federates:\n  e: { ${entry} }\nlinks: [e.out -> out]`;
const DYING = scriptEngine(`say('TimeAdvanceRequest 2')`, `console.error('oops'); process.exit(3)`);
const DIED =
  'e failed at 00:00:02:000: its engine exited with code 3\nIts last lines of standard error:\n  oops\n';

describe.skipIf(NO_HOSTS)('on test hosts (they need root, iproute2 and sshd)', () => {
  const net = testHosts();
  const run = (files: Record<string, string>, ...args: string[]) =>
    watched(files, ['run', 'f.yaml', ...net.sshOptions(), ...args], {}, net.onHub);
  const hostsAreClean = () =>
    expect
      .poll(() => [...HOSTS.flatMap(net.processesOn), ...readdirSync(net.temporaryFolder())], {
        timeout: 15_000,
      })
      .toEqual([]);

  test.each([
    ['through ssh', []],
    ['directly', ['--host', '0.0.0.0']],
  ])('the vending federation runs on three of them, %s, with a link cut and restored', async (_way, args) => {
    const running = run(vending(HOSTS), '--realtime', '60', ...args);
    await running.sees(/out 1.00000/);
    net.setLink('two', 'down');
    await sleep(1500);
    net.setLink('two', 'up');
    const { code, stdout, stderr } = await running.ended;
    expect([code, stdout], stderr).toEqual([0, await table()]);
    expect(stderr.match(/^\[customer\] received/gm)).toHaveLength(12);
    await hostsAreClean();
  });

  test('arguments stay text, logs come back, and a failure reads as it does locally', async () => {
    const odd = `$(touch x) "a'b" ; *`;
    const engine = `console.error(process.argv[2]);${DYING}`;
    const { code, stderr } = await run({
      'f.yaml': oneEngine(`engine: [node, e.mjs, ${JSON.stringify(odd)}], host: one, pipe: stdio`),
      'e.mjs': engine,
    }).ended;
    expect([code, stderr]).toEqual([
      1,
      `[e] ${odd}\n[e] oops\ndevsfed: ${DIED.replace('  oops', `  ${odd}\n  oops`)}`,
    ]);
    await hostsAreClean();
  });

  test('nothing is left there when the launcher is killed', async () => {
    const sleeper = '  s: { command: [sleep, "600"], host: two, optional: true }\nlinks';
    const yaml = oneEngine('engine: [sh, -c, "echo here >&2; sleep 600"], pipe: fifo, host: one');
    const running = run({ 'f.yaml': yaml.replace('links', sleeper) });
    await running.sees(/here/);
    expect(net.processesOn('one').length).toBeGreaterThan(2);
    running.child.kill('SIGKILL');
    await hostsAreClean();
    await running.leftNothing();
  });

  test('a host that cannot be reached, and a stale copy of the file, are named', async () => {
    const closed = await run({ 'f.yaml': oneEngine('engine: [cat], host: closed') }).ended;
    expect([closed.code, closed.stderr]).toEqual([
      1,
      expect.stringMatching(/e failed at .*\n.*\n.*Connection refused/),
    ]);
    const copy = folder({ 'f.yaml': oneEngine('engine: [cat]') });
    const stale = await run({ 'f.yaml': oneEngine(`engine: [cat], host: "one:${copy}"`) }).ended;
    expect([stale.code, stale.stderr]).toEqual([2, expect.stringContaining("differs from the launcher's")]);
  });

  test.skipIf(!process.env.DEVSFED_TEST_SLURM)(
    'under a real Slurm (set DEVSFED_TEST_SLURM)',
    async () => {
      const env = await net.startSlurm();
      const inJob = (files: Record<string, string>) =>
        watched(files, ['run', 'f.yaml', '--launcher', 'slurm'], env, [...net.onHub, 'salloc', '--quiet']);
      const whole = await inJob(vending()).ended;
      expect([whole.code, whole.stdout], whole.stderr).toEqual([0, await table()]);
      const failed = await inJob({ 'f.yaml': oneEngine('engine: [node, e.mjs]'), 'e.mjs': DYING }).ended;
      expect([failed.code, failed.stderr]).toEqual([1, expect.stringContaining(DIED)]);
      const killed = inJob({ 'f.yaml': oneEngine('engine: [node, e.mjs]'), 'e.mjs': TICKER });
      await killed.sees(/out 1.0/);
      process.kill(
        Number(readFileSync(`/proc/${killed.child.pid}/task/${killed.child.pid}/children`, 'utf8')),
        'SIGKILL',
      );
      await killed.leftNothing();
    },
    180_000,
  );
});

test('srun gets one overlapping step for each federate, and no token in its arguments', async () => {
  const srun = '#!/bin/sh\necho "$*" >&2; while [ "$1" != sh ]; do shift; done; exec "$@"';
  const bin = folder({ srun });
  chmodSync(join(bin, 'srun'), 0o755);
  const env = {
    PATH: `${bin}:${process.env.PATH}`,
    SLURM_JOB_ID: '1',
    SLURM_JOB_NUM_NODES: '2',
    DEVSFED_TOKEN: 'secret',
  };
  const args = ['run', 'f.yaml', '--launcher', 'slurm', '--host', '127.0.0.1'];
  const { stdout, stderr } = await watched(vending(['big']), args, env).ended;
  expect(stdout).toBe(await table());
  expect(stderr.match(/--overlap --job-name=\w+ \S+/g)?.sort()).toEqual([
    '--overlap --job-name=controller --relative=1',
    '--overlap --job-name=customer --relative=0',
    '--overlap --job-name=interface --nodelist=big',
  ]);
  expect(stderr).not.toContain('secret');
});

test.each([
  [
    oneEngine('engine: [cat], host: -oProxyCommand=x'),
    [],
    'f.yaml:2:29: host must be a host as ssh takes it',
  ],
  [oneEngine('engine: [cat]'), ['--launcher', 'slurm'], 'needs an allocation'],
])('%j %j is refused', async (yaml, args, message) => {
  const { code, stderr } = await runCleanly({ 'f.yaml': yaml }, ['run', 'f.yaml', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe('through an ssh that starts in another folder', () => {
  const names = ['queue.ma', 'models.ts'];
  const queue = Object.fromEntries(
    names.map((name) => [name, readFileSync(join(ROOT, 'examples/queue', name), 'utf8')]),
  );
  const yaml = (keys: string) =>
    `stop: 50\nfederates:\n  q: { model: queue.ma, ${keys} }\nlinks: [q.time -> time]`;
  function run(files: Record<string, string>, ...args: string[]) {
    const bin = folder({ ssh: '#!/bin/sh\nfor word; do :; done; cd /; exec sh -c "$word"' });
    chmodSync(join(bin, 'ssh'), 0o755);
    return watched(files, ['run', 'f.yaml', ...args], { PATH: `${bin}:${process.env.PATH}` }).ended;
  }

  test('a relative --models is found', async () => {
    const here = await run({ ...queue, 'f.yaml': yaml('models: models.ts') });
    expect(here.stdout).toContain(' time ');
    expect(await run({ ...queue, 'f.yaml': yaml('host: one') }, '--models', 'models.ts')).toEqual(here);
  });

  test.each(names)('a stale copy of %s is refused', async (name) => {
    const copy = folder({ ...queue, [name]: `\n${queue[name]}` });
    const text = yaml(`models: models.ts, host: "one:${copy}"`);
    writeFileSync(join(copy, 'f.yaml'), text);
    const { code, stderr } = await run({ ...queue, 'f.yaml': text });
    expect([code, stderr]).toEqual([2, expect.stringMatching(`${name} on .* differs from the launcher's`)]);
  });
});
