import { InputError } from './errors.js';

const OPENING = /(?<=^|[;{}])[ \t]*(?:export[ \t]+)?(?:namespace|module)[ \t]+([\w$.]+)(\s*)\{/gm;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const EMPTY_BLOCK = /devsfedNamespace\d+:\s*\{[\s;]*\}/;

/**
 * `strip` drops a namespace whole, with its values. So each is turned into a labelled block, and one that
 * still holds something when its types are gone is refused. `code` is the stripped source.
 */
export function refuseNamespaces(
  source: string,
  code: string,
  file: string,
  strip: (text: string) => string,
): void {
  const found: { name: string; line: number }[] = [];
  const labelled = source.replace(OPENING, (all, name: string, space: string, offset: number) => {
    // It has survived, so it stands in a comment or a string.
    if (code.includes(all.trim())) return all;
    const count = found.push({ name, line: source.slice(0, offset).split('\n').length });
    return `;devsfedNamespace${count - 1}:${space}{`;
  });
  if (found.length === 0) return;
  let left = strip(labelled).replace(COMMENT, '');
  while (EMPTY_BLOCK.test(left)) left = left.replace(EMPTY_BLOCK, '');
  const first = found[Number(/devsfedNamespace(\d+)/.exec(left)?.[1])];
  if (!first) return;
  throw new InputError(
    `the namespace ${first.name} holds values, and only types are supported there: use static members or plain exports`,
    { file, line: first.line },
  );
}
