import type { InteractionClass, ObjectClass } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import { DEFAULT_RATE, type Handle, type HandleSet, NO_TAG } from '../../hla/types.js';
import { advisePublisher, advisePublishers } from '../advisories.js';
import {
  type ByClass,
  changeInterest,
  DEFAULT_REGION,
  deleteMembers,
  type Interest,
  lineage,
  setMembers,
  type Terms,
} from '../declarations.js';
import { dropUnwanted } from '../delivery.js';
import type { Federate } from '../federate.js';
import { inOrder, NONE, type ObjectInstance, ownedBy, PRIVILEGE, soughtBy } from '../objects/instance.js';
import { Notices } from '../objects/notices.js';
import { divest } from '../objects/ownership.js';
import { review } from '../objects/scope.js';
import type { Handlers } from './handlers.js';
import { classWith, interactionClassOf, objectClassOf, rateNamed } from './lookup.js';

/** In any edition's MOM. */
export const isServiceReport = ({ name }: InteractionClass): boolean =>
  /^\w+\.(HLA)?manager\.(HLA)?federate\.(HLA)?report\.(HLA)?reportServiceInvocation$/i.test(name);

export const declarationServices = {
  publishObjectClassAttributes(federate, handle, attributes) {
    const objectClass = classWith(federate, handle, attributes);
    const { publishedAttributes } = federate.declared;
    if (!publishedAttributes.has(handle)) setMembers(publishedAttributes, handle, [PRIVILEGE], false);
    setMembers(publishedAttributes, handle, attributes, true);
    advisePublisher(federate);
    for (const object of knownAs(federate, objectClass)) review(federate.federation, object, federate);
  },

  unpublishObjectClass: (federate, handle) =>
    unpublish(federate, handle, [...objectClassOf(federate, handle).attributes.keys()]),
  unpublishObjectClassAttributes: unpublish,

  publishInteractionClass(federate, handle) {
    federate.declared.publishedInteractions.add(interactionClassOf(federate, handle).handle);
    advisePublisher(federate);
  },

  unpublishInteractionClass(federate, handle) {
    federate.declared.publishedInteractions.delete(interactionClassOf(federate, handle).handle);
    federate.declared.wantedInteractions.delete(handle);
  },

  subscribeObjectClassAttributes: (federate, handle, attributes, rate) =>
    subscribePlainly(federate, handle, attributes, { active: true, rate: rateNamed(federate, rate) }),
  subscribeObjectClassAttributesPassively: (federate, handle, attributes, rate) =>
    subscribePlainly(federate, handle, attributes, { active: false, rate: rateNamed(federate, rate) }),
  unsubscribeObjectClass: (federate, handle) =>
    subscribePlainly(federate, handle, [...objectClassOf(federate, handle).attributes.keys()]),
  unsubscribeObjectClassAttributes: (federate, handle, attributes) =>
    subscribePlainly(federate, handle, attributes),

  subscribeInteractionClass: (federate, handle) =>
    subscribeInteraction(federate, handle, [DEFAULT_REGION], true),
  subscribeInteractionClassPassively: (federate, handle) =>
    subscribeInteraction(federate, handle, [DEFAULT_REGION], false),
  unsubscribeInteractionClass: (federate, handle) => subscribeInteraction(federate, handle, [DEFAULT_REGION]),

  publishObjectClassDirectedInteractions: (federate, handle, interactions) =>
    direct(federate, federate.declared.publishedDirected, handle, interactions, true),
  unpublishObjectClassDirectedInteractions: (federate, handle, interactions) =>
    direct(federate, federate.declared.publishedDirected, handle, interactions),
  subscribeObjectClassDirectedInteractions: (federate, handle, interactions) =>
    direct(federate, federate.declared.subscribedDirected, handle, interactions, false),
  subscribeObjectClassDirectedInteractionsUniversally: (federate, handle, interactions) =>
    direct(federate, federate.declared.subscribedDirected, handle, interactions, true),

  unsubscribeObjectClassDirectedInteractions(federate, handle, interactions) {
    direct(federate, federate.declared.subscribedDirected, handle, interactions);
    dropUnwanted(federate);
  },
} satisfies Partial<Handlers>;

function knownAs({ federation, handle }: Federate, objectClass: ObjectClass): ObjectInstance[] {
  return federation.objects
    .under(objectClass)
    .filter(({ known }) => known.get(handle)?.objectClass === objectClass.handle);
}

