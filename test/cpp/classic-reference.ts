// Random classic models, and a plain sequential simulator for them that shares nothing with the product: one
// queue of messages that go hop by hop through the hierarchy. Times are in milliseconds.
import { randomStream } from '../../devs/random.js';

type End = [model: Model, port: string];

interface Model {
  name: string;
  parent?: Model;
  /** Only an atomic model has none. */
  components?: Model[];
  links: [End, End][];
  salt: number;
}

export interface ClassicCase {
  top: Model;
  events: { time: number; port: string; value: number }[];
  stop: number;
  parts: Map<string, string[]>;
}

const all = (model: Model): Model[] => [model, ...(model.components ?? []).flatMap(all)];

export function randomClassicCase(seed: number): ClassicCase {
  const random = randomStream(seed, 'classic');
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(items: T[]) => items[below(items.length)];
  let count = 0;
  const build = (depth: number, parent?: Model): Model => {
    const model: Model = { name: parent ? `m${count++}` : 'top', parent, links: [], salt: 1 + below(1000) };
    if (parent && (depth > 2 || random() < 0.65)) return model;
    const components = Array.from({ length: 2 + below(2) }, () => build(depth + 1, model));
    const inner = (side: string): End => [pick(components), side + below(2)];
    for (let link = 0; link < 3 * components.length + 2; link++) {
      const kind = below(5);
      const from: End = kind === 0 ? [model, `in${below(2)}`] : inner('out');
      model.links.push([from, kind === 1 || kind === 2 ? [model, `out${below(2)}`] : inner('in')]);
    }
    return Object.assign(model, { components });
  };
  const top = build(0);
  const events = Array.from({ length: below(8) }, () => ({
    time: 500 * below(6),
    port: `in${below(2)}`,
    value: 8 * below(100) + 4,
  })).sort((a, b) => a.time - b.time);
  // The names of the parts are not in the order of the components.
  const parts = new Map<string, string[]>();
  const names = ['d', 'c', 'b', 'a'].slice(0, 2 + below(3));
  for (const { name } of all(top).filter(({ components }) => !components)) {
    const part = pick(names);
    parts.set(part, [...(parts.get(part) ?? []), name]);
  }
  return { top, events, stop: 6000, parts };
}

export function modelText({ top }: ClassicCase): string {
  const section = (model: Model): string[] => {
    if (!model.components) return [`salt : ${model.salt}`];
    const end = ([owner, port]: End) => (owner === model ? port : `${port}@${owner.name}`);
    const listed = model.components.map(({ name, components }) => (components ? name : `${name}@Scripted`));
    const links = model.links.map(([from, to]) => `link : ${end(from)} ${end(to)}`);
    return [`components : ${listed.join(' ')}`, 'in : in0 in1', 'out : out0 out1', ...links];
  };
  return all(top)
    .flatMap((model) => [`[${model.name}]`, ...section(model)])
    .join('\n');
}

export const eventsText = ({ events }: ClassicCase) =>
  events.map(({ time, port, value }) => `${time / 1000} ${port} ${value}\n`).join('');

const PRIME = 1000003;

/** The twin of scripted/register.cpp. */
class Scripted {
  next = Infinity;
  private hash: number;
  private fuel = 3;

  constructor(
    private salt: number,
    private emit: (port: string, value: number) => void,
  ) {
    this.hash = salt;
  }

  private send(port: number, rest: number) {
    this.emit(`out${port}`, this.hash * 8 + rest);
  }

  init() {
    if (this.salt % 7 === 0) this.send(1, 2);
    if (this.salt % 3 === 0) this.next = 1000 * (this.salt % 2);
  }

  external(now: number, port: string, value: number) {
    const left = this.next === Infinity ? 7 : this.next - now;
    this.hash = (this.hash * 31 + value + Number(port === 'in1') + left) % PRIME;
    const [given, move] = [value % 8, this.hash % 7];
    if (given === 0) return;
    if (move < 2) this.send(0, given - 1);
    if (move === 1) this.send(1, given - 1);
    if (move === 2 || move === 3) [this.fuel, this.next] = [given - 1, now];
    if (move === 4) [this.fuel, this.next] = [3, now + 1000];
  }

  fire(now: number) {
    this.send(this.hash % 2, this.fuel);
    if (this.hash % 5 === 0) this.send(1 - (this.hash % 2), this.fuel);
    this.hash = (this.hash * 17 + 1) % PRIME;
    if (this.hash % 9 === 0) this.send(0, 0);
    if (this.hash % 4 === 0 && this.fuel > 0) return void this.fuel--;
    this.fuel = 3;
    const delay = 1000 * (1 + (this.hash % 2)) + (this.salt % 5 === 0 ? 250 : 0);
    this.next = this.salt % 4 === 3 ? Infinity : now + delay;
  }
}

/** The outputs as `seconds port value`; undefined if the model is too busy for a quick test. */
export function referenceTrace({ top, events, stop }: ClassicCase): string[] | undefined {
  const trace: string[] = [];
  const queue: (() => void)[] = [];
  let [now, budget] = [0, 4000];
  const route = (owner: Model, source: Model, port: string, value: number) => {
    for (const [from, [target, toPort]] of owner.links) {
      if (from[0] === source && from[1] === port) (target === owner ? up : down)(target, toPort, value);
    }
  };
  const up = (model: Model, port: string, value: number) =>
    queue.push(() =>
      model.parent ? route(model.parent, model, port, value) : trace.push(`${now / 1000} ${port} ${value}`),
    );
  const down = (model: Model, port: string, value: number) =>
    queue.push(() =>
      model.components ? route(model, model, port, value) : atomics.get(model)!.external(now, port, value),
    );
  const atomics = new Map(
    all(top)
      .filter(({ components }) => !components)
      .map((model) => [model, new Scripted(model.salt, (port, value) => up(model, port, value))]),
  );
  const nextOf = (model: Model): number =>
    model.components ? Math.min(...model.components.map(nextOf)) : atomics.get(model)!.next;
  const imminent = (model: Model): Model =>
    model.components ? imminent(model.components.find((one) => nextOf(one) === now)!) : model;

  // Every model is initialized before any message is routed, but a deeper one's outputs start later.
  const initial = [...atomics.keys()];
  const depthOf = (model: Model): number => (model.parent ? 1 + depthOf(model.parent) : 0);
  const held = initial.map((model) => (atomics.get(model)!.init(), queue.splice(0)));
  const after = (hops: number, work: () => void): (() => void) =>
    hops === 0 ? work : () => queue.push(after(hops - 1, work));
  initial.forEach((model, index) => queue.push(...held[index].map((work) => after(depthOf(model), work))));

  for (const pending = [...events]; ;) {
    while (queue.length > 0 && budget-- > 0) queue.shift()!();
    if (budget-- <= 0) return undefined;
    now = Math.min(nextOf(top), pending[0]?.time ?? Infinity);
    if (now > stop) return trace;
    const event = pending[0]?.time === now ? pending.shift() : undefined;
    if (event) down(top, event.port, event.value);
    else atomics.get(imminent(top))!.fire(now);
  }
}
