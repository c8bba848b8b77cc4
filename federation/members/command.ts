import { setTimeout as sleep } from 'node:timers/promises';
import { type Child, lastWords, startLogged } from '../../base/child.js';
import { RunError } from '../../base/errors.js';
import { INTEGER_TIME } from '../../hla/logical-time.js';
import type { FederateStatus, FederationStatus } from '../../hla/types.js';
import { list, showTime } from '../../monitor/explain.js';
import { RtiExec } from '../../rti/rti-exec.js';
import type { CommandEntry } from '../file/types.js';
import { lastSeen, secondsOf } from '../stall.js';
import type { Seat } from '../plan/seats.js';
import type { Access } from '../rti/access.js';
import { commandProgram, withRelay } from './command-program.js';
import type { Member, Run } from './member.js';

/** Polls, a second apart, for which a federate has to stay as it is before the launcher acts on it. */
const PATIENCE = 2;
/** The most polls after the end of the run for which it may go on while it prints. */
const LONGEST_EPILOGUE = 30;
const CREATOR_POLL_MS = 20;

/** An HLA federate that is a program of its own. */
export default class CommandMember implements Member {
  readonly role = 'follower';
  private readonly name: string;
  private readonly entry: CommandEntry;
  private child: Child | undefined;
  private closeRelay: (() => void) | undefined;
  private untimedPolls = 0;
  private idlePolls = 0;
  private epiloguePolls = 0;
  private dismissed = false;

  constructor(
    private readonly seat: Seat,
    private readonly host: Run,
  ) {
    this.name = seat.name;
    this.entry = seat.entry as CommandEntry;
  }

  async run(): Promise<void> {
    const { name } = this;
    const { plan, control } = this.host;
    const access = await this.host.access();
    const start = await this.prepare(access);
    // An ordinary federate may send as soon as it has joined.
    await this.host.untilSubscribed();
    await this.yieldToCreator();
    if (this.dismissed) return;
    const child = (this.child = start());
    const exit = await child.exited;
    // One whose failure ends the run stays joined, or the others would print what happens without it.
    if (exit.code === 0 || this.dismissed || this.entry.optional)
      await access.endSessionOf?.(plan.file.name, name, `it ${exit.description}`);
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

  async look(status: FederationStatus, end: number | undefined): Promise<void> {
    const { file, wiring } = this.host.plan;
    const self = status.federates.find(({ name }) => name === this.name);
    if (!self || !this.child) return;
    if (status.awaited.includes(this.name)) await this.guessReady(self);

    const time = self.time === INTEGER_TIME.final ? Infinity : secondsOf(self.time, wiring.tick);
    const catchingUp = end === undefined || (self.constrained && time < Math.min(end, Number.MAX_VALUE));
    if (!catchingUp) this.epiloguePolls++;
    this.idlePolls = catchingUp ? 0 : this.idlePolls + 1;
    if (this.dismissed || this.idlePolls <= Math.max(PATIENCE, file.cutOff ?? 0)) return;
    this.host.log.say(
      `ending ${this.name}, which is still joined although the run is over; a longer --cut-off gives it more time`,
    );
    await this.stop();
  }

  /** A federate that uses no time management never asks to advance, so that cannot be its sign of readiness. */
  private async guessReady({ constrained, lookahead }: FederateStatus): Promise<void> {
    const { name, entry } = this;
    const { control, plan } = this.host;
    const receives = plan.file.links.flatMap(({ to }) =>
      to.kind === 'interaction' && to.federate === name ? [to.interaction] : [],
    );
    if (entry.ready === 'joined') return control.excuse(name);
    const timed = constrained || lookahead !== undefined || entry.ready === 'advance';
    this.untimedPolls = timed ? 0 : this.untimedPolls + 1;
    if (this.untimedPolls > PATIENCE) await control.excuse(name, receives);
    if (this.untimedPolls === PATIENCE + 3 && receives.length > 0)
      this.host.log.say(
        `time waits for ${name} to subscribe to ${list(receives)}; "ready: joined" starts without that`,
      );
  }

  async stop(): Promise<void> {
    this.dismissed = true;
    await this.child?.end();
    this.closeRelay?.();
  }

  /** Whoever calls first would be the creator, so the other commands start once the chosen one has joined. */
  private async yieldToCreator(): Promise<void> {
    const { plan, control, rti } = this.host;
    const creator = plan.seats.find(({ entry }) => entry?.kind === 'command' && entry.creator)?.name;
    if (creator === undefined || !(rti instanceof RtiExec)) return;
    const federation = rti.federations.get(plan.file.name);
    if (creator === this.name) return void (federation!.awaitsCreator = true);
    while (!this.dismissed) {
      const status = await control.status();
      if (!status?.awaited.includes(creator) || lastSeen(status, creator)) break;
      await sleep(CREATOR_POLL_MS);
    }
    // It may have joined without creating, or be absent from a restored run.
    if (federation) federation.awaitsCreator = false;
  }

  /** Gives a function that starts the program, so that nothing is started once the run is over. */
  private async prepare(access: Access): Promise<() => Child> {
    const { seat, entry } = this;
    const { plan, log } = this.host;
    const hear = (line: string): void => {
      if (this.epiloguePolls < LONGEST_EPILOGUE) this.idlePolls = 0;
      log.logAs(seat.name, line);
    };
    if (seat.place !== 'here') {
      const { NodeChild } = await import('../places/node-child.js');
      return () => new NodeChild(seat, plan, access, hear);
    }
    const alone = plan.seats.filter((one) => one.entry?.kind === 'command').length === 1;
    const typing = [...plan.file.federates.values()].some(
      (one) => one.kind === 'driver' && one.driver === 'keyboard',
    );
    const stdin = alone && !typing ? 'inherit' : 'ignore';
    const { program, close } = await withRelay(commandProgram(plan.file, entry, access.environment), hear);
    this.closeRelay = close;
    // The run has ended meanwhile, and will not stop us again.
    if (this.dismissed) close?.();
    return () => startLogged(program, hear, stdin);
  }
}
