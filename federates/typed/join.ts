import type { FomModule } from '../../fom/module.js';
import { ObjectModel } from '../../fom/object-model.js';
import { RtiException, tolerate } from '../../hla/exceptions.js';
import { type LogicalTime, timeDomain } from '../../hla/logical-time.js';
import { type CallbackName, CALLBACKS } from '../../hla/services/table.js';
import type { FomSource } from '../../hla/types.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import { Catalogue } from './catalogue.js';
import type { AnyFom, Federate, FomTypes } from './federate.js';
import { Member } from './member.js';
import { checkOptions } from './options.js';

export interface Membership {
  /** The name of the federation to join. In Node, the default is DEVSFED_FEDERATION. */
  readonly federation?: string;
  /** The federate's name. In Node, the default is DEVSFED_FEDERATE. Without either, the RTI chooses one. */
  readonly name?: string;
  /** Modules to create the federation from if it does not exist, or else to add to it. */
  readonly fom?: readonly FomSource[];
  /**
   * Makes the federate regulate time with this lookahead. A bigint creates the federation with
   * HLAinteger64Time.
   */
  readonly lookahead?: LogicalTime;
  /** Whether the federate receives in time-stamp order. By default it does if it has a lookahead. */
  readonly constrained?: boolean;
  /** Standard callbacks, which run after the typed federate's own. */
  readonly callbacks?: FederateAmbassador;
  /** Hears of each received value that does not decode, and is left out. By default it is a warning on the console. */
  readonly onBadValue?: (error: Error) => void;
}

/** What differs between Node and a browser. */
export interface Platform {
  connect(callbacks: FederateAmbassador): Promise<RtiAmbassador>;
  /** The FOM's modules, if the RTI cannot be asked for them. */
  modules?(): Promise<FomModule[]>;
}

const OPTIONS = [
  'federation',
  'name',
  'fom',
  'lookahead',
  'constrained',
  'callbacks',
  'onBadValue',
  'rti',
  'token',
  'ca',
  'silenceLimit',
  'configuration',
];

type Handler = (...args: unknown[]) => unknown;

export async function joinOn<Fom extends FomTypes = AnyFom, Time extends LogicalTime = number>(
  platform: Platform,
  membership: Membership,
): Promise<Federate<Fom, Time>> {
  const {
    federation,
    fom = [],
    lookahead,
    constrained = lookahead !== undefined,
    callbacks = {},
    onBadValue = ({ message }: Error): void => console.warn(`warning: ${message}`),
  } = membership;
  checkOptions('join', membership, OPTIONS);
  if (federation === undefined) {
    const message = 'join needs a federation: give its name, or start this federate from a federation file';
    throw new RtiException('FederationExecutionDoesNotExist', message);
  }
  const relay = new Relay();
  const rti = await platform.connect(relay.callbacks);
  try {
    const timeName = typeof lookahead === 'bigint' ? 'HLAinteger64Time' : undefined;
    if (fom.length > 0)
      await rti
        .createFederationExecution(federation, fom, timeName)
        .catch(tolerate('FederationExecutionAlreadyExists'));
    const joined = await rti.joinFederationExecution(membership.name, 'federate', federation, fom);
    const load = modelLoader(platform, rti, federation);
    const catalogue = new Catalogue(rti, await load(), load);
    const member = new Member(await rti.getFederateName(joined.federateHandle), rti, {
      catalogue,
      domain: timeDomain(joined.logicalTimeImplementationName)!,
      storesState: !platform.modules,
      onBadValue,
    });
    const connectionLost = (fault: string): void => {
      try {
        member.fail(new RtiException('NotConnected', fault));
      } catch (error) {
        if (!callbacks.connectionLost) throw error;
      }
    };
    relay.open([...member.callbacks, { connectionLost }, callbacks, declineSaves(rti, callbacks)], member);
    await member.timeline.manage(lookahead, constrained);
    return member as unknown as Federate<Fom, Time>;
  } catch (error) {
    rti.close();
    throw error;
  }
}

/** The model is built anew only when the federation's modules have changed. */
function modelLoader(platform: Platform, rti: RtiAmbassador, federation: string): () => Promise<ObjectModel> {
  let last: { json: string; model: ObjectModel } | undefined;
  return async () => {
    if (platform.modules) last ??= { json: '', model: ObjectModel.of(await platform.modules()) };
    else {
      const json = await rti.queryObjectModel(federation);
      if (json !== last?.json) last = { json, model: ObjectModel.of(JSON.parse(json) as FomModule[]) };
    }
    return last.model;
  };
}

/** Passes each callback to several listeners. It keeps them until there are any, and while a restore is taken on. */
class Relay {
  readonly callbacks: FederateAmbassador;
  private held: [CallbackName, unknown[]][] | undefined = [];
  private listeners: readonly FederateAmbassador[] = [];
  private member!: Member;

  constructor() {
    const names = Object.keys(CALLBACKS) as CallbackName[];
    this.callbacks = Object.fromEntries(
      names.map((name) => [name, (...args: unknown[]) => this.pass(name, args)]),
    );
  }

  open(listeners: readonly FederateAmbassador[], member: Member): void {
    this.listeners = listeners;
    this.member = member;
    this.release();
  }

  private pass(name: CallbackName, args: unknown[]): unknown {
    if (this.held) this.held.push([name, args]);
    else if (name === 'federationRestored') void this.restore();
    else return this.tell(name, args);
    return undefined;
  }

  private async restore(): Promise<void> {
    this.held = [];
    try {
      // Another restore may have begun already.
      await this.member.restore().catch(tolerate('RestoreInProgress'));
    } catch (error) {
      this.member.fail(error);
    } finally {
      this.tell('federationRestored', []);
      this.release();
    }
  }

  private release(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const [name, args] of held) this.pass(name, args);
  }

  /** Gives the promise that a listener has returned, by which the client slows the senders. */
  private tell(name: CallbackName, args: unknown[]): unknown {
    let work: unknown;
    try {
      for (const listener of this.listeners) {
        const result = (listener[name] as Handler | undefined)?.(...args);
        if (result instanceof Promise) work = result;
      }
    } catch (error) {
      this.member.fail(error);
    }
    return work;
  }
}

/** Only the federate's author knows its state. To fail a save is better than to leave all waiting for it. */
function declineSaves(rti: RtiAmbassador, own: FederateAmbassador): FederateAmbassador {
  // It may have been aborted meanwhile.
  const ignore = (): void => undefined;
  return {
    initiateFederateSave: () =>
      own.initiateFederateSave ??
      void rti.federateSaveBegun().then(rti.federateSaveNotComplete).catch(ignore),
    initiateFederateRestore: () =>
      own.initiateFederateRestore ?? void rti.federateRestoreNotComplete().catch(ignore),
  };
}
