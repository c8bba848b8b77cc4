import type { ObjectClass } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import {
  type AttributeRegions,
  type Handle,
  type HandleSet,
  NO_TAG,
  type RangeBounds,
} from '../../hla/types.js';
import { subscribesWith, type Terms } from '../declarations.js';
import type { Region } from '../distribution/regions.js';
import type { Federate } from '../federate.js';
import { attributeOf, inOrder, type ObjectInstance } from '../objects/instance.js';
import { requestValues, review } from '../objects/scope.js';
import { subscribeAttributes, subscribeInteraction } from './declaration.js';
import type { Handlers } from './handlers.js';
import {
  classWith,
  dimensionOf,
  interactionClassOf,
  ownRegion,
  rateNamed,
  requirePublished,
  select,
  usableRegions,
} from './lookup.js';
import { register } from './objects.js';

type Pairs = readonly AttributeRegions[];

/** The widest range that the wire protocols can carry. */
export const MAX_BOUND = 2 ** 32 - 1;

export const distributionServices = {
  createRegion(federate, dimensions) {
    const handles = [...new Set(dimensions)].map((handle) => dimensionOf(federate, handle).handle);
    return federate.federation.regions.create(
      federate.handle,
      handles.sort((a, b) => a - b),
    ).handle;
  },

  getDimensionHandleSet: (federate, handle) => [...ownRegion(federate, handle, 'InvalidRegion').dimensions],

  getRangeBounds(federate, handle, dimension) {
    const { draft } = having(ownRegion(federate, handle, 'InvalidRegion'), dimension);
    return {
      lower: 0,
      upper: Math.min(dimensionOf(federate, dimension).upperBound, MAX_BOUND),
      ...draft.get(dimension),
    };
  },

  setRangeBounds(federate, handle, dimension, { lower, upper }) {
    const { draft } = having(ownRegion(federate, handle), dimension);
    const { name, upperBound } = dimensionOf(federate, dimension);
    if (federate.session.edition === 1.3 && lower <= upper)
      return void draft.set(dimension, rangeOf13(lower, upper, upperBound));
    if (lower >= upper || upper > upperBound) {
      throw new RtiException(
        'InvalidRangeBound',
        `[${lower}, ${upper}) is no range within [0, ${upperBound}) of ${name}`,
      );
    }
    draft.set(dimension, { lower, upper });
  },

  commitRegionModifications(federate, handles) {
    const { federation, declared } = federate;
    const { objects } = federation;
    const regions = handles.map((handle) => ownRegion(federate, handle));
    const unset = regions.find(({ draft, dimensions }) => draft.size < dimensions.length);
    if (unset)
      throw new RtiException(
        'InvalidRegion',
        `set every range of region ${unset.handle} before you commit it`,
      );
    const subscribed = regions.filter(({ handle }) => subscribesWith(declared, handle));
    const passed = objects.near(subscribed);
    for (const region of regions) federation.regions.commit(region);
    const moved = new Set(
      regions.flatMap((region) => [...region.objects].map((handle) => objects.all.get(handle)!)),
    );
    for (const object of inOrder(moved)) review(federation, object);
    for (const object of inOrder(objects.near(subscribed, passed))) review(federation, object, federate);
  },

  deleteRegion(federate, handle) {
    const region = ownRegion(federate, handle);
    if (region.objects.size > 0 || subscribesWith(federate.declared, handle)) {
      throw new RtiException('RegionInUseForUpdateOrSubscription', `region ${handle} is still in use`);
    }
    federate.federation.regions.delete(region);
  },

  registerObjectInstanceWithRegions(federate, handle, pairs, name) {
    const objectClass = classWith(federate, handle, attributesOf(pairs));
    requirePublished(federate, objectClass, attributesOf(pairs));
    const regions = resolve(federate, objectClass, pairs);
    const object = register(federate, objectClass, name);
    associate(federate, object, regions);
    return object.handle;
  },

  associateRegionsForUpdates(federate, handle, pairs) {
    const { object, knownClass } = select(federate, handle, attributesOf(pairs));
    associate(federate, object, resolve(federate, knownClass, pairs));
  },

  unassociateRegionsForUpdates(federate, handle, pairs) {
    const { federation } = federate;
    const { object } = select(federate, handle, attributesOf(pairs));
    for (const { regions } of pairs) requireOwn(federate, regions);
    for (const { attributes, regions } of pairs) {
      const named = attributes.map((attribute) => attributeOf(object, attribute));
      federation.objects.dissociate(object, named, (region) => regions.includes(region.handle));
    }
    review(federation, object);
  },

  subscribeObjectClassAttributesWithRegions: (federate, handle, pairs, rate, active = true) =>
    subscribe(federate, handle, pairs, { active, rate: rateNamed(federate, rate) }),
  subscribeObjectClassAttributesPassivelyWithRegions: (federate, handle, pairs, rate) =>
    subscribe(federate, handle, pairs, { active: false, rate: rateNamed(federate, rate) }),
  unsubscribeObjectClassAttributesWithRegions: (federate, handle, pairs) =>
    subscribe(federate, handle, pairs),

  subscribeInteractionClassWithRegions: (federate, handle, regions, active = true) =>
    listen(federate, handle, regions, active),
  subscribeInteractionClassPassivelyWithRegions: (federate, handle, regions) =>
    listen(federate, handle, regions, false),

  unsubscribeInteractionClassWithRegions(federate, handle, regions) {
    requireOwn(federate, regions);
    subscribeInteraction(federate, handle, regions);
  },

  requestAttributeValueUpdateWithRegions(federate, handle, pairs, tag = NO_TAG) {
    const { federation } = federate;
    const { objects, regions, model } = federation;
    const objectClass = classWith(federate, handle, attributesOf(pairs));
    const wanted = resolve(federate, objectClass, pairs).map(([attribute, own]) => ({
      attribute,
      within: new Set(own.map((one) => one.handle)),
    }));
    for (const object of objects.under(objectClass)) {
      const { attributes } = model.objectClass(object.objectClass)!;
      const overlapping = wanted.filter(({ attribute, within }) =>
        regions.overlap(
          within,
          objects.updateRegions(attributeOf(object, attribute)),
          attributes.get(attribute)!.dimensions,
        ),
      );
      requestValues(
        federation,
        object,
        overlapping.map(({ attribute }) => attribute),
        tag,
        federate.handle,
      );
    }
  },
} satisfies Partial<Handlers>;

