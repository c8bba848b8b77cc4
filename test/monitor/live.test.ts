import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join as joinPath } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { VirtualClock } from '../../base/clock.js';
import { join } from '../../federates/join.js';
import { progressLine } from '../../launcher/progress.js';
import { Monitor } from '../../monitor/monitor.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { Pacer } from '../../rti/pacer.js';
import { CLI, devsfed, folder, start } from '../support/cli.js';
import { TABLE_7_3, VENDING } from '../support/vending.js';
import { CHAT_FOM, isHeld, serving } from './support.js';

const FEDERATION = joinPath(VENDING, 'federation.yaml');
const member = (rti: RtiExec | string, name: string, federation = 'chat') =>
  join({ rti, federation, name, fom: [CHAT_FOM], lookahead: 1 });

describe('a pause', () => {
  async function ticking(paused: boolean, pace?: (rti: RtiExec) => void) {
    const rti = new RtiExec();
    const monitor = new Monitor(rti, { paused });
    const one = await member(rti, 'one');
    pace?.(rti);
    void (async () => {
      while (one.time < 100) await one.advanceTo(one.time + 1);
    })();
    const act = async (action: 'pause' | 'step' | 'resume') => {
      monitor.command({}, { action });
      for (let turns = 0; turns < 5; turns++) await turn();
      return one.time;
    };
    return { rti, one, act };
  }

  test('holds time from the start, lets it go a step at a time, and leaves no governor behind', async () => {
    const { rti, act } = await ticking(true);
    expect([await act('pause'), await act('step'), await act('step'), await act('resume')]).toEqual([
      0, 1, 2, 100,
    ]);
    expect(rti.federation('chat').time.governors.size).toBe(0);
  });

  test.each([false, true])('neither fails nor rushes a paced run (from the start: %s)', async (fromStart) => {
    const clock = new VirtualClock();
    const failures: Error[] = [];
    let pacer!: Pacer;
    const { one, act } = await ticking(fromStart, (rti) => {
      pacer = new Pacer(rti, rti.federation('chat'), {
        clock,
        maxLateness: 0.1,
        fail: (error) => failures.push(error),
      });
    });
    await clock.advanceTo(2.5);
    const reached = await act('pause');
    expect(reached).toBe(fromStart ? 0 : 2);
    await clock.advanceTo(50);
    expect(await act('step')).toBe(reached + 1);
    await clock.advanceTo(60);
    await act('resume');
    await clock.advanceTo(62.9);
    expect(one.time).toBe(reached + 3);
    expect({ failures, late: pacer.pace.lateness.max }).toEqual({ failures: [], late: 0 });
  });

  test('that comes while a federate works does not fail a paced run', async () => {
    const [rti, clock, failures] = [new RtiExec(), new VirtualClock(), [] as Error[]];
    const monitor = new Monitor(rti);
    const one = await member(rti, 'one');
    new Pacer(rti, rti.federation('chat'), {
      clock,
      maxLateness: 0.1,
      fail: (error) => failures.push(error),
    });
    await Promise.all([one.advanceTo(1), clock.advanceTo(1)]);
    monitor.command({}, { action: 'pause' });
    void one.advanceTo(2);
    await clock.advanceTo(10);
    expect(failures).toEqual([]);
  });
});

test('a snapshot stays small however much is sent, and shows what does not decode as hex', async () => {
  const rti = new RtiExec();
  const monitor = new Monitor(rti);
  const one = await member(rti, 'one');
  const ship = await one.register('Ship', { name: 'Ada' });
  await Promise.all(
    Array.from({ length: 20_000 }, (_, speed) => ship.update({ speed }, { time: speed + 1 })),
  );
  await one.send('Say', { text: 'x'.repeat(1e6) }, { time: 30_000 });
  const say = await one.rti.getInteractionClassHandle('Say');
  const odd = new Map([[await one.rti.getParameterHandle(say, '__proto__'), Uint8Array.of(1)]]);
  await one.rti.sendInteraction(say, odd, undefined, 30_001);
  const snapshot = monitor.snapshot({});
  expect(JSON.stringify(snapshot).length).toBeLessThan(30_000);
  expect(snapshot.federates[0].sent).toBe(20_003);
  expect(snapshot.messages.at(-1)!.value).toBe('__proto__: 0x01');
  const [{ name, values }] = snapshot.series;
  expect([name, values[0], values.at(-1)]).toEqual(['Ship Ada.speed', 0, 19_999]);
  expect(monitor.snapshot({ text: 'ADA', before: 19_001 }).messages.at(-1)!.value).toBe('speed: 18999');
});

