// The steps of a hand-over. Only `setOwner` changes who owns an attribute.
import type { Handle } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import { type Acquirer, acquirerOf, type InstanceAttribute, NONE, type ObjectInstance } from './instance.js';
import type { Notices } from './notices.js';

/** A new owner starts from its own defaults, and the old one's regions go with it. */
export function setOwner(
  federation: FedExec,
  object: ObjectInstance,
  attribute: InstanceAttribute,
  owner: Handle | undefined,
): void {
  const { handle } = attribute;
  federation.objects.dissociate(object, [attribute], (region) => region.owner === attribute.owner);
  attribute.owner = owner;
  attribute.offer = attribute.wantedAt = undefined;
  if (owner === undefined) return;
  withdraw(attribute, owner);
  const { model } = federation;
  const { declared } = federation.federates.get(owner)!;
  const as = object.known.get(owner)!.objectClass;
  const defined = model.objectClass(as)!.attributes.get(handle)!;
  attribute.order = declared.attributeOrder.get(as)?.get(handle) ?? defined.order;
  attribute.transportation =
    declared.attributeTransportation.get(as)?.get(handle) ??
    model.transportation(defined.transportation)!.handle;
}

export function withdraw(attribute: InstanceAttribute, federate: Handle): void {
  if (attribute.acquirers.length > 0)
    attribute.acquirers = attribute.acquirers.filter((one) => one.federate !== federate);
}

/** The attribute goes to the first who asked for it, or else is left unowned and on offer. */
export function divest(attribute: InstanceAttribute, tag: Uint8Array, notices: Notices): void {
  const [first] = attribute.acquirers;
  if (first) return handOver(attribute, first.federate, tag, notices);
  const asked = attribute.offer?.asked ?? [attribute.owner!];
  setOwner(notices.federation, notices.object, attribute, undefined);
  attribute.offer = { tag, asked };
}

function handOver(attribute: InstanceAttribute, to: Handle, tag: Uint8Array, notices: Notices): void {
  setOwner(notices.federation, notices.object, attribute, to);
  notices.add(to, 'attributeOwnershipAcquisitionNotification', attribute.handle, tag);
  askAgain(attribute, notices);
}

export function acquire(attribute: InstanceAttribute, acquirer: Acquirer, notices: Notices): void {
  const { handle, owner, offer, acquirers } = attribute;
  const { federate, tag, ifAvailable } = acquirer;
  if (owner === undefined) return handOver(attribute, federate, offer?.tag ?? tag, notices);
  const heldByRti = !notices.federation.federates.has(owner);
  if (heldByRti || (ifAvailable && !offer))
    return notices.add(federate, 'attributeOwnershipUnavailable', handle, tag);
  const earlier = acquirerOf(attribute, federate);
  attribute.acquirers = earlier
    ? acquirers.with(acquirers.indexOf(earlier), acquirer)
    : [...acquirers, acquirer];
  if (earlier) return;
  if (!offer) notices.add(owner, 'requestAttributeOwnershipRelease', handle, tag);
  else if (acquirers.length === 0) askToConfirm(attribute, tag, notices);
}

/** An HLA 1.3 owner has no say. To it the callback means that the attribute has gone. */
export function askToConfirm(attribute: InstanceAttribute, tag: Uint8Array, notices: Notices): void {
  const { handle, owner, offer } = attribute;
  notices.add(owner!, 'requestDivestitureConfirmation', handle, tag);
  if (notices.federation.federates.get(owner!)!.session.edition === 1.3)
    divest(attribute, offer!.tag, notices);
}

/** Puts the waiting requests to an owner that is not divesting: a new one, or one that has changed its mind. */
export function askAgain(attribute: InstanceAttribute, notices: Notices): void {
  const { acquirers } = attribute;
  attribute.acquirers = NONE;
  for (const acquirer of acquirers) acquire(attribute, acquirer, notices);
}

/** Offers the attribute once to each federate that could own it, also to one that comes later. */
export function makeOffers({ handle, offer, acquirers }: InstanceAttribute, notices: Notices): void {
  if (!offer || acquirers.length > 0) return;
  for (const [federate, { objectClass }] of notices.object.known) {
    const { publishedAttributes } = notices.federation.federates.get(federate)!.declared;
    if (offer.asked.includes(federate) || !publishedAttributes.get(objectClass)?.has(handle)) continue;
    offer.asked.push(federate);
    notices.add(federate, 'requestAttributeOwnershipAssumption', handle, offer.tag);
  }
}
