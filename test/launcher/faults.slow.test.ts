import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, ROOT, start } from '../support/cli.js';
import { ECHO, runCleanly, scriptEngine, TICKER, watched } from '../support/processes.js';

const FOM = readFileSync(join(ROOT, 'examples/airspace/airspace.xml'));
const typed = (body: string) =>
  `import { join } from 'devsfed';\nconst me = await join({ lookahead: 1 });\n${body}`;
const WITH_COMMAND = (more = '') => `fom: a.xml
stop: 5
federates: { e: { engine: [node, e.mjs] }, c: { command: [node, c.mjs] ${more} } }
links: [e.out -> out]`;
const DIES_AT_2 = typed(
  `await me.advanceTo(2); console.error('last words'); process.kill(process.pid, 'SIGKILL');`,
);
const times = (stdout: string) => stdout.match(/(?<=out )\d/g)?.join('');

test('a federate that is killed ends the run, with its name, time and last words', async () => {
  const { code, stdout, stderr } = await runCleanly({
    'f.yaml': WITH_COMMAND(),
    'a.xml': FOM,
    'e.mjs': TICKER,
    'c.mjs': DIES_AT_2,
  });
  expect(stderr).toContain(
    'c failed at 00:00:02:000: it was killed by SIGKILL\nIts last lines of standard error:\n  last words',
  );
  expect([code, times(stdout)]).toEqual([1, '12']);
});

test('time moves on without an optional federate, and its objects are removed', async () => {
  const owner = DIES_AT_2.replace(
    'await me.advanceTo',
    `await me.register('Flight', { name: 'DV1' }); await me.advanceTo`,
  );
  const watcher = typed(`await me.watch('Flight', { remove: ({ name }) => console.log(name, 'is gone') });
    for (let time = 1; time < 6; time++) await me.advanceTo(time);
    await me.leave();`);
  const yaml = WITH_COMMAND(', optional: true }, w: { command: [node, w.mjs]');
  const { code, stdout, stderr } = await runCleanly({
    'f.yaml': yaml,
    'a.xml': FOM,
    'e.mjs': TICKER,
    'c.mjs': owner,
    'w.mjs': watcher,
  });
  expect([code, times(stdout)]).toEqual([0, '12345']);
  expect(stderr).toContain('The run goes on, as c is optional');
  expect(stderr).toContain('[w] DV1 is gone');
});

test('what a failed engine had sent still passes through a part that lags behind', async () => {
  const failing = TICKER.replace(`if (name === 'Done') break;`, `if (time === '4') process.exit(3);`);
  const slow = ECHO.replace(
    `if (name === 'Done') break;`,
    `$& await new Promise((go) => setTimeout(go, 100));`,
  );
  const yaml =
    'federates: { a: { engine: [node, a.mjs] }, b: { engine: [node, b.mjs] } }\nlinks: [a.out -> b.in, b.out -> out]';
  const { code, stdout } = await runCleanly({ 'f.yaml': yaml, 'a.mjs': failing, 'b.mjs': slow });
  expect([code, times(stdout)]).toEqual([1, '123']);
});

test.each([
  [
    'a federate that does not advance',
    { 'e.mjs': TICKER, 'c.mjs': typed('await me.advanceTo(2); setInterval(() => {}, 1000);') },
    /at 00:00:02:000, e waits for c, which has not asked to advance \(its lookahead is 1\)/,
  ],
  [
    'an engine that does not answer',
    { 'e.mjs': scriptEngine(`say('TimeAdvanceRequest 2')`), 'c.mjs': typed('await me.advanceTo(9);') },
    /at 00:00:02:000, c waits for e, whose engine has not answered "TimeAdvanceGrant 2"/,
  ],
  [
    'a federate that never joins',
    { 'e.mjs': TICKER, 'c.mjs': 'setInterval(() => {}, 1000);' },
    /time has not started, because c has not joined/,
  ],
  [
    'a synchronization point that one never achieves',
    {
      'e.mjs': TICKER,
      'c.mjs': typed(`await me.advanceTo(1); await me.synchronize('half');`),
      'd.mjs': typed('await me.advanceTo(9);'),
    },
    /the synchronization point "half" waits for d/,
  ],
  [
    'a save in which one takes no part',
    {
      'e.mjs': TICKER,
      'c.mjs': typed(`await me.advanceTo(1); await me.rti.requestFederationSave('s');`).replace(
        '1 }',
        '1, callbacks: { initiateFederateSave() {} } }',
      ),
    },
    /the save "s" waits for c/,
  ],
])('a stall is explained: %s', async (_name, files: Record<string, string>, explanation) => {
  const yaml = WITH_COMMAND(files['d.mjs'] ? '}, d: { command: [node, d.mjs]' : '');
  const run = watched({ 'f.yaml': yaml, 'a.xml': FOM, ...files });
  await run.sees(explanation);
  run.child.kill('SIGINT');
  expect((await run.ended).code).toBe(130);
  await run.leftNothing();
});

