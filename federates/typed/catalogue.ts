import { choices } from '../../base/errors.js';
import { usersClasses } from '../../fom/class-names.js';
import { type Codec, codecFor, EncodingError } from '../../fom/encoding.js';
import type { ObjectModel, Parameter } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import type { Handle, HandleValueMap } from '../../hla/types.js';
import type { RtiAmbassador } from '../ambassador.js';

/** Plain values by parameter or attribute name. */
export type Values = Record<string, unknown>;

interface Member {
  readonly name: string;
  readonly handle: Handle;
  /** Absent where the FOM gives no data type that can be encoded; the value is then bytes. */
  readonly codec: Codec | undefined;
}

/** An interaction or object class with the RTI's handles, which turns plain values into bytes and back. */
export class ClassCodec {
  handle: Handle = 0;
  private byName = new Map<string, Member>();
  private byHandle = new Map<Handle, Member>();

  /** The name is qualified, from the root. */
  constructor(readonly name: string) {}

  /** A later module may add members, and a restore may bring other handles. */
  define(handle: Handle, members: readonly Member[]): void {
    this.handle = handle;
    this.byName = new Map(members.map((member) => [member.name, member]));
    this.byHandle = new Map(members.map((member) => [member.handle, member]));
  }

  has(names: readonly PropertyKey[]): boolean {
    return names.every((name) => this.byName.has(String(name)));
  }

  /** By default, those of all members. */
  handles(names: readonly PropertyKey[] = [...this.byName.keys()]): Handle[] {
    return names.map((name) => this.member(String(name)).handle);
  }

  names(handles: readonly Handle[]): string[] {
    return handles.flatMap((handle) => this.byHandle.get(handle)?.name ?? []);
  }

  encode(values: object): HandleValueMap {
    const encoded = new Map<Handle, Uint8Array>();
    for (const [name, value] of Object.entries(values as Values)) {
      if (value === undefined) continue;
      const { handle, codec } = this.member(name);
      if (!codec && !(value instanceof Uint8Array))
        throw new EncodingError(`${name} of ${this.name} has no data type in the FOM, so give a Uint8Array`);
      encoded.set(handle, codec ? codec.encode(value) : (value as Uint8Array));
    }
    return encoded;
  }

  /** Leaves out each value that does not decode, and tells `onBad` of it. */
  decode(encoded: HandleValueMap, onBad?: (member: Member, cause: unknown) => void): Values {
    const entries: [string, unknown][] = [];
    for (const [handle, bytes] of encoded) {
      const member = this.byHandle.get(handle);
      if (!member) continue;
      try {
        entries.push([member.name, member.codec ? member.codec.decode(bytes) : bytes]);
      } catch (cause) {
        onBad?.(member, cause);
      }
    }
    return Object.fromEntries(entries);
  }

  private member(name: string): Member {
    return this.byName.get(name) ?? notFound(`${this.name} has no member ${name}`, this.byName.keys());
  }
}

/** Reports a received value that does not decode. `what` names its member, and its object or interaction. */
export type BadValue = (sender: Handle, what: string, cause: unknown) => void;

type Kind = 'interaction' | 'object';

/** Looks classes up by name, each once for as long as the FOM stays the same. */
export class Catalogue {
  private readonly classes = new Map<string, { kind: Kind; codec: ClassCodec; ready?: Promise<void> }>();
  /** The class that each short name has stood for. A later module cannot make the name ambiguous. */
  private readonly fullNames = { interaction: new Map<string, string>(), object: new Map<string, string>() };

  constructor(
    private readonly rti: RtiAmbassador,
    private model: ObjectModel,
    /** Gives the same object while the FOM has not changed. */
    private readonly load: () => Promise<ObjectModel>,
  ) {}

  /** A class or member that is not known may have come with a later federate's module. */
  async find(kind: Kind, name: string, members: readonly PropertyKey[] = []): Promise<ClassCodec> {
    const fullName = this.fullNames[kind].get(name) ?? name;
    if (!this.definition(kind, fullName)) await this.refresh();
    const found = this.definition(kind, fullName) ?? this.byShortName(kind, name);
    const entry = this.classes.get(found.name) ?? { kind, codec: new ClassCodec(found.name) };
    this.classes.set(found.name, entry);
    try {
      await (entry.ready ??= this.define(kind, entry.codec));
    } catch (error) {
      entry.ready = undefined;
      throw error;
    }
    if (!entry.codec.has(members)) await this.refresh();
    return entry.codec;
  }

  async refresh(): Promise<void> {
    const model = await this.load();
    const changed = model !== this.model;
    this.model = model;
    for (const entry of changed ? this.classes.values() : [])
      entry.ready = this.define(entry.kind, entry.codec);
    await Promise.all([...this.classes.values()].flatMap(({ ready }) => ready ?? []));
  }

  /** As in the RTI, a name may leave out the superclasses if only one class fits. */
  private byShortName(kind: Kind, name: string): { name: string } {
    const classes: readonly { name: string }[] = this.model[`${kind}Classes`];
    const [only, other] = classes.filter((one) => one.name.endsWith(`.${name}`));
    if (!only || other) notFound(`the FOM has no ${kind} class ${name}`, usersClasses(classes, name));
    this.fullNames[kind].set(name, only.name);
    return only;
  }

  private definition(
    kind: Kind,
    name: string,
  ): { name: string; members: ReadonlyMap<number, Parameter> } | undefined {
    const found = kind === 'object' ? this.model.objectClass(name) : this.model.interactionClass(name);
    return (
      found && { name: found.name, members: 'attributes' in found ? found.attributes : found.parameters }
    );
  }

  private async define(kind: Kind, codec: ClassCodec): Promise<void> {
    const { rti } = this;
    const found = this.definition(kind, codec.name);
    // A restore has taken its module away.
    if (!found) return codec.define(-1, []);
    const [classHandle, memberHandle] =
      kind === 'object'
        ? [rti.getObjectClassHandle, rti.getAttributeHandle]
        : [rti.getInteractionClassHandle, rti.getParameterHandle];
    const handle = await classHandle(codec.name);
    const members = [...found.members.values()].map(async (member) => ({
      name: member.name,
      handle: await memberHandle(handle, member.name),
      codec: this.codecOf(member),
    }));
    codec.define(handle, await Promise.all(members));
  }

  private codecOf({ dataType }: Parameter): Codec | undefined {
    try {
      return dataType === undefined ? undefined : codecFor(this.model, dataType);
    } catch (error) {
      if (error instanceof EncodingError) return undefined;
      throw error;
    }
  }
}

function notFound(what: string, names: Iterable<string>): never {
  throw new RtiException('NameNotFound', `${what}; ${choices(names)}`);
}
