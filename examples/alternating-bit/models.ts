import { Atomic, type Bag, RealTimeAtomic } from 'devsfed/devs';

type Frame = [bit: number, data: number, checksum: number];

/** Delivers each frame once and in order. It acknowledges a repeated frame again, and ignores a corrupt one. */
export class Receiver extends RealTimeAtomic {
  readonly frame = this.inPort<unknown>('frame');
  readonly ack = this.outPort('ack');
  readonly delivered = this.outPort('delivered');
  private expected = 0;
  private held: Frame = [0, 0, 0];

  override externalTransition(bag: Bag): void {
    const frame = this.frame.valuesIn(bag).find(isIntact);
    if (!frame || this.phase === 'answering') return;
    this.held = frame;
    // The answer is due after 5 ms, and is a timing error after 100 ms.
    this.holdWithin('answering', [0.005, 0.1], 0.005);
  }

  override output(): void {
    const [bit, data] = this.held;
    if (bit === this.expected) this.delivered.send(data);
    this.ack.send(bit);
  }

  override internalTransition(): void {
    this.expected = 1 - this.held[0];
  }
}

/** Says at the deadline how many frames are missing, if any are. */
export class Tally extends Atomic {
  readonly delivered = this.inPort('delivered');
  readonly missing = this.outPort('missing');
  private left = this.parameters.number('frames');

  override initialize(): void {
    this.holdIn('counting', this.parameters.time('deadline'));
  }

  override externalTransition(bag: Bag): void {
    this.left -= bag.length;
  }

  override output(): void {
    if (this.left > 0) this.missing.send(this.left);
  }
}

function isIntact(value: unknown): value is Frame {
  if (!Array.isArray(value)) return false;
  const [bit, data, checksum] = value as Frame;
  return checksum === (bit + data) % 256;
}