test('an engine that ignores Done and SIGTERM is ended', async () => {
  const deaf = `process.on('SIGTERM', () => {}); console.log('Done'); setInterval(() => {}, 1000);`;
  const { code } = await runCleanly({
    'f.yaml': 'federates: { e: { engine: [node, e.mjs] } }',
    'e.mjs': deaf,
  });
  expect(code).toBe(0);
});

test.runIf(existsSync('/dev/full'))('a full disk is one message', async () => {
  const command = [
    'sh',
    '-c',
    '"$@" > /dev/full',
    'sh',
    process.execPath,
    CLI,
    'run',
    join(ROOT, 'examples/vending/federation.yaml'),
  ];
  const { code, stderr } = await start(command).ended;
  expect([code, stderr.match(/^devsfed: .*/gm)]).toEqual([
    1,
    ['devsfed: cannot write the output: the disk is full'],
  ]);
});

test('names that mean something to JavaScript are ordinary names', async () => {
  const yaml = `name: __proto__
inputs: i.ev
federates:
  __proto__: { engine: [node, e.mjs], env: { __proto__: x } }
  constructor: { engine: [node, e.mjs] }
links:
  - toString -> __proto__.constructor
  - { from: __proto__.out, to: constructor.__proto__, values: { 1: __proto__ } }
  - { from: constructor.out, to: __proto__, values: { __proto__: valueOf } }`;
  const { stdout, stderr } = await runCleanly({
    'f.yaml': yaml,
    'e.mjs': ECHO,
    'i.ev': '0:0:1:0 toString 1',
  });
  expect(stdout, stderr).toBe('00:00:01:000 __proto__ valueOf\n');
});

test('the outputs before an error in a model are kept, although the engine had run ahead', async () => {
  const models = `import { Atomic } from 'devsfed/devs';
    export class Clock extends Atomic {
      out = this.outPort('out');
      initialize() { this.holdIn('on', 4); }
      output() { this.out.send(this.now); }
      internalTransition() { if (this.now === 7) throw new Error('worn out'); this.holdIn('on', 1); }
    }`;
  const model = '[top]\ncomponents : c@Clock\nout : out\nlink : out@c out';
  const yaml = 'federates: { m: { model: m.ma, models: m.js } }\nlinks: [m.out -> out]';
  const { code, stdout, stderr } = await runCleanly({ 'f.yaml': yaml, 'm.ma': model, 'm.js': models });
  expect([code, times(stdout), stderr]).toEqual([
    1,
    '4567',
    expect.stringMatching(/m failed at 00:00:07:000.*worn out/s),
  ]);
});

test('idle engines wait for a federate that does not regulate time', async () => {
  const sender = `import { join } from 'devsfed';
    const me = await join();
    await me.advanceTo(1);
    await new Promise((go) => setTimeout(go, 200));
    await me.send('Report', { text: 'late' }, { time: 1.5 });
    await me.leave();`;
  const yaml = WITH_COMMAND().replace('links: [', 'links: [c.Report -> e.in, ');
  const { stdout } = await runCleanly({ 'f.yaml': yaml, 'a.xml': FOM, 'e.mjs': ECHO, 'c.mjs': sender });
  expect(stdout).toBe('00:00:01:500 out late\n');
});

test('a typed federate that knows nothing of saves fails one, and nobody waits', async () => {
  const files = {
    'f.yaml': WITH_COMMAND(),
    'a.xml': FOM,
    'e.mjs': TICKER,
    'c.mjs': typed('await me.advanceTo(9);'),
  };
  const { code, stderr } = await runCleanly(files, ['run', 'f.yaml', '--save', 's', '--save-at', '2']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('each must answer initiateFederateSave')]);
});

test('check warns of a program that is not there, and reads a file as it was pasted', async () => {
  const yaml =
    '```yaml\nfederates:\n\u00a0\u00a0e:\u00a0{ engine: [pyton, e.py] }\n  f: { engine: [sh] }\n```\n';
  const { code, stderr } = await runCleanly({ 'f.yaml': yaml }, ['check', 'f.yaml']);
  expect([code, stderr]).toEqual([
    0,
    'devsfed: warning: f.yaml: e would fail, because there is no program pyton\n',
  ]);
});
