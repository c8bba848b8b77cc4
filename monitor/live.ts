import { choices, InputError } from '../base/errors.js';
import { milliseconds } from '../base/pace.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FederationStatus } from '../hla/types.js';
import { lineage } from '../rti/declarations.js';
import type { FedExec } from '../rti/fed-exec.js';
import { statusOf } from '../rti/status.js';
import type { WrapperPlan } from '../wrappers/plan.js';
import { linkTypesOf } from './console/link-types.js';
import { Decoder, typesOf } from './decoder.js';
import { type EngineState, explainStall, showTime } from './explain.js';
import { federateRows } from './federate-rows.js';
import { type Declared, History, shownLinks } from './history.js';
import { Holdups } from './holdups.js';
import { inject, type Input, inputsOf } from './inputs.js';
import { pacerOf, Pause, reachedBy } from './pause.js';
import { Receipts } from './receipts.js';
import type { Command, Phase, Query, Snapshot } from './snapshot.js';
import type { AnyClass } from './traffic.js';

/** What the launcher knows of a federation beyond what the RTI does. */
export interface Background {
  readonly plans?: readonly WrapperPlan[];
  readonly stop?: number;
  readonly engineState?: EngineState;
}

const KEPT_MESSAGES = 5000;

/** One running federation, as the page sees and steers it. */
export class LiveFederation {
  private readonly decoder: Decoder;
  private readonly history: History;
  private readonly receipts: Receipts;
  private pause: Pause | undefined;
  private ending: { readonly failure: string | undefined } | undefined;
  private terms: FedExec['terms'];
  private reached: LogicalTime;
  readonly holdups = new Holdups();

  constructor(
    readonly federation: FedExec,
    private readonly background: Background = {},
  ) {
    this.decoder = new Decoder(federation, typesOf(background.plans ?? []));
    this.receipts = new Receipts(federation);
    this.history = new History(KEPT_MESSAGES, this.decoder, this.receipts);
    this.reached = federation.domain.zero;
    federation.taps.add(this.history);
  }

  /** Returns what came of it, in words. */
  command(command: Command): string {
    const { federation } = this;
    if (this.ending) throw new InputError('the run is over');
    if (command.action === 'inject') {
      const inputs = this.inputs();
      const input = inputs.find(({ label }) => label === command.input);
      if (!input)
        throw new InputError(`there is no such input; ${choices(inputs.map(({ label }) => label))}`);
      return `sent to ${input.label} at ${showTime(inject(federation, input, command.values))}`;
    }
    if (command.action === 'resume') {
      this.pause?.end();
      this.pause = undefined;
    } else if (federation.terms?.clock === 'free-running')
      throw new InputError('the nodes of a free-running run follow their own clocks, and cannot be paused');
    else if (!this.pause) this.pause = new Pause(federation);
    else if (command.action === 'step') this.pause.step();
    return '';
  }

  end(failure: string | undefined): void {
    this.ending = { failure };
  }

  snapshot(query: Query): Omit<Snapshot, 'federations'> {
    const { federation, history, ending } = this;
    // A launcher elsewhere sends the types of its links after it has created the federation.
    if (federation.terms !== this.terms) this.decoder.learn(linkTypesOf(federation));
    this.terms = federation.terms;
    const status = statusOf(federation);
    const links = history.links(this.declaredLinks());
    const view = history.view(query);
    const time = this.time(status);
    const { stop = Infinity } = this.background;
    const pacer = this.pause?.pacer ?? pacerOf(federation);
    const stuck = this.holdups.look(status, federation.rti.clock());
    const isStuck = (name: string): boolean => !ending && stuck.has(name);
    const sentences = explainStall(status, this.background.engineState ?? (() => undefined), isStuck);
    return {
      ...view,
      name: federation.name,
      phase: this.phase,
      time: showTime(time),
      seconds: Number(time),
      stop:
        stop < Infinity ? { time: showTime(stop), share: Math.min(Number(time) / stop || 0, 1) } : undefined,
      sentences: sentences.length > 0 ? sentences : [this.describe(status)],
      stalled: sentences.length > 0,
      lateness: pacer && {
        scale: pacer.pace.scale,
        now: milliseconds(Math.max(pacer.behind, 0)),
        p99: milliseconds(pacer.pace.lateness.quantile(0.99)),
        max: milliseconds(pacer.pace.lateness.max),
      },
      federates: federateRows(status, isStuck).map((row) => ({
        ...row,
        sent: history.sentBy(row.name),
        received: this.receipts.of(row.name),
      })),
      ...shownLinks(links, query),
      inputs: ending ? [] : this.inputs().map(({ label, fields }) => ({ label, fields })),
    };
  }

  private get phase(): Phase {
    if (this.ending) return this.ending.failure === undefined ? 'ended' : 'failed';
    if (this.pause) return 'paused';
    return this.federation.time.onHold ? 'starting' : 'running';
  }

  /** It stays when those who had got furthest leave. Only a restore takes it back. */
  private time({ departed }: FederationStatus): LogicalTime {
    const { federation, history } = this;
    const { final } = federation.domain;
    const times = this.ending
      ? [history.latest, ...departed.map(({ time }) => time)]
      : [reachedBy(federation), (this.pause ?? pacerOf(federation))?.now ?? 0];
    for (const time of times) if (time > this.reached && time < final) this.reached = time;
    const { lowerBound: horizon } = federation.time.horizons;
    if (horizon.time < this.reached) this.reached = horizon.time;
    return this.reached;
  }

  private describe({ federates }: FederationStatus): string {
    const { federation, ending, pause } = this;
    if (ending) return ending.failure ?? 'the run has ended';
    if (federation.time.frozen) return 'a save or restore is in progress';
    if (federation.time.onHold) return 'time starts when all federates are ready';
    if (federates.length === 0) return 'no federate has joined';
    if (!federates.some(({ constrained }) => constrained))
      return 'no federate is time-constrained, so nothing holds time back and a pause has no effect';
    if (pause) return 'time is paused; a step lets everything at the next time happen';
    if (pacerOf(federation)) return 'time follows the wall clock';
    return this.holdups.undecided ? 'finding out whether anybody holds time back' : 'nobody holds time back';
  }

  private inputs(): Input[] {
    return inputsOf(this.federation, this.background.plans ?? [], this.decoder);
  }

  private *declaredLinks(): Generator<Declared> {
    const { federates, model, interactionSubscribers, objectSubscribers } = this.federation;
    for (const { name, declared } of federates.values()) {
      const published = [
        ...[...declared.publishedInteractions].map((handle) => model.interactionClass(handle)!),
        ...[...declared.publishedAttributes.keys()].map((handle) => model.objectClass(handle)!),
      ];
      for (const ofClass of published) {
        const subscribers = 'parameters' in ofClass ? interactionSubscribers : objectSubscribers;
        for (const { handle } of lineage<AnyClass>(ofClass)) yield [name, subscribers.of(handle), ofClass];
      }
    }
    // A federate may publish a class only when it first sends it.
    for (const { name, inlets } of this.background.plans ?? []) {
      for (const { onlyFrom, channel } of inlets) {
        const ofClass = model.interactionClass(channel.className);
        if (onlyFrom !== undefined && ofClass) yield [onlyFrom, [{ name }], ofClass];
      }
    }
  }
}
