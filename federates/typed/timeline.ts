import { RtiException, tolerate } from '../../hla/exceptions.js';
import type { LogicalTime, TimeDomain } from '../../hla/logical-time.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import type { Observer } from './observe.js';
import type { Waits } from './waits.js';

export interface TimeState {
  time: LogicalTime;
  /** Absent unless it regulates. */
  lookahead?: LogicalTime;
  constrained: boolean;
  /** The time of the request that is not granted yet. */
  requested?: LogicalTime;
}

/** A typed federate's place in logical time. */
export class Timeline {
  state: TimeState;
  /** A restore has brought back a request that nobody waits for. */
  private inherited = false;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly waits: Waits,
    readonly domain: TimeDomain,
  ) {
    this.state = { time: domain.zero, constrained: false };
  }

  private readonly granted = (time: LogicalTime): void => {
    this.state.time = time;
    this.state.requested = undefined;
    this.inherited = false;
    this.waits.settle('time');
  };

  private readonly requested = (_: unknown, time: LogicalTime): void => void (this.state.requested = time);

  readonly callbacks: FederateAmbassador = {
    timeRegulationEnabled: this.granted,
    timeConstrainedEnabled: (time) => {
      this.state.constrained = true;
      this.granted(time);
    },
    timeAdvanceGrant: this.granted,
    flushQueueGrant: this.granted,
    roundGrant: this.granted,
  };

  readonly observer: Observer = {
    enableTimeRegulation: (_, lookahead) => (this.state.lookahead = lookahead),
    modifyLookahead: (_, lookahead) => (this.state.lookahead = lookahead),
    disableTimeRegulation: () => (this.state.lookahead = undefined),
    disableTimeConstrained: () => (this.state.constrained = false),
    timeAdvanceRequest: this.requested,
    timeAdvanceRequestAvailable: this.requested,
    nextMessageRequest: this.requested,
    nextMessageRequestAvailable: this.requested,
  };

  get advancing(): boolean {
    return this.waits.has('time');
  }

  async manage(lookahead: LogicalTime | undefined, constrained: boolean): Promise<void> {
    const { rti, waits } = this;
    if (lookahead !== undefined) await waits.after('time', () => rti.enableTimeRegulation(lookahead));
    if (constrained) await waits.after('time', () => rti.enableTimeConstrained());
  }

  /** With no lookahead, only the Available forms let it send at the granted time. */
  async advance(kind: 'timeAdvance' | 'nextMessage', time: LogicalTime): Promise<void> {
    if (this.inherited) await this.waits.after('time', () => Promise.resolve());
    if (this.advancing)
      throw new RtiException('InTimeAdvancingState', 'an advance is under way: await it before the next one');
    const form = Number(this.state.lookahead) === 0 ? 'Available' : '';
    await this.waits.after('time', () => this.rti[`${kind}Request${form}`](time));
  }

  /** Without a saved state, the RTI is asked for what it can tell. */
  async restore(saved: TimeState | undefined): Promise<void> {
    const { requested, constrained } = this.state;
    const state = (this.state = saved ?? {
      time: await this.rti.queryLogicalTime(),
      lookahead: (await this.rti.queryLookahead().catch(tolerate('TimeRegulationIsNotEnabled'))) ?? undefined,
      constrained,
    });
    if (requested !== undefined && requested === state.requested) return;
    this.inherited = state.requested !== undefined;
    const message = `a restore has undone this advance: the time is ${state.time} again`;
    this.waits.settle('time', new RtiException('RestoreInProgress', message));
  }
}
