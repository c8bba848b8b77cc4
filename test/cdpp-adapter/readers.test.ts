import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../base/errors.js';
import { parseEvents, readEvents } from '../../cdpp-adapter/ev.js';
import { parseModel, readModel, summariseModel } from '../../cdpp-adapter/ma.js';
import { SectionParameters } from '../../cdpp-adapter/parameters.js';
import { type AtomicSpec, flattenSpec } from '../../cdpp-adapter/spec.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { modelWarnings } from '../../cdpp-adapter/warnings.js';
import { randomStream } from '../../devs/random.js';
import { folder, ROOT } from '../support/cli.js';

const model = (text: string) => parseModel(text, 'm.ma');
const links = (text: string) =>
  model(text).links.map(({ from, to }) => `${from.model.path}.${from.port}>${to.model.path}.${to.port}`);
const chain = (levels: number, body: (next: string) => string) =>
  Array.from(
    { length: levels },
    (_, index) => `[${index ? `s${index}` : 'top'}] ${body(`s${index + 1}`)}\n`,
  ).join('');

describe('model files', () => {
  test('are a stream of words in any case, with sections and keys that go on', () => {
    const text = `[Top]\tComponents:A@Queue % components : x@CPU
      in : I [a] k : 1 [top] out: O  LINK : I
      in@A out@a o@top  #Link : i done@a  //Link : i done@a  link :  link: out@a in@a`;
    expect(links(text)).toEqual(['.i>a.in', 'a.out>.o', 'a.out>a.in']);
  });

  test('a key stays open across a heading, and brackets in braces open nothing', () => {
    const top = model('[x] components : [top] a@Q [a] rule : { [1,2] } initialValue : [3,4] v := 1');
    expect([...top.sections.keys()]).toEqual(['x', 'top', 'a']);
    expect(
      top.sections
        .get('a')!
        .words('initialvalue')
        .map(({ text }) => text),
    ).toEqual(['[3,4]', 'v', ':=', '1']);
  });

  test('a parameter is its first word', () => {
    const top =
      model(`[top] components : a@Q [a] n : 12abc 5 n : 7  t : 0 : 1 : 0 : 5  u : 0:0:5.5  v : 0:0:0:1:0.5
      type : Fast  __proto__ : 3  e :`);
    const parameters = new SectionParameters(top.components[0] as AtomicSpec);
    expect([parameters.number('N'), parameters.number('__proto__'), parameters.number('e', 4)]).toEqual([
      12, 3, 4,
    ]);
    expect(['t', 'u', 'v'].map((name) => parameters.time(name))).toEqual([60.005, 5.5, 0.001]);
    expect(parameters.text('type')).toBe('fast');
    expect(() => parameters.time('type')).toThrow('m.ma:2: type of a is "fast", not a time');
  });

  test('ports take their direction from their links', () => {
    const top = model('[top] components : a@Q  out : i o spare  link : i in@a  out@a o');
    expect([top.inputs, top.outputs]).toEqual([['i'], ['o', 'spare']]);
  });

  test('a name used twice makes two instances, and links reach the last', () => {
    const top = model(
      '[top] components : s s  in : i  link : i i@s [s] components : a@Q  in : i  link : i in@a',
    );
    expect(summariseModel(top)).toEqual({ atomics: 2, coupled: 3, links: 3, cellDevs: false });
    expect(top.components.map(({ path }) => path)).toEqual(['s~2', 's']);
    expect(top.links[0].to.model).toBe(top.components[1]);
  });

  test.each([
    ['', 'm.ma: there is no [top] section'],
    ['[top]\ncomponents :', 'm.ma:1: [top] has no components'],
    ['[top]\ncomponents : a', 'm.ma:2: there is no [a]'],
    ['[top] components : a\n[a] components : top', 'm.ma:2: top contains itself'],
    ['[top] components : a\n[a] type : flat', 'm.ma:2: the type of a coupled model must be cell'],
    ['[top] components : a@Q\nlink : x@a y@a\n# two words\nlink : x@a y@a', 'm.ma:3: a link is a source and'],
    ['[top] components : a@Q\nlink : i in@a', 'm.ma:2: top has no port "i"'],
    ['[top] components : a@Q\nlink : o@a in@b', 'm.ma:2: top has no component "b": choose from a'],
    ['[top] components : a@ Q', 'm.ma:1: "a@" is no component'],
    ['[top]\n#macro(x)', 'm.ma:2: unknown macro x'],
    ['#include(none.inc)\n#macro(x)', 'm.ma:1: cannot read none.inc'],
  ])('%j is refused', (text, message) => expect(() => model(text)).toThrow(message));

  test('deep nesting works up to a limit, and blow-ups are refused', () => {
    const nested = (levels: number) =>
      chain(levels, (next) => `components : ${next} in : i link : i i@${next}`) +
      `[s${levels}] components : a@Q in : i link : i i@a`;
    expect(splitModel(model(nested(999))).links).toHaveLength(1);
    expect(() => model(nested(1000))).toThrow('nest over 1000 deep');
    const ports = `in : ${'i '.repeat(1000)}`;
    const doubling = chain(40, (next) => `components : ${next} ${next} ${ports}`) + '[s40] components : a@Q';
    expect(() => model(doubling)).toThrow('expands to over');
    const repeats = chain(40, (next) => `components : ${next} in : i link : i i@${next} i i@${next}`);
    expect(() => flattenSpec(model(`${repeats}[s40] components : a@Q in : i`))).toThrow('routes have over');
  });

  test('macros are pasted as they are, from the first file that has them', () => {
    const dir = folder({
      'm.ma':
        '#Include(LIB\\one.INC)\n #include(two.inc)\n#include(unopened)\n[top] components : #MACRO(A) #macro(b) c@Q',
      'lib/one.inc': '#BeginMacro(a)\r\na@Q\r\n#EndMacro\r\n#beginmacro(a)\nx@Q\n#endmacro',
      'two.inc': '#BeginMacro(a)\ny@Q\n#EndMacro\n#BeginMacro(B)\nb%@Q\n#EndMacro\n#BeginMacro(open)\n',
      'open.ma': '#include(two.inc)\n#macro(open)',
      'big.inc': `#BeginMacro(big)\n${'x'.repeat(2 ** 20)}\n#EndMacro`,
      'big.ma': `#include(big.inc)\n${'#macro(big)'.repeat(20)}`,
    });
    const { components } = readModel(join(dir, 'm.ma'));
    expect(components.map(({ name }) => name)).toEqual(['a', 'b%', 'c']);
    expect(components[1].place).toEqual({ file: join(dir, 'two.inc'), line: 5 });
    expect(() => readModel(join(dir, 'open.ma'))).toThrow('open.ma:2: the macro open has no #EndMacro');
    expect(() => readModel(join(dir, 'big.ma'))).toThrow('big.ma:2: macros expand to over 16 MiB');
  });

  test.each([
    ['in : lost', 'the input port lost of top has no link'],
    ['out : j link : j done@q', 'j of top is declared under out, but linked as an input'],
    ['out : a, b', 'commas separate nothing'],
    ['link : i in@q', 'this link is repeated'],
    ['link : i o', 'cannot lead from i straight to o'],
    ['select : q', 'the key "select" has no effect'],
    ['components : q@Queue', 'the name q is used more than once'],
    ['[q] a : 1 # note', 'only % starts a comment'],
    ['[q] a : 1 a : 2', 'the first value, 1, counts'],
    ['[q] preparation : 0:0:5.0', 'a time needs four fields'],
    ['[q] preparation : 0:0:0:1:0.5', 'fifth field'],
    ['[q] distribution : constant value : 0.1', 'CD++ rounds the delay 0.1 to 0.1000000015'],
    ['[q', 'opens a section named ""'],
    ['components : c [c] type : cell initialCellsValue : none.val', 'cannot find the file none.val'],
  ])('%j is a trap', (line, warning) => {
    const warnings = modelWarnings(
      model(`[top] components : q@Queue in : i out : o link : i in@q out@q o\n${line}`),
    );
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    expect(warnings[0]).toMatch(/^m.ma:2: /);
  });
});

