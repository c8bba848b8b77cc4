import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../base/errors.js';
import { compareText } from '../base/text.js';
import { deferred } from '../base/turn.js';
import type { RtiExec } from '../rti/rti-exec.js';
import { STALL_MS } from './holdups.js';
import { type Background, LiveFederation } from './live.js';
import type { Source } from './server.js';
import type { Command, Query, Snapshot } from './snapshot.js';

const [PERIOD_MS, PATIENCE_MS, LONGEST_MS] = [250, 1000, 10_000];
/** Of the run's time that snapshots may take: a very large federation gives fewer. */
const MOST_SHARE = 0.02;

const NOTHING: Omit<Snapshot, 'federations'> = {
  name: '',
  phase: 'waiting',
  time: '',
  seconds: 0,
  sentences: ['this RTI has no federation yet; it appears here as soon as a federate creates it'],
  federates: [],
  links: [],
  moreLinks: 0,
  kept: { first: 0, end: 0 },
  messages: [],
  series: [],
  moreSeries: 0,
  inputs: [],
};

export interface MonitorOptions {
  /** Of the federation that this process runs, which stays on show when it has ended. */
  readonly own?: Background & {
    readonly name: string;
    /** This process only serves it, and goes on when it has been destroyed. */
    readonly hosted?: boolean;
  };
  /** Every federation starts paused. */
  readonly paused?: boolean;
}

/** Watches every federation of an RTI from its creation on. */
export class Monitor implements Source {
  private readonly federations = new Map<string, LiveFederation>();
  private lastAsked = -Infinity;
  private costs: [number, number] = [0, 0];
  private readonly waiting = new Set<() => void>();
  private answered = deferred();
  private ending = false;
  private undecided = false;

  constructor(
    private readonly rti: RtiExec,
    private readonly options: MonitorOptions = {},
  ) {
    rti.watchers.add((federation) => {
      const { own, paused } = options;
      // One that has been destroyed stays on show until there is a new one.
      for (const name of this.federations.keys())
        if (!rti.federations.has(name) && name !== own?.name) this.federations.delete(name);
      const live = new LiveFederation(federation, federation.name === own?.name ? own : {});
      this.federations.set(federation.name, live);
      if (paused) live.command({ action: 'pause' });
    });
  }

  snapshot(query: Query): Snapshot {
    const start = performance.now();
    const federations = [...this.federations.keys()].sort(compareText);
    const live = this.find(query);
    const snapshot = { ...(live?.snapshot(query) ?? NOTHING), federations };
    this.undecided = !!live?.holdups.undecided;
    this.lastAsked = performance.now();
    this.costs = [this.costs[1], this.lastAsked - start];
    this.answered.resolve();
    return snapshot;
  }

  /** A page always has a request waiting here, so it hears of the end at once, and the run need not wait. */
  async untilNext(): Promise<void> {
    if (this.ending) return;
    // Whoever has just opened the page on a stall should not wait long for its cause.
    const longest = this.undecided ? STALL_MS : LONGEST_MS;
    // One slow snapshot, as in a garbage collection, says nothing about the next.
    const pause = Math.min(Math.max(PERIOD_MS, Math.min(...this.costs) / MOST_SHARE), longest);
    const due = deferred();
    const timer = setTimeout(due.resolve, pause).unref();
    this.waiting.add(due.resolve);
    await due.promise;
    this.waiting.delete(due.resolve);
    clearTimeout(timer);
  }

  command(query: Query, command: Command): string {
    const live = this.find(query);
    if (!live || (query.federation ?? live.federation.name) !== live.federation.name)
      throw new InputError('there is no such federation');
    return live.command(command);
  }

  /** Resolves once an open page has seen how the run ended. */
  async end(failure?: string): Promise<void> {
    for (const live of this.federations.values()) live.end(failure);
    if (this.waiting.size === 0 && performance.now() - this.lastAsked > PATIENCE_MS) return;
    this.ending = true;
    this.answered = deferred();
    for (const wake of this.waiting) wake();
    await Promise.race([this.answered.promise, sleep(PATIENCE_MS, undefined, { ref: false })]);
    this.ending = false;
  }

  private find({ federation }: Query): LiveFederation | undefined {
    const { federations, options, rti } = this;
    const [first] = federations.values();
    const live = federations.get(federation ?? options.own?.name ?? '') ?? first;
    // The launcher of a run says itself how that has ended.
    const launched = options.own && !options.own.hosted;
    if (live && !launched && !rti.federations.has(live.federation.name)) live.end(undefined);
    return live;
  }
}
