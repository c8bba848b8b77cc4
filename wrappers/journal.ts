import { gzipSync } from 'node:zlib';
import { RunError } from '../base/errors.js';
import type { Engine } from '../devs/engine.js';
import { isBefore } from '../hla/instant.js';
import type { KeyedEvent } from './keys.js';
import { type Bag, leap, nextRoundOf, type Round, startOf, type Step } from './leap.js';

const CHUNK_CHARACTERS = 2 ** 18;
/** Compressed. It has to fit in one message to the RTI. */
const MAX_BYTES = 48 * 2 ** 20;
/** A restore reads it as one string. The rest of the longest string is for the wrapper's other state. */
const MAX_PLAIN_BYTES = 448 * 2 ** 20;

type Input = [port: string, value: string, key?: string];
type Entry = [time: number, round: number, ...inputs: Input[]];

/** Before every key. */
const NOTHING_YET = '!';

/** All that an engine was given, from which a new one can be brought to the same state. */
export class Journal {
  /** A checksum of the engine's outputs, which shows whether a replay went the same way. */
  digest = 0;
  private chunks: Buffer[] = [];
  private bytes = 0;
  private plainBytes = 0;
  private text = '';

  /** Gives a new engine the inputs of these lines, and runs it as far as the step `last` went. */
  async replay(engine: Engine, lines: readonly string[], last: Step): Promise<Step> {
    let step = await startOf(engine);
    const play = async (at: Round, inputs: KeyedEvent[], horizon: number, limit?: string): Promise<void> => {
      step = await leap(engine, at, inputs, { quiet: horizon, firm: horizon, limit });
      this.note(at, inputs, step);
    };
    const runUntil = async (goal: Round): Promise<void> => {
      for (let at; isBefore((at = nextRoundOf(step)), goal);)
        await play(
          at,
          [],
          goal.time,
          at.time === goal.time && at.round === goal.round ? goal.key : undefined,
        );
    };
    for (const line of lines) {
      const [time, round, ...given] = JSON.parse(line) as Entry;
      await runUntil({ time, round });
      const inputs = given.map(([port, value, key]) => ({ port, value, key }));
      // An engine with keys may get more inputs in this round, with earlier keys than these.
      await play({ time, round }, inputs, 0, NOTHING_YET);
    }
    const unfinished = last.nextKey !== undefined && last.next === last.time && last.round > 0;
    await runUntil(unfinished ? nextRoundOf(last) : { time: last.time, round: last.round + 1 });
    return step;
  }

  /** `batch`: the further bags that the engine has taken in this step. */
  note(from: Round, inputs: readonly KeyedEvent[], step: Step, batch: readonly Bag[] = []): void {
    for (const sent of step.outputs)
      for (const { port, value } of sent.events) this.mix(`${sent.time} ${port} ${value}\n`);
    this.noteBag(from, inputs);
    for (const bag of batch) this.noteBag(bag, bag.inputs);
  }

  private noteBag({ time, round }: Round, inputs: readonly KeyedEvent[]): void {
    if (inputs.length === 0 || this.overgrown) return;
    const entry: Entry = [
      time,
      round,
      ...inputs.map(({ port, value, key }): Input => (key ? [port, value, key] : [port, value])),
    ];
    this.text += `${JSON.stringify(entry)}\n`;
    if (this.text.length >= CHUNK_CHARACTERS) this.compress();
  }

  /** The lines as gzip members, which read as one stream when joined. */
  get compressed(): readonly Buffer[] {
    this.compress();
    if (this.overgrown)
      throw new RunError(
        `its journal has grown past ${MAX_BYTES / 2 ** 20} MiB, or ${MAX_PLAIN_BYTES / 2 ** 20} MiB uncompressed`,
      );
    return this.chunks;
  }

  private get overgrown(): boolean {
    return this.bytes > MAX_BYTES || this.plainBytes > MAX_PLAIN_BYTES;
  }

  private mix(text: string): void {
    for (let index = 0; index < text.length; index++)
      this.digest = Math.imul(this.digest ^ text.charCodeAt(index), 16777619);
  }

  private compress(): void {
    // A copy, because what zlib returns keeps a much larger buffer alive.
    const chunk = Buffer.from(gzipSync(this.text, { level: 1 }));
    this.plainBytes += Buffer.byteLength(this.text);
    this.text = '';
    this.bytes += chunk.length;
    if (this.overgrown) this.chunks = [];
    else this.chunks.push(chunk);
  }
}
