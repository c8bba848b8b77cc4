import { basename, extname } from 'node:path';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The classes that come with CD++, by the stem of their files' names. */
export const STOCK_CLASSES = new Map([
  ['constgenerat', 'ConstGenerator'],
  ['cpu', 'CPU'],
  ['generat', 'Generator'],
  ['ggad', 'Ggad'],
  ['queue', 'Queue'],
  ['trafico', 'Trafico'],
  ['transduc', 'Transducer'],
]);

/** Headers of ours that a source gets only if it asks, since their names are common words. */
const OPTIONAL_HEADERS = new Set(['distri', 'mathincl', 'randlib', 'realfunc']);

/** The stems of the files of CD++'s kernel. All that models use of the other headers is in our prelude. */
const KERNEL_FILES = new Set(
  words(`
    atomcell atomic atomicstate bsdchann cellpartition cellpos cellstate com commchan coorcell coordin coupcell
    coupled debug distri drawlog evaldeb event eventlist except flatcoor flatcoup idcell impresion ini linpack
    loader log logparser ltranadm machineid macroexp mainsimu mathincl message model modeladm modelid modelstate
    msgadm msgbag neighval netload ntupla parser parsimu pmodeladm port portlist prnutil procadm process randlib
    real realfunc realprec root simulat single stdaload stringp strutil synnode tbool tdcell time tokit undefd
    value vtime zone`),
);

/** What shows that a file with the name of one of CD++'s is that file, and not a user's own. */
const KERNEL_SIGNS = new RegExp(
  [
    /\bclass\s+(Atomic|AtomicState|ModelState|Model|ModelAdmin|MException|Distribution|ExternalMessage)\s*[:{]/,
    /\bclass\s+(\w*MainSimulator|\w*ModelAdmin|Coupled\w*|AtomicCell|\w+DelayCell|TValBool)\s*[:{]/,
    /\b(Atomic|AtomicState|Model|ModelAdmin|MException|Distribution|Coupled|AtomicCell)::~?[A-Z]\w+\s*\(/,
    /\b(\w*MainSimulator::(loadModel|run)|MException::print|Message::asString|Distribution::create\s*\(\s*const)/,
    /\b(makeFrom|InfluenceList|PortInFunction|IsUndefined|opadd|isInfinite|M_INFINITO|ignlgi|polarToRect_x)\b/,
    /\b(typedef\s+\w+\s+(Value|ModelId)|string\s+lowerCase|float\s+str2float)\b/,
  ]
    .map(({ source }) => `(?:${source})`)
    .join('|'),
);

/** Headers from before the standard, whose successors have no extension. */
const OLD_STANDARD_HEADERS = new Map([
  ...words(`
    algorithm bitset deque fstream iomanip iostream istream iterator list map new numeric ostream set sstream
    stack streambuf strstream typeinfo utility vector`).map((name) => [name, name] as const),
  ...Object.entries({
    algo: 'algorithm',
    algobase: 'algorithm',
    function: 'functional',
    multimap: 'map',
    multiset: 'set',
    pair: 'utility',
    stream: 'iostream',
  }),
]);

/** Windows programs include these by habit. A source that does use them fails at the call. */
const WINDOWS_HEADERS = new Set(words('conio dos io stdafx tchar windows'));

const C_HEADERS = new Set(words('assert ctype errno float limits math signal stdio stdlib string time'));

export function stemOf(path: string): string {
  return basename(path, extname(path)).toLowerCase();
}

export function isCHeader(name: string): boolean {
  return C_HEADERS.has(name.toLowerCase().replace(/\.h?$/, ''));
}

/** Is this a copy of one of CD++'s own files, which some people keep among their sources? */
export function isKernelCopy(path: string, code: string): boolean {
  return KERNEL_FILES.has(stemOf(path)) && KERNEL_SIGNS.test(code);
}

/** The phases in a copy of atomic.h or atomicstate.h, other than CD++'s two. */
export function addedPhases(code: string): string[] {
  const phases = /\benum\s+State\s*\{([^}]*)/.exec(code)?.[1]?.match(/\b[a-z_]\w*/gi) ?? [];
  return phases.filter((phase) => phase !== 'active' && phase !== 'passive');
}

/**
 * What to write in place of an include of `name`, which is no file of the user's: another include, nothing, or
 * undefined to leave it to the compiler.
 */
export function replacementOf(name: string): string | undefined {
  const stem = stemOf(name);
  if (extname(name) === '') return /^[a-z_]+$/i.test(name) ? `#include <${stem}>` : undefined;
  if (/^(sys|bits|linux|boost)\//.test(name)) return undefined;
  const isHeader = /\.h\w*$/i.test(name);
  if (STOCK_CLASSES.has(stem)) return `#include <stock/${stem}.h>`;
  if (OPTIONAL_HEADERS.has(stem)) return `#include <${stem}.h>`;
  if (KERNEL_FILES.has(stem) || WINDOWS_HEADERS.has(stem)) return '';
  if (isHeader && OLD_STANDARD_HEADERS.has(stem)) return `#include <${OLD_STANDARD_HEADERS.get(stem)}>`;
  return isCHeader(name) ? `#include <${stem}.h>` : undefined;
}
