import { codecFor, EncodingError, type Value } from '../fom/encoding.js';
import type { ObjectModel, Parameter } from '../fom/object-model.js';
import type { Traffic } from '../rti/tap.js';
import { toText } from '../wrappers/mapping.js';
import type { WrapperPlan } from '../wrappers/plan.js';
import { type Header, toHex } from '../wrappers/recording/format.js';
import { type AnyClass, membersOf, shortName } from './traffic.js';

/** The data types that links give to members, where the FOM has none or another. */
export function typesOf(plans: Iterable<WrapperPlan>): Header['types'] {
  const channels = [...plans].flatMap(({ inlets, outlets }) => [...inlets, ...outlets]);
  const types = new Map<string, Header['types'][number]>();
  for (const { className, member, dataType } of channels.map(({ channel }) => channel))
    if (member !== undefined) types.set(`${className} ${member}`, { class: className, member, dataType });
  return [...types.values()];
}

/** A message in words. */
export interface Reading {
  readonly name: string;
  readonly fields: readonly (readonly [member: string, text: string])[];
}

/** Reads values by their data types. What has none, or does not fit it, is shown as hex. */
export class Decoder {
  private readonly types = new Map<string, string>();

  constructor(
    private readonly source: { readonly model: ObjectModel },
    types: Header['types'],
  ) {
    this.learn(types);
  }

  learn(types: Header['types']): void {
    for (const one of types) this.types.set(`${one.class} ${one.member}`, one.dataType);
  }

  typeOf(ofClass: AnyClass, member: Parameter): string | undefined {
    for (let one: AnyClass | undefined = ofClass; one; one = one.parent) {
      const given = this.types.get(`${one.name} ${member.name}`);
      if (given) return given;
    }
    return member.dataType;
  }

  read({ ofClass, object, values, sender }: Traffic): Reading {
    const name = object ? `${shortName(ofClass)} ${object.name}` : shortName(ofClass);
    const fields: [string, string][] = [];
    for (const [handle, bytes] of values) {
      const member = membersOf(ofClass).get(handle)!;
      const dataType = this.typeOf(ofClass, member);
      const text = this.textOf(dataType, bytes);
      // With `classes: per-federate`, one class carries all the ports of a wrapper.
      if (dataType === 'DEVSevent' && text.startsWith('{')) {
        const { eventPort, eventValue } = JSON.parse(text) as Record<string, Value>;
        return { name: `${sender}.${String(eventPort)}`, fields: [['value', String(eventValue)]] };
      }
      fields.push([member.name, text]);
    }
    return { name, fields };
  }

  textOf(dataType: string | undefined, bytes: Uint8Array): string {
    try {
      const codec = dataType === undefined ? undefined : codecFor(this.source.model, dataType);
      if (codec?.kind === 'boolean') return String(codec.decode(bytes));
      if (codec && codec.kind !== 'bytes') return toText(codec, bytes);
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
    }
    return `0x${toHex(bytes)}`;
  }
}
