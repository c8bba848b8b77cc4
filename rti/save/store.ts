/** Keeps the files of saves. Either method throws an error that says why it cannot. */
export interface SaveStore {
  /** Replaces any save with that label, wholly or not at all. */
  write(federationName: string, label: string, file: Uint8Array): void;
  /** Gives the bytes that `write` has stored under this label. */
  read(federationName: string, label: string): Uint8Array;
}

export function savesInMemory(): SaveStore {
  const files = new Map<string, Uint8Array>();
  const key = (...names: string[]): string => JSON.stringify(names);
  return {
    write: (federationName, label, file) => void files.set(key(federationName, label), file),
    read(federationName, label) {
      const file = files.get(key(federationName, label));
      if (!file) throw new Error('there is no such save');
      // What is restored from it may reach a client in this process, which could change it.
      return new Uint8Array(file);
    },
  };
}
