// The last value sent for each attribute. Only the console reads them: no service does, and no save holds them.
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleValueMap } from '../../hla/types.js';
import type { Stamp } from '../time/message.js';

export const LONGEST_VALUE_BYTES = 4096;
const ROOM_BYTES = 2 ** 27;
/** What an object's buffer is reckoned to cost beyond its length. */
const OVERHEAD_BYTES = 256;
const FEWEST_TO_SWEEP = 1024;

export type Gap = 'not sent' | 'not sent since the restore' | 'too long' | 'no room' | 'retracted';

export type LastValue = { readonly bytes: Uint8Array; readonly time: LogicalTime | undefined } | Gap;

// An object's values lie in one buffer, a record for each attribute. An update overwrites its record, and so leaves
// nothing for the garbage collector. These are the offsets of a record's fields; the attribute's handle is at 0.
const [CAPACITY, LENGTH, STATE, SEQUENCE, TIME, CONTENT] = [4, 6, 8, 9, 17, 25];
const [UNTIMED, FLOAT_TIME, INTEGER_TIME, TOO_LONG, NO_ROOM, RETRACTED] = [0, 1, 2, 3, 4, 5];
const GAPS: Partial<Record<number, Gap>> = {
  [TOO_LONG]: 'too long',
  [NO_ROOM]: 'no room',
  [RETRACTED]: 'retracted',
};
const NO_RECORDS: Buffer = Buffer.alloc(0);

const after = (records: Buffer, at: number): number => at + CONTENT + records.readUInt16LE(at + CAPACITY);

/** Where the attribute's record starts, or -1. */
function find(records: Buffer, attribute: Handle): number {
  for (let at = 0; at < records.length; at = after(records, at))
    if (records.readUInt32LE(at) === attribute) return at;
  return -1;
}

export class LastValues {
  private readonly byObject = new Map<Handle, Buffer>();
  /** Objects of which a value has been turned away. */
  private readonly incomplete = new Set<Handle>();
  private readonly retractions = new Set<number>();
  private used = 0;
  private restored = false;

  constructor(private readonly room = ROOM_BYTES) {}

  keep(object: Handle, values: HandleValueMap, { timing: [time], sequence }: Stamp): void {
    let records = this.byObject.get(object) ?? NO_RECORDS;
    let enlarged = false;
    const timed = time === undefined ? UNTIMED : typeof time === 'bigint' ? INTEGER_TIME : FLOAT_TIME;
    for (const [attribute, bytes] of values) {
      const length = keptLength(bytes);
      let at = find(records, attribute);
      if (!enlarged && (at < 0 || records.readUInt16LE(at + CAPACITY) < length)) {
        enlarged = true;
        records = this.enlarge(object, records, values);
        at = find(records, attribute);
      }
      if (at < 0) continue;
      const fits = length <= records.readUInt16LE(at + CAPACITY);
      records[at + STATE] = length < bytes.length ? TOO_LONG : fits ? timed : NO_ROOM;
      records.writeDoubleLE(sequence, at + SEQUENCE);
      if (!fits || length < bytes.length) continue;
      if (typeof time === 'bigint') records.writeBigInt64LE(time, at + TIME);
      else if (time !== undefined) records.writeDoubleLE(time, at + TIME);
      records.writeUInt16LE(length, at + LENGTH);
      records.set(bytes, at + CONTENT);
    }
  }

  of(object: Handle, attribute: Handle): LastValue {
    const records = this.byObject.get(object) ?? NO_RECORDS;
    const at = find(records, attribute);
    if (at < 0 && this.incomplete.has(object)) return 'no room';
    if (at < 0) return this.restored ? 'not sent since the restore' : 'not sent';
    const state = this.isRetracted(records, at) ? RETRACTED : records[at + STATE]!;
    const time = state === INTEGER_TIME ? records.readBigInt64LE(at + TIME) : records.readDoubleLE(at + TIME);
    const bytes = records.subarray(at + CONTENT, at + CONTENT + records.readUInt16LE(at + LENGTH));
    return GAPS[state] ?? { bytes: Uint8Array.from(bytes), time: state === UNTIMED ? undefined : time };
  }

  /** Retractions are gathered, so that each does not cost a search of all values. */
  retract(sequence: number): void {
    const { retractions, byObject } = this;
    if (retractions.add(sequence).size < Math.max(FEWEST_TO_SWEEP, byObject.size)) return;
    for (const records of byObject.values()) {
      for (let at = 0; at < records.length; at = after(records, at))
        if (this.isRetracted(records, at)) records[at + STATE] = RETRACTED;
    }
    retractions.clear();
  }

  forget(object: Handle): void {
    this.used -= costOf(this.byObject.get(object)?.length ?? 0);
    this.byObject.delete(object);
    this.incomplete.delete(object);
  }

  /** After a restore, what was sent before it says nothing. */
  forgetAll(): void {
    for (const table of [this.byObject, this.incomplete, this.retractions]) table.clear();
    this.used = 0;
    this.restored = true;
  }

  private isRetracted(records: Buffer, at: number): boolean {
    return this.retractions.has(records.readDoubleLE(at + SEQUENCE));
  }

  /** A buffer in which each of these values fits, or the old one if there is no room for that. */
  private enlarge(object: Handle, old: Buffer, values: HandleValueMap): Buffer {
    const capacities = new Map<Handle, number>();
    for (let at = 0; at < old.length; at = after(old, at))
      capacities.set(old.readUInt32LE(at), old.readUInt16LE(at + CAPACITY));
    for (const [attribute, bytes] of values)
      capacities.set(attribute, Math.max(capacities.get(attribute) ?? 0, keptLength(bytes)));
    let length = 0;
    for (const capacity of capacities.values()) length += CONTENT + capacity;
    const used = this.used + costOf(length) - costOf(old.length);
    if (used > this.room) {
      this.incomplete.add(object);
      return old;
    }
    const records = Buffer.alloc(length);
    // The old records come first, and in their order.
    let [from, to] = [0, 0];
    for (const [attribute, capacity] of capacities) {
      if (from < old.length) from += old.copy(records, to, from, after(old, from));
      records.writeUInt32LE(attribute, to);
      records.writeUInt16LE(capacity, to + CAPACITY);
      to = after(records, to);
    }
    this.used = used;
    this.byObject.set(object, records);
    return records;
  }
}

const keptLength = ({ length }: Uint8Array): number => (length > LONGEST_VALUE_BYTES ? 0 : length);

const costOf = (length: number): number => (length > 0 ? OVERHEAD_BYTES + length : 0);
