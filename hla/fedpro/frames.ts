export const HEADER_BYTES = 24;
export const PROTOCOL_VERSION = 1;
/** In place of a sequence number. */
export const NO_NUMBER = -(2 ** 31);

export const FRAME = {
  open: 1,
  opened: 2,
  heartbeat: 3,
  heartbeatAnswer: 4,
  terminate: 5,
  terminated: 6,
  resume: 10,
  resumed: 11,
  call: 20,
  callResult: 21,
  callback: 22,
  callbackResult: 23,
} as const;

/** These have numbers, but Pitch's programs do not keep them for a resume, and fail if one is named there. */
export const isHeartbeat = (type: number): boolean =>
  type === FRAME.heartbeat || type === FRAME.heartbeatAnswer;

export const OK = 0;
export const OPEN_FAILURE = { badVersion: 1, noResources: 2 } as const;
export const RESUME_FAILURE = { unknownSession: 1, historyTooShort: 2 } as const;

export interface Header {
  readonly type: number;
  readonly number: number;
  readonly session: bigint;
  /** The last number that its sender has received. */
  readonly received: number;
}

export interface Frame extends Header {
  readonly payload: Buffer;
}

/** The payload is some integers, and then perhaps a protobuf message. */
export function encodeFrame(header: Header, integers: readonly number[], message?: Uint8Array): Buffer {
  const start = HEADER_BYTES + 4 * integers.length;
  const frame = Buffer.allocUnsafe(start + (message?.length ?? 0));
  frame.writeUInt32BE(frame.length, 0);
  frame.writeInt32BE(header.number, 4);
  frame.writeBigInt64BE(header.session, 8);
  frame.writeInt32BE(header.received, 16);
  frame.writeInt32BE(header.type, 20);
  integers.forEach((integer, index) => frame.writeInt32BE(integer, HEADER_BYTES + 4 * index));
  if (message) frame.set(message, start);
  return frame;
}

export function decodeFrame(bytes: Uint8Array): Frame {
  const frame = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes);
  if (frame.length < HEADER_BYTES || frame.readUInt32BE(0) !== frame.length)
    throw new Error('its length is not the one in its header');
  return {
    number: frame.readInt32BE(4),
    session: frame.readBigInt64BE(8),
    received: frame.readInt32BE(16),
    type: frame.readInt32BE(20),
    payload: frame.subarray(HEADER_BYTES),
  };
}

export function integerIn({ payload }: Frame, index = 0): number {
  if (payload.length < 4 * index + 4) throw new Error('it is cut short');
  return payload.readInt32BE(4 * index);
}
