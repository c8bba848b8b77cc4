import { RtiException } from '../../hla/exceptions.js';
import { type Handle, NO_TAG, type ResignAction } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import type { Stamp } from '../time/message.js';
import { type Instant, later } from '../../hla/instant.js';
import { inOrder, type ObjectInstance, ownedBy, PRIVILEGE, soughtBy } from './instance.js';
import { forget, remove } from './messages.js';
import { Notices } from './notices.js';
import { divest } from './ownership.js';
import { review } from './scope.js';

const STEPS: Record<ResignAction, { cancels?: true; deletes?: true; divests?: true }> = {
  unconditionallyDivestAttributes: { divests: true },
  deleteObjects: { deletes: true },
  cancelPendingOwnershipAcquisitions: { cancels: true },
  deleteObjectsThenDivest: { deletes: true, divests: true },
  cancelThenDeleteThenDivest: { cancels: true, deletes: true, divests: true },
  noAction: {},
};

function deletes({ handle }: Federate, action: ResignAction, object: ObjectInstance): boolean {
  return (
    STEPS[action].deletes === true && !object.deleted && object.attributes.get(PRIVILEGE)?.owner === handle
  );
}

/** Throws if the action would leave the federate owning or acquiring anything. */
export function checkResign(federate: Federate, action: ResignAction): void {
  const { handle, name, known } = federate;
  const left = [...known].filter((object) => !object.deleted && !deletes(federate, action, object));
  // HLA 1.3 has no action that cancels acquisitions, and no exception for them.
  const cancels = STEPS[action].cancels ?? federate.session.edition === 1.3;
  const sought = !cancels && left.find((object) => soughtBy(object, handle).length > 0);
  if (sought)
    throw new RtiException(
      'OwnershipAcquisitionPending',
      `${name} is acquiring attributes of ${sought.name}`,
    );
  const owned = !STEPS[action].divests && left.find((object) => ownedBy(object, handle).length > 0);
  if (owned) throw new RtiException('FederateOwnsAttributes', `${name} owns attributes of ${owned.name}`);
}

/** Unlike a message that it sends, this is never refused for want of room. */
function partingStamp({ name, federation, timeline }: Federate): Stamp {
  const sequence = ++federation.sequence;
  return {
    sender: name,
    sequence,
    serial: ++timeline.sent,
    at: undefined,
    time: timeline.now.time,
    timing: [],
  };
}

/** By object and receiver, the instant of the last of its updates that still waits to be delivered. */
function waitingUpdates({ name, federation, known }: Federate): Map<Handle, Map<Federate, Instant>> {
  const updates = new Map<Handle, Map<Federate, Instant>>();
  for (const receiver of known.size > 0 ? federation.federates.values() : []) {
    for (const { message, at } of receiver.timeline.queue.values()) {
      if (message.sender !== name || message.callback !== 'reflectAttributeValues') continue;
      const last = updates.get(message.args[0] as Handle) ?? new Map<Federate, Instant>();
      updates.set(message.args[0] as Handle, last.set(receiver, later(at, last.get(receiver) ?? at)));
    }
  }
  return updates;
}

/** Whatever the action does not delete is given up, because a lost federate cannot be refused. */
export function leaveObjects(federate: Federate, action: ResignAction): void {
  const { federation, handle } = federate;
  const updates = waitingUpdates(federate);
  for (const object of inOrder(federate.known)) {
    if (deletes(federate, action, object)) {
      remove(federation, object, handle, NO_TAG, partingStamp(federate), updates.get(object.handle));
      continue;
    }
    forget(federate, object);
    const notices = new Notices(federation, object);
    for (const attribute of ownedBy(object, handle)) divest(attribute, NO_TAG, notices);
    notices.send();
    review(federation, object);
  }
  const { objects, regions } = federation;
  for (const [name, holder] of objects.reserved) if (holder === handle) objects.reserved.delete(name);
  for (const region of regions.all.values()) if (region.owner === handle) regions.delete(region);
}
