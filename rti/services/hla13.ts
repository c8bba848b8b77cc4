// The services whose rules are different in HLA 1.3. Each is made of the services of the later editions.
import { type ExceptionName, RtiException } from '../../hla/exceptions.js';
import type { AttributeRegions, Handle, HandleSet } from '../../hla/types.js';
import { DEFAULT_REGION, type Interest, setMembers } from '../declarations.js';
import type { Federate } from '../federate.js';
import { PRIVILEGE } from '../objects/instance.js';
import { declarationServices as declaration } from './declaration.js';
import { distributionServices as distribution } from './distribution.js';
import { federationServices as federation } from './federation.js';
import type { Handlers } from './handlers.js';
import {
  classWith,
  interactionClassOf,
  objectClassOf,
  ownRegion,
  publishedInteractionClass,
  requirePublished,
  select,
  usableRegions,
} from './lookup.js';
import { QUALIFIED_LOOK_UPS } from './qualified-names.js';

export const HLA13_HANDLERS: Partial<Handlers> = {
  joinFederationExecution(session, ...args) {
    const result = federation.joinFederationExecution(session, ...args);
    // A FED file has no switches. The standard says which are on at first.
    Object.assign(session.federate!.switches, {
      objectClassRelevanceAdvisory: true,
      interactionRelevanceAdvisory: true,
      attributeRelevanceAdvisory: false,
      attributeScopeAdvisory: false,
      conveyRegionDesignatorSets: true,
    });
    return result;
  },

  /** Replaces what was published. The privilege to delete is published as long as the class is. */
  publishObjectClassAttributes(federate, handle, attributes) {
    classWith(federate, handle, attributes);
    if (attributes.length === 0) return declaration.unpublishObjectClass(federate, handle);
    const { publishedAttributes } = federate.declared;
    const dropped = without(publishedAttributes.get(handle)?.keys() ?? [], [PRIVILEGE, ...attributes]);
    if (dropped.length > 0) {
      setMembers(publishedAttributes, handle, [PRIVILEGE], true);
      declaration.unpublishObjectClassAttributes(federate, handle, dropped);
    }
    declaration.publishObjectClassAttributes(federate, handle, attributes);
  },

  unpublishObjectClass(federate, handle) {
    requirePublished(federate, objectClassOf(federate, handle), []);
    declaration.unpublishObjectClass(federate, handle);
  },

  unpublishInteractionClass: (federate, handle) =>
    declaration.unpublishInteractionClass(federate, publishedInteractionClass(federate, handle).handle),

  subscribeObjectClassAttributes(federate, handle, attributes) {
    declaration.subscribeObjectClassAttributes(federate, handle, attributes, undefined);
    keepOnly(federate, handle, attributes);
  },

  subscribeObjectClassAttributesPassively(federate, handle, attributes) {
    declaration.subscribeObjectClassAttributesPassively(federate, handle, attributes, undefined);
    keepOnly(federate, handle, attributes);
  },

  subscribeObjectClassAttributesWithRegions(federate, handle, pairs, rate, active) {
    distribution.subscribeObjectClassAttributesWithRegions(federate, handle, pairs, rate, active);
    for (const { attributes, regions } of pairs) {
      const dropped = without(subscribed(federate, handle, regions), attributes);
      if (dropped.length > 0) unsubscribeRegions(federate, handle, { attributes: dropped, regions });
    }
  },

  unsubscribeObjectClass(federate, handle) {
    requireSubscribed(federate, handle, [DEFAULT_REGION]);
    declaration.unsubscribeObjectClass(federate, handle);
  },

  /** Ends the subscription of every attribute with the regions, whichever attributes are named. */
  unsubscribeObjectClassAttributesWithRegions(federate, handle, pairs) {
    const regions = pairs.flatMap((pair) => pair.regions);
    for (const region of regions) ownRegion(federate, region);
    unsubscribeRegions(federate, handle, {
      attributes: requireSubscribed(federate, handle, regions),
      regions,
    });
  },

  unsubscribeInteractionClass(federate, handle) {
    requireListening(federate, handle, [DEFAULT_REGION]);
    declaration.unsubscribeInteractionClass(federate, handle);
  },

  unsubscribeInteractionClassWithRegions(federate, handle, regions) {
    requireListening(federate, handle, regions);
    distribution.unsubscribeInteractionClassWithRegions(federate, handle, regions);
  },

  /** A class that is not published is the first fault to be named. */
  registerObjectInstanceWithRegions(federate, handle, pairs, name) {
    requirePublished(federate, objectClassOf(federate, handle), []);
    return distribution.registerObjectInstanceWithRegions(federate, handle, pairs, name);
  },

  /** The attributes lose their other regions, and the regions lose the object's other attributes. */
  associateRegionsForUpdates(federate, handle, pairs) {
    const named = pairs.flatMap((pair) => pair.attributes);
    const { object, knownClass, attributes } = select(federate, handle, named);
    for (const pair of pairs)
      for (const one of pair.attributes)
        usableRegions(federate, pair.regions, knownClass.attributes.get(one)!);
    const { objects } = federate.federation;
    const regions = pairs.flatMap((pair) => pair.regions.map((one) => ownRegion(federate, one)));
    objects.dissociate(object, attributes, ({ owner }) => owner === federate.handle);
    objects.dissociate(object, object.attributes.values(), (region) => regions.includes(region));
    distribution.associateRegionsForUpdates(federate, handle, pairs);
  },

  /** Takes the regions from every attribute, whichever attributes are named. */
  unassociateRegionsForUpdates(federate, handle, pairs) {
    const attributes = [...select(federate, handle, []).knownClass.attributes.keys()];
    const all = pairs.map(({ regions }) => ({ attributes, regions }));
    distribution.unassociateRegionsForUpdates(federate, handle, all);
  },

  ...QUALIFIED_LOOK_UPS,
};

