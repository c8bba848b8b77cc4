// Standard federates that follow a seeded script, and check on the way that time never goes back.
import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'vitest';
import { randomStream } from '../../devs/random.js';
import { connect } from '../../federates/connect.js';
import { standardCodec } from '../../fom/standard-codec.js';
import { CUT_OFF_SECONDS, type Stage } from './stage.js';

const TAG = new Uint8Array(0);
const STEPS = 8;

class Actor {
  rti: any;
  time = 0;
  heard: string[] = [];
  readonly faults: string[] = [];
  private readonly waits = new Map<string, () => void>();

  constructor(private readonly stage: Stage) {}

  async join(name: string, more: object = {}) {
    const at = (time: any) => {
      if (time < this.time) this.faults.push(`${name} went back from ${this.time} to ${time}`);
      this.time = time;
      this.end('time');
    };
    const callbacks = {
      timeRegulationEnabled: at,
      timeConstrainedEnabled: at,
      timeAdvanceGrant: at,
      receiveInteraction: (ofClass: number, values: any, _tag: any, _way: any, _from: any, time: any) => {
        if (time < this.time) this.faults.push(`${name} got a message of ${time} at ${this.time}`);
        this.heard.push(`${time} ${ofClass} ${[...values.values()]}`);
      },
      federationSynchronized: () => this.end('point'),
      ...more,
    };
    this.rti = await connect(callbacks, this.stage.rti);
    await this.rti.joinFederationExecution(name, 'test', this.stage.file.name);
    return this;
  }

  end(what: string) {
    this.waits.get(what)?.();
  }

  async until(what: string, call: () => Promise<unknown>) {
    await Promise.all([new Promise<void>((resolve) => this.waits.set(what, resolve)), call()]);
  }

  async listen() {
    for (const name of new Set(this.stage.generatedClasses))
      await this.rti.subscribeInteractionClass(await this.rti.getInteractionClassHandle(name));
  }

  async poke(value: number, time?: number) {
    const poke = await this.rti.getInteractionClassHandle('Poke');
    const values = new Map([
      [
        await this.rti.getParameterHandle(poke, 'value'),
        standardCodec('HLAunicodeString').encode(`${value}`),
      ],
    ]);
    await this.rti.publishInteractionClass(poke);
    return this.rti.sendInteraction(poke, values, TAG, time);
  }

  async leave() {
    await this.rti.resignFederationExecution();
    expect(this.faults).toEqual([]);
  }
}

export interface Script {
  readonly seed: number;
  /** The conductor saves, goes on, and restores. */
  readonly rewinds: boolean;
  /** Visitors act without waiting for the wrappers, so the time of their messages is open. */
  readonly racy: boolean;
}

