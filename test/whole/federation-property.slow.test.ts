import { expect, test, vi } from 'vitest';
import { perform, type Script, standAside } from './cast.js';
import { randomFile, Stage } from './stage.js';

vi.mock('node:fs', async (original) => ({ ...(await original<object>()), fsyncSync: () => undefined }));

const RUNS = Number(process.env.DEVSFED_RUNS ?? 30);

async function run(path: string, script: Script, fast: boolean, cast = perform) {
  const stage = new Stage(path, script.seed, fast);
  let result!: Awaited<ReturnType<typeof perform>>;
  await stage.run(async () => void (result = await cast(stage, script)));
  const echoed = stage.outputs
    .filter((line) => line.includes(' poked '))
    .map((line) => Number(line.split(' ')[2]));
  expect(echoed.sort(), `nothing is lost, seed ${script.seed}`).toEqual(result.pokes.sort());
  const times = stage.outputs.map(parseFloat);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(stage.warnings).toEqual([]);
  return { ...result, ...stage.seen, outputs: stage.outputs };
}

test('running ahead, full buffers and a restore change nothing in a whole federation', async () => {
  const seen = { outputs: 0, leaps: 0, held: 0 };
  for (let seed = 1; seed <= RUNS; seed++) {
    const path = await randomFile(seed);
    const plain = await run(path, { seed, rewinds: false, racy: false }, false);
    const fast = await run(path, { seed, rewinds: seed % 3 > 0, racy: false }, true);
    expect(fast.outputs, `seed ${seed}`).toEqual(plain.outputs);
    expect(fast.heard, `seed ${seed}`).toEqual(plain.heard);
    expect(plain.leaps).toBe(0);
    seen.outputs += fast.outputs.length;
    seen.leaps += fast.leaps;
    seen.held += fast.held;
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(RUNS);
}, 600_000);

test('federates that come at any moment lose nothing, and get nothing in their past', async () => {
  for (let seed = 1001; seed <= 1000 + RUNS; seed++)
    await run(await randomFile(seed), { seed, rewinds: seed % 3 === 0, racy: true }, true);
}, 600_000);

test('batches of inputs change nothing, also when a restore or a visitor comes in their midst', async () => {
  let batches = 0;
  for (let seed = 2001; seed <= 2000 + RUNS; seed++) {
    const path = await randomFile(seed);
    const plain = await run(path, { seed, rewinds: false, racy: false }, false, standAside);
    const fast = await run(path, { seed, rewinds: seed % 3 > 0, racy: false }, true, standAside);
    expect(fast.outputs, `seed ${seed}`).toEqual(plain.outputs);
    expect(plain.batches).toBe(0);
    batches += fast.batches;
    if (seed % 3 === 0) await run(path, { seed, rewinds: false, racy: true }, true, standAside);
  }
  expect(batches).toBeGreaterThan(RUNS);
}, 600_000);
