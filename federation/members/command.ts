import { type Child, lastWords } from '../../base/child.js';
import { RunError } from '../../base/errors.js';
import type { Tick } from '../../base/ticks.js';
import { INTEGER_TIME } from '../../hla/logical-time.js';
import type { FederateStatus, FederationStatus } from '../../hla/types.js';
import { list, showTime } from '../../monitor/explain.js';
import type { Control } from '../rti/control.js';
import type { CommandEntry } from '../file/read.js';
import type { Start } from './in-node.js';
import { lastSeen, secondsOf } from '../run/stall.js';
import { logAs, say } from '../../launcher/terminal.js';

/** Polls, a second apart, for which a federate has to stay as it is before the launcher acts on it. */
const PATIENCE = 2;
/** The most polls after the end of the run for which it may go on while it prints. */
const LONGEST_EPILOGUE = 30;

export interface Expectations {
  /** The interaction classes that links send to it. */
  readonly receives: readonly string[];
  readonly cutOff: number | undefined;
}

/** Supervises an HLA federate that is a program of its own. */
export class CommandFederate {
  readonly name: string;
  private readonly child: Child;
  private untimedPolls = 0;
  private idlePolls = 0;
  private epiloguePolls = 0;
  private dismissed = false;

  constructor(
    private readonly entry: CommandEntry,
    private readonly expected: Expectations,
    start: Start,
    private readonly control: Control,
    private readonly endSession: (reason: string) => Promise<void> | undefined,
  ) {
    this.name = entry.name;
    this.child = start((line) => {
      if (this.epiloguePolls < LONGEST_EPILOGUE) this.idlePolls = 0;
      logAs(entry.name, line);
    });
  }

  /** Resolves when it has ended well. */
  async finished(): Promise<void> {
    const { name, child, control } = this;
    const exit = await child.exited;
    // One whose failure ends the run stays joined, or the others would print what happens without it.
    if (exit.code === 0 || this.dismissed || this.entry.optional)
      await this.endSession(`it ${exit.description}`);
    if (this.dismissed) return;
    const status = await control.status();
    const last = lastSeen(status, name);
    const failed = `${name} failed at ${showTime(last?.time ?? 0)}: it ${exit.description}`;
    if (exit.code !== 0) throw new RunError(`${failed}${lastWords(child.tail)}`);
    if (!status?.awaited.includes(name)) return;
    if (!last)
      throw new RunError(`${failed} without having joined ${status.name} as ${name}${lastWords(child.tail)}`);
    await control.excuse(name);
  }

  /** `end` is the time at which the models finished, once they have. */
  async look(status: FederationStatus, end: number | undefined, tick?: Tick): Promise<void> {
    const self = status.federates.find(({ name }) => name === this.name);
    if (!self) return;
    if (status.awaited.includes(this.name)) await this.guessReady(self);

    const time = self.time === INTEGER_TIME.final ? Infinity : secondsOf(self.time, tick);
    const catchingUp = end === undefined || (self.constrained && time < Math.min(end, Number.MAX_VALUE));
    if (!catchingUp) this.epiloguePolls++;
    this.idlePolls = catchingUp ? 0 : this.idlePolls + 1;
    if (this.dismissed || this.idlePolls <= Math.max(PATIENCE, this.expected.cutOff ?? 0)) return;
    say(
      `ending ${this.name}, which is still joined although the run is over; a longer --cut-off gives it more time`,
    );
    await this.stop();
  }

  /** A federate that uses no time management never asks to advance, so that cannot be its sign of readiness. */
  private async guessReady({ constrained, lookahead }: FederateStatus): Promise<void> {
    const { name, control, entry, expected } = this;
    if (entry.ready === 'joined') return control.excuse(name);
    const timed = constrained || lookahead !== undefined || entry.ready === 'advance';
    this.untimedPolls = timed ? 0 : this.untimedPolls + 1;
    if (this.untimedPolls > PATIENCE) await control.excuse(name, expected.receives);
    if (this.untimedPolls === PATIENCE + 3 && expected.receives.length > 0)
      say(
        `time waits for ${name} to subscribe to ${list(expected.receives)}; "ready: joined" starts without that`,
      );
  }

  async stop(): Promise<void> {
    this.dismissed = true;
    await this.child.end();
  }
}
