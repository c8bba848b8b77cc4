// Updates and deletions on their way from one federate to the others.
import type { Handle, HandleValueMap } from '../../hla/types.js';
import { isUndecided, sentWithin } from '../delivery.js';
import { conveyed } from '../distribution/regions.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { type Message, messageOf, type Stamp, withRegions } from '../time/message.js';
import { receiverList, tell } from '../tap.js';
import { type Instant, later } from '../../hla/instant.js';
import { type InstanceAttribute, type Knowledge, type ObjectInstance, soughtBy } from './instance.js';
import { withdraw } from './ownership.js';

/** Attributes of one update that travel together: they have the same order, transportation and regions. */
export interface Passel {
  readonly like: InstanceAttribute;
  readonly values: HandleValueMap;
}

export function reflect(
  federation: FedExec,
  object: ObjectInstance,
  { like, values }: Passel,
  tag: Uint8Array,
  stamp: Stamp,
  part = 0,
): void {
  const { model, objects } = federation;
  if (federation.rti.keepsValues) objects.values.keep(object.handle, values, stamp);
  const regions = objects.updateRegions(like);
  const droppable = !model.transportations[like.transportation - 1]!.reliable;
  // Receivers of the same attributes share a message.
  const messages = new Map<string, Message>();
  const receivers = receiverList(federation);
  for (const [handle, knowledge] of object.known) {
    if (handle === like.owner) continue;
    const receiver = federation.federates.get(handle)!;
    const undecided = isUndecided(receiver, stamp);
    if (!undecided && knowledge.scope.size === 0) continue;
    const wanted = restricted(
      values,
      (attribute) =>
        (undecided || knowledge.scope.has(attribute)) &&
        (!droppable || isDue(receiver, knowledge, attribute)),
    );
    if (wanted.size === 0) continue;
    const convey = regions.length > 0 && receiver.switches.conveyRegionDesignatorSets;
    const key = (wanted === values ? '' : [...wanted.keys()].join()) + (convey ? '+' : '');
    let message = messages.get(key);
    if (!message) {
      const args = [object.handle, wanted, tag, like.transportation, like.owner];
      message = sentWithin(
        messageOf('reflectAttributeValues', args, stamp, object.objectClass, part),
        regions,
      );
      if (convey) {
        const { dimensions } = model.objectClass(object.objectClass)!.attributes.get(like.handle)!;
        message = withRegions(
          message,
          regions.map((region) => conveyed(region, dimensions)),
        );
      }
      messages.set(key, message);
    }
    receivers?.push(receiver.name);
    federation.time.post(receiver, message);
  }
  const owner = receivers && federation.federates.get(like.owner!);
  if (!owner) return;
  tell(
    owner,
    'update',
    { ofClass: model.objectClass(object.objectClass)!, object, values, tag, receivers },
    stamp,
  );
}

/** The same map if nothing is left out. `keep` is asked once about each handle. */
export function restricted(values: HandleValueMap, keep: (handle: Handle) => boolean): HandleValueMap {
  let rest: Map<Handle, Uint8Array> | undefined;
  for (const handle of values.keys()) if (!keep(handle)) (rest ??= new Map(values)).delete(handle);
  return rest ?? values;
}

function isDue({ session }: Federate, knowledge: Knowledge, attribute: Handle): boolean {
  const rate = knowledge.scope.get(attribute);
  if (!rate) return true;
  const now = session.rti.clock();
  if (now - (knowledge.reflectedAt?.get(attribute) ?? -Infinity) < 1000 / rate) return false;
  (knowledge.reflectedAt ??= new Map()).set(attribute, now);
  return true;
}

/** The deleter forgets the object at once, and each of the others when it is told. */
export function remove(
  federation: FedExec,
  object: ObjectInstance,
  deleter: Handle,
  tag: Uint8Array,
  stamp: Stamp,
  /** For each receiver, the instant of a waiting update that the removal must not overtake. */
  after?: ReadonlyMap<Federate, Instant>,
): void {
  object.deleted = true;
  const message = messageOf('removeObjectInstance', [object.handle, tag, deleter], stamp, object.objectClass);
  const sender = federation.taps.size > 0 && federation.federates.get(deleter);
  if (sender) {
    const ofClass = federation.model.objectClass(object.objectClass)!;
    const others = [...object.known.keys()].filter((handle) => handle !== deleter);
    const receivers = others.map((handle) => federation.federateNames.get(handle)!);
    const at = after ? [...after.values()].reduce(later) : stamp.at;
    tell(sender, 'delete', { ofClass, object, tag, receivers }, { ...stamp, at });
  }
  for (const handle of [...object.known.keys()]) {
    const federate = federation.federates.get(handle)!;
    if (handle === deleter) forget(federate, object);
    else if (after?.has(federate)) federate.timeline.queue.add(message, after.get(federate)!);
    else federation.time.post(federate, message);
  }
  federation.objects.dropIfForgotten(object);
}

export function forget(federate: Federate, object: ObjectInstance): void {
  for (const attribute of soughtBy(object, federate.handle)) withdraw(attribute, federate.handle);
  federate.federation.objects.forget(federate, object);
}
