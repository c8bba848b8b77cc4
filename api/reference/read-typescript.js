// Reads the built package's declarations with the TypeScript compiler.
import { relative } from 'node:path';
import ts from 'typescript';
import { read, ROOT } from './markdown.js';

const { name: PACKAGE, exports } = JSON.parse(read('package.json'));
const ENTRY_POINTS = Object.entries(exports).filter(([, { types }]) => types);

const program = ts.createProgram(
  ENTRY_POINTS.map(([, { types }]) => ROOT + types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const fileOf = (node) => relative(`${ROOT}dist`, node.getSourceFile().fileName).replace('.d.ts', '.ts');
const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
const hasMembers = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

/** Files of other packages, the table of services, which has its own page, and the link that only `connect` uses. */
const UNLISTED_FILES = /^\.\.|^hla\/(services|arguments|kinds|link)/;

function isListed(node) {
  return (
    !UNLISTED_FILES.test(fileOf(node)) &&
    node.name?.text !== 'Calls' &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
    !(node.name && (ts.isComputedPropertyName(node.name) || ts.isPrivateIdentifier(node.name)))
  );
}

/** Inherited members too, unless they come from a type that `isExported`, which has an entry of its own. */
function membersOf(symbol, isExported) {
  const [owner] = symbol.declarations;
  const isHere = ({ parent }) => parent === owner || !isExported(parent.symbol);
  const statics = ts.isClassDeclaration(owner) ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  const members = [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()].map((member) => ({
    name: member.name,
    doc: docOf(member),
    nodes: (member.declarations ?? []).filter((node) => isListed(node) && isHere(node)),
  }));
  return members.filter(({ nodes }) => nodes.length > 0);
}

/** The declaration without its members, but with the arguments of a constructor. */
function headOf(node) {
  if (ts.isTypeAliasDeclaration(node) && /^\(typeof \w+\)\[number\]$/.test(node.type.getText())) {
    const choices = checker.getTypeFromTypeNode(node.type).types.map(({ value }) => `'${value}'`);
    return `type ${node.name.text} = ${choices.sort().join(' | ')};`;
  }
  const text = print(node).replace(/^(export )?(declare )?/, '');
  if (!hasMembers(node)) return text;
  const constructors = node.members.filter(
    (member) => ts.isConstructorDeclaration(member) && isListed(member),
  );
  const head = text.slice(0, text.lastIndexOf(' {\n', text.search(/^( {4}\S|\})/m)));
  return constructors.length > 0 ? `${head} {\n  ${constructors.map(print).join('\n  ')}\n}` : head;
}

/** Adds the symbols of the types that a declaration names. */
function collectTypes(node, found) {
  if (ts.isTypeReferenceNode(node)) {
    const symbol = resolved(checker.getSymbolAtLocation(node.typeName));
    const [declaration] = symbol.declarations ?? [];
    if (declaration && !ts.isTypeParameterDeclaration(declaration) && isListed(declaration))
      found.add(symbol);
  }
  ts.forEachChild(node, (child) => collectTypes(child, found));
}

/** The exports of each entry point, and the types that these name although they are not exported. */
export function readTypeScript() {
  const modules = ENTRY_POINTS.map(([path, { types }]) => ({
    name: PACKAGE + path.slice(1),
    symbols: checker.getExportsOfModule(program.getSourceFile(ROOT + types.slice(2)).symbol).map(resolved),
  }));
  const exported = new Set(modules.flatMap(({ symbols }) => symbols));
  const all = new Set(exported);
  const records = program.getSourceFile(`${ROOT}dist/hla/arguments.d.ts`);
  collectTypes(records, all);

  const entries = new Map();
  // The loop also visits the symbols that it adds.
  for (const symbol of all) {
    const { name, declarations } = symbol;
    const members = hasMembers(declarations[0]) ? membersOf(symbol, (owner) => exported.has(owner)) : [];
    const named = hasMembers(declarations[0]) ? members.flatMap(({ nodes }) => nodes) : declarations;
    for (const node of named) collectTypes(node, all);
    entries.set(symbol, {
      name,
      file: fileOf(declarations[0]),
      doc: docOf(symbol),
      head: declarations.map(headOf).join('\n'),
      members: members.map(({ nodes, ...member }) => ({
        ...member,
        place: `${fileOf(nodes[0])}: ${nodes[0].parent.symbol.name}`,
        signatures: nodes.map((node) => print(node).replace(/^readonly |;$/g, '')),
      })),
    });
  }
  return {
    modules: modules.map(({ name, symbols }) => ({ name, entries: symbols.map((one) => entries.get(one)) })),
    others: [...all].filter((symbol) => !exported.has(symbol)).map((symbol) => entries.get(symbol)),
  };
}
