import { Child, type Exit, keepInTail, type Program } from '../base/child.js';
import { causeOf } from '../base/errors.js';
import { LineSplitter } from '../base/lines.js';
import { Queue } from '../base/queue.js';
import { type Deferred, deferred } from '../base/turn.js';
import { type Frame, frame, type FrameKind, FrameReader } from './frames.js';
import type { Log, Pipes, Reader } from './pipes.js';

interface Part {
  readonly id: number;
  readonly name: string;
  readonly read: Reader;
  readonly log: Log;
  readonly printed: LineSplitter;
  readonly closed: Deferred<Exit>;
  /** Once it has been told to stop, the time that it has to do so. */
  graceMs?: number;
}

const EXIT_GRACE_MS = 1000;

const exitWith = (code: number): Exit => ({ code, description: `exited with code ${code}` });

/** A process with several engines, each of which seems to have pipes of its own. It ends with the last. */
export class SharedProcess {
  /** It takes no more engines. */
  isEnding = false;
  private readonly child: Child;
  private readonly parts = new Map<number, Part>();
  /** One entry for each frame that has no answer yet. So the first is the part that is running. */
  private readonly asked = new Queue<Part>();
  private opened = 0;
  private unsent = '';
  private killTimer: NodeJS.Timeout | undefined;
  private garbled: Exit | undefined;

  constructor(program: Program) {
    // Only Node itself writes there, as when it runs out of memory.
    const log = (line: string): void => (this.asked.peek() ?? [...this.parts.values()][0])?.log(line);
    this.child = new Child(program, log, 'pipe');
    const frames = new FrameReader();
    this.child.process.stdout?.on('data', (chunk: Buffer) => {
      for (const one of this.garbled ? [] : this.framesIn(frames, chunk)) this.take(one);
    });
    void this.child.exited.then((exit) => this.ended(this.garbled ?? exit));
  }

  /** `setup` tells the process what engine to make. */
  open(name: string, setup: string, onLine: Log, read: Reader): Pipes {
    const tail: string[] = [];
    const log = (line: string): void => {
      keepInTail(tail, line);
      onLine(line);
    };
    const closed = deferred<Exit>();
    const part: Part = { id: this.opened++, name, read, log, printed: new LineSplitter(log), closed };
    this.parts.set(part.id, part);
    this.send(part, 'open', setup);
    this.watchEnd();
    const write = (text: string): void => this.send(part, 'lines', text);
    return {
      pid: this.child.process.pid,
      tail,
      closed: closed.promise,
      write,
      end: write,
      stop: (graceMs) => {
        part.graceMs = graceMs;
        this.watchEnd();
        return closed.promise;
      },
      queuedBehind: () => (this.asked.peek() === part ? undefined : this.asked.peek()?.name),
    };
  }

  private send(part: Part, kind: FrameKind, body: string): void {
    if (!this.parts.has(part.id)) return;
    this.asked.push(part);
    const isFirst = this.unsent === '';
    this.unsent += frame(part.id, kind, body);
    // While the process has work, one write can serve all the parts that are granted together.
    if (this.asked.size === 1) this.flush();
    else if (isFirst) process.nextTick(this.flush);
  }

  private readonly flush = (): void => {
    if (this.unsent) this.child.process.stdin?.write(this.unsent);
    this.unsent = '';
  };

  private framesIn(frames: FrameReader, chunk: Buffer): Frame[] {
    try {
      return frames.read(chunk);
    } catch (error) {
      const description = `wrote "${causeOf(error)}" into the pipe of a shared process; give it "apart: true"`;
      this.garbled = { code: 1, description };
      void this.child.end();
      return [];
    }
  }

  private take({ engine, kind, body }: Frame): void {
    const part = this.parts.get(engine);
    if (kind === 'log') return part?.printed.push(body);
    this.asked.shift();
    if (kind === 'lines') part?.read(body);
    else if (part) this.close(part, exitWith(Number(body.toString())));
    if (kind === 'exit' || this.killTimer) this.watchEnd();
  }

  private close(part: Part, exit: Exit): void {
    part.printed.end();
    this.parts.delete(part.id);
    if (this.parts.size > 0) return part.closed.resolve(exit);
    this.isEnding = true;
    this.child.process.stdin?.end();
    // Whoever waits for the last engine must find no process left.
    void this.child.end(EXIT_GRACE_MS).then(() => part.closed.resolve(exit));
  }

  /** An engine that does not stop can only be killed with all the others, so that waits until none is needed. */
  private watchEnd(): void {
    clearTimeout(this.killTimer);
    this.killTimer = undefined;
    if (this.parts.size === 0) return;
    for (const { graceMs } of this.parts.values()) if (graceMs === undefined) return;
    this.killTimer = setTimeout(() => {
      this.isEnding = true;
      void this.child.end();
    }, this.asked.peek()?.graceMs);
  }

  private ended(exit: Exit): void {
    clearTimeout(this.killTimer);
    const wasStopped = this.isEnding;
    this.isEnding = true;
    const running = this.asked.peek();
    // The part that was running comes first, as the first failure is the one that a run reports.
    if (running && this.parts.has(running.id)) this.close(running, exit);
    const taken = running && {
      ...exit,
      description: `ended with that of ${running.name}, which ${exit.description}`,
    };
    for (const part of [...this.parts.values()]) this.close(part, wasStopped ? exitWith(0) : (taken ?? exit));
  }
}
