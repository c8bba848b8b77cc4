import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FederateAmbassador, RtiAmbassador } from '../../federates/ambassador.js';
import { connect, type RtiLocation } from '../../federates/connect.js';
import { standardCodec } from '../../fom/standard-codec.js';
import { tolerate } from '../../hla/exceptions.js';
import type { FederateStatus, FederationStatus, Handle, HandleValueMap } from '../../hla/types.js';
import type { Control, ControlEvents } from './control.js';
import type { Wiring } from '../plan/wiring.js';

const FEDERATE_CLASS = 'HLAobjectRoot.HLAmanager.HLAfederate';
const WATCHED = ['HLAfederateName', 'HLAasynchronousDelivery', 'HLAtimeManagerState'];
const POLL_MS = 50;
/** A federate that has been there this long without asking to advance may never ask. */
const PATIENCE_MS = 3000;

/**
 * Control over an RTI that has only the standard's services. It joins, and watches the MOM until every
 * federate is ready, while the wrappers hold time at 0. Then it resigns, and sees no more.
 */
export class StandardControl implements Control {
  private rti!: RtiAmbassador;
  private attributes: Handle[] = [];
  private names: readonly string[] = [];
  private readonly seenAt = new Map<string, number>();
  private readonly ready = new Set<string>();
  private watching: Promise<void> = Promise.resolve();

  private constructor(
    private readonly federation: string,
    private readonly isWrapped: (name: string) => boolean,
  ) {}

  static async open(
    location: RtiLocation,
    federation: string,
    { connectionLost }: ControlEvents,
    isWrapped: (name: string) => boolean,
  ): Promise<Control> {
    const control = new StandardControl(federation, isWrapped);
    const callbacks: FederateAmbassador = {
      connectionLost,
      reflectAttributeValues: (_federate, values) => control.note(values),
      announceSynchronizationPoint: (label) =>
        void control.rti.synchronizationPointAchieved(label).catch(() => undefined),
    };
    control.rti = await connect(callbacks, location);
    return control;
  }

  async setUp({ modules, timeName }: Wiring, names: readonly string[]): Promise<void> {
    const { rti, federation } = this;
    this.names = names;
    await rti
      .createFederationExecution(federation, modules, timeName ?? 'HLAfloat64Time')
      .catch(tolerate('FederationExecutionAlreadyExists'));
    await rti.joinFederationExecution(`~launcher ${randomUUID()}`, 'launcher', federation);
    const objectClass = await rti.getObjectClassHandle(FEDERATE_CLASS);
    this.attributes = await Promise.all(WATCHED.map((name) => rti.getAttributeHandle(objectClass, name)));
    await rti.subscribeObjectClassAttributes(objectClass, this.attributes);
    this.watching = this.watch(objectClass);
    // Whoever waits for it hears of a failure.
    this.watching.catch(() => undefined);
  }

  async untilReady(names: readonly string[]): Promise<void> {
    while (!names.every((name) => this.ready.has(name))) await Promise.race([this.watching, sleep(POLL_MS)]);
    if (this.awaited.length === 0) await this.watching;
  }

  /** Knows only who has joined, and only until time starts. */
  async status(): Promise<FederationStatus | undefined> {
    const { awaited } = this;
    if (awaited.length === 0) return undefined;
    const atStart = { type: '', time: 0, round: -1, constrained: false, queued: 0, waitingFor: [] };
    const federates = [...this.seenAt.keys()].map((name): FederateStatus => ({ name, ...atStart }));
    return { name: this.federation, federates, departed: [], awaited };
  }

  async excuse(name: string): Promise<void> {
    this.ready.add(name);
  }

  async close(): Promise<void> {
    const { rti } = this;
    const started = this.awaited.length === 0;
    for (const name of this.names) this.ready.add(name);
    // The run's own result matters more than a tidy RTI.
    await this.watching
      .then(() => (started ? rti.destroyFederationExecution(this.federation) : undefined))
      .catch(() => undefined);
    await rti.disconnect().catch(() => rti.close());
  }

  private get awaited(): string[] {
    return this.names.filter((name) => !this.ready.has(name));
  }

  private async watch(objectClass: Handle): Promise<void> {
    while (this.awaited.length > 0) {
      await this.rti.requestClassAttributeValueUpdate(objectClass, this.attributes);
      await sleep(POLL_MS);
    }
    await this.rti.resignFederationExecution('noAction');
  }

  private note(values: HandleValueMap): void {
    const [nameBytes, subscribed, advancing] = this.attributes.map((attribute) => values.get(attribute));
    if (!nameBytes) return;
    const name = standardCodec('HLAunicodeString').decode(nameBytes) as string;
    const since = this.seenAt.get(name) ?? performance.now();
    this.seenAt.set(name, since);
    // Both are enumerations whose first value is all zeros.
    const sign = this.isWrapped(name) ? subscribed : advancing;
    const overdue = !this.isWrapped(name) && performance.now() - since > PATIENCE_MS;
    if (sign?.some(Boolean) || overdue) this.ready.add(name);
  }
}
