import { isAlias, isMap, isNode, isScalar, isSeq, type YAMLMap } from 'yaml';

/** Aliases of aliases can stand for billions of values. */
const MAX_ALIASED_VALUES = 5_000_000;

/** An object lists keys that are whole numbers first, so the order of the file is kept beside it. */
const ordered = new WeakMap<object, ReadonlyMap<string, unknown>>();

type Refuse = (offset: number, message: string) => never;

/**
 * The plain values of a YAML node, with aliases and `<<` resolved. The library's own conversion searches the
 * document for each alias and the mapping for each key, and limits the uses of an anchor, not their size.
 */
export function contentOf(root: unknown, refuse: Refuse): unknown {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let values = 0;
  let aliased = 0;
  const offsetOf = (node: unknown): number => (isNode(node) && node.range?.[0]) || 0;

  function convert(node: unknown): unknown {
    if (isAlias(node)) {
      const { value, size } =
        anchors.get(node.source) ??
        refuse(offsetOf(node), `this is not valid YAML: no anchor &${node.source} ends before this alias`);
      values += size;
      if ((aliased += size) > MAX_ALIASED_VALUES)
        refuse(offsetOf(node), `the aliases stand for over ${MAX_ALIASED_VALUES} values`);
      return value;
    }
    const before = values++;
    let value: unknown = null;
    if (isScalar(node)) value = node.value;
    else if (isSeq(node)) value = node.items.map(convert);
    else if (isMap(node)) value = mapping(node);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, { value, size: values - before });
    return value;
  }

  function mapping({ items }: YAMLMap): object {
    const own = new Map<string, unknown>();
    for (const { key, value } of items) {
      const name = convert(key) ?? '';
      if (typeof name !== 'string') refuse(offsetOf(key), 'a key must be plain text');
      else if (own.has(name)) refuse(offsetOf(key), 'this is not valid YAML: Map keys must be unique');
      else own.set(name, convert(value));
    }
    const bases = [own.get('<<')].flat();
    if (bases.every(isMapping)) {
      own.delete('<<');
      for (const [name, value] of bases.flatMap(entriesInOrder)) if (!own.has(name)) own.set(name, value);
    }
    const object = Object.fromEntries(own);
    ordered.set(object, own);
    return object;
  }

  return convert(root);
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The entries of a mapping, in the order of the file. */
export function entriesInOrder(mapping: Record<string, unknown>): [string, unknown][] {
  return [...(ordered.get(mapping) ?? Object.entries(mapping))];
}
