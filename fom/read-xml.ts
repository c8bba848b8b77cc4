import { InputError } from '../base/errors.js';
import { unitIn } from '../base/ticks.js';
import { warn, warningsAreHeard } from '../base/warnings.js';
import {
  createModule,
  type Delivery,
  type Dialect,
  type DimensionDefinition,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
  type ParameterDefinition,
  RESIGN_ACTIONS,
  SHARINGS,
  SWITCH_NAMES,
  type Switches,
  type TransportationDefinition,
  type UpdateRate,
} from './module.js';
import { placed } from './places.js';
import { readDataTypes } from './read-data-types.js';
import { orderOf, shorten, spelling, transportationOf } from './vocabulary.js';
import { warnOfStrays } from './xml-strays.js';
import { parseXml, type XmlElement } from './xml.js';

type Spaces = Map<string, string[]>;

/** Reads every XML dialect. They differ in little but where a property is written, so one reader takes all. */
export function readXml(text: string, file: string): FomModule {
  const root = parseXml(text, file);
  if (root.tag !== 'objectModel') {
    throw new InputError(
      `this is not a FOM: its root element is <${root.tag}>, not <objectModel>`,
      root.place,
    );
  }
  if (warningsAreHeard()) warnOfStrays(root);
  const spaces: Spaces = new Map(
    root
      .all('routingSpace')
      .map((space) => [space.name(), space.all('dimension').map((each) => each.name())]),
  );
  const time = [...root.all('time', 'logicalTime'), ...root.all('time', 'timeStamp')];
  return createModule(file, {
    dialect: dialectOf(root),
    objectClasses: root.all('objects', 'objectClass').map((each) => objectClass(each, spaces)),
    interactionClasses: root
      .all('interactions', 'interactionClass')
      .map((each) => interactionClass(each, spaces)),
    dataTypes: readDataTypes(root),
    dimensions: [...root.all('dimensions', 'dimension'), ...root.all('routingSpace', 'dimension')]
      .filter(isNamed)
      .map(dimension),
    ...(spaces.size > 0 && {
      routingSpaces: [...spaces].map(([name, dimensions]) => ({ name, dimensions })),
    }),
    transportations: root.all('transportations', 'transportation').filter(isNamed).map(transportation),
    updateRates: root.all('updateRates', 'updateRate').filter(isNamed).map(updateRate),
    switches: switches(root.all('switches')[0]),
    timeType: time[0]?.applicable('dataType'),
    timeUnit: time[0]?.applicable('dataType') ? unitIn(time[0].get('semantics') ?? '') : undefined,
  });
}

const isNamed = (element: XmlElement): boolean => element.isRowWith('name');

function dialectOf(root: XmlElement): Dialect {
  const { namespace } = root;
  if (namespace) return /1516-202\w\/?$/.test(namespace) ? '1516-2025' : '1516-2010';
  return (root.attribute('DTDversion') ?? root.attribute('name')) ? '1516-2000' : 'certi';
}

function dimensionNames(element: XmlElement, spaces: Spaces): string[] | undefined {
  const space = element.applicable('space');
  if (space && !spaces.has(space))
    warn(element.place, `there is no routing space "${shorten(space)}", so it is passed over`);
  const names = [
    ...element.all('dimensions', 'dimension').map((each) => each.text ?? each.get('name') ?? 'NA'),
    ...(element.applicable('dimensions')?.split(/[\s,]+/) ?? []),
    ...(spaces.get(space ?? '') ?? []),
  ].filter((name) => name && name !== 'NA');
  return names.length > 0 ? names : undefined;
}

function delivery(element: XmlElement, spaces: Spaces): Delivery {
  const space = element.applicable('space');
  return {
    order: orderOf(element.applicable('order'), element.place),
    transportation: transportationOf(element.applicable('transportation')),
    sharing: spelling(element.get('sharing'), SHARINGS, element.place),
    dimensions: dimensionNames(element, spaces),
    ...(space && spaces.has(space) && { space }),
  };
}

