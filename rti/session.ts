import { causeOf } from '../base/errors.js';
import { RtiException } from '../hla/exceptions.js';
import type { FederateEnd, RtiEnd } from '../hla/link.js';
import {
  type Call,
  type Callback,
  type CallbackArguments,
  type CallbackName,
  CALLBACKS,
  CALLS,
  validate,
} from '../hla/services/table.js';
import { type Handle, type ResignAction, RTI_HANDLE } from '../hla/types.js';
import type { Edition } from './edition.js';
import type { Federate } from './federate.js';
import { Flow } from './flow.js';
import { answersForSave } from './management/management.js';
import type { RtiExec } from './rti-exec.js';
import { handlersOf } from './services/index.js';

/** What these do depends on the federation's present time, if their caller does not regulate. */
const NEED_THE_PRESENT = new Set<Call>([
  CALLS.enableTimeRegulation,
  CALLS.requestFederationSave,
  CALLS.sendInteraction,
  CALLS.sendInteractionWithRegions,
  CALLS.sendDirectedInteraction,
  CALLS.updateAttributeValues,
  CALLS.deleteObjectInstance,
]);

/** IEEE 1516.1-2010 allows these during a save or restore too. */
const ALWAYS_IN_2010 = new Set<Call>([CALLS.getAutomaticResignDirective, CALLS.setAutomaticResignDirective]);

/** A client library uses these without its federate's knowledge, so the MOM does not report them. */
const UNREPORTED = new Set<Call | Callback>([
  CALLS.requestPermit,
  CALLS.returnPermits,
  CALLBACKS.permitsRecalled,
]);

/** One client's connection to the RTI, joined to at most one federation. */
export class Session implements RtiEnd {
  federate: Federate | undefined;
  connected = true;
  /** Whether it has called connect, which a native client need not do. */
  greeted = false;
  /** As `connect` has stated it. It decides the rules for names and ranges, and some encodings of the MOM. */
  edition: Edition = 2025;
  /** The client's address, for the MOM, where the listener knows it. */
  host = '';
  /** The number of its calls so far, including the one that is being served. */
  served = 0;
  /** Its `hold` and `release` pause and resume this client's calls. */
  readonly flow: Flow;

  constructor(
    readonly rti: RtiExec,
    readonly client: FederateEnd,
  ) {
    this.flow = new Flow(
      client,
      (service, args) => this.serve(service, args),
      (service, args) => this.preview(service, args),
    );
  }

  call(service: Call, args: unknown[]): void {
    const permits = this.federate?.federation.permits;
    if (service === CALLS.returnPermits && permits?.isRecalledFrom(this)) {
      // What it has sent under its permits is served now, even if a slow receiver holds it: that may be the recaller.
      this.flow.serveUntil((next, itsArgs) => permits.conflictsWith(next, itsArgs));
      permits.takeBack(this);
    }
    this.flow.call(service, args);
  }

  behind(bytes: number): void {
    this.flow.behind(this.connected ? bytes : 0);
  }

  /** Holds this session's calls if the next one has to wait, for permits or for wrappers that have run ahead. */
  private preview(service: Call, args: readonly unknown[]): void {
    const { federate } = this;
    if (federate?.federation.permits.conflictsWith(service, args))
      federate.federation.permits.recallFor(this, service, args);
    if (federate?.federation.time.mayRunAhead && NEED_THE_PRESENT.has(service))
      federate.federation.time.requirePresent(federate);
  }

  private serve(service: Call, args: unknown[]): void {
    const joinedBefore = this.federate;
    this.served++;
    let result: unknown;
    let exception: RtiException | undefined;
    try {
      this.client.reply((result = this.perform(service, args)));
    } catch (error) {
      // A fault of ours must not take the other federations down with it.
      exception =
        error instanceof RtiException ? error : new RtiException('RTIinternalError', causeOf(error));
      this.client.refuse(exception);
    }
    const federate = this.federate ?? joinedBefore;
    if (federate && (exception || federate.switches.serviceReporting) && !UNREPORTED.has(service))
      federate.federation.management.invoked(federate, { service, args, result, exception });
    federate?.federation.settle();
    this.rti.dispatch();
  }

  close(reason: string): void {
    this.flow.close((service, args) => this.federate?.federation.permits.refusalAtLoss(this, service, args));
    this.connected = false;
    const { federate } = this;
    if (!federate) return;
    this.leave(federate, federate.switches.automaticResignAction, reason);
    federate.federation.settle();
    this.rti.dispatch();
    this.rti.observer.federateLost?.(federate.federation.name, federate.name, reason);
  }

  /** `fault` says why, if the federate did not resign by itself. */
  leave(federate: Federate, action: ResignAction, fault?: string): void {
    this.federate = undefined;
    const { federation } = federate;
    federation.sessions.delete(this);
    federation.permits.takeBack(this);
    federation.guard(() => federation.resign(federate, action, fault));
  }

  /** Makes its federate resign, whatever that is doing. The others go on, and the connection stays. */
  dismiss(reason: string): void {
    const federate = this.federate!;
    const { federation, name } = federate;
    this.leave(federate, federate.switches.automaticResignAction, reason);
    this.notify('federateResigned', [reason]);
    // Nobody waits any longer for it to be ready, or to take in what it has been sent.
    federation.gate.pass(name);
    this.flow.behind(0);
    federation.settle();
    this.rti.dispatch();
    this.rti.observer.federateLost?.(federation.name, name, reason);
  }

  /** Its federation cannot go on. */
  expel(reason: string): void {
    const { federate } = this;
    this.federate = undefined;
    this.notify('connectionLost', [reason]);
    this.connected = false;
    this.flow.behind(0);
    if (federate) this.rti.observer.federateLost?.(federate.federation.name, federate.name, reason);
  }

  notify<N extends CallbackName>(name: N, args: CallbackArguments<N>): void {
    this.send(CALLBACKS[name], args);
  }

  send(service: Callback, args: readonly unknown[]): void {
    const { federate } = this;
    this.flow.sending(service);
    if (this.connected) this.rti.outbox.push({ client: this.client, service, args });
    // A report on the arrival of a report would never end.
    if (federate?.switches.serviceReporting && !UNREPORTED.has(service) && !isFromRti(service, args))
      federate.federation.management.invoked(federate, { service, args });
  }

  /** Returns the call's result or throws its exception. The MOM makes calls in a federate's name with it. */
  perform(service: Call, args: unknown[]): unknown {
    if (!this.connected)
      throw new RtiException('NotConnected', `${service.name} was called after disconnect`);
    validate(service, args);
    const handler = handlersOf(this.edition)[service.id]!;
    if (service.unjoined) return handler(this, ...args);
    if (!this.federate)
      throw new RtiException('FederateNotExecutionMember', `join a federation before ${service.name}`);
    const { federation } = this.federate;
    if (
      federation.time.frozen &&
      !(this.edition === 2010 && ALWAYS_IN_2010.has(service)) &&
      !(
        service === CALLS.sendInteraction &&
        answersForSave(federation.model.interactionClass(args[0] as Handle))
      )
    )
      federation.requireActive(service.name, service.during);
    return handler(this.federate, ...args);
  }
}

function isFromRti({ parameters }: Callback, args: readonly unknown[]): boolean {
  return parameters.some(({ name }, index) => name === 'producingFederate' && args[index] === RTI_HANDLE);
}
