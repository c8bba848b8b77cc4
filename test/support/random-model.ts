import { fileURLToPath } from 'node:url';
import { formatTime } from '../../base/time-text.js';
import { randomStream } from '../../devs/random.js';

/** The module with the atomic classes of the random models: pass it as `models`. */
export const RANDOM_ATOMICS = fileURLToPath(new URL('random-atomics.ts', import.meta.url));

export interface RandomOptions {
  /** Some models define their own confluent function. Default true. */
  confluent?: boolean;
  /**
   * Some models depend on the order within a bag, and on which inputs share a bag. Default true. Without
   * this and `confluent`, it makes no difference whether inputs come one by one, nor in which order.
   */
  ordered?: boolean;
  /** Only CD++'s own atomics, with delays that it holds exactly. Such a model may fail or loop for ever. */
  stock?: boolean;
}

export interface RandomCase {
  /** The `.ma` text. */
  model: string;
  /** The `.ev` text. */
  events: string;
  /** In seconds. */
  stop: number;
  /** For `splitModel`. */
  parts: Map<string, string[]>;
}

interface Component {
  name: string;
  type?: string;
  inputs: string[];
  outputs: string[];
  /** Of all below it. */
  paths: string[];
}

class Dice {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = randomStream(seed, 'random model');
  }

  chance = (probability: number) => this.next() < probability;
  int = (low: number, high: number) => low + Math.floor(this.next() * (high - low + 1));
  pick = <T>(items: readonly T[]) => items[this.int(0, items.length - 1)];
  times = <T>(low: number, high: number, make: (index: number) => T) =>
    Array.from({ length: this.int(low, high) }, (_, index) => make(index));
}

type Kind = Omit<Component, 'name' | 'paths'> & { parameters: string[] };

function customKind(dice: Dice, { confluent = true, ordered = true }: RandomOptions): Kind {
  const types = [
    'Summer',
    ...(ordered ? ['Hasher', 'Hasher', 'Hasher', 'Gambler'] : []),
    ...(confluent ? ['Contrary'] : []),
  ];
  const parameters = [
    `delay : ${formatTime(dice.pick([0, 0, 0, 0.1, 0.1, 0.2]))}`,
    `start : ${dice.pick(['0:0:0:0', '0:0:0:0', '0:0:0:0', '0:0:0:0', '0:0:0:300', '...'])}`,
    `salt : ${dice.int(1, 999)}`,
    `fuel : ${dice.int(2, 8)}`,
  ];
  return { type: dice.pick(types), inputs: ['a', 'b'], outputs: ['x', 'y'], parameters };
}

function stockKind(dice: Dice): Kind {
  const constant = (values: number[]) => ['distribution : constant', `value : ${dice.pick(values)}`];
  const type = dice.pick(['Generator', 'Generator', 'CPU', 'CPU', 'CPU', 'Queue', 'Transducer']);
  if (type === 'CPU')
    return { type, inputs: ['in'], outputs: ['out'], parameters: constant([0, 0.125, 0.25]) };
  if (type === 'Queue') {
    const parameters = [`preparation : ${formatTime(dice.pick([0, 0.125]))}`];
    return { type, inputs: ['in'], outputs: ['out'], parameters };
  }
  if (type === 'Transducer') {
    return { type, inputs: [], outputs: ['throughput', 'cpuusage'], parameters: ['frecuence : 0:0:0:500'] };
  }
  const parameters = [...constant([0.25, 0.5]), `initial : ${dice.int(1, 999) * 100}`];
  return { type, inputs: dice.chance(0.1) ? ['stop'] : [], outputs: ['out'], parameters };
}

class Maker {
  readonly sections: string[] = [];
  /** Finished components, whose names may be used again. */
  private readonly made: Component[] = [];

  constructor(
    private readonly dice: Dice,
    private readonly options: RandomOptions,
  ) {}

