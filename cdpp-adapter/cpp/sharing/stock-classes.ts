/** A user's source may replace functions of a stock class. Our runtime calls them, so no user's object shows that. */
import { STOCK_CLASSES } from '../headers.js';
import type { Graph, Item } from './graph.js';

/**
 * Makes the constructors of each stock class lead to the replaced functions, as a table of virtual functions does.
 * Gives the users' code that each stock type starts from, by the type's name in lower case.
 */
export function linkStockClasses(graph: Graph): Map<string, Item[]> {
  const mentioned = [...new Set([...graph.items].flatMap((item) => [item, ...item.refersTo]))];
  const roots = new Map<string, Item[]>();
  for (const className of STOCK_CLASSES.values()) {
    const mangled = `12devsfed_cdpp${className.length}${className}`;
    const [member, constructor] = [new RegExp(`^_ZNK?${mangled}`), new RegExp(`^_ZN${mangled}C[12]`)];
    const members = mentioned.filter(({ name }) => member.test(name));
    const constructors = members.filter(({ name }) => constructor.test(name));
    const replaced = members.filter((item) => item.symbol && !constructors.includes(item));
    const table: Item = { name: `_ZTVN${mangled}E`, variable: false, refersTo: new Set(replaced) };
    for (const { refersTo } of constructors) refersTo.add(table);
    roots.set(className.toLowerCase(), [table, ...constructors.filter(({ symbol }) => symbol)]);
  }
  return roots;
}
