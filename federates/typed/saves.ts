import { tolerate } from '../../hla/exceptions.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import type { ObjectState } from './object-instance.js';
import type { PointState } from './synchronization.js';
import type { TimeState } from './timeline.js';

/** What a typed federate knows at a save, and the RTI cannot be asked for after the restore. */
export interface Picture {
  readonly time: TimeState;
  readonly points: PointState[];
  readonly objects: ObjectState[];
  readonly subscribed: string[];
}

/** A stored state is this line with the format's version, a line of JSON, and then the user's own bytes. */
const HEAD = 'devsfed.typed.1\n';
const NEWLINE = 10;

interface Stored {
  readonly picture?: Picture;
  readonly own?: Uint8Array;
}

/** Puts the picture into each save, beside the state that the user stores, and finds it again. */
export class Saves {
  private label = '';
  private own: Uint8Array | undefined;
  private taken: Uint8Array | undefined;
  /** By label, for an RTI that stores no federate's state. */
  private readonly kept = new Map<string, Uint8Array>();
  private found: Promise<Uint8Array | undefined> | undefined;
  private readonly fetch: RtiAmbassador['fetchFederateState'];

  constructor(rti: RtiAmbassador, stores: boolean, capture: () => Picture) {
    const { storeFederateState, fetchFederateState, federateSaveComplete } = rti;
    this.fetch = stores ? fetchFederateState : () => Promise.resolve(this.kept.get(this.label));
    rti.storeFederateState = async (state) => {
      const copy = state instanceof Uint8Array ? new Uint8Array(state) : state;
      await storeFederateState(copy);
      this.own = copy;
    };
    rti.fetchFederateState = async () => unpack(await fetchFederateState()).own;
    rti.federateSaveComplete = async () => {
      // Once any call is answered, so are all earlier ones, and the picture holds what they did.
      await rti.getOrderName('receive');
      const state = pack(capture(), this.own);
      if (stores) await storeFederateState(state).catch(tolerate('SaveNotInitiated'));
      else this.taken = state;
      await federateSaveComplete();
    };
  }

  readonly callbacks: FederateAmbassador = {
    initiateFederateSave: (label) => {
      this.label = label;
      this.own = this.taken = undefined;
    },
    federationSaved: () => this.taken && this.kept.set(this.label, this.taken),
    initiateFederateRestore: (label) => {
      this.label = label;
      // The restore may have been aborted meanwhile.
      this.found = this.fetch().catch(() => undefined);
    },
  };

  /** Absent if the save was not made by a typed federate. */
  async restored(): Promise<Picture | undefined> {
    return unpack(await this.found).picture;
  }
}

function pack(picture: Picture, own: Uint8Array | undefined): Uint8Array {
  const json = JSON.stringify({ picture, hasOwn: own !== undefined }, function (key, value: unknown) {
    const given = (this as Record<string, unknown>)[key];
    if (given instanceof Uint8Array) return { $bytes: Array.from(given) };
    if (given === Infinity) return { $number: 'Infinity' };
    return typeof given === 'bigint' ? { $bigint: String(given) } : value;
  });
  const head = new TextEncoder().encode(`${HEAD}${json}\n`);
  const state = new Uint8Array(head.length + (own?.length ?? 0));
  state.set(head);
  if (own) state.set(own, head.length);
  return state;
}

function unpack(state: Uint8Array | undefined): Stored {
  const text = new TextDecoder();
  if (!state || text.decode(state.subarray(0, HEAD.length)) !== HEAD) return { own: state };
  const end = state.indexOf(NEWLINE, HEAD.length);
  const { picture, hasOwn } = JSON.parse(
    text.decode(state.subarray(HEAD.length, end)),
    (_key, value: { $bytes?: number[]; $bigint?: string; $number?: string } | null) => {
      if (value?.$bytes) return Uint8Array.from(value.$bytes);
      if (value?.$number) return Number(value.$number);
      return value?.$bigint ? BigInt(value.$bigint) : value;
    },
  ) as { picture: Picture; hasOwn: boolean };
  return { picture, own: hasOwn ? state.slice(end + 1) : undefined };
}
