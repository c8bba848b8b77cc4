import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText, writeAtomically } from '../../base/files.js';
import { Heap } from '../../base/heap.js';
import { decodeText } from '../../base/text.js';
import { folder } from '../support/cli.js';

const TEXT = '[top]\n% café\n';

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFF' + TEXT)],
  ['UTF-16LE', Buffer.from('\uFEFF' + TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from('\uFEFF' + TEXT, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(TEXT, 'utf16le')],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s reads as clean text', (_name, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('the signs that Windows-1252 adds to Latin-1 are read', () => {
  expect(decodeText(Uint8Array.of(0x61, 0x80, 0x93, 0x9c, 0x94))).toBe('a€“œ”');
});

test('a missing file is named with the place that refers to it', () => {
  expect(() => readText('gone.ma', { file: 'f.yaml', line: 3, column: 9 })).toThrow(
    'f.yaml:3:9: cannot read gone.ma: no such file or folder',
  );
});

test('an atomic write replaces the file, and a failed one leaves nothing', () => {
  const dir = folder({ a: 'old', 'taken/x': '' });
  writeAtomically(join(dir, 'a'), 'new');
  expect(() => writeAtomically(join(dir, 'taken'), 'new')).toThrow('it is a folder');
  expect(readFileSync(join(dir, 'a'), 'utf8')).toBe('new');
  expect(readdirSync(dir)).toEqual(['a', 'taken']);
});

test('the heap yields the least key after any moves and removals', () => {
  const change = fc.tuple(fc.nat(15), fc.option(fc.nat(20)));
  const property = fc.property(fc.array(change, { size: 'large' }), (changes) => {
    const items = Array.from({ length: 16 }, () => ({ key: null as number | null, heapIndex: -1 }));
    const heap = new Heap<(typeof items)[0]>((a, b) => a.key! < b.key!);
    for (const [index, key] of changes) {
      items[index].key = key;
      if (key === null) heap.remove(items[index]);
      else heap.place(items[index]);
    }
    const keys = items.flatMap((item) => item.key ?? []).sort((a, b) => a - b);
    expect(Array.from({ length: heap.size }, () => heap.pop()!.key)).toEqual(keys);
  });
  fc.assert(property, { seed: 1 });
});
