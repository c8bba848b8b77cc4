/** As much of 64-bit little-endian ELF as says which code and data refer to which. */

export interface ElfSymbol {
  readonly name: string;
  readonly kind: 'function' | 'data' | 'thread data' | 'other';
  readonly local: boolean;
  /** The index of its section, or none if another file defines it. */
  readonly section: number | undefined;
  readonly address: number;
  readonly size: number;
  /** For a local symbol, the name of the source that it came from. */
  readonly source: string | undefined;
}

export interface ElfSection {
  readonly name: string;
  /** The program can change it once it is loaded. */
  readonly writable: boolean;
  readonly refersTo: ElfSymbol[];
}

export interface Elf {
  readonly sections: readonly ElfSection[];
  readonly symbols: readonly ElfSymbol[];
}

const MAGIC = Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1]);
const [SHT_SYMTAB, SHT_RELA] = [2, 4];
const SHF_WRITE = 1;
const STT_FILE = 4;
const SHN_LORESERVE = 0xff00;
/** Of a symbol, and of a relocation. */
const ENTRY_SIZE = 24;
const KINDS: Readonly<Record<number, ElfSymbol['kind']>> = { 1: 'data', 2: 'function', 6: 'thread data' };

/** Gives nothing for another format, or for a file without symbols. */
export function readElf(bytes: Buffer): Elf | undefined {
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) return undefined;
  const long = (at: number): number => Number(bytes.readBigUInt64LE(at));
  const headers = Array.from({ length: bytes.readUInt16LE(60) }, (_, index) => {
    const at = long(40) + index * bytes.readUInt16LE(58);
    return {
      name: bytes.readUInt32LE(at),
      type: bytes.readUInt32LE(at + 4),
      flags: bytes.readUInt32LE(at + 8),
      start: long(at + 24),
      size: long(at + 32),
      link: bytes.readUInt32LE(at + 40),
      info: bytes.readUInt32LE(at + 44),
    };
  });
  const table = headers.find(({ type }) => type === SHT_SYMTAB);
  if (!table) return undefined;
  const text = (strings: number, offset: number): string => {
    const start = headers[strings]!.start + offset;
    return bytes.toString('utf8', start, bytes.indexOf(0, start));
  };
  const entries = ({ start, size }: typeof table): number[] =>
    Array.from({ length: size / ENTRY_SIZE }, (_, index) => start + index * ENTRY_SIZE);

  let source: string | undefined;
  const symbols = entries(table).map((at): ElfSymbol => {
    const name = text(table.link, bytes.readUInt32LE(at));
    const [type, local] = [bytes[at + 4]! & 0xf, bytes[at + 4]! >> 4 === 0];
    const section = bytes.readUInt16LE(at + 6);
    if (type === STT_FILE) source = name;
    return {
      name,
      kind: KINDS[type] ?? 'other',
      local,
      section: section > 0 && section < SHN_LORESERVE ? section : undefined,
      address: long(at + 8),
      size: long(at + 16),
      source: local ? source : undefined,
    };
  });
  const sections = headers.map((header): ElfSection => {
    const name = text(bytes.readUInt16LE(62), header.name);
    // Only the loader writes to .data.rel.ro.
    const writable = (header.flags & SHF_WRITE) !== 0 && !name.startsWith('.data.rel.ro');
    return { name, writable, refersTo: [] };
  });
  for (const header of headers.filter(({ type }) => type === SHT_RELA)) {
    for (const at of entries(header)) {
      const symbol = symbols[bytes.readUInt32LE(at + 12)];
      if (symbol) sections[header.info]!.refersTo.push(symbol);
    }
  }
  return { sections, symbols };
}
