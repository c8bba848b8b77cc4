import { classInAnyCase, inAnyCase, nameIn13 } from '../../fom/names-1.3.js';
import type { Attribute } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import { type Handle, ORDER_TYPES, SERVICE_GROUPS } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { fastest, hertz } from '../objects/scope.js';
import { MAX_BOUND } from './distribution.js';
import type { Handlers } from './handlers.js';
import {
  dimensionOf,
  found,
  interactionClassOf,
  knownObject,
  objectClassOf,
  rateNamed,
  select,
  transportationOf,
} from './lookup.js';

const ORDER_NAMES = { receive: 'Receive', timestamp: 'TimeStamp' };

export const supportServices = {
  getFederateHandle: ({ federation }, name) =>
    found(federation.federateNamed(name), 'NameNotFound', `no federate named ${name} is joined`).handle,

  getFederateName: ({ federation }, handle) =>
    found(federation.federateNames.get(handle), 'InvalidFederateHandle', `no federate has handle ${handle}`),

  getInteractionClassHandle(federate, name) {
    const { model } = federate.federation;
    return (
      model.interactionClass(name) ?? classMeant(federate, model.interactionClasses, name, 'interaction')
    ).handle;
  },

  getInteractionClassName: (federate, handle) =>
    spelled(federate, interactionClassOf(federate, handle, 'InvalidInteractionClassHandle').name),

  getParameterHandle(federate, handle, name) {
    const owner = interactionClassOf(federate, handle, 'InvalidInteractionClassHandle');
    const parameter = owner.parameter(name) ?? as13(federate, owner.parameters.values(), name);
    return found(parameter, 'NameNotFound', `${owner.name} has no parameter ${name}`).handle;
  },

  getParameterName(federate, handle, parameter) {
    const owner = interactionClassOf(federate, handle, 'InvalidInteractionClassHandle');
    const name = owner.parameters.get(parameter)?.name;
    if (name !== undefined) return name;
    const exists = federate.federation.model.interactionClasses.some((one) => one.parameters.has(parameter));
    throw new RtiException(
      exists ? 'InteractionParameterNotDefined' : 'InvalidParameterHandle',
      `${owner.name} has no parameter with handle ${parameter}`,
    );
  },

  getObjectClassHandle(federate, name) {
    const { model } = federate.federation;
    return (model.objectClass(name) ?? classMeant(federate, model.objectClasses, name, 'object')).handle;
  },

  getObjectClassName: (federate, handle) =>
    spelled(federate, objectClassOf(federate, handle, 'InvalidObjectClassHandle').name),

  getAttributeHandle(federate, handle, name) {
    const owner = objectClassOf(federate, handle, 'InvalidObjectClassHandle');
    const attribute = owner.attribute(name) ?? as13(federate, owner.attributes.values(), name);
    return found(attribute, 'NameNotFound', `${owner.name} has no attribute ${name}`).handle;
  },

  getAttributeName: (federate, handle, attribute) =>
    spelled(federate, attributeIn(federate, handle, attribute).name),

  queryAttributeDimensions: (federate, handle, attribute) =>
    attributeIn(federate, handle, attribute).dimensions.map((one) => one.handle),

  getKnownObjectClassHandle: (federate, handle) => select(federate, handle, []).knownClass.handle,
  getObjectInstanceName: (federate, handle) => knownObject(federate, handle).name,

  getObjectInstanceHandle(federate, name) {
    const object = federate.federation.objects.byName.get(name);
    if (object?.known.has(federate.handle)) return object.handle;
    // Its name may have gone to a new object while its removal is on the way.
    for (const known of federate.known) if (known.name === name) return known.handle;
    throw new RtiException('ObjectInstanceNotKnown', `${federate.name} knows no object named ${name}`);
  },

  getUpdateRateValue: (federate, name) => hertz(federate.federation, rateNamed(federate, name)),

  getUpdateRateValueForAttribute(federate, handle, attribute) {
    const { federation, declared } = federate;
    const { knownClass } = select(federate, handle, [attribute]);
    const rate = fastest(
      federation,
      declared.subscribedAttributes.get(knownClass.handle)?.get(attribute) ?? [],
    );
    return rate === undefined ? 0 : hertz(federation, rate);
  },

  getOrderName: ({ session }, order) => (session.edition === 1.3 ? order : ORDER_NAMES[order]),
  getOrderType: (_federate, name) =>
    found(
      ORDER_TYPES.find((order) => order === name.toLowerCase()),
      'InvalidOrderName',
      `${name} is no order; write Receive or TimeStamp`,
    ),

  getTransportationTypeName: (federate, handle) => spelled(federate, transportationOf(federate, handle).name),
  getTransportationTypeHandle: (federate, name) =>
    found(
      federate.federation.model.transportation(name) ??
        as13(federate, federate.federation.model.transportations, name),
      'InvalidTransportationName',
      `the FOM has no transportation type ${name}`,
    ).handle,

  getAvailableDimensionsForObjectClass: (federate, handle) =>
    objectClassOf(federate, handle, 'InvalidObjectClassHandle').dimensions.map((one) => one.handle),
  getAvailableDimensionsForInteractionClass: (federate, handle) =>
    interactionClassOf(federate, handle, 'InvalidInteractionClassHandle').dimensions.map((one) => one.handle),

  getDimensionHandle: (federate, name) =>
    found(
      federate.federation.model.dimension(name) ?? as13(federate, federate.federation.model.dimensions, name),
      'NameNotFound',
      `the FOM has no dimension ${name}`,
    ).handle,
  getDimensionName: (federate, handle) => dimensionOf(federate, handle).name,
  getDimensionUpperBound: (federate, handle) => Math.min(dimensionOf(federate, handle).upperBound, MAX_BOUND),

  // Handles are small numbers already, so each is its own normal form.
  normalizeServiceGroup: (_federate, group) => SERVICE_GROUPS.indexOf(group),
  normalizeObjectClassHandle: (federate, handle) =>
    objectClassOf(federate, handle, 'InvalidObjectClassHandle').handle,
  normalizeInteractionClassHandle: (federate, handle) =>
    interactionClassOf(federate, handle, 'InvalidInteractionClassHandle').handle,

  normalizeFederateHandle({ federation }, handle) {
    if (federation.hasIssued(handle)) return handle;
    throw new RtiException('InvalidFederateHandle', `no federate has handle ${handle}`);
  },

  normalizeObjectInstanceHandle({ federation }, handle) {
    if (handle > 0 && handle <= federation.objects.lastHandle) return handle;
    throw new RtiException('InvalidObjectInstanceHandle', `no object has handle ${handle}`);
  },
} satisfies Partial<Handlers>;

