import { isUtf8 } from 'node:buffer';
import { InputError } from '../base/errors.js';
import { decodeInput } from '../base/files.js';
import { decodeText } from '../base/text.js';
import type { FomModule } from './module.js';
import { readFed } from './read-fed.js';
import { isOmt, readOmt } from './read-omt.js';
import { readXml } from './read-xml.js';

const HINTS = [
  ['.ma', '; a CD++ model is for "devsfed simulate" or "devsfed split"'],
  ['.jsonl', '; a recording is for "devsfed view"'],
] as const;

/** Where a wrong guess at the code page harms no name. */
const PROSE = /;;.*|<!--.*|<semantics>[^<]*|\((?:Description|NoteText) .*/g;

/** Reads a FOM of any dialect, which is told by its content. `name` names the module, also in errors. */
export function readFom(bytes: Uint8Array, name: string): FomModule {
  const text = asDeclared(bytes) ?? decodeInput(bytes, { file: name }, PROSE);
  const start = text.search(/\S/);
  if (start < 0) throw new InputError('the file is empty; a FOM is FED text or XML', { file: name, line: 1 });
  if (text[start] === '<') return readXml(text, name);
  if (text[start] === '(' || text[start] === ';') return (isOmt(text) ? readOmt : readFed)(text, name);
  const line = text.slice(0, start).split('\n').length;
  const hint = HINTS.find(([ending]) => name.toLowerCase().endsWith(ending))?.[1] ?? '';
  throw new InputError(`this is not a FOM: it starts with neither "(FED" nor XML${hint}`, {
    file: name,
    line,
  });
}

/**
 * The text in the encoding that an XML declaration names. Editors save in another encoding and
 * leave the declaration as it was, so Unicode is always told from the bytes, and so is a label that fails.
 */
function asDeclared(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  if (!label || /^(utf|ucs|unicode|(us-)?ascii)/i.test(label) || isUtf8(bytes)) return undefined;
  if (/^(iso-?8859-1$|latin-?1$|windows-1252)/i.test(label)) return decodeText(bytes);
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return decodeText(
      decoder.encoding === 'windows-1252' ? bytes : new TextEncoder().encode(decoder.decode(bytes)),
    );
  } catch {
    return undefined;
  }
}