describe('event files', () => {
  test('take every form, and keep the order of equal times', () => {
    const text = `# a comment\n0:0:2:0 B 1 % another\n0:0:1:0\nA\n?\n0:0:2:0 a [1, 2.5] 0:0:2:0 0:0:9:0 a out -3e2
      2.5 a "two # words"\n0:0:3:0 a 12abc`;
    const events = parseEvents(text, 'e.ev');
    expect(events.map(({ time, port, value, line }) => [time, port, value, line])).toEqual([
      [1, 'a', '?', 3],
      [2, 'b', '1', 2],
      [2, 'a', '[1, 2.5]', 6],
      [2, 'a', '-3e2', 6],
      [2.5, 'a', '"two # words"', 7],
      [3, 'a', '12', 8],
    ]);
  });

  test.each([
    ['0:0:1:0 a', 'e.ev:1: this event has no value'],
    ['0:0:1:0 a\n0:0:2:0 a 1', 'e.ev:1: this event has no value'],
    ['\n-0:0:1:0 a 1', 'e.ev:2: "-0:0:1:0" is not the time of an event'],
    ['0:0:1:0 a 1 2\n0:0:2:0 a 1\n0:0:3:0 a 1', 'e.ev:1: '],
  ])('%j is refused', (text, message) => expect(() => parseEvents(text, 'e.ev')).toThrow(message));
});

