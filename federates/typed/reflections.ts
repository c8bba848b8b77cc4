import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleSet, HandleValueMap } from '../../hla/types.js';
import type { RtiAmbassador } from '../ambassador.js';
import { provenanceOf, tagOf } from './current-values.js';
import type { Instance } from './object-instance.js';
import type { Delivery } from './objects.js';
import type { Timeline } from './timeline.js';

/** An attribute's value from a later time than the federate's. */
interface Due {
  readonly object: Instance;
  readonly attribute: Handle;
  readonly stamp: LogicalTime;
}

interface Held extends Due {
  readonly bytes: Uint8Array;
  readonly sender: Handle;
}

type Deliver = (object: Instance, encoded: HandleValueMap, delivery: Delivery, retraction?: number) => void;

const NO_TAG = new Uint8Array();

/** Gives and takes current values, so that none is seen before its time stamp or after a newer one. */
export class Reflections {
  /** Answers that have come early. */
  private readonly held = new Agenda<Held>();
  /** What was sent for a later time before a watcher came, and so will not reach it. */
  private readonly owed = new Agenda<Due>();

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly timeline: Timeline,
    private readonly deliver: Deliver,
    private readonly answer: (call: () => Promise<unknown>) => void,
  ) {}

  take(object: Instance, encoded: HandleValueMap, delivery: Delivery, retraction?: number): void {
    const { time, tag, sender } = delivery;
    const provenance = time === undefined ? provenanceOf(tag, this.timeline.domain) : undefined;
    if (!provenance) {
      if (this.held.size > 0 && time !== undefined) {
        for (const attribute of encoded.keys()) this.held.delete({ object, attribute, stamp: time });
        this.release(time);
      }
      return this.deliver(object, encoded, delivery, retraction);
    }
    const { forWatch, stamp } = provenance;
    const news = [...encoded].filter(([attribute]) => {
      const last = object.histories.get(attribute)?.last;
      if (!last?.stamped || stamp === undefined) return !last || !forWatch;
      return forWatch ? stamp > last.from : stamp >= last.from;
    });
    const { state } = this.timeline;
    if (stamp !== undefined && state.constrained && stamp > state.time) {
      for (const [attribute, bytes] of news) this.held.add({ object, attribute, stamp, bytes, sender });
    } else if (news.length > 0) this.deliver(object, new Map(news), { time: stamp, tag: NO_TAG, sender });
  }

  provide(object: Instance, attributes: HandleSet, tag: Uint8Array): void {
    const { state, domain } = this.timeline;
    const forWatch = provenanceOf(tag, domain)?.forWatch ?? false;
    this.send(object, attributes, state.time, forWatch);
    if (!forWatch) return;
    for (const attribute of attributes)
      for (const { from: stamp } of object.histories.get(attribute)?.versions ?? [])
        if (stamp > state.time) this.owed.add({ object, attribute, stamp });
  }

  /** The federate is about to be granted this time. */
  reach(time: LogicalTime): void {
    this.release(time);
    for (const { object, attribute, stamp } of this.owed.take(time))
      this.send(object, [attribute], stamp, true);
  }

  clear(): void {
    this.held.clear();
    this.owed.clear();
  }

  private release(time: LogicalTime): void {
    for (const { object, attribute, stamp, bytes, sender } of this.held.take(time))
      if (!object.gone)
        this.deliver(object, new Map([[attribute, bytes]]), { time: stamp, tag: NO_TAG, sender });
  }

  private send(object: Instance, attributes: HandleSet, time: LogicalTime, forWatch: boolean): void {
    const byStamp = new Map<LogicalTime | undefined, Map<Handle, Uint8Array>>();
    for (const attribute of attributes) {
      const version = object.histories.get(attribute)?.at(time);
      if (!version || object.gone || !object.owned.has(attribute)) continue;
      const stamp = version.stamped ? version.from : undefined;
      byStamp.set(stamp, (byStamp.get(stamp) ?? new Map<Handle, Uint8Array>()).set(attribute, version.bytes));
    }
    for (const [stamp, values] of byStamp)
      this.answer(() => this.rti.updateAttributeValues(object.handle, values, tagOf({ forWatch, stamp })));
  }
}

/** Values that wait for their time, each once. */
class Agenda<T extends Due> {
  private readonly entries = new Map<string, T>();
  /** No entry is due before this. */
  private earliest: LogicalTime = Infinity;

  get size(): number {
    return this.entries.size;
  }

  add(entry: T): void {
    const key = keyOf(entry);
    if (!this.entries.has(key)) this.entries.set(key, entry);
    if (entry.stamp < this.earliest) this.earliest = entry.stamp;
  }

  delete(entry: Due): void {
    this.entries.delete(keyOf(entry));
  }

  clear(): void {
    this.entries.clear();
  }

  /** Removes the entries up to this time, and gives them in the order of their stamps. */
  take(time: LogicalTime): T[] {
    const due: T[] = [];
    if (time < this.earliest) return due;
    this.earliest = Infinity;
    for (const [key, entry] of this.entries) {
      if (entry.stamp <= time) {
        due.push(entry);
        this.entries.delete(key);
      } else if (entry.stamp < this.earliest) this.earliest = entry.stamp;
    }
    return due.sort((a, b) => (a.stamp < b.stamp ? -1 : a.stamp > b.stamp ? 1 : 0));
  }
}

const keyOf = ({ object, attribute, stamp }: Due): string => `${object.handle} ${attribute} ${stamp}`;
