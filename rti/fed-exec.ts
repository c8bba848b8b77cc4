import { causeOf } from '../base/errors.js';
import type { ObjectModel } from '../fom/object-model.js';
import { RtiException } from '../hla/exceptions.js';
import type { LogicalTime, TimeDomain } from '../hla/logical-time.js';
import type { RunTerms } from '../hla/run-terms.js';
import type { Handle, ResignAction } from '../hla/types.js';
import { advisePublishers } from './advisories.js';
import { Departures } from './departures.js';
import { Regions } from './distribution/regions.js';
import { Federate } from './federate.js';
import { LinkedSenders } from './linked-senders.js';
import { Management } from './management/management.js';
import { leaveObjects } from './objects/resign.js';
import { ObjectTable } from './objects/table.js';
import { Permits } from './permits.js';
import { Retractions } from './retractions.js';
import type { RtiExec } from './rti-exec.js';
import { Restores } from './save/restores.js';
import { Saves } from './save/saves.js';
import type { Session } from './session.js';
import { StartGate } from './start-gate.js';
import { InteractionSubscribers, Subscribers } from './subscribers.js';
import { type Switches, switchesOf } from './switches.js';
import { SynchronizationPoints } from './synchronization.js';
import type { Tap } from './tap.js';
import { Coordinator } from './time/coordinator.js';
import type { Pacer } from './pacer.js';

/** The MOM's messages may cause others, but no chain of them is nearly this long. */
const MAX_SETTLING_PASSES = 10_000;

/** One federation execution: its object model, its members and the state of each service group. */
export class FedExec {
  readonly federates = new Map<Handle, Federate>();
  readonly synchronization = new SynchronizationPoints();
  readonly interactionSubscribers = new InteractionSubscribers();
  readonly objectSubscribers = new Subscribers('objectClass');
  readonly regions = new Regions();
  readonly objects = new ObjectTable(this.regions);
  readonly retractions = new Retractions(this.federates);
  readonly saves = new Saves(this);
  readonly restores = new Restores(this);
  readonly permits = new Permits(this);
  readonly taps = new Set<Tap>();
  readonly senders = new LinkedSenders(this);
  readonly switches: Switches;
  readonly time: Coordinator;
  readonly gate: StartGate;
  readonly management: Management;
  readonly departures = new Departures(this);
  lastFederate = 0;
  /** Also of those that have left, until `departures` forgets them: messages outlive their senders. */
  readonly federateNames = new Map<Handle, string>();
  /** The time that each had reached when it left. */
  readonly departed = new Map<string, LogicalTime>();
  /** The number of the last message. */
  sequence = 0;
  /** A user holds time back, through a governor. */
  paused = false;
  /** A launcher has created it on behalf of a federate, whose own call to create it is still to come. */
  awaitsCreator = false;
  /**
   * A federate has destroyed it while a launcher still awaited federates. It is kept, or the run would lose its
   * start gate and its pacing, and a call to create it succeeds until somebody joins.
   */
  seemsDestroyed = false;
  /** The sessions of its members, which stay the same while a restore replaces the federates. */
  readonly sessions = new Set<Session>();
  private broken = false;
  /** What its launchers have agreed on. */
  terms: RunTerms | undefined;
  /** Holds its time to the clock, also while a pause has taken it from the governors. */
  pacer: Pacer | undefined;
  /** Set if the terms, and not the RTI's host, have asked for the pacer. */
  pacerOfTerms: Pacer | undefined;
  private readonly byName = new Map<string, Federate>();

  constructor(
    readonly rti: RtiExec,
    readonly name: string,
    public model: ObjectModel,
    readonly domain: TimeDomain,
  ) {
    this.switches = switchesOf(model.switches);
    this.time = new Coordinator(domain, this, this.senders);
    this.gate = new StartGate(this.time, this.federates);
    this.management = new Management(this);
    for (const watch of rti.watchers) watch(this);
  }

  /** Gives the grants and the MOM's messages that follow from a change. */
  settle(): void {
    if (this.broken) return;
    try {
      let passes = 0;
      do {
        if (++passes > MAX_SETTLING_PASSES)
          throw new Error('its management messages cause each other without end');
        this.time.settle();
      } while (this.management.proceed());
    } catch (error) {
      this.breakDown(error);
    }
  }

