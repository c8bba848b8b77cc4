import { RunError } from '../../base/errors.js';
import { type Deferred, deferred } from '../../base/turn.js';
import type { FederateAmbassador, RtiAmbassador } from '../../federates/ambassador.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle } from '../../hla/types.js';
import { fromHex, type RecordedMessage } from './format.js';

/** The members that are sent, by class. */
export interface Uses {
  readonly interactions: Map<string, Set<string>>;
  readonly objects: Map<string, Set<string>>;
}

interface Handles {
  readonly handle: Handle;
  readonly members: ReadonlyMap<string, Handle>;
}

/** Turns recorded messages back into calls. */
export class Sender {
  private readonly interactions = new Map<string, Handles>();
  private readonly objectClasses = new Map<string, Handles>();
  private readonly objects = new Map<string | undefined, Handle>();
  private readonly reserved = new Set<string>();
  private reservation: Deferred<boolean> | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly onError: (error: unknown) => void,
  ) {}

  readonly callbacks: FederateAmbassador = {
    objectInstanceNameReservationSucceeded: () => this.reservation?.resolve(true),
    objectInstanceNameReservationFailed: () => this.reservation?.resolve(false),
  };

  async publish({ interactions, objects }: Uses): Promise<void> {
    const { rti } = this;
    for (const [name, members] of interactions) {
      const found = await lookUp(await rti.getInteractionClassHandle(name), members, rti.getParameterHandle);
      this.interactions.set(name, found);
      await rti.publishInteractionClass(found.handle);
    }
    for (const [name, members] of objects) {
      const all = [...members, 'HLAprivilegeToDeleteObject'];
      const found = await lookUp(await rti.getObjectClassHandle(name), all, rti.getAttributeHandle);
      this.objectClasses.set(name, found);
      await rti.publishObjectClassAttributes(found.handle, [...new Set(found.members.values())]);
    }
  }

  /** Waits for the RTI only where a later message depends on its answer. */
  async send(message: RecordedMessage, time: LogicalTime): Promise<void> {
    const { rti } = this;
    const { kind } = message;
    // Only a time stamp can give a live input the time at which it once came.
    const order = message.order === 'receive' ? 'receive' : 'timestamp';
    const { handle, members } = (kind === 'interaction' ? this.interactions : this.objectClasses).get(
      message.class,
    )!;
    if (kind === 'register') return this.register(handle, message.object ?? 'HLA');
    const values = new Map(message.values.map(([name, hex]) => [members.get(name)!, fromHex(hex)]));
    const tag = fromHex(message.tag);
    const stamp = order === 'timestamp' ? time : message.stamp;
    const object = this.objects.get(message.object);
    const calls: Promise<unknown>[] = [];
    if (kind === 'interaction') {
      calls.push(
        rti.changeInteractionOrderType(handle, order),
        rti.sendInteraction(handle, values, tag, stamp),
      );
    } else if (object === undefined) {
      // Its deletion, in receive order, has overtaken it.
    } else if (kind === 'update') {
      calls.push(rti.changeAttributeOrderType(object, [...values.keys()], order));
      calls.push(rti.updateAttributeValues(object, values, tag, stamp));
    } else {
      this.objects.delete(message.object);
      calls.push(rti.changeAttributeOrderType(object, [members.get('HLAprivilegeToDeleteObject')!], order));
      calls.push(rti.deleteObjectInstance(object, tag, stamp));
    }
    Promise.all(calls).catch(this.onError);
  }

  private async register(objectClass: Handle, name: string): Promise<void> {
    const { rti } = this;
    // A name that starts with HLA was the RTI's choice. One that has been used before is still reserved.
    const chosen = !name.startsWith('HLA');
    if (chosen && !this.reserved.has(name)) {
      this.reservation = deferred();
      await rti.reserveObjectInstanceName(name);
      if (!(await this.reservation.promise)) throw new RunError(`the instance name ${name} is taken`);
      this.reserved.add(name);
    }
    this.objects.set(name, await rti.registerObjectInstance(objectClass, chosen ? name : undefined));
  }
}

async function lookUp(
  handle: Handle,
  names: Iterable<string>,
  memberHandle: (ofClass: Handle, name: string) => Promise<Handle>,
): Promise<Handles> {
  const members = [...names].map(async (name) => [name, await memberHandle(handle, name)] as const);
  return { handle, members: new Map(await Promise.all(members)) };
}