const attributesOf = (pairs: Pairs): Handle[] => pairs.flatMap(({ attributes }) => attributes);

/** In HLA 1.3 equal bounds mean a point, and a range knows nothing of its dimension's upper bound. */
function rangeOf13(lower: number, upper: number, upperBound: number): RangeBounds {
  // The last point must lie within the widest range.
  if (lower === MAX_BOUND) return { lower: lower - 1, upper };
  return { lower, upper: Math.max(lower + 1, lower < upperBound ? Math.min(upper, upperBound) : upper) };
}

function having(region: Region, dimension: Handle): Region {
  if (region.dimensions.includes(dimension)) return region;
  throw new RtiException(
    'RegionDoesNotContainSpecifiedDimension',
    `region ${region.handle} has no dimension with handle ${dimension}`,
  );
}

function requireOwn(federate: Federate, regions: HandleSet): void {
  for (const region of regions) ownRegion(federate, region);
}

/** Each attribute with its regions, which must suit it. */
function resolve(federate: Federate, objectClass: ObjectClass, pairs: Pairs): [Handle, Region[]][] {
  return pairs.flatMap(({ attributes, regions }) =>
    attributes.map((handle): [Handle, Region[]] => [
      handle,
      usableRegions(federate, regions, objectClass.attributes.get(handle)!),
    ]),
  );
}

function associate({ federation }: Federate, object: ObjectInstance, pairs: [Handle, Region[]][]): void {
  for (const [attribute, regions] of pairs)
    federation.objects.associate(object, attributeOf(object, attribute), regions);
  review(federation, object);
}

function subscribe(federate: Federate, handle: Handle, pairs: Pairs, terms?: Terms): void {
  const objectClass = classWith(federate, handle, attributesOf(pairs));
  if (terms) resolve(federate, objectClass, pairs);
  else for (const { regions } of pairs) requireOwn(federate, regions);
  const each = pairs.flatMap(({ attributes, regions }) =>
    attributes.map((one): [Handle, HandleSet] => [one, regions]),
  );
  subscribeAttributes(federate, objectClass, each, terms);
}

function listen(federate: Federate, handle: Handle, regions: HandleSet, active: boolean): void {
  usableRegions(federate, regions, interactionClassOf(federate, handle));
  subscribeInteraction(federate, handle, regions, active);
}
