// `command` federates that are given as C++ sources.
import type { Builder } from '../../federates/sdk/builder.js';
import type { CommandEntry, FederateEntry, FederationFile } from '../file/types.js';

type Say = (line: string) => void;

const programs = new WeakMap<FederateEntry, string>();

/** Compiles those of `entries` that need it. Nothing has started yet, so no federate waits or times out. */
export async function compileFederates(
  { folder }: FederationFile,
  entries: readonly (FederateEntry | undefined)[],
  say: Say,
  signal?: AbortSignal,
): Promise<void> {
  let builder: Builder | undefined;
  for (const entry of entries) {
    if (entry?.kind !== 'command' || !entry.cpp) continue;
    // Most runs do not pay for loading these.
    const { buildFederate } = await import('../../federates/sdk/program.js');
    builder ??= new (await import('../../federates/sdk/builder.js')).Builder({ say, signal });
    programs.set(
      entry,
      await buildFederate({ ...entry.cpp, name: entry.name, env: entry.env, folder }, builder),
    );
  }
}

/** The entry's command, with the compiled program in place of its sources. */
export function commandOf(entry: CommandEntry): readonly string[] {
  return entry.cpp ? [programs.get(entry)!, ...entry.command.slice(entry.cpp.files.length)] : entry.command;
}
