import { causeOf, RunError } from '../base/errors.js';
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

/** Whether messages of one channel's class count as the other's: it is that class, or a subclass. */
export function isKindOf(model: ObjectModel, channel: Channel, other: Channel): boolean {
  if (channel.kind !== other.kind) return false;
  if (channel.className === other.className) return true;
  const { kind, className } = channel;
  let one = kind === 'object' ? model.objectClass(className) : model.interactionClass(className);
  while (one && one.name !== other.className) one = one.parent;
  return one !== undefined;
}

/** A message comes once, as the closest subscribed class, but feeds its superclasses' links too. */
export function inletsByClass(model: ObjectModel, inlets: BoundInlet[]): Map<Handle, BoundInlet[]> {
  const byClass = new Map<Handle, BoundInlet[]>();
  for (const { binding, channel } of inlets) {
    if (byClass.has(binding.classHandle)) continue;
    byClass.set(
      binding.classHandle,
      inlets.filter((other) => isKindOf(model, channel, other.channel)),
    );
  }
  return byClass;
}
