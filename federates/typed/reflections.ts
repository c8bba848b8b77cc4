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
  private held: Held[] = [];
  /** What was sent for a later time before a watcher came, and so will not reach it. */
  private owed: Due[] = [];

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
      if (this.held.length > 0) {
        const same = (one: Held): boolean => one.object === object && encoded.has(one.attribute);
        this.held = this.held.filter((one) => !same(one) || one.stamp !== time);
        if (time !== undefined) this.release(time);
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
      for (const [attribute, bytes] of news)
        if (!this.held.some(like({ object, attribute, stamp })))
          this.held.push({ object, attribute, stamp, bytes, sender });
    } else if (news.length > 0) this.deliver(object, new Map(news), { time: stamp, tag: NO_TAG, sender });
  }

  provide(object: Instance, attributes: HandleSet, tag: Uint8Array): void {
    const { state, domain } = this.timeline;
    const forWatch = provenanceOf(tag, domain)?.forWatch ?? false;
    this.send(object, attributes, state.time, forWatch);
    if (!forWatch) return;
    for (const attribute of attributes)
      for (const { from: stamp } of object.histories.get(attribute)?.versions ?? []) {
        const due = { object, attribute, stamp };
        if (stamp > state.time && !this.owed.some(like(due))) this.owed.push(due);
      }
  }

  /** The federate is about to be granted this time. */
  reach(time: LogicalTime): void {
    if (this.held.length > 0) this.release(time);
    if (this.owed.length === 0) return;
    const due = this.owed.filter(({ stamp }) => stamp <= time);
    this.owed = this.owed.filter(({ stamp }) => stamp > time);
    for (const { object, attribute } of due) this.send(object, [attribute], time, true);
  }

  clear(): void {
    this.held = [];
    this.owed = [];
  }

  private release(time: LogicalTime): void {
    const due = this.held
      .filter(({ stamp }) => stamp <= time)
      .sort((a, b) => Number(a.stamp) - Number(b.stamp));
    this.held = this.held.filter(({ stamp }) => stamp > time);
    for (const { object, attribute, stamp, bytes, sender } of due)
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

function like({ object, attribute, stamp }: Due): (other: Due) => boolean {
  return (other) => other.object === object && other.attribute === attribute && other.stamp === stamp;
}
