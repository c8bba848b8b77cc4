import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { devsfed, folder, ROOT, startDevsfed } from '../support/cli.js';
import { scriptEngine } from '../support/processes.js';
import { federated, prepare } from '../support/random-federation.js';

const VENDING = join(ROOT, 'examples/vending/federation.yaml');

test('the vending federation, saved and killed, goes on from the save as if nothing had happened', async () => {
  const saves = ['--saves', folder()];
  const whole = (await devsfed(['run', VENDING])).stdout.split('\n');
  const first = startDevsfed(['run', VENDING, ...saves, '--save', 'half way', '--save-at', '30']);
  await first.sees(/saved half way at 00:00:30:000/);
  first.child.kill('SIGKILL');
  const { code, stdout } = await devsfed(['run', VENDING, ...saves, '--restore', 'half way']);
  expect([code, whole.length, stdout.split('\n')]).toEqual([0, 13, whole.slice(3)]);
});

test('random split models that are saved at a random time go on exactly', async () => {
  let continued = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const { path, expected, stop } = await prepare(seed, {});
    const saveAt = Math.round(((stop * (seed % 8)) / 8) * 10) / 10;
    const later = (line: string) =>
      line
        .slice(0, 12)
        .split(':')
        .map(Number)
        .reduce((sum, part, index) => sum + part * [3600e3, 60e3, 1e3, 1][index], 0) >
      saveAt * 1e3 + 0.5;
    expect(await federated(path, { save: 's', saveAt }), `seed ${seed}`).toEqual(expected);
    expect(await federated(path, { restore: 's' }), `seed ${seed}`).toEqual(expected.filter(later));
    continued += expected.filter(later).length;
  }
  expect(continued).toBeGreaterThan(200);
});

const COUNTER = (value: string) =>
  scriptEngine(
    `let count = 0; say('TimeAdvanceRequest 1')`,
    `say('OutputAvailable ' + ++count + ' out ' + ${value}, count < 4 ? 'TimeAdvanceRequest ' + (count + 1) : 'Done')`,
  );
const ALONE = 'federates: { e: { engine: [node, e.mjs] } }\nlinks: [e.out -> out]';

test('a federate that restores in the midst of a run takes the engines back', async () => {
  const rewinder = `import { join } from 'devsfed';
    let next;
    const done = () => new Promise((resolve) => (next = resolve));
    const me = await join({ lookahead: 0.25, callbacks: {
      initiateFederateSave: () => me.rti.federateSaveBegun().then(() => me.rti.federateSaveComplete()),
      initiateFederateRestore: () => me.rti.federateRestoreComplete(),
      federationSaved: () => next(),
      federationRestored: () => next(),
    } });
    await me.advanceTo(1.5);
    await Promise.all([done(), me.rti.requestFederationSave('s')]);
    await me.advanceTo(3.5);
    await Promise.all([done(), me.rti.requestFederationRestore('s')]);
    await me.leave();`;
  const yaml = ALONE.replace('} }', '}, r: { command: [node, r.mjs] } }');
  const cwd = folder({ 'f.yaml': yaml, 'e.mjs': COUNTER('count'), 'r.mjs': rewinder });
  const { stdout, stderr } = await devsfed(['run', 'f.yaml'], { cwd });
  expect(stdout.match(/\d(?=\.0)/g)?.join(''), stderr).toBe('123234');
});

test('what cannot be restored is refused with the reason', async () => {
  const cwd = folder({ 'f.yaml': ALONE, 'e.mjs': COUNTER('Math.random()') });
  const run = async (...args: string[]) => (await devsfed(['run', 'f.yaml', ...args], { cwd })).stderr;
  expect(await run('--restore', 's')).toMatch(/^devsfed: cannot restore "s": .*no such file or folder\n$/);
  expect(await run('--save', 's')).toContain('--save and --save-at go together');
  await run('--save', 's', '--save-at', '2');
  expect(await run('--restore', 's', '--seed', '9')).toContain('it was saved with no seed');
  expect(await run('--restore', 's')).toContain('its engine went another way');
  writeFileSync(join(cwd, 'f.yaml'), readFileSync(join(cwd, 'f.yaml'), 'utf8').replace('e.out', 'e.other'));
  expect(await run('--restore', 's')).toMatch(/FOM/);
});
