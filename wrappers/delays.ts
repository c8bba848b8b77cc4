import type { ObjectModel } from '../fom/object-model.js';
import { classKey, lineage } from './binding.js';
import type { WrapperPlan } from './plan.js';

/** The RTI's work on the delays grows with the cube of this. Beyond it, all wrappers move in step. */
const MOST_WRAPPERS = 256;

/** For each other wrapper, the least delay of the links that bring its outputs here; Infinity if none does. */
export function delaysOf(
  plan: WrapperPlan,
  all: readonly WrapperPlan[],
  model: ObjectModel,
): Map<string, number> {
  const byClass = new Map<string, number>();
  for (const { channel, delay } of plan.inlets)
    byClass.set(classKey(channel), Math.min(delay, byClass.get(classKey(channel)) ?? Infinity));
  const delays = new Map<string, number>();
  for (const { name, outlets } of all.length > MOST_WRAPPERS ? [] : all) {
    if (name === plan.name) continue;
    const sent = outlets.flatMap(({ channel }) => lineage(model, channel));
    delays.set(
      name,
      sent.reduce((least, key) => Math.min(least, byClass.get(key) ?? Infinity), Infinity),
    );
  }
  return delays;
}
