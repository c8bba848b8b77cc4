import type { LogicalTime } from '../hla/logical-time.js';
import type { Handle } from '../hla/types.js';
import type { Tap, Traffic } from '../rti/tap.js';
import type { Decoder } from './decoder.js';
import { showTime } from './explain.js';
import { Plots, type Trace } from './plots.js';
import type { LinkRow, MessageRow, Query, Snapshot } from './snapshot.js';
import { type AnyClass, inTimeOrder, shortName, sizeOf } from './traffic.js';

const [SHOWN_MESSAGES, SHOWN_CHARACTERS, SHOWN_LINKS, SHOWN_CLASSES] = [80, 1000, 300, 8];
const MOST_BYTES = 4096;
const FIRST_SWEEP = 256;
const NOTES: Partial<Record<Traffic['kind'], string>> = { register: 'registered', delete: 'deleted' };

/** A federate publishes a class, and these subscribe to it. */
export type Declared = readonly [from: string, to: Iterable<{ readonly name: string }>, ofClass: AnyClass];

/** By sender, then by receiver. */
type Links = Map<string, Map<string, LinkRow>>;

/** What one federate has sent of one class. */
interface Stream {
  count: number;
  /** By receiver. */
  readonly links: Map<string, LinkRow>;
  /** By object. */
  readonly traces: Map<string | undefined, Trace>;
}

/** The federates of a live federation. */
interface Roster {
  /** Hears of a receiver at least when the first message is sent to it. */
  follow(receiver: string): void;
  /** The counts of a name that it no longer knows are dropped. */
  knows(name: string): boolean;
}

/** Counts all messages and keeps the latest. It decodes none until it is shown. */
export class History implements Tap {
  /** The number of messages so far. */
  end = 0;
  /** The greatest time among them. */
  latest: LogicalTime = 0;
  private readonly ring: Traffic[] = [];
  private readonly streams = new Map<string, Map<string, Stream>>();
  /** Those that have carried a message. */
  private readonly used: Links = new Map();
  private readonly plots: Plots;
  private readonly withdrawn = new WeakSet<Traffic>();
  /** The number of streams and of their links. A sweep comes whenever it has doubled. */
  private entries = 0;
  private sweepAt = FIRST_SWEEP;

  constructor(
    private readonly capacity: number,
    private readonly decoder: Decoder,
    private readonly roster?: Roster,
  ) {
    this.plots = new Plots(decoder, this.withdrawn);
  }

  hear(heard: Traffic): void {
    if (heard.kind === 'subscribe') return;
    if (this.roster && this.entries >= this.sweepAt) this.sweep(this.roster);
    const traffic = sizeOf(heard) > MOST_BYTES ? shortened(heard) : heard;
    this.ring[this.end++ % this.capacity] = traffic;
    if (traffic.at.time > this.latest) this.latest = traffic.at.time;
    const stream = this.streamOf(traffic);
    stream.count++;
    for (const name of traffic.receivers) {
      let link = stream.links.get(name);
      if (!link) {
        stream.links.set(name, (link = linkIn(this.used, traffic.sender, name)));
        addClass(link, shortName(traffic.ofClass));
        this.entries++;
        this.roster?.follow(name);
      }
      link.count++;
    }
    if (traffic.values.size === 0) return;
    const key = traffic.object?.name;
    let trace = stream.traces.get(key);
    if (!trace && (trace = this.plots.open(traffic))) stream.traces.set(key, trace);
    trace?.add(traffic);
  }

  /** Looks from the latest back, because a restore lets a number be used again. */
  retracted(retraction: number): void {
    let found = false;
    for (let id = this.end - 1; id >= Math.max(0, this.end - this.capacity); id--) {
      const traffic = this.ring[id % this.capacity]!;
      if (traffic.retraction === retraction) {
        this.withdrawn.add(traffic);
        found = true;
      } else if (found) return;
    }
  }

  sentBy(name: string): number {
    return [...(this.streams.get(name)?.values() ?? [])].reduce((sum, { count }) => sum + count, 0);
  }

  /** Who has sent to whom, and who has only `declared` that it may. */
  links(declared: Iterable<Declared> = []): LinkRow[] {
    const unused: Links = new Map();
    for (const [from, subscribers, ofClass] of declared) {
      const [used, className] = [this.used.get(from), shortName(ofClass)];
      for (const { name } of subscribers)
        if (name !== from) addClass(used?.get(name) ?? linkIn(unused, from, name), className);
    }
    const all: LinkRow[] = [];
    for (const outgoing of [...this.used.values(), ...unused.values()]) all.push(...outgoing.values());
    return all;
  }

