// The bytes of a save. docs/guides/save-and-restore.md gives the format.
import { createHash } from 'node:crypto';
import { Packr } from 'msgpackr';
import { causeOf, InputError } from '../../base/errors.js';
import type { Snapshot } from './snapshot.js';

/** Raise it with any change to the types that a Snapshot holds, other than a field that may be absent. */
const VERSION = 1;
const HEADER = /^devsfed-save (\d+) (\w*)\n?/;
const LONGEST_HEADER = 100;

const packr = (): Packr => new Packr({ moreTypes: true, mapsAsObjects: false, useRecords: true });

export const digest = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex');

export function encodeSave(snapshot: Snapshot): Uint8Array {
  const body = packr().pack(snapshot);
  return Buffer.concat([Buffer.from(`devsfed-save ${VERSION} ${digest(body)}\n`), body]);
}

export function decodeSave(file: Uint8Array): Snapshot {
  const header = HEADER.exec(String.fromCharCode(...file.subarray(0, LONGEST_HEADER)));
  if (!header) throw new InputError('the file is not a devsfed save');
  const [{ length }, version, checksum] = header;
  if (Number(version) !== VERSION) {
    throw new InputError(
      `the file has version ${version} and this RTI reads version ${VERSION}; use the devsfed that wrote it`,
    );
  }
  const body = file.subarray(length);
  if (digest(body) !== checksum) throw new InputError('the file is damaged: its checksum does not match');
  try {
    return checked(packr().unpack(body));
  } catch (error) {
    throw new InputError(`the file is damaged: ${causeOf(error)}`);
  }
}

const PARTS = {
  point: Object,
  switches: Object,
  sequence: Number,
  timeImplementation: String,
  modules: Array,
  handlesDigest: String,
  federates: Array,
  federateNames: Map,
  departed: Map,
  synchronization: Array,
  objects: Array,
  lastObject: Number,
  reserved: Map,
  regions: Array,
  lastRegion: Number,
  retractions: Map,
} satisfies Partial<Record<keyof Snapshot, unknown>>;

function checked(content: unknown): Snapshot {
  for (const [name, type] of Object.entries(PARTS)) {
    const part = (content as Record<string, object | undefined> | undefined)?.[name];
    if (part?.constructor !== type) throw new Error(`it lacks the part "${name}"`);
  }
  return content as Snapshot;
}
