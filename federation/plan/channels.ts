// Finds the class, member and data type that carry a link.
import { causeOf, choices, InputError } from '../../base/errors.js';
import { warn } from '../../base/warnings.js';
import { usersClasses } from '../../fom/class-names.js';
import { codecFor } from '../../fom/encoding.js';
import type { InteractionClass, ObjectModel, Parameter } from '../../fom/object-model.js';
import { type Carrier, type GeneratedFom, TEXT_TYPE } from '../../wrappers/generated-fom.js';
import type { Channel } from '../../wrappers/plan.js';
import type { FederationFile, Link } from '../file/types.js';

/** The interaction class of the link: the foreign one if it names one, or else that of its source. */
export function carrierOf(link: Link, file: FederationFile, generated: GeneratedFom): Carrier | undefined {
  const { from, to, place, type } = link;
  const same =
    from.kind === 'interaction' && to.kind === 'interaction' && from.interaction === to.interaction;
  if (from.kind !== 'port' && to.kind !== 'port' && !same)
    throw new InputError(
      'both ends are HLA federates, and the RTI cannot turn one class into another',
      place,
    );
  const source = to.kind === 'port' ? from : to;
  if (source.kind === 'object') return undefined;
  if (source.kind === 'port') return generated.addPort(source.federate, source.port, { dataType: type });
  return file.fom.length === 0 ? generated.addClass(source.interaction, { dataType: type }) : source;
}

export function channelOf(link: Link, carrier: Carrier | undefined, model: ObjectModel): Channel {
  const channel = carrier ? interactionChannel(link, carrier, model) : objectChannel(link, model);
  try {
    codecFor(model, channel.dataType);
  } catch (error) {
    refuse(link, `${causeOf(error)}; give the link a "type:" such as HLAfloat64BE`);
  }
  return channel;
}

function interactionChannel(link: Link, carrier: Carrier, model: ObjectModel): Channel {
  const { interaction, eventPort } = carrier;
  const found =
    model.interactionClass(interaction) ??
    refuse(
      link,
      `the FOM has no interaction class ${interaction}; ${choices(usersClasses(model.interactionClasses, interaction))}`,
    );
  const parameter =
    link.parameter === undefined
      ? onlyParameter(link, interaction, found, model)
      : found.parameter(link.parameter);
  if (link.parameter !== undefined && !parameter)
    refuse(link, `${interaction} has no parameter ${link.parameter}; ${namesOf(found.parameters)}`);
  if (carrier.dataType && link.type)
    warn(link.place, 'the type of a link has no effect with "classes: per-federate"');
  const dataType = carrier.dataType ?? link.type ?? parameter?.dataType ?? TEXT_TYPE;
  return { kind: 'interaction', className: found.name, member: parameter?.name, dataType, eventPort };
}

const namesOf = (members: ReadonlyMap<number, Parameter>): string =>
  choices([...members.values()].map(({ name }) => name));

function onlyParameter(
  link: Link,
  written: string,
  { parameters }: InteractionClass,
  model: ObjectModel,
): Parameter | undefined {
  // HLA 4 modules add parameters to the root, which are never what a port carries.
  const root = model.interactionClass('HLAinteractionRoot')!;
  const [only, second] = [...parameters.values()].filter(({ handle }) => !root.parameters.has(handle));
  if (second)
    refuse(link, `${written} has several parameters, so the link needs "parameter:"; ${namesOf(parameters)}`);
  return only;
}

function objectChannel(link: Link, model: ObjectModel): Channel {
  const { from, to } = link;
  const end = [from, to].find((one) => one.kind === 'object')!;
  if (link.parameter !== undefined)
    refuse(link, 'an object has attributes, not parameters; remove parameter');
  const found =
    model.objectClass(end.object) ??
    refuse(
      link,
      `the FOM has no object class ${end.object}; ${choices(usersClasses(model.objectClasses, end.object))}`,
    );
  const attribute =
    found.attribute(end.attribute) ??
    refuse(link, `${end.object} has no attribute ${end.attribute}; ${namesOf(found.attributes)}`);
  const instance = end.instance ?? (from.kind === 'port' ? from.federate : undefined);
  const dataType = link.type ?? attribute.dataType ?? TEXT_TYPE;
  return { kind: 'object', className: found.name, member: attribute.name, instance, dataType };
}

function refuse({ place }: Link, message: string): never {
  throw new InputError(message, place);
}
