import { choices } from '../base/errors.js';
import type { ObjectModel } from '../fom/object-model.js';
import { RtiException } from '../hla/exceptions.js';
import type { FederateEnd } from '../hla/link.js';
import { timeDomain } from '../hla/logical-time.js';
import type { Callback } from '../hla/services/table.js';
import { FedExec } from './fed-exec.js';
import { savesInMemory, type SaveStore } from './save/store.js';
import { Session } from './session.js';

/** What the RTI's host may want to know. */
export interface RtiObserver {
  /** Is called when a federate has lost its connection without resigning. */
  federateLost?(federationName: string, federateName: string, reason: string): void;
  /** Says why a save could not be written or a restore was refused, for which the callbacks have no room. */
  saveProblem?(federationName: string, message: string, step?: 'save' | 'restore'): void;
}

export interface RtiOptions {
  observer?: RtiObserver;
  /** Wall-clock time in milliseconds, for update rates and the MOM. */
  clock?: () => number;
  /** Where saves are kept; by default in memory. */
  saves?: SaveStore;
}

export const TICK_MILLISECONDS = 250;

interface Outgoing {
  readonly client: FederateEnd;
  readonly service: Callback;
  readonly args: readonly unknown[];
}

/** The RTI: any number of federation executions. It takes calls and yields callbacks, and does no I/O. */
export class RtiExec {
  readonly federations = new Map<string, FedExec>();
  /** Each is told of every new federation, before anybody has joined it. */
  readonly watchers = new Set<(federation: FedExec) => void>();
  /** Callbacks wait here until the call that caused them has been answered. */
  outbox: Outgoing[] = [];
  /** Set once a console can ask for the last values of attributes. */
  keepsValues = false;

  readonly observer: RtiObserver;
  readonly clock: () => number;
  readonly saves: SaveStore;

  constructor({ observer = {}, clock = () => performance.now(), saves = savesInMemory() }: RtiOptions = {}) {
    this.observer = observer;
    this.clock = clock;
    this.saves = saves;
  }

  /** The client must not make a call from inside an answer or callback; it queues them. */
  connect(client: FederateEnd): Session {
    return new Session(this, client);
  }

  /** By default its time is that which the model names. */
  create(name: string, model: ObjectModel, timeName?: string): FedExec {
    const domain = timeDomain(timeName || (model.timeImplementation ?? 'HLAfloat64Time'));
    if (!domain) {
      const message = `there is no time implementation ${timeName}; use HLAfloat64Time or HLAinteger64Time`;
      throw new RtiException('CouldNotCreateLogicalTimeFactory', message);
    }
    const federation = new FedExec(this, name, model, domain);
    this.federations.set(name, federation);
    return federation;
  }

  federation(name: string): FedExec {
    const federation = this.federations.get(name);
    if (federation) return federation;
    const message = `there is no federation named ${name}; ${choices(this.federations.keys())}`;
    throw new RtiException('FederationExecutionDoesNotExist', message);
  }

  /** Gives the MOM's periodic updates that are due. A host calls it every TICK_MILLISECONDS. */
  tick(): void {
    for (const federation of this.federations.values()) {
      federation.guard(() => federation.management.tick());
      federation.guard(() => federation.time.tick(this.clock()));
      federation.settle();
    }
    this.dispatch();
  }

  dispatch(): void {
    const { outbox } = this;
    if (outbox.length === 0) return;
    this.outbox = [];
    let before: Outgoing['args'] | undefined;
    for (let index = 0; index < outbox.length; index++) {
      const { client, service, args } = outbox[index]!;
      const last = index + 1 === outbox.length;
      client.callback(service, args, args !== before && (last || args !== outbox[index + 1]!.args));
      before = args;
    }
  }
}
