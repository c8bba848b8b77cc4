import { CALLBACK_SUCCEEDED } from '../hla/fedpro/codec.js';
import {
  decodeFrame,
  encodeFrame,
  type Frame,
  FRAME,
  integerIn,
  isHeartbeat,
  NO_NUMBER,
  OK,
  PROTOCOL_VERSION,
} from '../hla/fedpro/frames.js';
import { History } from '../hla/history.js';
import type { Ending, Wire } from '../hla/wire.js';
import { Connection } from './connection.js';

/** The client's end of a Federate Protocol session: its frames and their numbers. */
export abstract class FedproSession extends Connection {
  private readonly history = new History();
  private live: Wire | undefined;
  private id = 0n;
  /** The last frame that a resume can name. */
  private received = NO_NUMBER;
  /** What the RTI is told has been received. It stands still while the federate cannot keep up. */
  private confirmed = NO_NUMBER;
  /** The callbacks that are not answered for that reason. */
  private withheld: number[] | undefined;

  protected abstract takeResult(call: number, payload: Uint8Array): void;
  protected abstract takeCallback(payload: Uint8Array): void;

  /** Returns the frame's number. */
  protected send(type: number, integers: number[], message?: Uint8Array): number {
    const number = this.history.next;
    const frame = encodeFrame(
      { type, number, session: this.id, received: this.confirmed },
      integers,
      message,
    );
    if (isHeartbeat(type)) this.history.skip();
    else this.history.add(frame);
    this.live?.send(frame);
    return number;
  }

  protected greet(wire: Wire): void {
    const { id: session, received, history } = this;
    const opening = session === 0n;
    wire.send(
      opening
        ? encodeFrame({ type: FRAME.open, number: 0, session, received }, [PROTOCOL_VERSION])
        : encodeFrame({ type: FRAME.resume, number: NO_NUMBER, session, received }, [
            received,
            history.oldest,
          ]),
    );
    wire.onFrame = (bytes) => {
      const frame = decodeFrame(bytes);
      if (frame.type !== (opening ? FRAME.opened : FRAME.resumed)) throw new Error('it is no greeting');
      if (integerIn(frame) !== OK)
        return this.fail(
          opening ? `it refuses with status ${integerIn(frame)}` : 'it no longer has this session',
        );
      if (!opening && !history.confirm(Math.max(integerIn(frame, 1), 0)))
        throw new Error('it resumes at a frame that was never sent');
      this.id = frame.session;
      this.live = wire;
      for (const missed of history.unconfirmed()) wire.send(missed);
      this.established(wire, (next) => this.receive(decodeFrame(next)));
    };
  }

  protected detach(): void {
    this.live = undefined;
  }

  /** A close frame of WebSocket says nothing about the session in this protocol. */
  protected override lose(ending: Ending, reason: string): void {
    super.lose(ending === 'closed' ? 'dropped' : ending, reason);
  }

  protected ping(): void {
    if (this.live) this.send(FRAME.heartbeat, []);
  }

  protected sayGoodbye(): void {
    this.send(FRAME.terminate, []);
  }

  protected withhold(withholding: boolean): void {
    const due = this.withheld ?? [];
    this.withheld = withholding ? [] : undefined;
    this.confirmed = this.received;
    for (const number of due) this.send(FRAME.callbackResult, [number], CALLBACK_SUCCEEDED);
  }

  private receive(frame: Frame): void {
    const { type, number, payload } = frame;
    if (frame.session !== this.id) throw new Error('it has the id of another session');
    this.history.confirm(frame.received);
    if (!isHeartbeat(type)) this.received = number;
    if (!this.withheld) this.confirmed = number;
    if (type === FRAME.callResult) this.takeResult(integerIn(frame), payload.subarray(4));
    else if (type === FRAME.callback) {
      if (this.withheld) this.withheld.push(number);
      else this.send(FRAME.callbackResult, [number], CALLBACK_SUCCEEDED);
      this.takeCallback(payload);
    } else if (type === FRAME.terminated) this.fail('it has ended the session');
    else if (type !== FRAME.heartbeatAnswer) throw new Error(`an RTI does not send type ${type} here`);
  }
}
