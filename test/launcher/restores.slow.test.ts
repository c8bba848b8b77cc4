import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { devsfed, folder, ROOT } from '../support/cli.js';

/** Repeats each input a second later, and dies at the value that it is given. */
const ECHO = `import { createInterface } from 'node:readline';
const due = [];
const next = () => console.log(due.length ? 'TimeAdvanceRequest ' + due[0][0] : 'Done');
next();
for await (const line of createInterface({ input: process.stdin })) {
  const [message, time, , value] = line.split(' ');
  if (message === 'Done') break;
  if (value && value === process.argv[2]) process.exit(3);
  if (message === 'NewEventArrived') due.push([+time + 1, value]);
  else console.log('OutputAvailable ' + time + ' out ' + due.shift()[1]);
  next();
}`;
const program = (body: string) => `import { join } from '${pathToFileURL(join(ROOT, 'dist/index.js')).href}';
const federate = await join({ lookahead: 1 }); ${body}; await federate.leave();`;

function federation(federates = '', links = '') {
  const cwd = folder({
    'echo.mjs': ECHO,
    'leaver.mjs': program('await federate.advanceTo(5)'),
    'in.ev': '00:00:00:000 in 1\n00:00:10:000 in 2\n00:00:30:000 in 3\n',
    'f.yaml': `inputs: in.ev
federates:
  ${federates}
  a: { engine: [node, echo.mjs] }
  b: { engine: [node, echo.mjs] }
links:
  - in -> a.in
  - { from: a.out, to: b.in, delay: 2 }
  - b.out -> out
  ${links}`,
  });
  return (options: string) => devsfed(['run', 'f.yaml', ...options.split(' ')], { cwd });
}

const OUTPUTS: [number, string][] = [
  [4, '00:00:04:000 out 1.00000\n'],
  [14, '00:00:14:000 out 2.00000\n'],
  [34, '00:00:34:000 out 3.00000\n'],
];
const between = (from: number, to = Infinity) =>
  OUTPUTS.flatMap(([time, line]) => (time > from && time <= to ? line : [])).join('');

test.each([0, 11, 12, 34, 99])('a save at %d is restored', async (time) => {
  const run = federation();
  expect(await run(`--save s --save-at ${time}`)).toMatchObject({ code: 0, stdout: between(-1) });
  expect(await run('--restore s')).toMatchObject({ code: 0, stdout: between(time) });
});

test.each([12, 20])('a save at %d of a run that stops at 20 goes on to another stop time', async (time) => {
  const run = federation();
  expect(await run(`--stop 20 --save s --save-at ${time}`)).toMatchObject({
    code: 0,
    stdout: between(-1, 20),
  });
  expect(await run('--restore s --stop 20')).toMatchObject({ code: 0, stdout: between(time, 20) });
  expect(await run('--restore s --stop 40')).toMatchObject({ code: 0, stdout: between(time) });
  expect(await run('--restore s')).toMatchObject({ code: 0, stdout: between(time) });
  expect(await run('--restore s --stop 5')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('later stop time'),
  });
  expect(await run('--restore s --save t --save-at 5')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no earlier'),
  });
});

test.each([
  ['gone: { command: [node, leaver.mjs] }', ''],
  ['gone: { engine: [node, echo.mjs, "2"], optional: true }', '- in -> gone.in'],
  ['gone: { command: [node, missing.mjs], optional: true }', ''],
])('saves are restored without %s', async (federate, link) => {
  const run = federation(federate, link);
  expect(await run('--save s --save-at 20')).toMatchObject({ code: 0, stdout: between(-1) });
  expect(await run('--restore s --save t --save-at 32')).toMatchObject({ code: 0, stdout: between(20) });
  expect(await run('--restore t')).toMatchObject({
    code: 0,
    stdout: between(32),
    stderr: expect.stringContaining('without gone'),
  });
});
