import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { SharedEngine } from '../../../wrappers/process-engine.js';
import { SharedProcess } from '../../../wrappers/shared-process.js';
import type { FederateEntry, FederationFile, ModelEntry } from '../../file/types.js';
import { isSelfContained } from '../../model/self-contained.js';
import { PACKAGE_ROOT } from '../../package.js';
import type { PartSetup } from './shared-main.js';

/** So few parts start quickly enough in processes of their own. */
const HANDFUL = 4;
const PROGRAM = join(PACKAGE_ROOT, 'dist/federation/members/engines/shared-main.js');
/** These act on a whole process. */
const PROCESS_VARIABLE = /^(NODE_|UV_|LD_|DYLD_|LC_|LANG|TZ$|DEVSFED_(?!SEED$))/;

/** The federates that share engine processes, in the order of the file. */
export function sharingParts(file: FederationFile): string[] {
  // On the wall clock, one part's computing would make the others late.
  if (file.realTime) return [];
  const entries = [...file.federates.values()].filter(mayShare).filter(({ apart }) => !(apart ?? file.apart));
  if (entries.length <= HANDFUL) return [];
  const modules = new Set(entries.map(({ models }) => models));
  for (const models of modules) if (models !== undefined && !isSelfContained(models)) modules.delete(models);
  const names = entries.filter(({ models }) => modules.has(models)).map(({ name }) => name);
  return names.length > HANDFUL ? names : [];
}

function mayShare(entry: FederateEntry): entry is ModelEntry {
  if (entry.kind !== 'model' || entry.cdpp || entry.cpp) return false;
  // The run must outlive an optional part that hangs, or runs out of memory.
  if (entry.optional || entry.late || entry.host || entry.pipe !== 'stdio') return false;
  return !Object.keys(entry.env).some((name) => PROCESS_VARIABLE.test(name));
}

/** The shared engine processes of one run: at most one for each core, each started for its first part. */
export class SharedEngines {
  private readonly slots: ReadonlyMap<string, number>;
  private readonly processes = new Map<number, SharedProcess>();

  constructor(
    private readonly file: FederationFile,
    cores = availableParallelism(),
  ) {
    this.slots = new Map(sharingParts(file).map((name, index) => [name, index % cores]));
  }

  /** Undefined for a part that gets a process of its own. */
  engineFor(name: string, setup: PartSetup): SharedEngine | undefined {
    const slot = this.slots.get(name);
    if (slot === undefined) return undefined;
    return {
      time: 'seconds',
      open: (log, read) => this.processAt(slot).open(name, JSON.stringify(setup), log, read),
    };
  }

  private processAt(slot: number): SharedProcess {
    let shared = this.processes.get(slot);
    if (!shared || shared.isEnding) {
      shared = new SharedProcess({ command: ['node', PROGRAM], cwd: this.file.folder });
      this.processes.set(slot, shared);
    }
    return shared;
  }
}
