import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../base/errors.js';
import { readFederationFile } from '../../federation/file/read.js';
import { inputWarnings, wire } from '../../federation/plan/wiring.js';
import { folder } from '../support/cli.js';

const FILES = {
  'q.ma':
    '[top]\ncomponents : q@Queue\nin : in\nout : out\nlink : in in@q\nlink : out@q out\n[q]\npreparation : 0:0:1:0\n',
  'm.fed':
    '(FED (Federation f) (interactions (class InteractionRoot reliable receive (class Two reliable timestamp (parameter a) (parameter b)))))',
  'in.ev': '0:0:1:0 go 1\n0:0:2:0 stray 1\n',
};

function load(text: string | Uint8Array) {
  const file = readFederationFile(join(folder({ ...FILES, 'f.yaml': text }), 'f.yaml'));
  return { file, wiring: wire(file) };
}

const HEAD = 'federates:\n  a: { model: q.ma }\n  h: { command: [x] }\n';

test.each([
  ['', '1:1: a federation file is a mapping'],
  ['federates: [a', '1:14: this is not valid YAML'],
  ['name: x\n', '1:1: "federates" is missing'],
  [`${HEAD}stopp: 3`, '4:1: unknown key "stopp"; choose from version, name'],
  [`${HEAD}stop: soon`, '4:7: stop must be a time'],
  [`${HEAD}version: 2`, '4:10: version must be 1; a later file needs a later devsfed'],
  [`${HEAD}inputs: gone.ev`, '4:9: cannot read'],
  [`${HEAD}fom: [m.fed, gone.xml]`, '4:14: cannot read'],
  [`${HEAD}  a: { model: q.ma }`, '4:3: this is not valid YAML: Map keys must be unique'],
  [`${HEAD}  b: { model: gone.ma }`, '4:15: cannot read'],
  [`${HEAD}  b: { model: q.ma, engine: [x] }`, '4:3: b needs exactly one of'],
  [`${HEAD}  b: { engine: ./x --flag }`, '4:16: engine must be a list of the program and its arguments'],
  [`${HEAD}  b: { engine: [x], pipe: tcp }`, '4:27: pipe must be stdio or fifo'],
  [`${HEAD}  b: { command: [x], pipe: fifo }`, '4:22: pipe does not go with command'],
  [`${HEAD}  b.c: { command: [x] }`, '4:3: "b.c" cannot name a federate'],
  [`${HEAD}links:\n  - a.out => a.in`, '5:5: a link is "a.out -> b.in"'],
  [`${HEAD}links:\n  - a.out -> z.in`, '5:5: there is no federate z; choose from a, h'],
  [`${HEAD}links:\n  - { from: a.out, to: a.inn }`, 'has no input port inn; choose from in'],
  [`${HEAD}links:\n  - a.in -> out`, 'has no output port in'],
  [
    `${HEAD}fom: m.fed\nlinks:\n  - h.One -> a.in`,
    '6:5: the FOM has no interaction class One; choose from Two',
  ],
  [
    `${HEAD}fom: m.fed\nlinks:\n  - h.Two -> a.in`,
    'Two has several parameters, so the link needs "parameter:"',
  ],
  [`${HEAD}links:\n  - { from: h.One, to: a.in, type: float }`, 'give the link a "type:"'],
])('%j is refused with its place', (text, message) => {
  expect(() => load(text)).toThrow(InputError);
  expect(() => load(text)).toThrow(message);
});

test('encoding, line ends and letter case make no difference', () => {
  const text =
    '\uFEFFStop: 00:01:00:000\r\n\r\nFederates:\r\n  a: { Model: q.ma, Pipe: FIFO }\r\nLinks:\r\n  - A.Out -> a.IN\r\n';
  const { file, wiring } = load(Buffer.from(text, 'utf16le'));
  expect([file.stop, file.federates.get('a')]).toMatchObject([60, { pipe: 'fifo' }]);
  expect(wiring.plans.get('a')!.loops).toMatchObject([{ from: 'out', port: 'in' }]);
});

test('arguments and names stay text', () => {
  const { file } = load('federates:\n  __proto__: { command: [x, 1.10, true, "$HOME; ls"] }');
  expect(file.federates.get('__proto__')).toMatchObject({ command: ['x', '1.10', 'true', '$HOME; ls'] });
});

test('input events that go nowhere are warned of', () => {
  const { file } = load(`${HEAD}inputs: in.ev\nlinks: [go -> a.in]`);
  expect(inputWarnings(file)).toEqual([expect.stringMatching(/in\.ev:2: no link starts at stray/)]);
});

test('federates keep the order of the file, also if their names are numbers', () => {
  const { file } = load('federates:\n  b: &x { command: [x] }\n  10: *x\n  2: *x\n  <<: { 7: *x, 1: *x }\n');
  expect([...file.federates.keys()]).toEqual(['b', '10', '2', '7', '1']);
});
