import { Batch } from './batch.js';
import { History, numberAfter } from './history.js';
import { OVERHEAD_BYTES } from './link.js';
import { encodeReply, encodeService, REPLY } from './native-codec.js';
import type { Service } from './services/table.js';
import type { Wire } from './wire.js';

/** A frame starts with its type, and the number of data frames that its sender has taken in. */
const HEADER_BYTES = 5;
const DATA = 0;
const RECEIPT = 1;
const PING = 2;
const HELLO = 3;
/** Data with calls whose answers nobody waits for yet. */
const PATIENT_DATA = 4;

/** A receipt is sent only when this much has come in with no frame going back to confirm it. */
const RECEIPT_BYTES = 256 * 1024;

const NO_RESULT: readonly unknown[] = [];

/** What the two ends tell each other on a new connection. */
export interface Hello {
  /** The secret that names the session; a client leaves it out to open a new one. */
  session?: string;
  graceSeconds?: number;
  /** The client's own TCP port, if it can use a local socket. */
  ownPort?: number;
  /** The name of the RTI's local socket, on which the client may resume its session. */
  localSocket?: string;
}

export function readHello(frame: Uint8Array): Hello & { received: number } {
  if (frame[0] !== HELLO || frame.length > 1024) throw new Error('the first frame must be a hello');
  const hello = JSON.parse(new TextDecoder().decode(frame.subarray(HEADER_BYTES))) as Hello;
  const { session, graceSeconds, ownPort, localSocket } = hello;
  return { session, graceSeconds, ownPort, localSocket, received: countIn(frame) };
}

/** Either end of a native session: it numbers, confirms and repeats frames, whatever connection carries them. */
export class NativeChannel {
  readonly history = new History();
  wire: Wire | undefined;
  private received = 0;
  private confirmed = 0;
  private unconfirmedBytes = 0;
  private withholding = false;
  /** Somebody waits for an answer to a call that has been added. */
  private hurried = false;
  /** The other end may be holding answers back. */
  private owed = false;
  /** The last frame of calls allowed their answers to wait. */
  private mayWait = false;
  private readonly batch = new Batch((frame) => {
    this.history.add(this.stamp(this.patient && !this.hurried ? PATIENT_DATA : DATA, frame));
    this.owed = !this.hurried;
    this.hurried = false;
    this.wire?.send(frame);
  }, HEADER_BYTES);

  /** A `patient` end lets the answers to its calls wait, until it hurries. */
  constructor(private readonly patient = false) {}

  add(item: Uint8Array): void {
    this.batch.add(item);
  }

  /** One that is `late` belongs to an earlier frame, whose sender may be waiting. */
  addReply(result: unknown, late: boolean): void {
    const urgent = late || !this.mayWait;
    if (!this.batch.pack(REPLY, result === undefined ? NO_RESULT : [result], urgent))
      this.batch.add(encodeReply(result), urgent);
  }

  addService(service: Service, args: readonly unknown[]): void {
    if (!this.batch.pack(service.id, args)) this.batch.add(encodeService(service, args));
  }

  hurry(): void {
    // A ping asks for the answers that are owed.
    if (this.batch.isEmpty && this.owed) this.ping();
    this.hurried = !this.batch.isEmpty;
    this.owed = false;
  }

  flush(): void {
    this.batch.flush();
  }

  sayHello(wire: Wire, hello: Hello): void {
    this.confirmed = this.received;
    const frame = new TextEncoder().encode(' '.repeat(HEADER_BYTES) + JSON.stringify(hello));
    wire.send(this.stamp(HELLO, frame));
  }

  /** Goes on over this wire, with all that the other end has not confirmed. */
  resume(wire: Wire): void {
    this.wire = wire;
    for (const frame of this.history.unconfirmed()) wire.send(frame);
  }

  ping(): void {
    this.signal(PING);
  }

  /** Confirming nothing more is how a client tells the RTI that it cannot keep up. */
  withhold(withholding: boolean): void {
    this.withholding = withholding;
    this.confirmIfDue();
  }

  receive(frame: Uint8Array, take: (items: Uint8Array) => void): void {
    const type = frame[0]!;
    if (frame.length < HEADER_BYTES || type === HELLO || type > PATIENT_DATA)
      throw new Error('it has no known type');
    this.history.confirm(countIn(frame));
    if (type !== RECEIPT) this.mayWait = type === PATIENT_DATA;
    if (type === PING) this.batch.flush();
    // A ping needs no answer while other bytes are on their way: those show that this end is alive.
    if (type === PING && this.wire?.unsentBytes === 0) this.signal(RECEIPT);
    if (type !== DATA && type !== PATIENT_DATA) return;
    this.received = numberAfter(this.received);
    this.unconfirmedBytes += frame.length + OVERHEAD_BYTES;
    take(frame.subarray(HEADER_BYTES));
    this.confirmIfDue();
  }

  private confirmIfDue(): void {
    if (this.unconfirmedBytes >= RECEIPT_BYTES && !this.withholding) this.signal(RECEIPT);
  }

  private signal(type: number): void {
    this.wire?.send(this.stamp(type, new Uint8Array(HEADER_BYTES)));
  }

  private stamp(type: number, frame: Uint8Array): Uint8Array {
    if (!this.withholding) {
      this.confirmed = this.received;
      this.unconfirmedBytes = 0;
    }
    frame[0] = type;
    for (let index = 1; index < HEADER_BYTES; index++) frame[index] = this.confirmed >> (32 - 8 * index);
    return frame;
  }
}

function countIn(frame: Uint8Array): number {
  return (frame[1]! << 24) | (frame[2]! << 16) | (frame[3]! << 8) | frame[4]!;
}