function unpublish(federate: Federate, handle: Handle, attributes: HandleSet): void {
  const { federation, declared } = federate;
  const objects = knownAs(federate, classWith(federate, handle, attributes));
  const published = [...(declared.publishedAttributes.get(handle) ?? [])];
  // What was published by implication goes with the last of the others.
  const lasts = published.some(([attribute, explicit]) => explicit && !attributes.includes(attribute));
  const dropped = lasts || attributes.length === 0 ? attributes : published.map(([attribute]) => attribute);
  const isDropped = (attribute: { handle: Handle }): boolean => dropped.includes(attribute.handle);
  const sought = objects.find((object) => soughtBy(object, federate.handle).some(isDropped));
  if (sought) {
    throw new RtiException(
      'OwnershipAcquisitionPending',
      `${federate.name} is acquiring attributes of ${sought.name}`,
    );
  }
  deleteMembers(declared.publishedAttributes, handle, dropped);
  if (!declared.publishedAttributes.has(handle)) declared.wantedObjects.delete(handle);
  advisePublisher(federate);
  for (const object of objects) {
    const notices = new Notices(federation, object);
    for (const attribute of ownedBy(object, federate.handle).filter(isDropped))
      divest(attribute, NO_TAG, notices);
    notices.send();
    review(federation, object);
  }
}

function subscribePlainly(federate: Federate, handle: Handle, attributes: HandleSet, terms?: Terms): void {
  const pairs = attributes.map((attribute): [Handle, HandleSet] => [attribute, [DEFAULT_REGION]]);
  subscribeAttributes(federate, classWith(federate, handle, attributes), pairs, terms);
}

/** Subscribes to each attribute with its regions, or without `terms` unsubscribes. */
export function subscribeAttributes(
  federate: Federate,
  objectClass: ObjectClass,
  pairs: readonly [attribute: Handle, regions: HandleSet][],
  terms?: Terms,
): void {
  const { federation, declared } = federate;
  const { objects, regions } = federation;
  const interests = declared.subscribedAttributes.get(objectClass.handle) ?? new Map<Handle, Interest>();
  // While this stays the same, only objects near the regions can be affected.
  const outline = (): string =>
    pairs
      .map(([attribute]) =>
        interests
          .get(attribute)
          ?.map((group) => [group.active, group.rate, regions.overlap(group.regions, NONE, NONE)]),
      )
      .join(';');
  const before = outline();
  for (const [attribute, handles] of pairs) changeInterest(interests, attribute, handles, terms);
  if (interests.size > 0) declared.subscribedAttributes.set(objectClass.handle, interests);
  else declared.subscribedAttributes.delete(objectClass.handle);
  federation.objectSubscribers.set(federate, objectClass.handle, interests.size > 0);
  if (!terms) dropUnwanted(federate);
  advisePublishers(federation);
  const changed = new Set(pairs.flatMap(([, handles]) => handles));
  const affected =
    changed.has(DEFAULT_REGION) || outline() !== before
      ? objects.under(objectClass)
      : inOrder(objects.near([...changed].map((handle) => regions.all.get(handle)!)));
  for (const object of affected) review(federation, object, federate);
}

/** Without `active`, unsubscribes. */
export function subscribeInteraction(
  federate: Federate,
  handle: Handle,
  regions: HandleSet,
  active?: boolean,
): void {
  const { federation, declared, switches } = federate;
  const interactionClass = interactionClassOf(federate, handle);
  const terms = active === undefined ? undefined : { active, rate: DEFAULT_RATE };
  if (terms && switches.serviceReporting && isServiceReport(interactionClass)) {
    throw new RtiException(
      'FederateServiceInvocationsAreBeingReportedViaMOM',
      `turn service reporting off for ${federate.name} first`,
    );
  }
  changeInterest(declared.subscribedInteractions, handle, regions, terms);
  federation.interactionSubscribers.set(federate, handle, declared.subscribedInteractions.has(handle));
  if (!terms) dropUnwanted(federate);
  advisePublishers(federation);
}

/** Enters interactions that the FOM lets be directed at the class, or without `value` takes them out. */
function direct<T>(
  federate: Federate,
  table: ByClass<T>,
  handle: Handle,
  interactions: HandleSet | undefined,
  value?: T,
): void {
  const { name, directedInteractions } = objectClassOf(federate, handle);
  for (const interaction of (interactions ?? []).map((one) => interactionClassOf(federate, one))) {
    if (lineage(interaction).some((one) => directedInteractions.includes(one))) continue;
    throw new RtiException(
      'InteractionClassNotDefined',
      `${interaction.name} is no directed interaction of ${name}`,
    );
  }
  if (value === undefined) deleteMembers(table, handle, interactions);
  else setMembers(table, handle, interactions!, value);
}
