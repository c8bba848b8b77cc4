import { once } from 'node:events';
import { connect as dial } from 'node:net';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { CALL_CODEC, decodeResult } from '../../hla/fedpro/codec.js';
import { decodeFrame, encodeFrame, type Frame, FRAME, NO_NUMBER } from '../../hla/fedpro/frames.js';
import { Context } from '../../hla/fedpro/protobuf.js';
import { StreamWire } from '../../hla/fedpro/stream-wire.js';
import { type CallName, CALLS } from '../../hla/services/table.js';
import { portOf } from './support.js';

/** A Federate Protocol client that sends whatever it is told to. */
export function rawFedpro(url: string) {
  const socket = dial(portOf(url), '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  const frames: Frame[] = [];
  let wake = () => {};
  new StreamWire(socket, 2 ** 20).onFrame = (frame) => (frames.push(decodeFrame(frame)), wake());
  const context = new Context('client');
  const raw = {
    socket,
    frames,
    closed: new Promise((resolve) => socket.on('close', resolve)),
    session: 0n,
    number: 0,
    frame: (type: number, integers: number[] = [], message?: Uint8Array) =>
      encodeFrame(
        { type, number: raw.number++, session: raw.session, received: NO_NUMBER },
        integers,
        message,
      ),
    async exchange(bytes: Uint8Array) {
      socket.write(bytes);
      while (frames.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return frames.shift()!;
    },
    async open() {
      raw.session = (await raw.exchange(raw.frame(FRAME.open, [1]))).session;
      return raw;
    },
    async request(number: number, payload: Uint8Array) {
      socket.write(raw.frame(FRAME.call, [], payload));
      const isResult = ({ type }: Frame) => type === FRAME.callResult;
      while (!frames.some(isResult)) await new Promise<void>((resolve) => (wake = resolve));
      const [answer] = frames.splice(frames.findIndex(isResult), 1);
      return decodeResult(CALL_CODEC.byNumber.get(number)!, answer.payload.subarray(4), context);
    },
    call(name: CallName, ...args: unknown[]) {
      const overload = CALL_CODEC.choose(CALLS[name], args)!;
      return raw.request(overload.number, CALL_CODEC.encode(overload, args, context));
    },
  };
  return raw;
}

/** A native connection that has said hello. */
export async function rawNative(url: string, hello = {}) {
  const socket = new WebSocket(url, 'devsfed.1');
  onTestFinished(() => socket.terminate());
  const closed = new Promise<[number, string]>((resolve) => {
    socket.on('error', () => undefined).on('close', (code, reason) => resolve([code, String(reason)]));
  });
  await once(socket, 'open');
  socket.send(Buffer.from(`\x03\0\0\0\0${JSON.stringify(hello)}`));
  return {
    socket,
    closed,
    send: (items: Uint8Array) => socket.send(Buffer.concat([Buffer.alloc(5), items])),
  };
}