test('an input reaches the subscribers of an ordinary federation, and a bad one is refused', async () => {
  const rti = new RtiExec();
  const monitor = new Monitor(rti);
  const one = await member(rti, 'one');
  const heard: unknown[] = [];
  await one.subscribe('Say', ({ text }, { time }) => heard.push(text, time));
  await one.advanceTo(5);
  const inject = (...values: string[]) => monitor.command({}, { action: 'inject', input: 'Say', values });
  expect(() => inject('hello', 'four')).toThrow('__proto__: "four" is not a number');
  expect(() => inject('two\nlines')).toThrow('text: a value has no line break');
  inject('hello');
  await one.advanceTo(6);
  expect(heard).toEqual(['hello', expect.closeTo(5)]);
});

test('a page that waits for its next snapshot is told how the run ended', async () => {
  const rti = new RtiExec();
  const monitor = new Monitor(rti);
  await member(rti, 'one');
  let seen;
  void monitor.untilNext().then(() => (seen = monitor.snapshot({})));
  await monitor.end('it broke');
  expect(seen).toMatchObject({ phase: 'failed', sentences: ['it broke'] });
});

test('a hosted federation that is destroyed is shown as ended', async () => {
  const rti = new RtiExec();
  const monitor = new Monitor(rti, { own: { name: 'chat', hosted: true } });
  await member(rti, 'one');
  rti.federation('chat').end('destroyed');
  expect(monitor.snapshot({})).toMatchObject({ phase: 'ended', sentences: ['the run has ended'] });
});

test('a stall is found while others go on, and a turn that has just begun is none', async () => {
  let now = 0;
  const rti = new RtiExec({ clock: () => now });
  const monitor = new Monitor(rti);
  const [, eager, free] = [await member(rti, 'slow'), await member(rti, 'eager'), await member(rti, 'free')];
  await free.rti.disableTimeConstrained();
  void eager.advanceTo(10);
  for (now = 0; now < 1500; now += 600) {
    await free.advanceTo(free.time + 1);
    expect(monitor.snapshot({}).sentences.join()).toMatch(
      now < 1000 ? /^finding out/ : /^[^,]*, eager waits for slow,[^,]*$/,
    );
  }
});