  /** For work that no call can be refused for. If it fails half done, this federation ends, and no other. */
  guard(work: () => void): void {
    try {
      if (!this.broken) work();
    } catch (error) {
      this.breakDown(error);
    }
  }

  /** Ends it at once. Nobody is granted a time because another has gone first. */
  end(reason: string): void {
    this.expelAll(reason);
    this.pacer?.stop();
    for (const federate of [...this.federates.values()]) {
      this.unseat(federate);
      this.departures.add(federate);
    }
    this.gate.end(reason);
  }

  private breakDown(error: unknown): void {
    this.expelAll(`the RTI had to end the federation ${this.name}: ${causeOf(error)}`);
  }

  private expelAll(reason: string): void {
    const { rti, name } = this;
    this.broken = true;
    if (rti.federations.get(name) === this) rti.federations.delete(name);
    for (const session of [...this.sessions]) session.expel(reason);
  }

  /** Whether a federate has or once had this handle. */
  hasIssued(handle: Handle): boolean {
    return handle >= 1 && handle <= this.lastFederate;
  }

  federateNamed(name: string): Federate | undefined {
    return this.byName.get(name);
  }

  /** Throws while a save or restore is in progress, unless `during` allows the call then. */
  requireActive(call: string, during?: 'save' | 'restore' | 'both'): void {
    if (!this.time.frozen || during === 'both') return;
    const activity = this.saves.inProgress ? 'save' : 'restore';
    if (during === activity) return;
    const exception = activity === 'save' ? 'SaveInProgress' : 'RestoreInProgress';
    throw new RtiException(exception, `${call} must wait until the ${activity} of ${this.name} has ended`);
  }

  /** Adds a federate together with the model that holds its modules, or changes nothing. */
  join(session: Session, wantedName: string | undefined, type: string, model: ObjectModel): Federate {
    const handle = this.lastFederate + 1;
    const name = wantedName || this.nameFor(type, handle);
    if (this.byName.has(name)) {
      throw new RtiException('FederateNameAlreadyInUse', `${this.name} already has a federate named ${name}`);
    }
    const federate = new Federate(this, session, handle, name, type);
    // Logical time starts again once everyone has left, and so must the clock.
    if (this.federates.size === 0) this.pacer?.restart();
    this.lastFederate = handle;
    this.seemsDestroyed = false;
    this.sessions.add(session);
    this.model = model;
    this.seat(federate);
    this.time.update(federate);
    this.departed.delete(name);
    this.synchronization.join(federate);
    this.management.objects.join(federate);
    return federate;
  }

  /** Enters a federate in the tables, at a join or a restore. Nobody is told. */
  seat(federate: Federate): void {
    this.federates.set(federate.handle, federate);
    this.federateNames.set(federate.handle, federate.name);
    this.byName.set(federate.name, federate);
  }

  unseat(federate: Federate): void {
    this.unsubscribe(federate);
    this.federates.delete(federate.handle);
    this.byName.delete(federate.name);
    this.time.remove(federate);
    if (this.federates.size === 0) this.pacer?.rest();
  }

  resign(federate: Federate, action: ResignAction, fault: string | undefined): void {
    this.unsubscribe(federate);
    leaveObjects(federate, action);
    this.unseat(federate);
    this.departures.add(federate);
    this.management.resign(federate, fault);
    advisePublishers(this);
    this.synchronization.resign(federate);
    this.saves.resign(federate);
    this.restores.resign(federate);
    if (this.federates.size === 0) this.senders.clear();
    if (fault === undefined) this.gate.pass(federate.name);
    else this.gate.lose(federate.name, fault);
  }

  private unsubscribe(federate: Federate): void {
    this.interactionSubscribers.removeAll(federate);
    this.objectSubscribers.removeAll(federate);
  }

  /** A federate that gives no name takes the one under which it is awaited, where that is clear. */
  private nameFor(type: string, handle: Handle): string {
    const absent = this.gate.awaited.filter((name) => !this.byName.has(name));
    if (absent.includes(type)) return type;
    return absent.length === 1 ? absent[0]! : `HLAfederate${handle}`;
  }
}