function attributeIn(federate: Federate, handle: Handle, attribute: Handle): Attribute {
  const owner = objectClassOf(federate, handle, 'InvalidObjectClassHandle');
  const own = owner.attributes.get(attribute);
  if (own) return own;
  const exists = federate.federation.model.objectClasses.some((one) => one.attributes.has(attribute));
  throw new RtiException(
    exists ? 'AttributeNotDefined' : 'InvalidAttributeHandle',
    `${owner.name} has no attribute with handle ${attribute}`,
  );
}

const spelled = ({ session }: Federate, name: string): string =>
  session.edition === 1.3 ? nameIn13(name) : name;

/** What a name that is not the model's own means to an HLA 1.3 federate. */
function as13<T extends { name: string }>(
  { session }: Federate,
  entries: Iterable<T>,
  name: string,
): T | undefined {
  return session.edition === 1.3 ? inAnyCase(entries, name) : undefined;
}

/** Other RTIs let a federate leave out the superclasses, and federates rely on that. */
function classMeant<C extends { name: string }>(
  { session }: Federate,
  classes: readonly C[],
  name: string,
  kind: string,
): C {
  const in13 = session.edition === 1.3;
  const whole = in13 && classInAnyCase(classes, name);
  if (whole) return whole;
  const fold = (text: string): string => (in13 ? text.toLowerCase() : text);
  const fitting = classes.filter((one) => fold(one.name).endsWith(fold(`.${name}`)));
  if (fitting.length === 1) return fitting[0]!;
  throw new RtiException(
    'NameNotFound',
    fitting.length === 0
      ? `the FOM has no ${kind} class ${name}`
      : `${name} is ambiguous; write ${fitting.map((one) => one.name).join(' or ')}`,
  );
}