describe('run --monitor', () => {
  test('ends by itself, with its usual output', async () => {
    const { code, stdout, stderr } = await devsfed(['run', FEDERATION, '--monitor']);
    expect({ code, stdout }).toEqual({ code: 0, stdout: TABLE_7_3 });
    expect(stderr).toMatch(/^devsfed: the monitor is at http:\/\/127.0.0.1:\d+\/\n/);
  });

  test('has its pause shown by status, and not called a stall', async () => {
    const run = await serving(['run', FEDERATION, '--paused']);
    await run.until(isHeld);
    const { stdout } = await devsfed(['status', '--rti', run.url.replace('http', 'ws')]);
    expect(stdout).toMatch(/^customer +waiting +00:00:00:000 +0 +next message or 00:00:20:020 +0 +-$/m);
    expect(stdout).toMatch(/\nit has been paused from the monitor\n$/);
    await run.command({ action: 'resume' });
    expect((await run.ended).stdout).toBe(TABLE_7_3);
  });

  test.skipIf(process.platform !== 'linux')(
    'on a terminal shows progress, and keeps the page until Ctrl-C',
    async () => {
      const dir = folder({
        'f.yaml': 'stop: 1000\nfederates:\n  clock: { engine: [sh, clock.sh] }\nlinks: [clock.out -> out]\n',
        'clock.sh': `echo TimeAdvanceRequest 1
        while read word time && [ $word != Done ]; do
          if [ -e enough ]; then echo OutputAvailable $time out 7; echo Done
          else sleep 0.2; echo TimeAdvanceRequest $((time + 1)); fi
        done`,
      });
      const onTerminal = ['python3', '-c', 'import pty, sys; sys.exit(pty.spawn(sys.argv[1:]))'];
      const run = start([...onTerminal, process.execPath, CLI, 'run', 'f.yaml', '--monitor'], {
        cwd: dir,
        env: { CI: '' },
      });
      await run.sees(/at 00:00:\d\d:000 of 00:16:40:000 \(\d%\), [\d.]+× real time, \d+ min left/);
      symlinkSync('f.yaml', joinPath(dir, 'enough'));
      const [, url] = await run.sees(/the run has ended; the monitor stays at (\S+) until Ctrl-C/);
      expect(await (await fetch(`${url}state`)).json()).toMatchObject({ phase: 'ended' });
      run.child.stdin!.write('\x03');
      const { code, stdout } = await run.ended;
      expect(stdout).toMatch(/left\r.\[K00:\d\d:\d\d:000 out 7/);
      expect(code).toBe(0);
    },
  );
});

test('progress gives the time, the rate and what is left', () => {
  expect(progressLine(90, 360, 30)).toBe('at 00:01:30:000 of 00:06:00:000 (25%), 30× real time, 9 s left');
  expect(progressLine(0.5, Infinity, 12_345)).toBe('at 00:00:00:500, 12,300× real time');
});

describe('rti --monitor', () => {
  test('shows each federation, as does status', async () => {
    const rti = await serving(['rti', '--port', '0', '--monitor']);
    const url = rti.url.replace('http', 'ws');
    expect((await rti.state()).phase).toBe('waiting');
    const all = [
      await member(url, 'slow\x1b[2J'),
      await member(url, 'eager'),
      await member(url, 'alone', 'other'),
    ];
    all[1].advanceTo(10).catch(() => undefined);
    const sentence =
      'at 00:00:00:000, eager waits for slow\x1b[2J, which has not asked to advance (its lookahead is 1)';
    expect((await rti.until(({ stalled }) => stalled)).sentences).toEqual([sentence]);
    expect(await rti.state('federation=other')).toMatchObject({
      federations: ['chat', 'other'],
      federates: [{ name: 'alone' }],
    });
    const [json, text, unknown] = await Promise.all(
      [['--json'], ['chat'], ['chess']].map((args) => devsfed(['status', '--rti', url, ...args])),
    );
    expect(JSON.parse(json.stdout).federations).toMatchObject([
      {
        name: 'chat',
        paused: false,
        explanation: [sentence],
        federates: [{ request: { time: 10 } }, { lookahead: 1 }],
      },
      { name: 'other' },
    ]);
    expect(text.stdout).toMatch(/^slow\uFFFD\[2J +holding +00:00:00:000 +1 +- +0 +-$/m);
    expect(unknown).toMatchObject({ code: 2, stderr: expect.stringContaining('choose from chat, other') });
    expect((await devsfed(['run', FEDERATION, '--monitor', '--rti', url])).stderr).toMatch(
      /needs the run's own RTI/,
    );
    for (const one of all) one.rti.close();
  });

  test('is behind the token and the origin check, and serves nothing beside the folder of pages', async () => {
    const dir = folder({ 'site/index.html': 'mine', 'site/.env': 'hidden', 'beside.txt': 'private' });
    symlinkSync('../beside.txt', joinPath(dir, 'site/link.txt'));
    const env = { DEVSFED_TOKEN: 'sesame' };
    const { url, command } = await serving(['rti', '--port', '0', '--monitor', '--page', 'site'], {
      cwd: dir,
      env,
    });
    const key = { authorization: 'Bearer sesame' };
    const statusOf = (path: string, headers: object = key) =>
      new Promise((resolve) =>
        get(url, { path, headers: { ...headers } }, (answer) => resolve(answer.resume().statusCode)),
      );
    for (const path of ['/', '/state', '/devsfed.js', '/page/'])
      expect([await statusOf(path, {}), await statusOf(path)], path).toEqual([401, 200]);
    for (const path of ['../beside.txt', '%2e%2e%2fbeside.txt', 'link.txt', '.env', '%', 'none'])
      expect(await statusOf(`/page/${path}`), path).toBe(404);
    const answers = await Promise.all([
      command({ action: 'pause' }),
      command({ action: 'pause' }, { ...key, origin: 'http://elsewhere.example' }),
      command({ action: 'pause' }, { ...key, 'content-type': 'text/plain' }),
      command({ action: 'explode' }, key),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([401, 403, 400, 400]);
  });
});