describe('both readers', () => {
  const sample = (name: string) => readFileSync(join(ROOT, 'examples/vending', name), 'utf8');

  test('read a file as Windows saves it', () => {
    const saved = (name: string) =>
      Buffer.from(`\uFEFF${sample(name).replaceAll('\n', '\r\n').trim()}`, 'utf16le');
    const dir = folder({ 'M.MA': saved('vending.ma'), 'E.EV': saved('input.ev'), 'empty.ev': '' });
    expect(splitModel(readModel(join(dir, 'M.MA')))).toEqual(splitModel(model(sample('vending.ma'))));
    expect(readEvents(join(dir, 'E.EV'))).toEqual(parseEvents(sample('input.ev'), join(dir, 'E.EV')));
    expect(readEvents(join(dir, 'empty.ev'))).toEqual([]);
  });

  test('answer damaged files with a result or a message that names the file', () => {
    const random = randomStream(1, 'fuzz');
    const pieces = [
      ...'[]{}:@%#()"?\n \0é',
      ':=',
      'top',
      '[top]',
      'type : cell',
      'link :',
      '#macro(',
      '__proto__',
      '',
    ];
    const below = (count: number) => Math.floor(random() * count);
    const damage = (text: string) => {
      for (let edits = 1 + below(4); edits > 0; edits--) {
        const at = below(text.length);
        text = text.slice(0, at) + pieces[below(pieces.length)] + text.slice(at + below(12));
      }
      return text;
    };
    const [ma, ev] = [sample('vending.ma'), sample('input.ev')];
    const readAll = () => {
      const top = model(damage(ma));
      modelWarnings(top);
      for (const { text } of splitModel(top).parts) expect(() => model(text)).not.toThrow();
    };
    let refused = 0;
    for (let run = 0; run < 1000; run++) {
      try {
        if (run % 2 === 0) readAll();
        else parseEvents(damage(ev), 'e.ev');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^(m\.ma|e\.ev)(:\d+)?: .+$/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(200);
    expect(refused).toBeLessThan(900);
  });
});
