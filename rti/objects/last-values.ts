// The last value sent for each attribute. Only the console reads them: no service does, and no save holds them.
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleValueMap } from '../../hla/types.js';
import type { Stamp } from '../time/message.js';

export const LONGEST_VALUE_BYTES = 4096;
const ROOM_BYTES = 2 ** 27;
/** What a kept value is reckoned to cost beyond its content. */
const OVERHEAD_BYTES = 160;
const FEWEST_TO_SWEEP = 1024;

export type Gap = 'not sent' | 'not sent since the restore' | 'too long' | 'no room' | 'retracted';

export type LastValue = { readonly bytes: Uint8Array; readonly time: LogicalTime | undefined } | Gap;

interface Kept {
  /** A character for each byte. A string is much smaller than a typed array, and does not hold a whole frame. */
  content: string;
  gap: Gap | undefined;
  time: LogicalTime | undefined;
  sequence: number;
}

export class LastValues {
  private readonly byObject = new Map<Handle, Map<Handle, Kept>>();
  /** Objects of which a value has been turned away. */
  private readonly incomplete = new Set<Handle>();
  private readonly retractions = new Set<number>();
  private used = 0;
  private restored = false;

  constructor(private readonly room = ROOM_BYTES) {}

  keep(object: Handle, values: HandleValueMap, { timing, sequence }: Stamp): void {
    let all = this.byObject.get(object);
    for (const [attribute, bytes] of values) {
      let kept = all?.get(attribute);
      if (!kept) {
        if (this.used + OVERHEAD_BYTES > this.room) {
          this.incomplete.add(object);
          continue;
        }
        if (!all) this.byObject.set(object, (all = new Map<Handle, Kept>()));
        all.set(attribute, (kept = { content: '', gap: undefined, time: undefined, sequence }));
        this.used += OVERHEAD_BYTES;
      }
      this.used -= kept.content.length;
      if (bytes.length > LONGEST_VALUE_BYTES) kept.gap = 'too long';
      else kept.gap = this.used + bytes.length > this.room ? 'no room' : undefined;
      kept.content = kept.gap ? '' : textOf(bytes);
      kept.time = timing[0];
      kept.sequence = sequence;
      this.used += kept.content.length;
    }
  }

  of(object: Handle, attribute: Handle): LastValue {
    const kept = this.byObject.get(object)?.get(attribute);
    if (!kept && this.incomplete.has(object)) return 'no room';
    if (!kept) return this.restored ? 'not sent since the restore' : 'not sent';
    if (this.retractions.has(kept.sequence)) return 'retracted';
    return kept.gap ?? { bytes: Buffer.from(kept.content, 'latin1'), time: kept.time };
  }

  /** Retractions are gathered, so that each does not cost a search of all values. */
  retract(sequence: number): void {
    const { retractions, byObject } = this;
    if (retractions.add(sequence).size < Math.max(FEWEST_TO_SWEEP, byObject.size)) return;
    for (const all of byObject.values())
      for (const kept of all.values()) if (retractions.has(kept.sequence)) kept.gap = 'retracted';
    retractions.clear();
  }

  forget(object: Handle): void {
    for (const { content } of this.byObject.get(object)?.values() ?? [])
      this.used -= OVERHEAD_BYTES + content.length;
    this.byObject.delete(object);
    this.incomplete.delete(object);
  }

  /** After a restore, what was sent before it says nothing. */
  forgetAll(): void {
    for (const table of [this.byObject, this.incomplete, this.retractions]) table.clear();
    this.used = 0;
    this.restored = true;
  }
}

/** The first way is the quicker one for a few bytes. */
function textOf(bytes: Uint8Array): string {
  if (bytes.length <= 32) return String.fromCharCode.apply(null, bytes as unknown as number[]);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
