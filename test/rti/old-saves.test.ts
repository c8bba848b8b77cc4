import { fileURLToPath } from 'node:url';
import { Packr } from 'msgpackr';
import { expect, test } from 'vitest';
import { builtInModule } from '../../fom/built-in.js';
import { saveFolder } from '../../rti/save-folder.js';
import { decodeSave, digest, encodeSave } from '../../rti/save/file.js';
import { savesInMemory } from '../../rti/save/store.js';
import { addBuiltIns } from '../support/more-built-ins.mjs';
import { bare, dice, restore, save } from './random-federation.js';

const sealed = (body: Uint8Array) => Buffer.concat([Buffer.from(`devsfed-save 1 ${digest(body)}\n`), body]);

test('a damaged save is refused or ends its own federation, even with a right checksum', () => {
  const saves = savesInMemory();
  save(bare({ saves }), 's');
  const good = Buffer.from(saves.read('f', 's'));
  const body = good.subarray(good.indexOf('\n') + 1);
  const { below } = dice(1);
  for (let run = 0; run < 60; run++) {
    const flipped = Buffer.from(good);
    flipped[below(good.length)] ^= 1 << below(8);
    for (const file of [
      flipped,
      good.subarray(0, below(good.length)),
      sealed(body.subarray(0, below(body.length))),
    ])
      expect(() => decodeSave(file)).toThrow(/damaged|not a devsfed save|version/);
  }
  for (const content of [null, 7, [], { point: {} }])
    expect(() => decodeSave(sealed(new Packr().pack(content)))).toThrow('it lacks the part');

  saves.write('f', 's', encodeSave({ ...decodeSave(good), objects: [null as never] }));
  const world = bare({ saves });
  restore(world, 's');
  for (const { log } of world.members)
    expect(log.at(-1)).toEqual(['connectionLost', expect.stringContaining('had to end the federation f')]);
});

// It changes the built-in module for the rest of this file.
test('saves still open after a release has added built-in names', () => {
  const saves = savesInMemory();
  const before = bare({ saves });
  before.members[0].call('publishObjectClassAttributes', before.Car, before.attributes);
  const car = before.members[0].call('registerObjectInstance', before.Car);
  save(before, 's');
  addBuiltIns(builtInModule());

  for (const label of ['s', 'again']) {
    const after = bare({ saves });
    const [a] = after.members;
    restore(after, label);
    expect(a.log.at(-1)).toEqual(['federationRestored']);
    expect(a.call('getObjectClassName', a.call('getKnownObjectClassHandle', car))).toMatch(/Vehicle\.Car$/);
    expect(a.call('getObjectClassHandle', 'HLAnewObject')).toBeGreaterThan(before.Car);
    save(after, 'again');
  }

  const first = bare({ saves: saveFolder(fileURLToPath(new URL('saves', import.meta.url))) });
  const [, b] = first.members;
  restore(first, 'version-1');
  expect(b.call('getKnownObjectClassHandle', b.call('getObjectInstanceHandle', 'taxi'))).toBe(before.Car);
});
