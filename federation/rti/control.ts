import { EventEmitter, once } from 'node:events';
import { causeOf, InputError } from '../../base/errors.js';
import type { RtiAmbassador } from '../../federates/ambassador.js';
import { connect, type RtiLocation } from '../../federates/connect.js';
import { isException, tolerate } from '../../hla/exceptions.js';
import type { RunTerms } from '../../hla/run-terms.js';
import type { FederationStatus } from '../../hla/types.js';
import type { SaveSummary } from '../../rti/save/restores.js';
import type { Wiring } from '../plan/wiring.js';

export interface ControlEvents {
  federateLost(name: string, fault: string): void;
  connectionLost(fault: string): void;
  federateWarning?(kind: string, name: string, text: string): void;
}

/** The launcher's own connection to the RTI. It sets a federation up and watches it. */
export interface Control {
  /** Whoever comes first creates the federation. Time then waits for all of `names`. */
  setUp(wiring: Wiring, names: readonly string[], terms: RunTerms): Promise<void>;
  untilReady(names: readonly string[]): Promise<void>;
  /** Undefined where it cannot be known, as when another launcher has destroyed the federation. */
  status(): Promise<FederationStatus | undefined>;
  /** Absent where the RTI cannot tell what a save holds. */
  saved?(label: string): Promise<SaveSummary>;
  /** Time no longer waits for this federate to be ready, if it subscribes to these interaction classes. */
  excuse(name: string, classNames?: readonly string[]): Promise<void>;
  /** Whoever leaves last destroys the federation, unless others have yet to join it. */
  close(): Promise<void>;
}

/** Control over our own RTI, through its extensions and without joining. */
export class NativeControl implements Control {
  private rti!: RtiAmbassador;
  /** The federation is that of a run with other terms. */
  private refused = false;
  private readonly ready = new Set<string>();
  private readonly changes = new EventEmitter().setMaxListeners(0);

  private constructor(private readonly federation: string) {}

  static async open(location: RtiLocation, federation: string, events: ControlEvents): Promise<Control> {
    const control = new NativeControl(federation);
    const federateReady = (name: string): void => {
      control.ready.add(name);
      control.changes.emit('ready');
    };
    control.rti = await connect({ ...events, federateReady }, location);
    return control;
  }

  async setUp({ modules, timeName }: Wiring, names: readonly string[], terms: RunTerms): Promise<void> {
    const { rti, federation } = this;
    await Promise.all([
      rti
        .createFederationExecution(federation, modules, timeName)
        .catch(tolerate('FederationExecutionAlreadyExists')),
      rti.awaitFederates(federation, names, JSON.stringify(terms)).catch((error: unknown) => {
        this.refused = isException(error, 'RTIinternalError');
        throw this.refused ? new InputError(causeOf(error)) : error;
      }),
    ]);
  }

  async untilReady(names: readonly string[]): Promise<void> {
    while (!names.every((name) => this.ready.has(name))) await once(this.changes, 'ready');
  }

  async status(): Promise<FederationStatus | undefined> {
    return (await this.rti.queryFederationStatus(this.federation).catch(gone)) ?? undefined;
  }

  async saved(label: string): Promise<SaveSummary> {
    return JSON.parse(await this.rti.querySave(this.federation, label)) as SaveSummary;
  }

  excuse(name: string, classNames?: readonly string[]): Promise<void> {
    return this.rti.excuseFederate(this.federation, name, classNames).catch(gone);
  }

  async close(): Promise<void> {
    try {
      if (!this.refused && (await this.status())?.awaited.length === 0)
        await this.rti.destroyFederationExecution(this.federation);
    } catch (error) {
      tolerate('FederatesCurrentlyJoined', 'FederationExecutionDoesNotExist', 'NotConnected')(error);
    } finally {
      this.rti.close();
    }
  }
}

const gone = tolerate('FederationExecutionDoesNotExist');
