// A random split model with its wrappers on a bare RTI, and the means to put other federates beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { setImmediate as turn } from 'node:timers/promises';
import { parse, stringify } from 'yaml';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import type { Engine } from '../../devs/engine.js';
import { randomStream } from '../../devs/random.js';
import { connect } from '../../federates/connect.js';
import { readFederationFile } from '../../federation/file/read.js';
import { settingOf } from '../../federation/plan/setting.js';
import { wire } from '../../federation/plan/wiring.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { statusOf } from '../../rti/status.js';
import { EventSink, EventSource, INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import { Leap } from '../../wrappers/leap.js';
import { Wrapper } from '../../wrappers/wrapper.js';
import * as classes from '../support/random-atomics.js';
import { prepare } from '../support/random-federation.js';

export const CUT_OFF_SECONDS = 10;
export const STOP = 12;

/** Adds delays, a source that is linked to itself, and an echo for the class Poke, which also feeds the model. */
export async function randomFile(seed: number): Promise<string> {
  const { path } = await prepare(seed, {});
  const file = parse(readFileSync(path, 'utf8'));
  const links = file.links.map((link: any, index: number) => {
    const [from, to] = typeof link === 'string' ? link.split(' -> ') : [];
    return { ...(from ? { from, to } : link), delay: [0, 0, 0.25, 1][(seed * 7 + index * index) % 4] };
  });
  const poke = { interaction: 'Poke' };
  const entry = links.find(({ to }: any) => to.includes('.'));
  Object.assign(file, { fom: undefined, classes: 'per-port', stop: STOP, 'cut-off': CUT_OFF_SECONDS });
  Object.assign(file.federates, { echo: { engine: ['echo'] }, ticker: { engine: ['ticker'] } });
  file.links = [
    ...links,
    ...(entry ? [{ from: poke, to: entry.to }] : []),
    { from: poke, to: 'echo.in' },
    'echo.out -> poked',
    { from: 'ticker.out', to: 'ticker.in', delay: 0.5 },
    'ticker.out -> ticks',
  ];
  writeFileSync(path, stringify(file));
  return path;
}

const echo = (): Engine => ({
  start: () => Infinity,
  round: (_time, _round, inputs) => ({
    outputs: inputs.map(({ value }) => ({ port: 'out', value })),
    next: Infinity,
  }),
  stop() {},
});

/** Has an event four times a second, and at every third sends how many inputs it has had. */
function ticker(): Engine {
  let [ticks, heard] = [1, 0];
  return {
    start: () => ticks / 4,
    round(time, _round, inputs) {
      heard += inputs.length;
      const sends = time === ticks / 4 && ticks++ % 3 === 0;
      return { outputs: sends ? [{ port: 'out', value: String(heard) }] : [], next: ticks / 4 };
    },
    stop() {},
  };
}

export class Stage {
  now = 0;
  readonly rti = new RtiExec({ clock: () => this.now });
  readonly outputs: string[] = [];
  readonly warnings: string[] = [];
  readonly seen = { leaps: 0, batches: 0, held: 0 };
  readonly file;
  private readonly wiring;
  private readonly random;
  private idleTurns = 0;

  /** `fast` has every speed-up on, tiny buffers, and engines that take their time at random. */
  constructor(
    path: string,
    seed: number,
    private readonly fast: boolean,
  ) {
    this.file = readFederationFile(path);
    this.wiring = wire(this.file);
    this.random = randomStream(seed, 'pauses');
    const { time } = this.rti.create(this.file.name, this.wiring.model);
    if (fast) time.backPressure.limits = { inRounds: 1500, others: 4000 };
    else time.governors.add({ admits: () => true });
  }

  get federation() {
    return this.rti.federation(this.file.name);
  }

  get wrapperNames(): string[] {
    return [...this.wiring.plans.keys()];
  }

  get generatedClasses(): string[] {
    return [...this.wiring.plans.values()].flatMap(({ outlets }) =>
      outlets.map(({ channel }) => channel.className),
    );
  }

  /** Runs the wrappers to their end, beside the federates of `cast`, which get going before any engine does. */
  async run(cast: () => Promise<void>): Promise<void> {
    const { file, wiring, rti } = this;
    const control = await connect(
      { federateWarning: (...words) => void this.warnings.push(words.join(' ')) },
      rti,
    );
    await control.awaitFederates(file.name, [...this.wrapperNames, 'conductor']);
    const wrappers = [];
    for (const plan of wiring.plans.values()) {
      const freshEngine = plan.name === OUTPUTS ? undefined : async () => this.engineOf(plan.name);
      const setting = { ...settingOf(file, wiring, plan.name, rti, () => {}), freshEngine };
      wrappers.push(await Wrapper.join(plan, this.engineOf(plan.name), setting));
    }
    let over = false;
    const all = Promise.all([cast(), ...wrappers.map((wrapper) => wrapper.run())]).finally(
      () => (over = true),
    );
    await Promise.race([all, this.tickWhile(() => !over)]);
  }

  /** Resolves once no wrapper can do anything more. */
  async quiet(): Promise<void> {
    for (let still = 0; still < 3; await turn()) still = this.isBusy() || this.isHeld() ? 0 : still + 1;
  }

  private isBusy(): boolean {
    return [...this.federation.federates.values()].some(
      ({ type, timeline }) => type === 'DEVS wrapper' && !timeline.request,
    );
  }

  private isHeld(): boolean {
    const { federates, time } = this.federation;
    return [...federates.values()].some((one) => time.backPressure.holding(one).length > 0);
  }

  private async tickWhile(running: () => boolean): Promise<void> {
    for (let turns = 0; running(); await turn()) {
      if (this.isHeld()) this.seen.held++;
      this.idleTurns = this.isBusy() && !this.federation.time.frozen ? 0 : this.idleTurns + 1;
      if (++turns > 200_000 || this.idleTurns > 5000)
        throw new Error(`deadlock: ${JSON.stringify(statusOf(this.federation))}`);
      // The clock moves only when nothing else does, so that it ends no wait by chance.
      if (this.idleTurns > 50) this.now += 100;
      this.rti.tick();
    }
  }

  private engineOf(name: string): Engine {
    if (name === INPUTS) return new EventSource(this.file.inputs?.events ?? []);
    if (name === OUTPUTS) return new EventSink((...event) => this.outputs.push(event.join(' ')));
    const { model } = this.file.federates.get(name) as any;
    const engine: any = model
      ? new EmbeddedEngine(readModel(model), classes)
      : name === 'echo'
        ? echo()
        : ticker();
    const pause = async (turns: number) => {
      for (let left = turns; left > 0; left--) await turn();
    };
    return {
      start: () => pause(10).then(() => engine.start()),
      round: engine.round.bind(engine),
      stop() {},
      takesBatches: true,
      leap: async (from: any, inputs: any, horizon: any) => {
        if (this.fast && this.random() < 0.3) await pause(3);
        // An engine may stop before its horizon, and so leave some of a batch.
        const cut = this.fast && this.random() < 0.3 ? from.time + this.random() : Infinity;
        const { quiet, firm } = horizon;
        const shorter = { ...horizon, quiet: Math.min(quiet, cut), firm: Math.min(firm, cut) };
        const step = new Leap(shorter).take(engine, from, inputs);
        if (step.lastBag) this.seen.batches++;
        if (step.time > from.time) this.seen.leaps++;
        return step;
      },
    } as Engine;
  }
}
