import { describe, expect, test } from 'vitest';
import { devsfed, folder } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { atomic, registration } from './old-sources.js';

/** C++ expressions, and what `cout` makes of each. */
const EXPRESSIONS = Object.entries({
  'Time(5)': '05:00:00:000',
  'Time(0, 0, 59, 1001)': '00:01:00:001',
  'Time("0:0:1:5")': '00:00:01:005',
  'Time(0, 0, 7, 8) = "1:2"': '01:02:07:008',
  'Time(1.2349f)': '00:00:01:234',
  'Time(0.7f)': '00:00:00:699',
  'Time(static_cast<float>(119.8775))': '00:02:59:877',
  'Time(90.0f)': '00:02:30:000',
  'Time::Inf - Time(1)': '...',
  '(Time(1) - Time(0, 0, 0, 1)).minutes()': '59',
  'VTime(0, 0, 1, 500).asMsecs()': '1500',
  'Time().seconds(61)': '00:01:01:000',
  'string("job ") + 7': 'job 07',
  'str2Int("12abc") + str2float(".5")': '12.5',
  'str2Value("0.1") == 0.1f': '1',
  '(Real(1) + 2) / 4': '0.75',
  'Real(1) / 0': '?',
  'power(2, Real(3))': '8',
  'description() + id() + parent().description()': 'probe04inner',
  'out.name()': 'out',
  'nextChange()': '...',
  'state() == passive && passive == AtomicState::passive': '1',
  'MainSimulator::Instance().getParameter("Settings", "Words")': 'first',
  'ParallelMainSimulator::Instance().existsParameter("probe", "none")': '0',
  // The first numbers of ranlib from classic CD++'s seeds.
  'draw("normal", 3, 1)': '2.9878',
  'draw("exponential", 2)': '0.0820038',
  'draw("chi", 1)': '0.759508',
  'draw("chi", 12)': '10.9428',
  'draw("poisson", 3)': '3',
  'draw("poisson", 50)': '49',
  '(draw("constant", 0), genunf(1, 5))': '3.082',
  '(draw("constant", 0), binomial(20, 0.3))': '6',
  '(draw("normal", 3, 1), gennor(3, 1))': '1.79609',
  'search().found + y1 + unset + helper()': '43',
  '(new (int *)[2])[1] == 0': '1',
  'unsigned(string().find("x")) == string::npos': '1',
  'twice(4)': '8',
  '(state(boiling), state() == Atomic::boiling)': '1',
  '&MainSimulator::Instance().outputStream() == &cout': '1',
  'sign(-2.5)': '-1',
  'ios_base::dec == ios::dec': '1',
});

const PROBE = `#include <iostream.h>
#include <list.h>
#include <conio.h>
#include "Atomic.h"
#include "distri.h"
#include "realfunc.h"
#include "mathincl.h"
#include "LIB\\Helper.H"
extern "C" {
#include "randlib.h"
}
class ExternalMessage;
using namespace std;
class search { public: search() : found(1) {} int found; };
int y1 = 2;
extern "C" int twice(int);
float draw(const char *name, float first, float second = 0) throw (MException) {
  Distribution *dist = Distribution::create(name);
  for (register int i = 0; i < dist->varCount(); i++) dist->setVar(i, i ? second : first);
  return dist->get();
}
${atomic('Probe', {
  members: 'int unset;',
  init: EXPRESSIONS.map(
    ([expression], index) =>
      `{ ostringstream s; s << (${expression}); cout << "<${index}>" << s.str() << endl; }`,
  ).join('\n'),
})}`;

const OTHERS = [
  '#include "distri.h"',
  atomic('Timer', {
    init: 'holdIn(passive, Time(0, 0, 10, 0));',
    external: `sendOutput(msg.time(), out, nextChange().seconds()); sendOutput(msg.time(), out, lastChange().seconds());
      sendOutput(msg.time(), out, msg.value());`,
    output: 'sendOutput(msg.time(), out, Real(99));',
  }),
  atomic('Dice', {
    init: 'srand(time(0)); holdIn(active, 0);',
    output: `Distribution *d = Distribution::create("Exponential"); d->setVar(0, 1);
      sendOutput(msg.time(), out, d->get()); sendOutput(msg.time(), out, rand());`,
  }),
  atomic('Needy', {
    construct: `try { MainSimulator::Instance().getParameter(description(), "size"); }
      catch (MException &e) { MTHROW(e); }`,
  }),
  atomic('Strict', { external: 'MASSERT(msg.value() > 0) holdIn(active, Time::Zero - Time(0, 0, 1, 0));' }),
  atomic('Backward', { external: 'sendOutput(msg.time(), in, msg.port() == out);' }),
  `struct Count : AtomicState { int n; };`,
  atomic('Stateful', {
    members: 'ModelState *allocateState() { return new Count; }',
    external: 'sendOutput(msg.time(), out, ++((Count *) getCurrentState())->n);',
  }),
].join('\n');

/** Relies on CD++'s queue.h, and sends twice its input. */
const OWN_QUEUE = `#include "queue.h"
Queue::Queue(const string &name) : Atomic(name), in(addInputPort("in")), done(addInputPort("done")), out(addOutputPort("out")) {}
Model &Queue::outputFunction(const InternalMessage &msg) { return sendOutput(msg.time(), out, 2 * elements.front()); }`;

const STOCK = ['queue', 'generat', 'cpu', 'transduc', 'trafico', 'constgenerat', 'ggad'];

