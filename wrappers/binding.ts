import { causeOf, RunError } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import type { ObjectModel } from '../fom/object-model.js';
import type { Handle, HandleValueMap } from '../hla/types.js';
import { type Mapping, mappingFor, replace, SIGNAL } from './mapping.js';
import type { Channel, Inlet } from './plan.js';

/** A channel with the handles that this federation gave it. */
export class Binding {
  private readonly mapping: Mapping;

  constructor(
    model: ObjectModel,
    readonly channel: Channel,
    readonly classHandle: Handle,
    readonly member: Handle | undefined,
  ) {
    this.mapping = mappingFor(model, channel);
  }

  encode(value: string, time: number): HandleValueMap {
    const values = new Map<Handle, Uint8Array>();
    try {
      return this.member === undefined ? values : values.set(this.member, this.mapping.encode(value, time));
    } catch (error) {
      throw new RunError(`cannot send its output as ${this.description}: ${causeOf(error)}`);
    }
  }

  /** HLA lets a sender leave a member out; the port then gets nothing. */
  decode(values: HandleValueMap, sender: string): string | undefined {
    if (this.member === undefined) return replace(this.channel.values, SIGNAL);
    const bytes = values.get(this.member);
    try {
      return bytes && this.mapping.decode(bytes);
    } catch (error) {
      throw new RunError(
        `cannot read what ${sender} sent as ${this.description}: ${causeOf(error)}; check the link's type`,
      );
    }
  }

  private get description(): string {
    const { member, className, dataType } = this.channel;
    return `${member} of ${className} (${dataType})`;
  }
}

export interface BoundInlet extends Inlet {
  readonly binding: Binding;
}

/** Hands one output to the RTI. */
export type Send = (value: string, time: number, tag: Uint8Array) => Promise<unknown>;

export const classKey = ({ kind, className }: Pick<Channel, 'kind' | 'className'>): string =>
  `${kind} ${className}`;

/** The keys of the classes that a channel's messages count as: its own class and the superclasses. */
export function lineage(model: ObjectModel, channel: Channel): string[] {
  const { kind, className } = channel;
  const keys = [classKey(channel)];
  const own = kind === 'object' ? model.objectClass(className) : model.interactionClass(className);
  for (let one = own?.parent; one; one = one.parent) keys.push(classKey({ kind, className: one.name }));
  return keys;
}

/** A message comes once, as the closest subscribed class, but feeds its superclasses' links too. */
export function inletsByClass(model: ObjectModel, inlets: BoundInlet[]): Map<Handle, BoundInlet[]> {
  const indices = groupBy(inlets.keys(), (index) => classKey(inlets[index]!.channel));
  const byClass = new Map<Handle, BoundInlet[]>();
  for (const { binding, channel } of inlets) {
    if (byClass.has(binding.classHandle)) continue;
    const fed = lineage(model, channel).flatMap((key) => indices.get(key) ?? []);
    byClass.set(
      binding.classHandle,
      fed.sort((a, b) => a - b).map((index) => inlets[index]!),
    );
  }
  return byClass;
}
