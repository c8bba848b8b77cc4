import {
  createModule,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
} from './module.js';
import type { Dimension, InteractionClass, ObjectClass, ObjectModel } from './object-model.js';
import { writeXml, type XmlOptions } from './write-xml.js';

export { writeFed } from './write-fed.js';
export { writeXml, type XmlOptions } from './write-xml.js';

/** The whole merged model as one document, which the MOM gives out as HLAcurrentFDD. */
export function writeModelXml(model: ObjectModel, name: string, options?: XmlOptions): string {
  return writeXml(asModule(model, name), options);
}

function asModule(model: ObjectModel, name: string): FomModule {
  return createModule(name, {
    objectClasses: [objectClass(model.objectClasses[0]!)],
    interactionClasses: [interactionClass(model.interactionClasses[0]!)],
    dataTypes: [...model.dataTypes.values()],
    dimensions: [...model.dimensions],
    transportations: [...model.transportations],
    updateRates: [...model.updateRates].map(([label, rate]) => ({ name: label, rate })),
    switches: model.switches,
    timeType: model.timeType,
    timeUnit: model.timeUnit,
  });
}

const names = (items: readonly (Dimension | InteractionClass)[]): string[] => items.map(({ name }) => name);
const ownName = ({ name, parent }: ObjectClass | InteractionClass): string =>
  parent ? name.slice(parent.name.length + 1) : name;

function objectClass(each: ObjectClass): ObjectClassDefinition {
  const { parent } = each;
  return {
    name: ownName(each),
    dimensions: names(
      each.dimensions.filter((dimension) =>
        [...each.attributes.values()].every((a) => a.dimensions.includes(dimension)),
      ),
    ),
    directedInteractions: names(
      each.directedInteractions.filter((one) => !parent?.directedInteractions.includes(one)),
    ),
    attributes: [...each.attributes.values()]
      .filter(({ handle }) => !parent?.attributes.has(handle))
      .map((attribute) => ({ ...attribute, dimensions: names(attribute.dimensions) })),
    subclasses: each.subclasses.map(objectClass),
  };
}

function interactionClass(each: InteractionClass): InteractionClassDefinition {
  return {
    name: ownName(each),
    order: each.order,
    transportation: each.transportation,
    dimensions: names(each.dimensions),
    parameters: [...each.parameters.values()].filter(({ handle }) => !each.parent?.parameters.has(handle)),
    subclasses: each.subclasses.map(interactionClass),
  };
}
