import { RtiException } from '../../hla/exceptions.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleSet, HandleValueMap } from '../../hla/types.js';
import type { RtiAmbassador } from '../ambassador.js';
import type { Catalogue, ClassCodec, Values } from './catalogue.js';
import { checkOptions, STAMP } from './options.js';
import type { Region } from './region.js';
import { ValueHistory, type Version } from './value-history.js';
import type { Waits } from './waits.js';

/** What may be sent with a message besides its values. */
export interface Stamp {
  /** With a time, a federate that has a lookahead sends in time-stamp order, if the FOM asks for that. */
  readonly time?: LogicalTime;
  /** Bytes of your choice, which receivers get unchanged. */
  readonly tag?: Uint8Array;
}

/** An object instance that this federate has registered or discovered. */
export interface ObjectInstance<Attributes = Values> {
  /** The object's name, which is unique in the federation. */
  readonly name: string;
  /** The object's handle, for use with the standard's services. */
  readonly handle: Handle;
  /** The last value of each attribute that was reflected or updated. */
  readonly values: Readonly<Partial<Attributes>>;
  /** Tells whether this federate owns an attribute, and so may update it. */
  owns(attribute: keyof Attributes): boolean;
  /** Sends new values of attributes that this federate owns. */
  update(values: Partial<Attributes>, stamp?: Stamp): Promise<void>;
  /** Asks to own these attributes, and resolves when their owners have released them. */
  acquire(attributes: readonly (keyof Attributes)[]): Promise<void>;
  /** Offers these attributes to other federates, and resolves when they have been taken. */
  handOver(attributes: readonly (keyof Attributes)[]): Promise<void>;
  /** From now on, updates of these attributes reach only subscribers whose regions overlap this one. */
  confineTo(region: Region, attributes: readonly (keyof Attributes)[]): Promise<void>;
  /** Removes the object from the federation. */
  delete(stamp?: Stamp): Promise<void>;
}

/** An instance as a save holds it. */
export interface ObjectState {
  readonly handle: Handle;
  readonly name: string;
  readonly className: string;
  readonly owned: HandleSet;
  readonly versions: [attribute: Handle, versions: Version[]][];
}

export class Instance implements ObjectInstance {
  owned = new Set<Handle>();
  histories = new Map<Handle, ValueHistory>();
  /** It is deleted, or a restore has undone it, after which its handle may be another object's. */
  gone = false;
  private decoded: Values | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly waits: Waits,
    private readonly catalogue: Catalogue,
    readonly objectClass: ClassCodec,
    public handle: Handle,
    public name: string,
  ) {}

  get values(): Values {
    if (this.decoded) return this.decoded;
    const encoded = new Map<Handle, Uint8Array>();
    for (const [attribute, { last }] of this.histories) if (last) encoded.set(attribute, last.bytes);
    return (this.decoded = this.objectClass.decode(encoded));
  }

  owns(attribute: string): boolean {
    return this.owned.has(this.objectClass.handles([attribute])[0]!) && !this.gone;
  }

  async update(values: Values, stamp: Stamp = {}): Promise<void> {
    checkOptions('update', stamp, STAMP);
    const { tag, time } = stamp;
    if (!this.objectClass.has(Object.keys(values))) await this.catalogue.refresh();
    await this.rti.updateAttributeValues(this.live, this.objectClass.encode(values), tag, time);
  }

  async acquire(names: readonly string[]): Promise<void> {
    const { rti, live: handle, objectClass } = this;
    if (!objectClass.has(names)) await this.catalogue.refresh();
    const wanted = objectClass.handles(names).filter((attribute) => !this.owned.has(attribute));
    await rti.publishObjectClassAttributes(objectClass.handle, wanted);
    await this.change(wanted, () => rti.attributeOwnershipAcquisition(handle, wanted));
  }

  async handOver(names: readonly string[]): Promise<void> {
    const offered = this.objectClass.handles(names);
    await this.change(offered, () => this.rti.negotiatedAttributeOwnershipDivestiture(this.live, offered));
  }

  async confineTo({ handle }: Region, names: readonly string[]): Promise<void> {
    const attributes = this.objectClass.handles(names);
    await this.rti.associateRegionsForUpdates(this.live, [{ attributes, regions: [handle] }]);
  }

  async delete(stamp: Stamp = {}): Promise<void> {
    checkOptions('delete', stamp, STAMP);
    await this.rti.deleteObjectInstance(this.live, stamp.tag, stamp.time);
  }

  record(encoded: HandleValueMap, now: LogicalTime, stamp?: LogicalTime, retraction?: number): void {
    this.decoded = undefined;
    for (const [attribute, bytes] of encoded) {
      let history = this.histories.get(attribute);
      if (!history) this.histories.set(attribute, (history = new ValueHistory()));
      const version = {
        bytes: new Uint8Array(bytes),
        from: stamp ?? now,
        stamped: stamp !== undefined,
        retraction,
      };
      history.add(version, now, this.owned.has(attribute));
    }
  }

  /** Returns the attributes that this leaves without a value. */
  retract(retraction: number): Handle[] {
    this.decoded = undefined;
    return [...this.histories]
      .filter(([, one]) => one.retract(retraction) && !one.last)
      .map(([handle]) => handle);
  }

  capture(): ObjectState {
    const { handle, name, objectClass, owned, histories } = this;
    const versions: ObjectState['versions'] = [...histories].map(([key, one]) => [key, one.versions]);
    return { handle, name, className: objectClass.name, owned: [...owned], versions };
  }

  restore({ handle, owned, versions }: ObjectState): void {
    this.handle = handle;
    this.gone = false;
    this.owned = new Set(owned);
    this.histories = new Map(versions.map(([attribute, all]) => [attribute, new ValueHistory(all)]));
    this.decoded = undefined;
  }

  /** The RTI has said who owns these now. */
  changed(attributes: HandleSet, owned: boolean): void {
    for (const attribute of attributes) {
      if (owned) this.owned.add(attribute);
      else this.owned.delete(attribute);
      this.waits.settle(this.key(attribute));
    }
  }

  /** Ends the wait for these attributes, or for any, with an error. */
  refuse(why: string, attributes: HandleSet = this.objectClass.handles()): void {
    const error = new RtiException('AttributeNotOwned', `${this.name} ${why}`);
    for (const attribute of attributes) this.waits.settle(this.key(attribute), error);
  }

  private get live(): Handle {
    if (this.gone) throw new RtiException('ObjectInstanceNotKnown', `${this.name} no longer exists`);
    return this.handle;
  }

  private async change(attributes: HandleSet, call: () => Promise<void>): Promise<void> {
    let called: Promise<void> | undefined;
    await Promise.all(attributes.map((one) => this.waits.after(this.key(one), () => (called ??= call()))));
  }

  private key(attribute: Handle): string {
    return `ownership ${this.handle} ${attribute}`;
  }
}
