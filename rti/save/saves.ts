import { causeOf } from '../../base/errors.js';
import { type ExceptionName, RtiException } from '../../hla/exceptions.js';
import { LAST_ROUND, type LogicalTime } from '../../hla/logical-time.js';
import type { FederateSaveStatus, SaveFailure, SaveStatus, Unfinished } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { instant } from '../../hla/instant.js';
import { encodeSave } from './file.js';
import { capture } from './snapshot.js';

export interface SavePoint {
  readonly label: string;
  readonly time: LogicalTime | undefined;
}

interface Part {
  status: SaveStatus;
  state?: Uint8Array;
}

interface Save {
  readonly point: SavePoint;
  readonly parts: Map<Federate, Part>;
  /** Told when all have answered, so that nobody's answer is refused. */
  failure?: SaveFailure;
}

/** A federation's saves: the one that is due next, and the one in progress. */
export class Saves {
  next: SavePoint | undefined;
  last: SavePoint | undefined;
  private current: Save | undefined;

  constructor(private readonly federation: FedExec) {}

  get inProgress(): boolean {
    return this.current !== undefined;
  }

  /** Replaces a save that has not begun. */
  request(point: SavePoint): void {
    const { time } = this.federation;
    const reached = (): void => this.begin(point);
    this.next = point;
    // A round is never cut in two, so even a save without a time waits for the federates that are in one.
    if (point.time === undefined)
      time.bar({ at: time.horizons.start, binds: ({ inRounds }) => inRounds, reached });
    else time.bar({ at: instant(point.time, LAST_ROUND), binds: ({ constrained }) => constrained, reached });
  }

  cancelNext(): void {
    this.next = undefined;
    this.federation.time.bar();
  }

  begun(federate: Federate): void {
    this.partOf(federate, 'SaveNotInitiated', 'federateInstructedToSave').status = 'federateSaving';
  }

  store(federate: Federate, state: Uint8Array): void {
    this.partOf(federate, 'SaveNotInitiated', 'federateInstructedToSave', 'federateSaving').state = state;
  }

  complete(federate: Federate, failure?: SaveFailure): void {
    const part = this.partOf(federate, 'FederateHasNotBegunSave', 'federateSaving');
    part.status = 'federateWaitingForFederationToSave';
    this.proceed(this.current!, failure);
  }

  abort(): void {
    if (!this.current) throw new RtiException('SaveNotInProgress', 'there is no save to abort');
    this.end('saveAborted');
  }

  resign(federate: Federate): void {
    if (this.current?.parts.delete(federate)) this.proceed(this.current, 'federateResignedDuringSave');
    else if (this.federation.federates.size === 0) this.cancelNext();
  }

  unfinished(): Unfinished[] {
    if (!this.current) return [];
    const busy = [...this.current.parts].filter(
      ([, { status }]) => status !== 'federateWaitingForFederationToSave',
    );
    return [{ kind: 'save', label: this.current.point.label, waitingFor: busy.map(([{ name }]) => name) }];
  }

  statuses(): FederateSaveStatus[] {
    return [...this.federation.federates.values()].map((federate) => ({
      federateHandle: federate.handle,
      saveStatus: this.current?.parts.get(federate)?.status ?? 'noSaveInProgress',
    }));
  }

  private begin(point: SavePoint): void {
    const { federates, time } = this.federation;
    this.cancelNext();
    time.frozen = true;
    this.current = { point, parts: new Map() };
    for (const federate of federates.values()) {
      this.current.parts.set(federate, { status: 'federateInstructedToSave' });
      federate.notify('initiateFederateSave', [point.label, point.time]);
    }
  }

  private partOf(federate: Federate, exception: ExceptionName, ...allowed: SaveStatus[]): Part {
    const part = this.current?.parts.get(federate);
    if (part && allowed.includes(part.status)) return part;
    const status = part?.status ?? 'noSaveInProgress';
    throw new RtiException(
      exception,
      `the save status of ${federate.name} is ${status}, not ${allowed.join(' or ')}`,
    );
  }

  private proceed(save: Save, failure: SaveFailure | undefined): void {
    save.failure ??= failure;
    for (const { status } of save.parts.values()) if (status !== 'federateWaitingForFederationToSave') return;
    this.end(save.failure ?? this.write(save));
  }

  private write({ point, parts }: Save): SaveFailure | undefined {
    const { name, rti } = this.federation;
    try {
      const snapshot = capture(this.federation, point, (federate) => parts.get(federate)!.state);
      rti.saves.write(name, point.label, encodeSave(snapshot));
    } catch (error) {
      rti.observer.saveProblem?.(name, `cannot save "${point.label}": ${causeOf(error)}`, 'save');
      return 'rtiUnableToSave';
    }
    this.last = point;
    return undefined;
  }

  private end(failure: SaveFailure | undefined): void {
    const { federates, time } = this.federation;
    this.current = undefined;
    time.frozen = false;
    for (const federate of federates.values()) {
      if (failure) federate.notify('federationNotSaved', [failure]);
      else federate.notify('federationSaved', []);
    }
  }
}
