import type { LogicalTime } from '../../hla/logical-time.js';
import { type CallbackName, CALLBACKS } from '../../hla/services/table.js';
import type { ConveyedRegion, Handle, HandleValueMap, OrderType } from '../../hla/types.js';
import type { Instant } from '../../hla/instant.js';

/** A callback that time management may hold back. Receivers that get the same content share one. */
export interface Message {
  readonly callback: CallbackName;
  readonly args: readonly unknown[];
  readonly sender: string;
  /**
   * Counts up through the federation. For a message in time-stamp order it is the retraction handle, unless a permit
   * gives another.
   */
  readonly sequence: number;
  /** Counts up through its sender's messages, so that every run of a federation gives it the same. */
  readonly serial?: number | undefined;
  /** Its place in time if it was sent in time-stamp order. */
  readonly at: Instant | undefined;
  /** Its time stamp, or else its sender's time. */
  readonly time: LogicalTime;
  /** The interaction's class as sent, or the object's as registered. */
  readonly sentClass: Handle;
  /** Orders the messages into which one update was split. */
  readonly part: number;
}

/** What all copies of one sent message have in common. */
export interface Stamp extends Pick<Message, 'sender' | 'sequence' | 'serial' | 'at' | 'time'> {
  /** The arguments that end its callback: none without a time stamp. */
  readonly timing: [] | [time: LogicalTime, sent: OrderType, received: OrderType, retraction?: number];
}

/** What the sender is given to retract it with, if it was sent in time-stamp order. */
export const retractionOf = ({ timing }: Stamp): number | undefined => timing[3];

/** Takes `args` over, and adds the timing to them. */
export function messageOf(
  callback: CallbackName,
  args: unknown[],
  { sender, sequence, serial, at, time, timing }: Stamp,
  sentClass: Handle,
  part = 0,
): Message {
  for (const argument of timing) args.push(argument);
  return { callback, args, sender, sequence, serial, at, time, sentClass, part };
}

/** The message for a federate that wants to know the sender's regions, which come last. */
export function withRegions(message: Message, regions: readonly ConveyedRegion[]): Message {
  const args = CALLBACKS[message.callback].parameters.map((_, index) => message.args[index]);
  return { ...message, args: args.with(-1, regions) };
}

/** For a federate with order keys, which makes an input's key from the serial in the retraction handle's place. */
export function withSerial(message: Message): Message {
  const args = CALLBACKS[message.callback].parameters.map(({ name }, index) =>
    name === 'retraction' ? (message.serial ?? message.sequence) : message.args[index],
  );
  return { ...message, args };
}

const converted = new WeakMap<Message, readonly unknown[]>();

/** The callback's arguments for a federate that gets the message in receive order. */
export function inReceiveOrder(message: Message): readonly unknown[] {
  if (!message.at) return message.args;
  let args = converted.get(message);
  if (!args) {
    const index = CALLBACKS[message.callback].parameters.findIndex(
      ({ name }) => name === 'receivedOrderType',
    );
    converted.set(message, (args = message.args.with(index, 'receive')));
  }
  return args;
}

/** About what the RTI's bookkeeping of one waiting message takes. */
const OVERHEAD_BYTES = 512;

/** About how much memory it holds while it waits. */
export function weightOf({ args }: Message): number {
  let bytes = OVERHEAD_BYTES;
  for (const argument of args) {
    if (argument instanceof Uint8Array) bytes += argument.length;
    else if (argument instanceof Map)
      for (const value of (argument as HandleValueMap).values()) bytes += value.length;
  }
  return bytes;
}
