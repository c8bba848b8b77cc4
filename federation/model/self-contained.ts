// `importFresh` gives each part variables of its own, but the parts of one process have the same global objects.
import { type PlainModule, plainModules, withoutComments } from '../../base/loader-graph.js';

/** Members of `process` that hold no state, or that the shared process keeps apart or refuses. */
const OF_PROCESS =
  'env|exit|abort|kill|pid|platform|cwd|hrtime|uptime|memoryUsage|std(?:out|err)\\s*\\.write';
const NOT_A_MEMBER = '(?<![\\w$#]|[^.]\\.)';

const REACHES_OUT = [
  /\b(globalThis|eval|Function|Reflect|__proto__|prototype|[gs]etPrototypeOf)\b/,
  // A module may use these while it loads, and its callbacks would run in another part's turn.
  /\b(setTimeout|setInterval|setImmediate|fetch)\b/,
  /\b(defineProperty|defineProperties|assign)\s*\(\s*(console|[A-Z])/,
  // These two are common words too, so only what looks like code counts.
  new RegExp(`${NOT_A_MEMBER}global\\s*(\\.\\w|[[)])|[=(]\\s*global\\s*[;,\\n]`),
  new RegExp(`${NOT_A_MEMBER}process\\s*(\\??\\.(?!${OF_PROCESS})\\w|[[)])|[=(]\\s*process\\s*[;,\\n]`),
  // Under another name, it could be changed unseen.
  /(?<!\}\s*)[=(,]\s*(Math|console)\s*(?:[;,\n]|\)(?!\s*\.))/,
  // A file by its descriptor may be the pipe.
  /FileSync\s*\(\s*(\d|['"`]\/dev\/(std|fd))/,
];

const MODULE = /^(\.|devsfed\/devs$|(node:)?(assert|assert\/strict|crypto|path|util|fs)$)/;
const IMPORT_CLAUSE = /\bimport\s*([\w$\s,{}*]+?)\s*from\s*['"]([^.][^'"\n]*)/g;
const PLAIN_FILE_ACCESS = /^\{(\s*(\w+FileSync|existsSync)\s*,?)*\s*\}$/;
const ASSIGNED =
  '(?:[\\s)]*(?:\\.\\s*[\\w$]+|\\[[^\\]]*\\]))+[\\s)]*(?:(?:[-+*/%&|^?]{1,2})?=(?![=>])|\\+\\+|--)';

const GLOBALS = Object.getOwnPropertyNames(globalThis).filter((name) =>
  /^([A-Z]\w*|console|process|crypto|performance)$/.test(name),
);

/**
 * Whether a models module and its imports, judged by their text, leave alone all that a process has only once.
 * A false "no" costs only a process.
 */
export function isSelfContained(models: string): boolean {
  return plainModules(models)?.every(keepsToItself) ?? false;
}

function keepsToItself({ code, imports }: PlainModule): boolean {
  const text = withoutComments(code);
  if (![...imports.keys()].every((specifier) => MODULE.test(specifier))) return false;
  const common = [...GLOBALS];
  for (const [, clause = '', specifier = ''] of text.matchAll(IMPORT_CLAUSE)) {
    if (specifier.endsWith('fs') && !PLAIN_FILE_ACCESS.test(clause)) return false;
    common.push(...(clause.match(/\w+/g) ?? []));
  }
  const changesCommon = new RegExp(`${NOT_A_MEMBER}(?:${common.join('|')})${ASSIGNED}`);
  return ![...REACHES_OUT, changesCommon].some((pattern) => pattern.test(text));
}