  coupled(name: string, depth: number): Component {
    const { dice } = this;
    const children: Component[] = [];
    dice.times(depth === 0 ? 2 : 1, 4, () => children.push(this.component(depth, children)));
    const inputs = dice.times(1, 3, (index) => `${dice.pick(['i', 'p', 'z'])}${index}`);
    const outputs = dice.times(1, 3, (index) => `o${index}`);
    const ends = (side: 'inputs' | 'outputs') =>
      children.flatMap((child) => child[side].map((port) => `${port}@${child.name}`));
    const [sources, targets] = [ends('outputs'), ends('inputs')];
    const links = outputs.flatMap((port) => dice.times(1, 3, () => `${dice.pick(sources)} ${port}`));
    if (targets.length === 0) inputs.length = 0;
    else {
      for (const port of inputs) dice.times(1, 2, () => links.push(`${port} ${dice.pick(targets)}`));
      dice.times(1, (this.options.stock ? 2 : 6) * children.length, () =>
        links.push(`${dice.pick(sources)} ${dice.pick(targets)}`),
      );
    }
    if (dice.chance(0.2)) links.push(dice.pick(links));
    if (name === 'top') for (const source of sources) if (dice.chance(0.5)) links.push(`${source} o0`);
    this.section(name, [
      `components : ${children.map(({ name, type }) => (type ? `${name}@${type}` : name)).join(' ')}`,
      `in : ${inputs.join(' ')}`,
      `out : ${outputs.join(' ')}`,
      ...links.map((link) => `link : ${link}`),
    ]);
    const paths = children.flatMap(({ name, paths }) => [name, ...paths.map((path) => `${name}.${path}`)]);
    return { name, inputs, outputs, paths };
  }

  private component(depth: number, siblings: Component[]): Component {
    const { dice, options } = this;
    // CD++ binds a link to the last model of a name, at any depth, so stock models repeat no name.
    const reusable = this.made.filter((old) => old.paths.length < 5 && !siblings.includes(old));
    if (!options.stock && reusable.length > 0 && dice.chance(0.15)) return dice.pick(reusable);
    const name = `m${this.sections.push('')}`;
    let component: Component;
    if (depth < 3 && dice.chance(0.35 - depth * 0.08)) component = this.coupled(name, depth + 1);
    else {
      const { parameters, ...kind } = options.stock ? stockKind(dice) : customKind(dice, options);
      this.section(name, parameters);
      component = { name, ...kind, paths: [] };
    }
    this.made.push(component);
    return component;
  }

  private section(name: string, lines: string[]): void {
    this.sections.push(`[${name}]\n${lines.join('\n')}\n\n`);
  }
}

/** Each part names a leaf, so none is empty. Some name coupled models too, and some components stay unnamed. */
function randomParts(dice: Dice, paths: string[]): Map<string, string[]> {
  const parts = new Map<string, string[]>();
  const count = dice.int(1, 4);
  const share = dice.pick([0, 0.5, 1, 1]);
  const isLeaf = (path: string) => !paths.some((other) => other.startsWith(`${path}.`));
  for (const path of paths.filter(isLeaf)) {
    const part = `part${dice.int(1, count)}`;
    if (dice.chance(share)) parts.set(part, [...(parts.get(part) ?? []), path]);
  }
  for (const path of paths) {
    if (!isLeaf(path) && parts.size > 0 && dice.chance(0.3)) dice.pick([...parts.values()]).push(path);
  }
  return parts;
}

/** A coupled model with ties, zero-delay cycles, fan-in, nesting and repeated names and links. */
export function randomCase(seed: number, options: RandomOptions = {}): RandomCase {
  const dice = new Dice(seed);
  const maker = new Maker(dice, options);
  const top = maker.coupled('top', 0);
  const times = options.stock ? [0, 0.25, 0.5, 0.625] : [0, 0, 0.1, 0.3, 0.45];
  const event = () => `${formatTime(dice.pick(times))} ${dice.pick(top.inputs)} ${dice.int(1, 99)}\n`;
  return {
    model: maker.sections.join(''),
    events: top.inputs.length > 0 ? dice.times(2, 6, event).join('') : '',
    stop: dice.pick([0.5, 1, 2]),
    parts: randomParts(dice, top.paths),
  };
}
