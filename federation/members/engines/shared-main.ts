// The program of a process with several embedded engines; wrappers/frames.ts says what it reads and writes.
import { readSync } from 'node:fs';
import { patiently, writeAll } from '../../../base/blocking-io.js';
import { PREFIX } from '../../../base/complaint.js';
import { causeOf, errorCode, InputError } from '../../../base/errors.js';
import { printable } from '../../../base/printable.js';
import { type EmbeddedEngine, type EmbeddedOptions, loadEmbedded } from '../../../cdpp-adapter/embedded.js';
import * as devs from '../../../devs/index.js';
import { frame, type FrameKind, FrameReader } from '../../../wrappers/frames.js';
import { type EngineServer, engineServer } from '../../../wrappers/serve.js';
import { ModelGuard } from '../../model/guard.js';
import { violationPrinter } from '../../model/violations.js';
import { optimiseSooner } from '../../../base/tiering.js';

/** What an `open` frame holds. */
export interface PartSetup extends Omit<EmbeddedOptions, 'model' | 'fresh' | 'loaded'> {
  readonly model: string;
  /** Other names for the random streams of some models. */
  readonly streams: readonly [string, string][];
  readonly env: Readonly<Record<string, string>>;
}

interface Part {
  readonly env: NodeJS.ProcessEnv;
  readonly engine: EmbeddedEngine;
  readonly server: EngineServer;
  /** What the guard has found in an earlier turn. */
  failure?: Error | undefined;
}

const environment = { ...process.env };
const parts = new Map<number, Part>();
/** The number of the part that is running. */
let running = 0;
let answer = '';
/** The parts whose last print has no line end. */
const openLines = new Set<number>();

const send = (kind: FrameKind, body: string): void => writeAll(1, frame(running, kind, body));
const print = (line: string): void => send('log', `${openLines.delete(running) ? '\n' : ''}${line}\n`);

/** The guard sends standard output this way too. */
function labelPrints(): void {
  process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString();
    if (text.endsWith('\n')) openLines.delete(running);
    else if (text) openLines.add(running);
    send('log', text);
    (rest.find((one) => typeof one === 'function') as (() => void) | undefined)?.();
    return true;
  };
}

/** Models that are seen to change these do not come here. One that does so unseen fails, and changes no other. */
function freezeCommonObjects(): void {
  for (const common of [Math, JSON, Date, ...Object.values(devs)]) Object.freeze(common);
}

async function open({ streams, env, ...options }: PartSetup, guard: ModelGuard): Promise<void> {
  const own = (process.env = { ...environment, ...env });
  const setting = { onViolation: violationPrinter(print), streams: new Map(streams) };
  const engine = await loadEmbedded({ ...options, fresh: true }, setting);
  engine.keysRead.report(engine.spec, 'start').forEach(print);
  const server = engineServer(engine, (text) => (answer += text));
  server.start();
  await guard.settle();
  server.send();
  parts.set(running, { env: own, engine, server });
}

function finish({ engine, failure }: Part): void {
  if (failure) throw failure;
  const { keysRead, spec } = engine;
  [...keysRead.report(spec, 'end'), ...keysRead.warnings(spec)].forEach(print);
  parts.delete(running);
  send('exit', '0');
}

/** As `devsfed simulate --protocol` ends. */
function fail(error: unknown): void {
  parts.delete(running);
  print(PREFIX + printable(causeOf(error)));
  if (process.env.DEVSFED_DEBUG) console.error(error);
  send('exit', error instanceof InputError ? '2' : '1');
}

/** It awaits nothing in an ordinary turn, since the guard takes each promise for a model's. */
async function serve(guard: ModelGuard): Promise<void> {
  labelPrints();
  freezeCommonObjects();
  guard.loaded();
  const frames = new FrameReader();
  const buffer = Buffer.allocUnsafe(64 * 1024);
  for (let count; (count = patiently(() => readSync(0, buffer))) > 0;) {
    for (const { engine, kind, body } of frames.read(Buffer.from(buffer.subarray(0, count)))) {
      running = engine;
      answer = '';
      const part = parts.get(engine);
      try {
        if (kind === 'open') await open(JSON.parse(body.toString()) as PartSetup, guard);
        if (part) {
          process.env = part.env;
          for (const line of body.toString().split('\n').slice(0, -1)) {
            part.server.obey(line);
            const failure = guard.needsSettling && (await guard.takeFailure());
            if (failure) part.server.failLater((part.failure ??= failure));
            part.server.send();
          }
        }
        if (part?.server.done) finish(part);
        else send('lines', answer);
      } catch (error) {
        await guard.takeFailure();
        fail(error);
      }
    }
  }
}

optimiseSooner('federate');
await ModelGuard.around(serve).catch((error: unknown) => {
  // The launcher has gone.
  if (errorCode(error) !== 'EPIPE') throw error;
});
