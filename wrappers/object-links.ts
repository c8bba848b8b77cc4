import { RunError } from '../base/errors.js';
import { type Deferred, deferred } from '../base/turn.js';
import type { RtiAmbassador } from '../federates/ambassador.js';
import { provenanceOf } from '../federates/typed/current-values.js';
import type { ObjectModel } from '../fom/object-model.js';
import { FLOAT_TIME } from '../hla/logical-time.js';
import type { Handle, HandleSet, HandleValueMap } from '../hla/types.js';
import { Binding, type BoundInlet, inletsByClass, type Send } from './binding.js';
import type { Channel, Inlet } from './plan.js';
import type { TimeScale } from './time-scale.js';

/** Marks an update that only repeats the current values for someone who asked, and is no event. */
const REPEAT = Buffer.from('devsfed repeat');

type Output = [value: string, time: number];

interface Discovered {
  readonly className: string;
  readonly name: string;
}

/** An object instance whose attributes the wrapper updates. */
interface Own {
  handle: Handle;
  /** The last output for each attribute. */
  readonly last: Map<Binding, Output>;
  readonly bindings: Binding[];
}

export interface SavedObjects {
  readonly discovered: [Handle, Discovered][];
  readonly own: { name: string; handle: Handle; last: (Output | null)[] }[];
}

/** The links of a wrapper that object attributes carry. */
export class ObjectLinks {
  readonly bindings: Binding[] = [];
  private readonly inlets = new Map<string, BoundInlet[]>();
  private discovered = new Map<Handle, Discovered>();
  private readonly classNames = new Map<Handle, string>();
  private readonly own = new Map<string, Own>();
  private reservation: Deferred<boolean> | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly model: ObjectModel,
    private readonly scale: TimeScale,
  ) {}

  async subscribe(inlets: readonly Inlet[]): Promise<void> {
    const bound = inlets.map(async (inlet) => ({ ...inlet, binding: await this.bind(inlet.channel) }));
    for (const [objectClass, linked] of inletsByClass(this.model, await Promise.all(bound))) {
      const { className } = linked.find(({ binding }) => binding.classHandle === objectClass)!.channel;
      this.classNames.set(objectClass, className);
      this.inlets.set(className, linked);
      const attributes = new Set(linked.map(({ binding }) => binding.member!));
      await this.rti.subscribeObjectClassAttributes(objectClass, [...attributes]);
    }
  }

  /** Call `register` once all channels are published: an instance owns what is published by then. */
  async publish(channel: Channel): Promise<Send> {
    const binding = await this.bind(channel);
    await this.rti.publishObjectClassAttributes(binding.classHandle, [binding.member!]);
    const own: Own = this.own.get(channel.instance!) ?? { handle: 0, last: new Map(), bindings: [] };
    this.own.set(channel.instance!, own);
    own.bindings.push(binding);
    return (value, time, tag) => {
      own.last.set(binding, [value, time]);
      return this.rti.updateAttributeValues(
        own.handle,
        binding.encode(value, time),
        tag,
        this.scale.ofEvent(time),
      );
    };
  }

  async register(): Promise<void> {
    const { rti } = this;
    for (const [name, own] of this.own) {
      this.reservation = deferred();
      await rti.reserveObjectInstanceName(name);
      if (!(await this.reservation.promise))
        throw new RunError(`the instance name ${name} is taken; give the link another "instance:"`);
      own.handle = await rti.registerObjectInstance(own.bindings[0]!.classHandle, name);
      const attributes = new Set(own.bindings.map(({ member }) => member!));
      await rti.changeAttributeOrderType(own.handle, [...attributes], 'timestamp');
    }
  }

  reserved(successfully: boolean): void {
    this.reservation?.resolve(successfully);
  }

  discover(instance: Handle, objectClass: Handle, name: string): void {
    this.discovered.set(instance, { className: this.classNames.get(objectClass)!, name });
  }

  remove(instance: Handle): void {
    this.discovered.delete(instance);
  }

  /** An answer to somebody's request for current values is no event. */
  inletsOf(instance: Handle, tag: Uint8Array): readonly BoundInlet[] {
    const known = this.discovered.get(instance);
    if (!known || REPEAT.equals(tag) || provenanceOf(tag, FLOAT_TIME)) return [];
    const inlets = this.inlets.get(known.className) ?? [];
    return inlets.filter(({ channel }) => (channel.instance ?? known.name) === known.name);
  }

  async provide(instance: Handle, attributes: HandleSet): Promise<void> {
    const last = [...this.own.values()].find(({ handle }) => handle === instance)?.last ?? [];
    const asked = [...last].filter(([{ member }]) => attributes.includes(member!));
    const values: HandleValueMap = new Map(
      asked.flatMap(([binding, output]) => [...binding.encode(...output)]),
    );
    if (values.size > 0) await this.rti.updateAttributeValues(instance, values, REPEAT);
  }

  save(): SavedObjects {
    const own = [...this.own].map(([name, { handle, bindings, last }]) => ({
      name,
      handle,
      last: bindings.map((binding) => last.get(binding) ?? null),
    }));
    return { discovered: [...this.discovered], own };
  }

  restore(saved: SavedObjects): void {
    this.discovered = new Map(saved.discovered);
    for (const { name, handle, last } of saved.own) {
      const own = this.own.get(name);
      if (!own) continue;
      own.handle = handle;
      own.last.clear();
      own.bindings.forEach((binding, index) => last[index] && own.last.set(binding, last[index]));
    }
  }

  private async bind(channel: Channel): Promise<Binding> {
    const objectClass = await this.rti.getObjectClassHandle(channel.className);
    const attribute = await this.rti.getAttributeHandle(objectClass, channel.member!);
    const binding = new Binding(this.model, channel, objectClass, attribute);
    this.bindings.push(binding);
    return binding;
  }
}