  view(query: Query): Pick<Snapshot, 'kept' | 'messages' | 'series' | 'moreSeries'> {
    const kept = { first: Math.max(0, this.end - this.capacity), end: this.end };
    const wanted = filterFor(query);
    const found: [number, Traffic][] = [];
    let id = Math.min(Math.max(query.before ?? Infinity, kept.first + SHOWN_MESSAGES), kept.end);
    while (--id >= kept.first && found.length < SHOWN_MESSAGES) {
      const traffic = this.ring[id % this.capacity]!;
      if (wanted(traffic)) found.unshift([id, traffic]);
    }
    const messages = found.sort(([, a], [, b]) => inTimeOrder(a, b)).map((one) => this.rowOf(...one));
    return { kept, messages, ...this.plots.view(wanted) };
  }

  private rowOf(id: number, traffic: Traffic): MessageRow {
    const { at, sender: from, receivers: to, kind, injected, retraction } = traffic;
    const { name, fields } = this.decoder.read(traffic);
    const text = fields
      .map(([member, text]) => (member === 'value' ? text : `${member}: ${text}`))
      .join(', ');
    const value = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
    const mark = this.withdrawn.has(traffic) ? 'retracted' : injected ? 'injected' : NOTES[kind];
    const note = mark ?? (retraction === undefined ? 'receive order' : undefined);
    return { id, time: showTime(at.time), round: at.round, from, to, name, value, note };
  }

  private streamOf({ sender, ofClass }: Traffic): Stream {
    let streams = this.streams.get(sender);
    if (!streams) this.streams.set(sender, (streams = new Map<string, never>()));
    let stream = streams.get(ofClass.name);
    if (stream) return stream;
    streams.set(ofClass.name, (stream = { count: 0, links: new Map(), traces: new Map() }));
    this.entries++;
    return stream;
  }

  private sweep(roster: Roster): void {
    const prune = (byName: Map<string, unknown>): void => {
      for (const name of byName.keys()) if (!roster.knows(name)) byName.delete(name);
    };
    prune(this.streams);
    prune(this.used);
    for (const outgoing of this.used.values()) prune(outgoing);
    this.entries = 0;
    for (const streams of this.streams.values()) {
      for (const { links } of streams.values()) {
        prune(links);
        this.entries += 1 + links.size;
      }
    }
    this.sweepAt = Math.max(FIRST_SWEEP, 2 * this.entries);
  }
}

function linkIn(links: Links, from: string, to: string): LinkRow {
  if (!links.has(from)) links.set(from, new Map());
  const outgoing = links.get(from)!;
  if (!outgoing.has(to)) outgoing.set(to, { from, to, classes: [], count: 0 });
  return outgoing.get(to)!;
}

function addClass({ classes }: LinkRow, className: string): void {
  if (classes.length < SHOWN_CLASSES && !classes.includes(className)) classes.push(className);
}

/** Of too many links, those of the chosen federate are shown first, and then the busiest. */
export function shownLinks(
  all: readonly LinkRow[],
  { federate }: Query,
): Pick<Snapshot, 'links' | 'moreLinks'> {
  if (all.length <= SHOWN_LINKS) return { links: all, moreLinks: 0 };
  const chosen = ({ from, to }: LinkRow): number => Number(from === federate || to === federate);
  // Links that tie are taken from all over the list, or else a few senders would seem to have them all.
  const scatter = (index: number): number => Math.imul(index, 0x9e3779b1) >> 8;
  const ranked = all.map((link, index) => ({ link, first: chosen(link), lot: scatter(index) }));
  ranked.sort((a, b) => b.first - a.first || b.link.count - a.link.count || a.lot - b.lot);
  const links = ranked.slice(0, SHOWN_LINKS).map(({ link }) => link);
  return { links, moreLinks: all.length - SHOWN_LINKS };
}

function filterFor({ federate, text = '' }: Query): (traffic: Traffic, plot?: string) => boolean {
  const needle = text.trim().toLowerCase();
  return ({ sender, receivers, ofClass, object }, plot = '') =>
    (federate === undefined || sender === federate || receivers.includes(federate)) &&
    (!needle ||
      `${sender} ${shortName(ofClass)} ${object?.name ?? ''} ${plot}`.toLowerCase().includes(needle));
}

/** Keeps only the start of long values, which are then shown as hex. */
function shortened(traffic: Traffic): Traffic {
  const start = (bytes: Uint8Array): Uint8Array => Uint8Array.from(bytes.subarray(0, SHOWN_CHARACTERS));
  const values = new Map<Handle, Uint8Array>();
  for (const [handle, bytes] of traffic.values) values.set(handle, start(bytes));
  return { ...traffic, values, tag: start(traffic.tag) };
}
