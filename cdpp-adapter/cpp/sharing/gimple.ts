/** Reads what GCC writes for `-fdump-tree-optimized-asmname`: its optimised code, alike on every processor. */

export interface Statement {
  /** The name that the left side is or begins with: `p` in `p->count = 1`. */
  readonly target?: string;
  /** The left side is more than a name. */
  readonly indirect: boolean;
  readonly callee?: string;
  /** The names in each argument of a call, or else one list with the names on the right side. */
  readonly operands: readonly (readonly string[])[];
  readonly returns: boolean;
}

export interface Block {
  readonly statements: Statement[];
  readonly next: Block[];
  readonly previous: Block[];
}

export interface Routine {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Each parameter and local variable, and whether it is a pointer. */
  readonly locals: ReadonlyMap<string, boolean>;
  readonly blocks: readonly Block[];
}

const STRING = /"(?:[^"\\]|\\.)*"/g;
const POINTER_CAST = /MEM <.*?> (?=\[)|MEM(?=\[)|\([^()]*[*&](?: const)?(?: \{ref-all\})?\)|\(D\)|\(ab\)/g;
/** Not a field. A temporary may be called `total.4_11` or `D.1234`. */
const NAME = /(?<![\p{L}\w.>$])[\p{L}_$][\p{L}\w$]*(?:\.\d[\d_]*)?/gu;

const namesIn = (text: string): string[] => text.match(NAME) ?? [];

/** Splits at the commas that no bracket holds. */
function listed(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text.replaceAll('->', '.')) {
    if ('(<['.includes(character)) depth++;
    if (')>]'.includes(character)) depth--;
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items;
}

function readStatement(line: string): Statement {
  const text = line.replace(STRING, '0').replace(POINTER_CAST, '').replace(/^# /, '');
  const [, left, right = text] = /^(.*?) =(?:\{v\})? (.*)$/.exec(text) ?? [];
  const [, callee, list] = /^(?!if |switch )([\w.$]+) \((.*)\);/.exec(right) ?? [];
  const target = left === undefined ? undefined : namesIn(left)[0];
  return {
    target,
    indirect: left !== target || line.startsWith('MEM'),
    callee,
    operands: list === undefined ? [namesIn(right)] : listed(list).map(namesIn),
    returns: text.startsWith('return'),
  };
}

function readBlocks(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  const labels = new Map<string, Block>();
  const jumps: [Block, string][] = [];
  let fallsThrough = false;
  for (const line of lines) {
    const label = /^<(bb \d+|L\d+)>/.exec(line)?.[1];
    if (label?.startsWith('bb')) {
      if (fallsThrough) jumps.push([blocks.at(-1)!, label]);
      blocks.push({ statements: [], next: [], previous: [] });
    }
    const block = blocks.at(-1)!;
    fallsThrough = !/^(goto|switch|return|_Unwind_Resume|_ZSt\d+__throw|__cxa_(re)?throw)/.test(line);
    if (label) labels.set(label, block);
    else if (/^(goto|switch) /.test(line))
      for (const [, to] of line.matchAll(/<(bb \d+|L\d+)>/g)) jumps.push([block, to!]);
    if (!label && !/^(goto |else$|# DEBUG)|\{CLOBBER/.test(line)) block.statements.push(readStatement(line));
  }
  for (const [from, label] of jumps) {
    const to = labels.get(label);
    if (!to) continue;
    from.next.push(to);
    to.previous.push(from);
  }
  return blocks;
}

/** What is between the last pair of round brackets. */
function parameterList(signature: string): string {
  let depth = 0;
  for (let at = signature.length - 1; at >= 0; at--) {
    if (signature[at] === ')') depth++;
    if (signature[at] === '(' && --depth === 0) return signature.slice(at + 1, -1);
  }
  return '';
}

export function readGimple(dump: string): Routine[] {
  return dump.split(/^;; Function /m).flatMap((text) => {
    const name = /\(([^\s(]+), funcdef_no/.exec(text)?.[1];
    const lines = text.split('\n').flatMap((line) => line.trim() || []);
    const [open, body] = [lines.indexOf('{'), lines.findIndex((line) => line.startsWith('<bb '))];
    if (name === undefined || open < 1 || body < 0) return [];
    const locals = new Map<string, boolean>();
    const declare = (declaration: string): string => {
      const [, type = '', local = ''] = /^(.*) ([^\s[;]+)(?:\[\w*\])*;?$/.exec(declaration) ?? [];
      locals.set(local, locals.get(local) === true || /[*&]( const| restrict)*$/.test(type));
      return local;
    };
    const parameters = listed(parameterList(lines[open - 1]!)).map(declare);
    for (const line of lines.slice(open + 1, body)) if (!/^(static|extern) /.test(line)) declare(line);
    return [{ name, parameters, locals, blocks: readBlocks(lines.slice(body, lines.lastIndexOf('}'))) }];
  });
}

/** The parameter or local variable of which this name is a version, as `this_4` is of `this`. */
export function localOf({ locals }: Routine, name: string): string | undefined {
  return [name, name.replace(/_\d+$/, '')].find((local) => local !== '' && locals.has(local));
}
