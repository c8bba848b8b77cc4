import { instancesOf, type ModelSpec } from '../../cdpp-adapter/spec.js';
import { randomStream } from '../../devs/random.js';
import type { FederationFile, ModelEntry } from '../file/types.js';

/** From 1 to 2³¹ - 2, which every language's generators take. */
function seedFor(seed: number, federate: string): number {
  return 1 + Math.floor(randomStream(seed, `federate ${federate}`)() * (2 ** 31 - 2));
}

export function seedVariable({ seed = 0 }: FederationFile, federate: string): { DEVSFED_SEED: string } {
  return { DEVSFED_SEED: String(seedFor(seed, federate)) };
}

const renamed = new WeakMap<FederationFile, Map<string, Map<string, string>>>();

/**
 * A random stream is named by its model's path. Where an earlier federate of the file has a stream of that
 * name, this federate's gets another. Gives those other names, by path.
 */
export function renamedStreams(file: FederationFile, federate: string): ReadonlyMap<string, string> {
  if (!renamed.has(file)) renamed.set(file, renameAll(file));
  return renamed.get(file)!.get(federate) ?? new Map();
}

function renameAll({ federates }: FederationFile): Map<string, Map<string, string>> {
  const entries = [...federates.values()].filter((entry) => entry.kind === 'model');
  const all = new Map<string, Map<string, string>>();
  const taken = new Set<string>();
  for (const entry of entries.length > 1 ? entries : []) {
    // Each kind of engine has a generator of its own.
    const engine = entry.cdpp ? 'cdpp' : entry.cpp ? 'cpp' : 'embedded';
    const names = new Map<string, string>();
    const prefix = seedFor(0, entry.name);
    for (const { path } of instancesOf(entry.spec).filter((one) => mayDraw(one, entry))) {
      if (taken.has(`${engine} ${path}`)) names.set(path, `${prefix}/${path}`);
      taken.add(`${engine} ${path}`);
    }
    all.set(entry.name, names);
  }
  return all;
}

function mayDraw(model: ModelSpec, { models, cpp, cdpp }: ModelEntry): boolean {
  if (model.kind !== 'atomic') return model.kind === 'cell';
  // A user's class may hide a stock one.
  if (models !== undefined || cpp || cdpp) return true;
  const distribution = model.section?.words('distribution')[0]?.text;
  return distribution !== undefined && distribution !== 'constant';
}