describe.skipIf(lacks('g++'))('sources with the habits of CD++ models (needs a C++ compiler)', () => {
  const sources = () =>
    folder({
      'Types.CPP': registration(
        ['probe.h', 'OTHERS.h', 'lost.h', ...STOCK.map((stem) => `${stem}.h`)],
        [
          'Probe',
          'Timer',
          'Dice',
          'Needy',
          'Strict',
          'Stateful',
          'Queue',
          'CPU',
          'Trafico',
          'Ggad',
          'Lost',
          'Backward',
        ],
      ),
      'Probe.h': Buffer.from(`\uFEFF${PROBE.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'others.h': Buffer.from(`// se\xF1al\r\n${OTHERS}\x1A`, 'latin1'),
      'queue.cpp': `\uFEFF${OWN_QUEUE}`,
      'lib/helper.h': 'int helper();',
      'lib/tools.cpp': 'int helper() { return 40; }\nint main() { return helper(); }',
      'atomic.h': 'class Atomic : public Model { enum State { active, passive, boiling }; not ours };',
      'twice.c': 'int twice(n) int n; { return 2 * n; }',
      'unfinished.cpp': 'this does not compile',
    });

  function simulate(components: string, rest = '', events = '', ...options: string[]) {
    const links = [...components.matchAll(/(\w+)@/g)].map(([, name]) => `link : out@${name} out`).join('\n');
    const model = `[top]\ncomponents : ${components}\nin : in\nout : out\n${links}\n${rest}\n`;
    const cwd = folder({ 'm.ma': model, 'm.ev': events });
    return devsfed(['simulate', '-m', 'm.ma', '-e', 'm.ev', '--models', sources(), ...options], { cwd });
  }
  const values = ({ stdout }: { stdout: string }) => stdout.match(/\S+$/gm)!.map(Number);

  test('expressions have the values that they have in CD++', async () => {
    const rest = '[inner]\ncomponents : probe@Probe\n[settings]\nwords : First second';
    const { code, stderr } = await simulate('s@Stateful inner', rest);
    expect(code, stderr).toBe(0);
    const printed = EXPRESSIONS.map(([text], index) => [
      text,
      new RegExp(`<${index}>(.*)`).exec(stderr)?.[1],
    ]);
    expect(printed).toEqual(EXPRESSIONS);
    expect(stderr.match(/whole minutes of a float twice/g)).toHaveLength(1);
  });

  test('an input that schedules nothing leaves the pending event, even of a passive model', async () => {
    const run = await simulate('t@Timer', 'link : in in@t', '3 in 1\n4 in ?');
    expect(values(run)).toEqual([7, 0, 1, 6, 3, -0.38064, 99]);
    expect(run.stdout).toContain('00:00:10:000 out 99');
  });

  test("a state object lasts, and a user's queue.cpp wins over the stock one", async () => {
    expect(values(await simulate('s@Stateful q@Queue', 'link : in in@s in in@q', '1 in 5\n2 in 5'))).toEqual([
      1, 10, 2,
    ]);
  });

  test('a link may use a port against its direction', async () => {
    expect(values(await simulate('b@Backward', 'link : in out@b in@b out', '1 in 5'))).toEqual([1]);
  });

  test('the other stock types run, registered or not', async () => {
    const rest = `link : out@g in@c\n[g]\ndistribution : constant\nvalue : 2\ninitial : 7
      [c]\ndistribution : normal\nmean : 1\ndeviation : 0\n[k]\nfrecuency : 0:0:2:500`;
    const { stdout } = await simulate('g@Generator c@CPU k@ConstGenerator', rest, '', '-t', '2.5');
    expect(stdout.match(/\d\d:\d{3} out \d/g)).toEqual([
      '00:000 out 7',
      '01:000 out 7',
      '02:000 out 8',
      '02:500 out 0',
    ]);
  });

  test('with a seed, a model draws the same numbers whoever else draws', async () => {
    const [alone, both, other] = await Promise.all([
      simulate('b@Dice', '', '', '--seed', '1').then(values),
      simulate('a@Dice b@Dice', '', '', '--seed', '1').then(values),
      simulate('b@Dice', '', '', '--seed', '2').then(values),
    ]);
    expect(both.slice(2)).toEqual(alone);
    expect(new Set([...both, ...other]).size).toBe(6);
  });

  test('without a seed, all share one stream, which a new Distribution starts again', async () => {
    const [first, firstRand, second, secondRand] = values(await simulate('a@Dice b@Dice'));
    expect([second, firstRand, secondRand]).toEqual([first, 1481765933, 1085377743]);
  });

  test.each([
    ['x@Nonesuch', '', 2, /m\.ma:2: unknown atomic type nonesuch of x: .*choose from .*needy, probe/],
    ['x@Needy', '[x]\nsise : 1', 2, /m\.ma:2: x: .*add "size : \.\.\." under \[x\], which has sise/],
    ['x@CPU', '[x]\ndistribution : zipf', 2, /m\.ma:2: x: unknown distribution zipf: choose from chi/],
    ['x@Lost', '', 2, /m\.ma:2: x: .*not found: lost\.h \(Types\.CPP:5\)/],
    ['x@Ggad', '', 2, /m\.ma:2: x: state graphs/],
    [
      'x@Strict',
      'link : in in@x',
      1,
      /x at 00:00:01:000: assertion failed: msg.value\(\) > 0 .*others\.h:\d+/,
    ],
  ])('%s is refused in one message', async (components, rest, code, message) => {
    expect(await simulate(components, rest, '1 in 0')).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    });
  });

  test('a negative time advance fails the run', async () => {
    const { code, stderr } = await simulate('x@Strict', 'link : in in@x', '1 in 1');
    expect([code, stderr]).toEqual([1, expect.stringContaining('time advance is negative: -00:00:01:000')]);
  });
});
