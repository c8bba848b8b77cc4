import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startEngine } from '../../federation/members/engines/start.js';
import { type SplitOptions, writeSplit } from '../../launcher/split.js';
import { randomStream } from '../../devs/random.js';
import { folder, ROOT } from '../support/cli.js';
import { eventsText, modelText, randomClassicCase, referenceTrace } from './classic-reference.js';
import { parse, stringify } from 'yaml';
import { readText } from '../../base/files.js';
import { logTo } from '../../federation/log.js';
import type { RunOptions } from '../../federation/plan/options.js';
import { planRun } from '../../federation/plan/plan.js';
import { runPlan } from '../../federation/run/run.js';

export const SCRIPTED = join(ROOT, 'test/cpp/scripted');

/** The first `count` random classic models from this seed on that have some outputs, each split at random. */
export async function* splitCases(
  first: number,
  count: number,
  options: Partial<SplitOptions> = {},
  suits: (text: string, trace: string[]) => boolean = () => true,
) {
  for (let seed = first, made = 0; made < count; seed++) {
    const given = randomClassicCase(seed);
    const expected = referenceTrace(given);
    if (!expected || expected.length < 5 || given.parts.size < 2 || !suits(modelText(given), expected))
      continue;
    const dir = folder({ 'm.ma': modelText(given), 'e.ev': eventsText(given) });
    const [model, events, stop] = [join(dir, 'm.ma'), join(dir, 'e.ev'), given.stop / 1000];
    const classes = seed % 4 ? 'per-port' : 'per-federate';
    const settings = { part: given.parts, models: SCRIPTED, events, stop, fom: 'xml', classes } as const;
    const { path, cpp } = await writeSplit(model, join(dir, 'split'), { ...settings, ...options });
    yield { seed, dir, model, events, stop, path, cpp: cpp!, expected };
    made++;
  }
}

/** The outputs of a federation with real engine processes. With a `jitter` seed, engines pause at random. */
export async function outputsOf(path: string, options: RunOptions & { jitter?: number } = {}) {
  const lines: string[] = [];
  const random = randomStream(options.jitter ?? 0, 'pauses');
  await runPlan(planRun(path, options), {
    log: logTo(console.error),
    emit: (time, port, value) => lines.push(`${time} ${port} ${value}`),
    startEngine(...args) {
      const engine: any = startEngine(...args);
      const leap = engine.leap.bind(engine);
      if (options.jitter === undefined) return engine;
      engine.leap = async (...step: unknown[]) => (random() < 0.2 && (await sleep(1)), leap(...step));
      return engine;
    },
  });
  return lines;
}

export function editFederation(path: string, edit: (file: any) => void) {
  const file = parse(readText(path));
  edit(file);
  writeFileSync(path, stringify(file));
}
