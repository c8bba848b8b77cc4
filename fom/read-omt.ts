import { InputError } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import { warn } from '../base/warnings.js';
import { entries, keyword, type List, parseLists } from './lists.js';
import {
  createModule,
  type Delivery,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
  type ParameterDefinition,
  type Sharing,
} from './module.js';
import { property, required, warnOfStrayEntries } from './omt-entries.js';
import { OmtTypes } from './omt-types.js';
import { placed } from './places.js';
import { checkDepth, orderOf, shorten, transportationOf } from './vocabulary.js';

/** A string may go on over lines, but not into the next entry: then its quote was forgotten. */
const STRING = String.raw`"(?:[^"\\\n]|\\.|\n(?![ \t]*\())*"|"[^\n]*(?=\))`;
const TOKEN = new RegExp(String.raw`;[^\n]*|[\n()]|${STRING}|[^\s();"]+`, 'g');

export const isOmt = (text: string): boolean =>
  /^(?:\s|;.*\n)*\(\s*(DIF|OMDT|ObjectModel)\b/i.test(text.slice(0, 2 ** 16));

/** Reads the data interchange format of HLA 1.3's object model template: `.omt` and `.omd` files. */
export function readOmt(text: string, file: string): FomModule {
  const lists = parseLists(text, file, TOKEN, 'ObjectModel');
  const [model, extra] = lists.filter((list) => !['dif', 'omdt'].includes(keyword(list)));
  if (!model || keyword(model) !== 'objectmodel')
    throw new InputError('an OMT file needs (ObjectModel ...) after its header', (model ?? lists[0])?.place);
  if (extra) {
    const advice = keyword(extra) === 'objectmodel' ? 'give each model its own file' : 'remove a ")" above';
    throw new InputError(`this comes after the end of (ObjectModel ...); ${advice}`, extra.place);
  }
  warnOfStrayEntries(model);
  const types = new OmtTypes(model);
  const routingSpaces = entries(model, 'routingspace').map((space) => ({
    name: required(space, 'Name'),
    dimensions: entries(space, 'dimension').map((dimension) => required(dimension, 'Name')),
  }));
  const spaces = new Map(routingSpaces.map(({ name, dimensions }) => [name.toLowerCase(), dimensions]));
  const member = (list: List): ParameterDefinition => ({
    name: required(list, 'Name'),
    dataType: types.of(list),
  });
  const delivery = (list: List): Delivery => {
    const space = property(list, 'routingspace');
    return {
      order: orderOf(property(list, 'messageordering'), list.place),
      transportation: transportationOf(property(list, 'deliverycategory')),
      dimensions: space === undefined ? undefined : (spaces.get(space.toLowerCase()) ?? [space]),
      ...(space !== undefined && { space }),
    };
  };
  const objectClasses = trees<ObjectClassDefinition>(entries(model, 'class'), 'superclass', (list) => ({
    name: required(list, 'Name'),
    sharing: sharingOf(list, 'pscapabilities'),
    attributes: entries(list, 'attribute').map((one) =>
      placed(one.place, { ...member(one), ...delivery(one) }),
    ),
    subclasses: [],
  }));
  const interactions = entries(model, 'interaction');
  const interactionClasses = trees<InteractionClassDefinition>(interactions, 'superinteraction', (list) => ({
    name: required(list, 'Name'),
    sharing: sharingOf(list, 'isrtype'),
    ...delivery(list),
    parameters: entries(list, 'parameter').map((one) => placed(one.place, member(one))),
    subclasses: [],
  }));
  return createModule(file, {
    dialect: '1.3',
    objectClasses,
    interactionClasses,
    dataTypes: types.finish(),
    dimensions: [...new Set([...spaces.values()].flat())].map((name) => ({ name })),
    ...(spaces.size > 0 && { routingSpaces }),
  });
}

/** The letters stand for publish or initiate, for subscribe, sense or react, and for neither. */
function sharingOf(list: List, word: string): Sharing | undefined {
  const letters = property(list, word);
  if (letters === undefined) return undefined;
  const match = /^(?:([PI])?([SR])?|N)$/i.exec(letters);
  if (match)
    return match[1] ? (match[2] ? 'PublishSubscribe' : 'Publish') : match[2] ? 'Subscribe' : 'Neither';
  warn(list.place, `the capabilities "${shorten(letters)}" are unknown, and are passed over`);
  return undefined;
}

/** The file lists classes side by side, each with the ID of its superclass. */
function trees<C extends { subclasses: C[] }>(
  lists: List[],
  parentKey: string,
  read: (list: List) => C,
): C[] {
  for (const [id, [, second]] of groupBy(lists, (list) => property(list, 'id')))
    if (id && second) throw new InputError(`the ID ${id} is used twice; give each its own`, second.place);
  const classes = new Map(lists.map((list) => [list, placed(list.place, read(list))]));
  const children = groupBy(lists, (list) => property(list, parentKey));
  const build = (list: List, depth: number): C => {
    checkDepth(depth, list.place);
    const [built, id] = [classes.get(list)!, property(list, 'id')];
    classes.delete(list);
    if (id) built.subclasses = (children.get(id) ?? []).map((child) => build(child, depth + 1));
    return built;
  };
  const roots = (children.get(undefined) ?? []).map((list) => build(list, 1));
  const [orphan] = classes.keys();
  if (!orphan) return roots;
  const problem = `the superclass ${property(orphan, parentKey)} of ${required(orphan, 'Name')} leads to no top class`;
  throw new InputError(`${problem}; check the IDs`, orphan.place);
}
