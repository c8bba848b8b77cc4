import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { simulateCpp } from '../../cdpp-adapter/cpp/standalone.js';
import { readEvents } from '../../cdpp-adapter/ev.js';
import { CALLS } from '../../hla/services/table.js';
import { handlersOf } from '../../rti/services/index.js';
import { lacks } from '../support/tools.js';
import { editFederation, outputsOf, SCRIPTED, splitCases } from './scripted.js';

vi.mock('node:fs', async (original) => ({ ...(await original<object>()), fsyncSync: () => undefined }));

const RUNS = Number(process.env.DEVSFED_RUNS ?? 150);

/** Both ports of a loop from out0 to in1 are in use. */
const feedsBack = (text: string, trace: string[]) =>
  /^\[top][^[]*link : in1 /.test(text) && trace.join().includes('out0');

async function alone({ cpp, events, stop }: any) {
  const lines: string[] = [];
  const run = { events: readEvents(events), stop, seed: undefined, say: () => {}, log: () => {} };
  await simulateCpp(cpp, run, (time, port, value) => lines.push(`${time} ${port} ${value}`));
  return lines;
}

describe.skipIf(lacks('g++'))('random classic models (need a C++ compiler)', { timeout: 600_000 }, () => {
  test('alone and cut at random, they equal a sequential reference', async () => {
    let outputs = 0;
    for await (const one of splitCases(1, RUNS)) {
      expect(await alone(one), `alone, seed ${one.seed}`).toEqual(one.expected);
      const jitter = one.seed % 3 === 0 ? one.seed : undefined;
      expect(await outputsOf(one.path, { jitter }), `seed ${one.seed}`).toEqual(one.expected);
      outputs += one.expected.length;
    }
    expect(outputs).toBeGreaterThan(20 * RUNS);
  });

  test('so they do when no part runs ahead', async () => {
    const inStep = vi.spyOn(handlersOf(2025) as any, CALLS.declareDelays.id).mockReturnValue(undefined);
    for await (const { seed, path, expected } of splitCases(1000, RUNS / 10))
      expect(await outputsOf(path), `seed ${seed}`).toEqual(expected);
    expect(inStep).toHaveBeenCalled();
    inStep.mockRestore();
  });

  test('in Parallel DEVS order, a cut changes nothing either', async () => {
    let differing = 0;
    for await (const one of splitCases(2000, RUNS / 5, { order: 'parallel' })) {
      const whole = await alone(one);
      expect(await outputsOf(one.path), `seed ${one.seed}`).toEqual(whole);
      if (whole.join() !== one.expected.join()) differing++;
    }
    expect(differing).toBeGreaterThan(RUNS / 10);
  });

  test('a saved run goes on to the same end', async () => {
    for await (const { seed, path, expected } of splitCases(3000, RUNS / 10)) {
      const saveAt = (seed % 8) / 2;
      expect(await outputsOf(path, { save: 's', saveAt }), `seed ${seed}`).toEqual(expected);
      const rest = expected.filter((line) => parseFloat(line) > saveAt);
      expect(await outputsOf(path, { restore: 's' }), `restored, seed ${seed}`).toEqual(rest);
    }
  });

  test('a recording can stand in for a part', async () => {
    for await (const { seed, dir, path, expected } of splitCases(4000, RUNS / 10)) {
      const record = join(dir, 'run.jsonl');
      expect(await outputsOf(path, { record }), `seed ${seed}`).toEqual(expected);
      editFederation(path, ({ federates }) => (federates[Object.keys(federates)[0]] = { replay: record }));
      expect(await outputsOf(path), `replayed, seed ${seed}`).toEqual(expected);
    }
  });

  test('paced, they give the same', async () => {
    for await (const { seed, path, expected } of splitCases(5000, RUNS / 15)) {
      editFederation(path, (file) => (file.realtime = { scale: 500 }));
      expect(await outputsOf(path), `seed ${seed}`).toEqual(expected);
    }
  });

  test.each([0, 0.25, 0.0004])(
    'to an engine in a loop of delay %s, the parts are one model',
    async (delay) => {
      let changed = 0;
      for await (const { seed, model, path, expected } of splitCases(6000, RUNS / 10, {}, feedsBack)) {
        const addEcho = (file: any, outputs: string[], inputs: string[]) => {
          file.federates.echo = { engine: ['node', join(SCRIPTED, '../echo.mjs')] };
          for (const from of outputs) file.links.push({ from, to: 'echo.in' });
          for (const to of inputs) file.links.push({ from: 'echo.out', to, delay });
        };
        editFederation(path, (file) => {
          const ends: string[][] = file.links.map((link: string) => link.split(' -> '));
          const outputs = ends.filter(([, to]) => to === 'out0').map(([from]) => from);
          addEcho(
            file,
            outputs,
            ends.filter(([from]) => from === 'in1').map(([, to]) => to),
          );
        });
        const split = await outputsOf(path);
        editFederation(path, (file) => {
          file.federates = { whole: { model, models: SCRIPTED } };
          file.links = ['in0 -> whole.in0', 'in1 -> whole.in1', 'whole.out0 -> out0', 'whole.out1 -> out1'];
          addEcho(file, ['whole.out0'], ['whole.in1']);
        });
        expect(split, `seed ${seed}`).toEqual(await outputsOf(path));
        if (split.join() !== expected.join()) changed++;
      }
      expect(changed).toBeGreaterThan(RUNS / 50);
    },
  );
});
