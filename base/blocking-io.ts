import { writeSync } from 'node:fs';
import { errorCode } from './errors.js';

/** Repeats a read or write that would block: whoever started us may have left a descriptor non-blocking. */
export function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Waits for a slow reader, so that nothing piles up in memory. */
export function writeAll(fd: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length;) sent += patiently(() => writeSync(fd, bytes, sent));
}
