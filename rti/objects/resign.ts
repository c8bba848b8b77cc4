import { RtiException } from '../../hla/exceptions.js';
import { NO_TAG, type ResignAction } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import type { Stamp } from '../message.js';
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
  const sought = !STEPS[action].cancels && left.find((object) => soughtBy(object, handle).length > 0);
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

/** Whatever the action does not delete is given up, because a lost federate cannot be refused. */
export function leaveObjects(federate: Federate, action: ResignAction): void {
  const { federation, handle } = federate;
  for (const object of inOrder(federate.known)) {
    if (deletes(federate, action, object)) {
      remove(federation, object, handle, NO_TAG, partingStamp(federate));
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
