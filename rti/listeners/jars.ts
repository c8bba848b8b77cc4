// FOM modules inside a Java federate's jar, for which its client sends only a URL.
import { unzipModule } from '../../hla/fedpro/zip.js';
import { MAX_CALL_BYTES } from '../../hla/wire.js';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_BYTES = 46;

/** A path may lead through inner jars, with `!/` after each. Throws if the archive is damaged. */
export function readFromJar(jar: Uint8Array, path: string): Uint8Array | undefined {
  const [first = '', ...rest] = path.split('!/');
  if (rest.length === 0) return entryOf(jar, first);
  // Some launchers put that mark after a folder too.
  if (!first.endsWith('.jar')) return readFromJar(jar, `${first}/${rest.join('!/')}`);
  const inner = entryOf(jar, first);
  return inner && readFromJar(inner, rest.join('!/'));
}

function entryOf(bytes: Uint8Array, name: string): Uint8Array | undefined {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf(END_SIGNATURE);
  let at = end - zip.readUInt32LE(end + 12);
  // An executable jar has a script in front, which its offsets may leave out.
  const shift = at - zip.readUInt32LE(end + 16);
  while (zip.readUInt32LE(at) === ENTRY_SIGNATURE) {
    const nameEnd = at + ENTRY_BYTES + zip.readUInt16LE(at + 28);
    if (zip.toString('utf8', at + ENTRY_BYTES, nameEnd) === name)
      return unzipModule(zip.subarray(shift + zip.readUInt32LE(at + 42)), MAX_CALL_BYTES).content;
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return undefined;
}
