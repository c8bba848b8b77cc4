import { describe, expect, test } from 'vitest';
import { findSources } from '../../cdpp-adapter/cpp/sources.js';
import { canJoin } from '../../cdpp-adapter/cpp/staging.js';
import { folder } from '../support/cli.js';
import { atomic, registration } from './old-sources.js';

const sourcesOf = (files: Record<string, string>) => findSources(folder(files));
const unitsOf = (files: Record<string, string>) => sourcesOf(files)!.units.map(({ name }) => name);

const LAMP = {
  'register.cpp': registration(['queue.h', 'lamp.h'], ['Queue', 'Lamp']),
  'lamp.h': 'class Lamp : public Atomic { Lamp(const string &); void on(); };',
  'lamp.cpp': '#include "lamp.h"\nLamp::Lamp(const string &name) : Atomic(name) {}',
};

describe('finding the C++ atomics of a folder', () => {
  test.each([
    ['no sources', { 'm.ma': '' }],
    ['another program', { 'main.cpp': 'class A : public Atomic {}; int main() {}' }],
    [
      'sources for CD++ 4.1',
      { 'a.h': atomic('A'), 'reg.cpp': '#include "a.h"\nvoid register_atomics_on() {}' },
    ],
  ])('there are none with %s', (_, files) => expect(sourcesOf(files)).toBeUndefined());

  test('the types leave out stock ones and comments, but not a stock class of your own', () => {
    const commented = `${LAMP['register.cpp']}\n// registerAtomic(NewAtomicFunction<Old>(), "Old");`;
    expect(sourcesOf({ ...LAMP, 'register.cpp': commented })).toMatchObject({
      dialect: 'classic',
      types: new Set(['lamp']),
    });
    expect(sourcesOf({ ...LAMP, 'Queue.h': atomic('Queue') })!.types).toEqual(new Set(['queue', 'lamp']));
    const oneFunction = '#include "queue.h"\nModel &Queue::initFunction() { return passivate(); }';
    expect(sourcesOf({ ...LAMP, 'queue.cpp': oneFunction })!.types).toEqual(new Set(['queue', 'lamp']));
  });

  test('VTime marks early Parallel CD++', () => {
    expect(sourcesOf({ ...LAMP, 'lamp.h': `${LAMP['lamp.h']} VTime t;` })!.dialect).toBe('parallel');
  });

  test('without a registration file, a class goes by its name and its className', () => {
    const { types } = sourcesOf({ 'a.h': atomic('A'), 'b.cpp': '#include "a.h"\nstruct B : A {};' })!;
    expect(types).toEqual(new Set(['a', 'amodel', 'b']));
  });

  test('backups and programs are left out, and the second file of a class is not', () => {
    const strays = {
      'Copy of lamp.cpp': LAMP['lamp.cpp'],
      'old_register.cpp': registration(['gone.h'], ['Gone']),
      'main.cpp': '#include "lamp.h"\nint main() {}',
      'switch.cpp': '#include "lamp.h"\nvoid Lamp::on() {}',
    };
    expect(unitsOf({ ...LAMP, ...strays })).toEqual(['register.cpp', 'lamp.cpp', 'switch.cpp']);
  });

  test('two sources that make the same call are not taken for copies', () => {
    const call = 'void f() { if (MainSimulator::Instance().existsParameter("a", "b")) { } }';
    const files = { 'a.h': '', 'b.h': '', 'a.cpp': call, 'b.cpp': call };
    expect(unitsOf({ ...files, 'register.cpp': registration(['a.h', 'b.h'], []) })).toHaveLength(3);
  });

  test('a .cpp file that is included is not compiled again', () => {
    expect(unitsOf({ ...LAMP, 'register.cpp': registration(['.\\LAMP.cpp'], ['Lamp']) })).toEqual([
      'register.cpp',
    ]);
  });

  test.each([
    ['nothing in common', 'int a;', 'int b;', '', true],
    ['a macro that the other uses as a name', '#define busy 1', 'enum { busy };', '', false],
    ['a macro with two meanings', '#define N 1', '#define N 2', '', false],
    ['functions that would overload', 'static int f(int) {}', 'static int f(double) {}', '', false],
    ["a header's static variable", '', '', 'static int count;', false],
  ])('units with %s are joined only if that changes nothing', (_, a, b, common, joined) => {
    const { units } = sourcesOf({
      'register.cpp': registration(['a.h', 'b.h'], []),
      'a.h': '',
      'b.h': '',
      'common.h': common,
      'a.cpp': `#include "common.h"\n${a}`,
      'b.cpp': `#include "common.h"\n${b}`,
    })!;
    expect([units.length, canJoin(units)]).toEqual([3, joined]);
  });
});