function member(element: XmlElement): ParameterDefinition {
  return placed(element.place, { name: element.name(), dataType: element.applicable('dataType') });
}

function objectClass(element: XmlElement, spaces: Spaces): ObjectClassDefinition {
  const directed = element.all('directedInteraction').map((each) => each.name());
  return placed(element.place, {
    name: element.name(),
    sharing: spelling(element.get('sharing'), SHARINGS, element.place),
    dimensions: dimensionNames(element, spaces),
    directedInteractions: directed.length > 0 ? directed : undefined,
    attributes: element.all('attribute').map((each) => Object.assign(member(each), delivery(each, spaces))),
    subclasses: element.all('objectClass').map((each) => objectClass(each, spaces)),
  });
}

function interactionClass(element: XmlElement, spaces: Spaces): InteractionClassDefinition {
  return placed(element.place, {
    name: element.name(),
    ...delivery(element, spaces),
    parameters: element.all('parameter').map(member),
    subclasses: element.all('interactionClass').map((each) => interactionClass(each, spaces)),
  });
}

function amount(element: XmlElement, property: string): number | undefined {
  const text = element.applicable(property);
  if (text === undefined) return undefined;
  if (Number(text) >= 0) return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
  const message = `the ${property} of ${element.name()} is "${text}"; write a number that is not negative`;
  throw new InputError(message, element.place);
}

function dimension(element: XmlElement): DimensionDefinition {
  // `[2..5)`, or `[2)` and `2` for a single point. `Excluded` is no default range.
  const value = element.applicable('value') ?? 'Excluded';
  const [, lower, upper] = /^\[?\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?[)\]]?$/.exec(value) ?? [];
  if (!lower && !/^excluded$/i.test(value))
    warn(element.place, `the default range "${shorten(value)}" is passed over; write [2..5) or Excluded`);
  const bound = (value: number): number => Math.min(value, Number.MAX_SAFE_INTEGER);
  return placed(element.place, {
    name: element.name(),
    dataType: element.applicable('dataType') ?? element.all('inputDataTypes')[0]?.applicable('dataType'),
    upperBound: amount(element, 'upperBound'),
    defaultRange: lower ? { lower: bound(+lower), upper: bound(upper ? +upper : +lower + 1) } : undefined,
  });
}

function isOn(word: string, { place }: XmlElement): boolean {
  if (/^(true|1|yes|enabled)$/i.test(word)) return true;
  if (!/^(false|0|no|disabled|N\/?A)$/i.test(word)) warn(place, `"${shorten(word)}" is read as false`);
  return false;
}

function transportation(element: XmlElement): TransportationDefinition {
  const reliable = element.applicable('reliable');
  return {
    name: transportationOf(element.name())!,
    reliable: reliable ? isOn(reliable, element) : undefined,
  };
}

function updateRate(element: XmlElement): UpdateRate {
  return { name: element.name(), rate: amount(element, 'rate') ?? 0 };
}

function switches(element: XmlElement | undefined): Partial<Switches> {
  const found: Partial<Switches> = {};
  if (!element) return found;
  // An element without its attribute means the schema's default. 1516-2000 has attributes only.
  const setting = (name: string, attribute: string, otherwise: string): string | undefined => {
    const child = element.all(name)[0];
    return child ? (child.attribute(attribute) ?? child.text ?? otherwise) : element.attribute(name);
  };
  for (const name of SWITCH_NAMES) {
    const word = setting(name, 'isEnabled', 'false');
    if (word) found[name] = isOn(word, element.all(name)[0] ?? element);
  }
  const action = spelling(
    setting('automaticResignAction', 'resignAction', 'NoAction'),
    RESIGN_ACTIONS,
    element.place,
  );
  if (action) found.automaticResignAction = action;
  return found;
}
