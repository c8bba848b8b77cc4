import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, fed } from '../support/core.js';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const FOM = fed(`(FED (Federation f) (FEDversion v1.3) (objects (class ObjectRoot)) (interactions
  (class InteractionRoot reliable receive ${NAMES.map((name) => `(class ${name} reliable timestamp)`).join(' ')})))`);
const DELAYS = [Infinity, Infinity, Infinity, 0, 0, 1, 3];
const TAGS = [new Uint8Array(0), new Uint8Array(2 ** 20)];
const END = 1e6;

/** A federate in rounds that uses all the freedom that it is given. Its own events are at whole times. */
class Actor {
  now = { time: 0, round: -1 };
  horizon = 0;
  firm = 0;
  /** It has gone through every time before this one. */
  lived = 0;
  waiting = false;
  owed = 0;
  /** The latest time whose messages it has been given early. Nothing more may come for an earlier one. */
  batched = 0;
  batches = 0;
  link: ReturnType<typeof direct>;

  constructor(
    rti: RtiExec,
    public name: string,
    public delays: Map<string, number>,
  ) {
    const { call } = (this.link = direct(rti, (callback, args) => this.hear(callback, args)));
    call('joinFederationExecution', name, 'test', 'f');
    call('enableTimeRegulation', 0);
    call('enableTimeConstrained');
    call('publishInteractionClass', call('getInteractionClassHandle', name));
    for (const [sender, delay] of delays)
      if (delay < Infinity) call('subscribeInteractionClass', call('getInteractionClassHandle', sender));
    call('declareDelays', [...delays.keys()], [...delays.values()]);
  }

  hear(callback: string, args: any[]) {
    if (callback === 'receiveInteraction') {
      this.owed--;
      expect(args[5] + this.delays.get(NAMES[args[4] - 1]), 'due in its past').toBeGreaterThanOrEqual(
        Math.max(this.lived, this.batched),
      );
    } else if (callback === 'laterRound') {
      this.batched = args[0];
      this.batches++;
    } else if (callback === 'roundGrant') {
      Object.assign(this, {
        now: { time: args[0], round: args[1] },
        horizon: args[2],
        firm: args[3],
        waiting: false,
      });
      this.lived = Math.max(this.lived, args[0]);
    }
  }

  request(time: number, deliverUntil?: number) {
    this.waiting = true;
    const round = time === this.now.time ? this.now.round + 1 : 0;
    this.link.call('nextRoundRequest', time, round, undefined, undefined, undefined, deliverUntil);
  }
}

test('no horizon or early grant lets a message fall into the past, and full queues never deadlock', () => {
  const seen = { ahead: 0, leaps: 0, batches: 0, held: 0 };
  const topology = fc.array(fc.constantFrom(...DELAYS).noBias(), { minLength: 25, maxLength: 25 });
  const step = fc.tuple(fc.nat(4), fc.nat(5), fc.nat(4)).noBias();
  const property = fc.property(
    topology,
    fc.array(step, { minLength: 50, maxLength: 200, size: 'max' }),
    (delays, steps) => {
      const rti = new RtiExec();
      direct(rti, () => undefined).call('createFederationExecution', 'f', [FOM]);
      const { time: coordinator, federates } = rti.federation('f');
      const actors = NAMES.map((name, to) => {
        const others = NAMES.map((sender, from) => [sender, delays[5 * to + from]] as const);
        return new Actor(rti, name, new Map(others.filter(([sender]) => sender !== name)));
      });
      for (const [who, what, span] of steps) {
        const actor = actors[who];
        if (actor.waiting) continue;
        const { time } = actor.now;
        if (time > Number(coordinator.horizons.lowerBound.time)) seen.ahead++;
        if (what < 4 && Number.isInteger(time) && time >= actor.lived) {
          for (const other of actors) if ((other.delays.get(actor.name) ?? Infinity) < Infinity) other.owed++;
          const own = actor.link.call('getInteractionClassHandle', actor.name);
          actor.link.call('sendInteraction', own, new Map(), TAGS[what % 2], time);
          if (span > 2) actor.lived = Math.max(actor.lived, actor.firm);
        } else if (actor.horizon > time) {
          actor.lived = actor.horizon;
          seen.leaps++;
        }
        actor.request(Math.ceil(actor.lived) + span, what % 3 ? END : undefined);
        seen.held += coordinator.backPressure.holding(federates.get(who + 1)!).length;
      }
      for (let idle; (idle = actors.find(({ waiting, now }) => !waiting && now.time < END));)
        idle.request(END);
      for (const { batches } of actors) seen.batches += batches;
      expect(actors.map(({ now, owed }) => [now.time, owed])).toEqual(NAMES.map(() => [END, 0]));
    },
  );
  fc.assert(property, { seed: 7, numRuns: Number(process.env.DEVSFED_RUNS ?? 200) });
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(50);
});