/** Returns what the conductor has heard, and the values that must come out of the echo. */
export async function perform(stage: Stage, { seed, rewinds, racy }: Script) {
  let pokes: number[] = [];
  const others: Promise<void>[] = [];
  const settle = () => (racy ? undefined : stage.quiet());
  const numbered = (value: number) => (pokes.push(value), value);
  let saved: any;
  const conductor: Actor = await new Actor(stage).join('conductor', {
    initiateFederateSave: () => {
      saved = { time: conductor.time, heard: [...conductor.heard] };
      return conductor.rti.federateSaveBegun().then(() => conductor.rti.federateSaveComplete());
    },
    federationSaved: () => ((saved.outputs = stage.outputs.length), conductor.end('save')),
    initiateFederateRestore: () => conductor.rti.federateRestoreComplete(),
    federationRestored() {
      Object.assign(conductor, { time: saved.time, heard: saved.heard });
      stage.outputs.length = saved.outputs;
      conductor.end('restore');
    },
  });
  const { rti } = conductor;
  await conductor.until('time', () => rti.enableTimeRegulation(seed % 2 ? 0.5 : 2));
  await conductor.until('time', () => rti.enableTimeConstrained());
  await conductor.listen();
  const lookahead = await rti.queryLookahead();

  async function visitUntimed(value: number) {
    const visitor = await new Actor(stage).join('untimed');
    await settle();
    await visitor.poke(numbered(value));
    await visitor.leave();
  }

  async function joinLate(value: number, stays: boolean) {
    const late = await new Actor(stage).join(`late${value}`);
    await settle();
    await late.until('time', () => late.rti.enableTimeConstrained());
    await late.listen();
    await late.until('time', () => late.rti.enableTimeRegulation(0.25));
    expect(late.time).toBeLessThanOrEqual(conductor.time + lookahead);
    await late.poke(numbered(value), late.time + 0.25);
    const stay = async () => {
      while (stays && late.time < STEPS) await late.until('time', () => late.rti.nextMessageRequest(STEPS));
      await late.leave();
    };
    if (stays) others.push(stay());
    else await stay();
  }

  async function retractMany() {
    const handles = [];
    for (let count = 0; count < 70; count++)
      handles.push(await conductor.poke(-1, conductor.time + lookahead + 1));
    for (const handle of handles) await rti.retract(handle);
  }

  async function step(number: number) {
    const kind = Math.floor(randomStream(seed, `step ${number}`)() * 7);
    const value = 100 + number;
    if (kind === 0) await conductor.poke(numbered(value), conductor.time + lookahead + 0.25);
    if (kind === 1) await conductor.poke(numbered(value));
    if (kind === 2) await retractMany();
    if (kind === 3 && number > 0) await visitUntimed(value);
    if (kind === 4 && number > 0) await joinLate(value, racy && !rewinds);
    if (kind === 5 && others.length === 0) {
      await rti.registerFederationSynchronizationPoint(`point ${number}`, TAG, await stayers());
      await conductor.until('point', () => rti.synchronizationPointAchieved(`point ${number}`));
    }
    await conductor.until('time', () => rti.timeAdvanceRequest(conductor.time + 1));
  }

  const stayers = async () => [...stage.federation.federates.keys()];
  const saveAt = seed % 5;
  for (let number = 0; number < STEPS; number++) {
    if (rewinds && number === saveAt) {
      // The wrappers hear of this point just as the save begins.
      await conductor.until('save', () =>
        Promise.all([rti.registerFederationSynchronizationPoint('crossing'), rti.requestFederationSave('s')]),
      );
      await conductor.until('point', () => rti.synchronizationPointAchieved('crossing'));
      const before = [...pokes];
      for (const undone of [number, number + 1]) await step(undone);
      await conductor.until('restore', () => rti.requestFederationRestore('s'));
      await conductor.until('point', () => rti.synchronizationPointAchieved('crossing'));
      pokes = before;
    }
    await step(number);
  }

  // The last one is slow, but never for as long as the cut-off.
  const straggler = await new Actor(stage).join('straggler');
  await straggler.rti.publishInteractionClass(await straggler.rti.getInteractionClassHandle('Poke'));
  await conductor.leave();
  await Promise.all(others);
  for (const value of [201, 202]) {
    await stage.quiet();
    stage.now += 700 * CUT_OFF_SECONDS;
    await stage.quiet();
    await straggler.poke(numbered(value));
  }
  await straggler.leave();
  return { heard: conductor.heard, pokes };
}

/**
 * A conductor that takes no messages and says so, which leaves the wrappers their firm horizons. At random
 * moments it saves and restores, or lets a visitor send. Returns the values that must come out of the echo.
 */
export async function standAside(stage: Stage, { seed, rewinds, racy }: Script) {
  const random = randomStream(seed, 'moments');
  const wait = async () => {
    for (let left = Math.floor(random() * 25); left > 0; left--) await turn();
  };
  let outputs = 0;
  const conductor: Actor = await new Actor(stage).join('conductor', {
    initiateFederateSave: () => rti.federateSaveBegun().then(() => rti.federateSaveComplete()),
    federationSaved: () => ((outputs = stage.outputs.length), conductor.end('save')),
    initiateFederateRestore: () => rti.federateRestoreComplete(),
    federationRestored: () => ((stage.outputs.length = outputs), conductor.end('restore')),
  });
  const { rti } = conductor;
  const names = stage.wrapperNames;
  await rti.declareDelays(
    names,
    names.map(() => Infinity),
  );
  await conductor.until('time', () => rti.enableTimeRegulation(STEPS));
  await conductor.until('time', () => rti.timeAdvanceRequest(0));
  while (stage.outputs.length === 0) await turn();
  await wait();
  if (rewinds) {
    await conductor.until('save', () => rti.requestFederationSave('s'));
    await wait();
    await conductor.until('restore', () => rti.requestFederationRestore('s'));
  }
  if (racy) {
    const visitor = await new Actor(stage).join('visitor');
    await visitor.poke(300);
    await visitor.leave();
  }
  await conductor.leave();
  return { heard: [], pokes: racy ? [300] : [] };
}
