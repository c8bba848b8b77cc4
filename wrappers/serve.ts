import { openSync, readSync } from 'node:fs';
import { patiently, writeAll } from '../base/blocking-io.js';
import { errorCode, InputError } from '../base/errors.js';
import { LineSplitter } from '../base/lines.js';
import type { EmbeddedEngine } from '../cdpp-adapter/embedded.js';
import type { PortEvent, Turn } from '../devs/engine.js';
import { type Bag, type Horizon, Leap, type Round, type Step } from './leap.js';
import { ProtocolViolation, readWrapperLine, writeEvent } from './protocol.js';

/** Knows of failures of users' models that show only in a turn of the event loop. */
interface Guard {
  readonly needsSettling: boolean;
  settle(): Promise<void>;
}

/** The engine's side of the protocol. Answers are held back until `send`, as a failure may yet show. */
export interface EngineServer {
  /** It has been told Done. */
  readonly done: boolean;
  start(): void;
  obey(line: string): void;
  /** Has the next turn fail. */
  failLater(error: unknown): void;
  send(): void;
}

export function engineServer(engine: EmbeddedEngine, write: (text: string) => void): EngineServer {
  let bag: PortEvent[] = [];
  const batch: Bag[] = [];
  let done = false;

  /** Kept for the next turn, so that the outputs before it get out. */
  let failure: { error: unknown } | undefined;

  /** The answer to the last message, but for its request. */
  let reply: { text: string; time: number; next: number } | undefined;

  const answer = (time: number, { outputs, next }: Turn): void => {
    reply = { text: outputLines(time, outputs), time, next };
  };
  const send = (): void => {
    // After a failure it asks for one more turn, to fail in.
    if (reply) write(reply.text + request(failure ? Math.min(reply.time, reply.next) : reply.next));
    reply = undefined;
  };
  const leap = (from: Round, horizon: Horizon): void => {
    const step = new Leap({ ...horizon, batch: batch.splice(0) });
    try {
      step.take(engine, from, bag);
    } catch (error) {
      if (step.outputs.length === 0 && !step.lastBag) throw error;
      failure = { error };
    }
    bag = [];
    // If it has failed on an input, the turn to fail in has that input's time.
    const time = Math.max(step.time, step.lastBag?.time ?? 0);
    reply = { text: stepLines(from, step), time, next: step.next };
  };
  const obey = (line: string): void => {
    const message = done ? undefined : readWrapperLine(line);
    if (!message) return;
    if (message.name === 'Done') done = true;
    else if (failure) throw failure.error;
    else if (message.name === 'TimeAdvanceGrant') answer(message.time, engine.grant(message.time));
    else if (message.name === 'Round') leap(message, message.horizon);
    else if (message.name === 'BagEvent') bag.push(message);
    else if (message.name === 'LaterRound') batch.push({ ...message, inputs: bag.splice(0) });
    else answer(message.time, engine.input(message.time, message));
  };

  return {
    get done() {
      return done;
    },
    start() {
      write('Extension bags\nExtension horizon\nExtension batches\n');
      answer(0, { outputs: [], next: engine.start() });
    },
    obey,
    failLater: (error) => void (failure ??= { error }),
    send,
  };
}

/**
 * Serves an engine on standard input and output, or on the named pipes that the environment gives.
 * It blocks, which is the quickest way to take turns, until Done or the end of input.
 */
export async function serveEngine(engine: EmbeddedEngine, guard?: Guard): Promise<void> {
  const { DEVSFED_PIPE_IN, DEVSFED_PIPE_OUT } = process.env;
  const input = DEVSFED_PIPE_IN ? openSync(DEVSFED_PIPE_IN, 'r') : 0;
  const output = DEVSFED_PIPE_OUT ? openSync(DEVSFED_PIPE_OUT, 'w') : 1;
  // A model may have written to the descriptor itself, with no line end.
  const freshLine = guard && process.env.DEVSFED_SEED !== undefined ? '\n' : '';
  const server = engineServer(engine, (text) => writeAll(output, freshLine + text));
  const waiting: string[] = [];
  const lines = new LineSplitter((line) => waiting.push(line));
  const buffer = Buffer.allocUnsafe(64 * 1024);
  try {
    server.start();
    if (guard?.needsSettling) await guard.settle();
    server.send();
    for (let count = 1; !server.done && count > 0;) {
      count = patiently(() => readSync(input, buffer));
      if (count === 0) lines.end();
      else lines.push(buffer.subarray(0, count));
      for (const line of waiting.splice(0)) {
        server.obey(line);
        if (guard?.needsSettling) {
          try {
            await guard.settle();
          } catch (error) {
            server.failLater(error);
          }
        }
        server.send();
      }
    }
  } catch (error) {
    if (error instanceof ProtocolViolation) throw new InputError(error.message);
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

const request = (next: number): string => (next === Infinity ? 'Done\n' : `TimeAdvanceRequest ${next}\n`);

function outputLines(time: number, events: readonly PortEvent[]): string {
  let text = '';
  for (const { port, value } of events) text += writeEvent('OutputAvailable', String(time), port, value);
  return text;
}

function stepLines(from: Round, step: Step): string {
  let text = '';
  let at = from;
  for (const later of [...step.outputs, { time: step.time, round: step.round, events: [] }]) {
    if (later.time !== at.time || later.round !== at.round) text += `Reached ${later.time} ${later.round}\n`;
    text += outputLines(later.time, later.events);
    at = later;
  }
  return text;
}
