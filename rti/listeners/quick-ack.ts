import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { afterMicrotasks } from '../../base/turn.js';

/** Sets TCP_QUICKACK (option 12 of level 6) on descriptor 3, whenever something comes on standard input. */
const SCRIPT = 'open(my $s, "+<&=", 3) or exit; setsockopt($s, 6, 12, 1) while sysread(STDIN, my $b, 4096);';

/** A delayed acknowledgement takes 40 ms, and longer on a busy machine. */
const STALL_MS = { least: 35, most: 250 };

/**
 * Spares a client that leaves Nagle's algorithm on a wait after each callback. Its next call is held back until its
 * answer to the callback is acknowledged, and Linux delays that in the hope of a reply, which an answer never gets.
 *
 * TCP_QUICKACK ends the delay, until we next send. Node cannot set it, so a Perl process that shares the socket
 * does. It is started once the client has stalled so. Without Perl, the client is only slow.
 */
export class QuickAck {
  private helper: Writable | undefined;
  private tried = process.platform !== 'linux';
  /** When an answer came, if nothing has been sent or received since. */
  private answeredAt: number | undefined;
  private due = false;

  /** `flush` writes the frames that are waiting. */
  constructor(
    private readonly socket: Socket,
    private readonly flush: () => void,
  ) {}

  received(isAnswer: boolean): void {
    if (this.tried) return;
    const now = performance.now();
    const silence = now - (this.answeredAt ?? now);
    this.answeredAt = isAnswer ? now : undefined;
    if (silence >= STALL_MS.least && silence <= STALL_MS.most) this.start();
  }

  sent(answersAreDue: boolean): void {
    this.answeredAt = undefined;
    if (!this.helper || !answersAreDue || this.due) return;
    this.due = true;
    afterMicrotasks(this.setOption);
  }

  /** An answer is awaited, which the client may be holding back behind the call that has just come. */
  hurry(): void {
    if (!this.tried) this.start();
    this.setOption();
  }

  private readonly setOption = (): void => {
    this.due = false;
    // A later write would undo the option.
    this.flush();
    if (this.helper?.writableLength === 0) this.helper.write('.');
  };

  private start(): void {
    this.tried = true;
    // Given the socket itself, spawn would stop our reading from it.
    const fd = (this.socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
    if (fd < 0) return;
    const { stdin } = spawn('perl', ['-e', SCRIPT], {
      stdio: ['pipe', 'ignore', 'ignore', fd],
      env: { PATH: process.env.PATH },
      detached: true,
    }).on('error', () => (this.helper = undefined));
    this.helper = stdin?.on('error', () => (this.helper = undefined));
    this.socket.once('close', () => stdin?.destroy());
  }
}
