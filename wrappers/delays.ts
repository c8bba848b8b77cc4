import type { ObjectModel } from '../fom/object-model.js';
import { classKey, lineage } from './binding.js';
import type { WrapperPlan } from './plan.js';

/** The RTI's work on the delays grows with the cube of this. Beyond it, all wrappers move in step. */
const MOST_WRAPPERS = 256;

/** Every wrapper asks what every other sends. */
const sentClasses = new WeakMap<WrapperPlan, string[]>();

function classesSentBy(plan: WrapperPlan, model: ObjectModel): string[] {
  let keys = sentClasses.get(plan);
  if (!keys) sentClasses.set(plan, (keys = plan.outlets.flatMap(({ channel }) => lineage(model, channel))));
  return keys;
}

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
  for (const other of all.length > MOST_WRAPPERS ? [] : all) {
    if (other.name === plan.name) continue;
    let least = Infinity;
    for (const key of classesSentBy(other, model)) least = Math.min(least, byClass.get(key) ?? Infinity);
    delays.set(other.name, least);
  }
  return delays;
}
