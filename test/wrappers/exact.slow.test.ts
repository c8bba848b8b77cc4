import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { parse, stringify } from 'yaml';
import type { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import type { Engine } from '../../devs/engine.js';
import { CALLS } from '../../hla/services/table.js';
import { handlersOf } from '../../rti/services/index.js';
import { CLI, devsfed, ROOT } from '../support/cli.js';
import { federated, leaping, prepare } from '../support/random-federation.js';
import { RANDOM_ATOMICS, type RandomOptions } from '../support/random-model.js';

// Thousands of small files are written here, and none has to survive a crash.
vi.mock('node:fs', async (original) => ({ ...(await original<object>()), fsyncSync: () => undefined }));

/** What taking inputs one by one can match: the default confluent function, and no regard for what shares a bag. */
const ONE_BY_ONE: RandomOptions = { confluent: false, ordered: false };

/** The engine as a wrapper drives it with the six messages alone. */
function withSixMessages(engine: EmbeddedEngine): Engine {
  let next = engine.start();
  return {
    start: () => next,
    round(time, _round, inputs) {
      for (const input of inputs) next = engine.input(time, input).next;
      const turn = next === time ? engine.grant(time) : { outputs: [], next };
      next = turn.next;
      return turn;
    },
    stop: () => undefined,
  };
}

test.each([
  ['whole bags', {}, leaping],
  ['the six messages', ONE_BY_ONE, withSixMessages],
])(
  '500 random splits through the RTI equal the unsplit model, with %s',
  async (_name, options, adapt) => {
    let outputs = 0;
    for (let seed = 1; seed <= 500; seed++) {
      const { path, expected } = await prepare(seed, options);
      expect(await federated(path, {}, adapt), `seed ${seed}`).toEqual(expected);
      outputs += expected.length;
    }
    expect(outputs).toBeGreaterThan(10_000);
  },
  180_000,
);

test.each([
  ['bags', {}],
  ['plain', ONE_BY_ONE],
])('so do a few through real processes that pause at random: %s', async (mode, options) => {
  for (let seed = 1, done = 0; done < 2; seed++) {
    const { path, expected } = await prepare(seed, options);
    const file = parse(readFileSync(path, 'utf8'));
    const entries = Object.entries<any>(file.federates);
    if (entries.length < 2 || entries.length > 3 || expected.length < 20) continue;
    const relay = [
      'node',
      '--import',
      join(ROOT, 'dist/base/loader-preload.js'),
      join(ROOT, 'test/support/jittery-engine.ts'),
      mode,
    ];
    for (const [name, { model }] of entries) {
      file.federates[name] = {
        engine: [...relay, CLI, 'simulate', '--protocol', '-m', model, '--models', RANDOM_ATOMICS],
      };
    }
    writeFileSync(path, stringify(file));
    expect((await devsfed(['run', path])).stdout.trim().split('\n'), `seed ${seed}`).toEqual(expected);
    done++;
  }
});

test('with delays on random links, running ahead changes nothing', async () => {
  let outputs = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const { path } = await prepare(seed, {});
    const file = parse(readFileSync(path, 'utf8'));
    file.links = file.links.map((link: any, index: number) => {
      const [from, to] = typeof link === 'string' ? link.split(' -> ') : [];
      return {
        ...(from ? { from, to } : link),
        delay: [0, 0.1, 0.25, 1][((seed * 7 + index * index) % (seed % 2 ? 4 : 3)) + (seed % 2 ? 0 : 1)],
      };
    });
    writeFileSync(path, stringify(file));
    const ahead = await federated(path);
    const inStep = vi.spyOn(handlersOf(2025) as any, CALLS.declareDelays.id).mockReturnValue(undefined);
    expect(ahead, `seed ${seed}`).toEqual(await federated(path));
    expect(inStep).toHaveBeenCalled();
    inStep.mockRestore();
    outputs += ahead.length;
  }
  expect(outputs).toBeGreaterThan(500);
});