const without = (all: Iterable<Handle>, kept: HandleSet): Handle[] =>
  [...all].filter((one) => !kept.includes(one));

const hasAny = (interest: Interest | undefined, regions: HandleSet): boolean =>
  interest?.some((group) => regions.some((region) => group.regions.has(region))) ?? false;

/** The attributes of the class that are subscribed to with any of the regions. */
function subscribed({ declared }: Federate, handle: Handle, regions: HandleSet): Handle[] {
  const interests = [...(declared.subscribedAttributes.get(handle) ?? [])];
  return interests.filter(([, interest]) => hasAny(interest, regions)).map(([attribute]) => attribute);
}

function keepOnly(federate: Federate, handle: Handle, attributes: HandleSet): void {
  const dropped = without(subscribed(federate, handle, [DEFAULT_REGION]), attributes);
  if (dropped.length > 0) declaration.unsubscribeObjectClassAttributes(federate, handle, dropped);
}

function unsubscribeRegions(federate: Federate, handle: Handle, pair: AttributeRegions): void {
  distribution.unsubscribeObjectClassAttributesWithRegions(federate, handle, [pair]);
}

function requireSubscribed(federate: Federate, handle: Handle, regions: HandleSet): Handle[] {
  const { name } = objectClassOf(federate, handle);
  const attributes = subscribed(federate, handle, regions);
  if (attributes.length === 0) throw notSubscribed('ObjectClassNotSubscribed', federate, name, regions);
  return attributes;
}

function requireListening(federate: Federate, handle: Handle, regions: HandleSet): void {
  const { name } = interactionClassOf(federate, handle);
  if (!hasAny(federate.declared.subscribedInteractions.get(handle), regions))
    throw notSubscribed('InteractionClassNotSubscribed', federate, name, regions);
}

/** The later editions have dropped these two exceptions, so only an HLA 1.3 client is ever sent them. */
function notSubscribed(
  exception: 'ObjectClassNotSubscribed' | 'InteractionClassNotSubscribed',
  federate: Federate,
  className: string,
  regions: HandleSet,
): RtiException {
  const how = regions.includes(DEFAULT_REGION) ? '' : ' with this region';
  return new RtiException(
    exception as ExceptionName,
    `${federate.name} does not subscribe to ${className}${how}`,
  );
}
