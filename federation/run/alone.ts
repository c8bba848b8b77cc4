import { deferred } from '../../base/turn.js';
import { EndlessRounds } from '../../wrappers/wrapper.js';
import type { Log } from '../log.js';
import { classOf } from '../members/kinds.js';
import type { Plan } from '../plan/plan.js';
import { accessTo } from '../rti/access.js';
import { openControl } from '../rti/open-control.js';
import { explainLoop, StallWatch } from '../stall.js';

const ignore = (): void => undefined;

/** Runs the one member of a node, until it is finished or `ended` comes. The launcher supervises the rest. */
export async function runAlone(plan: Plan, rti: string, log: Log, ended: Promise<void>): Promise<void> {
  const seat = plan.seats[0]!;
  const failure = deferred<never>();
  const lastChecks: (() => void)[] = [];
  const control = await openControl(rti, plan, { federateLost: ignore, connectionLost: ignore });
  const member = new (await classOf(seat, plan))(seat, {
    plan,
    rti,
    control,
    log,
    emit: ignore,
    access: async () => accessTo(rti),
    fail: (_name, error) => failure.reject(error),
    atEnd: (check) => lastChecks.push(check),
    untilSubscribed: async () => undefined,
  });
  // Only here is it known what the engine is doing.
  const stalls = new StallWatch((name) => (name === seat.name ? member.busyWith : undefined));
  async function look(): Promise<void> {
    const status = member.busyWith === undefined ? undefined : await control.status();
    const { busyWith } = member;
    for (const sentence of status ? stalls.look(status) : [])
      if (busyWith && sentence.endsWith(busyWith)) log.say(sentence);
  }
  async function run(): Promise<void> {
    await member.join?.();
    await member.run();
    for (const check of lastChecks) check();
  }
  const timer = setInterval(() => void look().catch(failure.reject), 1000);
  try {
    await Promise.race([run(), failure.promise, ended]);
  } catch (error) {
    throw error instanceof EndlessRounds
      ? explainLoop(error, await control.status(), plan.wiring.tick)
      : error;
  } finally {
    clearInterval(timer);
    await member.stop();
  }
}
