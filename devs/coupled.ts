import { type Atomic, isAtomic } from './atomic.js';
import { type Coupling, flatten, type Network } from './flatten.js';
import { InPort, OutPort, type Port, Ports } from './ports.js';

/** An atomic or a coupled model. */
export type Model = Atomic | Coupled;

/** A coupled model of Parallel DEVS: components, and couplings between their ports and its own. */
export class Coupled {
  /** The coupled model's own ports. */
  readonly ports = new Ports();
  /** The models that `add` has added, by name. */
  readonly components = new Map<string, Model>();
  /** The couplings that `connect` has made. */
  readonly couplings: Coupling<Model>[] = [];
  readonly #names = new Map<Model, string>();

  /** Declares an input port of the coupled model. */
  inPort<T = number>(name: string): InPort<T> {
    return this.ports.add(new InPort<T>(this, name));
  }

  /** Declares an output port of the coupled model. */
  outPort<T = number>(name: string): OutPort<T> {
    return this.ports.add(new OutPort<T>(this, name));
  }

  /**
   * Adds a component, and returns it. Of two components that send to one port at once, the one added first
   * comes first in the bag.
   */
  add<M extends Model>(name: string, model: M): M {
    if (this.components.has(name)) throw new Error(`there are two components named ${name}`);
    this.components.set(name, model);
    this.#names.set(model, name);
    return model;
  }

  /**
   * Couples two ports: from an own input or a component's output, to a component's input or an own output.
   */
  connect<T>(from: Port<T>, to: Port<NoInfer<T>>): void {
    this.#checkEnd(from, from.model === this ? 'in' : 'out', 'start');
    this.#checkEnd(to, to.model === this ? 'out' : 'in', 'end');
    if (from.model === this && to.model === this) {
      throw new Error(`the input ${from.name} cannot lead straight to the output ${to.name}`);
    }
    this.couplings.push({
      from: { model: from.model, port: from.name },
      to: { model: to.model, port: to.name },
    });
  }

  #checkEnd(port: Port, direction: Port['direction'], verb: string): void {
    const owner = port.model === this ? 'the coupled model' : this.#names.get(port.model);
    if (owner === undefined) throw new Error(`add the model of port ${port.name} before connecting it`);
    if (port.direction !== direction) {
      throw new Error(`a coupling cannot ${verb} at the ${port.direction}put ${port.name} of ${owner}`);
    }
  }
}

/** The model without its hierarchy, ready for a simulator. */
export function networkOf(top: Coupled): Network<Atomic> {
  const paths = new Map<Model, string>([[top, '']]);
  for (const [model, path] of paths) {
    if (isAtomic(model)) continue;
    for (const [name, component] of model.components) {
      const own = path ? `${path}.${name}` : name;
      if (paths.has(component)) throw new Error(`${own} is the same object as another model: make a new one`);
      paths.set(component, own);
    }
  }
  const { leaves, routes } = flatten<Model, Coupling<Model>>(top, (model) =>
    isAtomic(model) ? undefined : { components: [...model.components.values()], couplings: model.couplings },
  );
  return {
    inputs: [...top.ports.inputs.keys()],
    atomics: new Map(leaves.filter(isAtomic).map((model) => [model, paths.get(model)!])),
    routes: routes.map(({ from, to, rank }) => ({
      from: { model: isAtomic(from.model) ? from.model : undefined, port: from.port },
      to: { model: isAtomic(to.model) ? to.model : undefined, port: to.port },
      rank,
    })),
  };
}
