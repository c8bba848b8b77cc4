import { causeOf, InputError, RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import type { FederateAmbassador, RtiAmbassador } from '../../federates/ambassador.js';
import { connect } from '../../federates/connect.js';
import type { FomFile } from '../../hla/types.js';
import { isBefore } from '../../hla/instant.js';
import { onDismissal } from '../dismissal.js';
import { Grants } from '../grants.js';
import { TimeScale } from '../time-scale.js';
import type { WrapperSetting } from '../wrapper.js';
import type { RecordedMessage } from './format.js';
import type { Recording } from './read.js';
import { Sender, type Uses } from './sender.js';

type Setting = Pick<WrapperSetting, 'rti' | 'federation' | 'modules' | 'model' | 'stop' | 'tick' | 'warn'>;

/** Stands in for a recorded federate: it sends the same bytes in the same rounds, and listens to nothing. */
export class Player {
  private readonly failure = deferred<never>();
  private rti: RtiAmbassador | undefined;

  constructor(
    private readonly name: string,
    private readonly recording: Recording,
    private readonly setting: Setting,
  ) {
    this.failure.promise.catch(() => this.rti?.close());
  }

  async run(): Promise<void> {
    try {
      await Promise.race([this.failure.promise, this.play()]);
    } catch (error) {
      this.failure.reject(error);
      if (error instanceof InputError) throw error;
      throw new RunError(`${this.name} cannot replay ${this.recording.path}: ${causeOf(error)}`);
    }
  }

  async stop(): Promise<void> {
    this.failure.reject(new RunError('it was stopped'));
  }

  private async play(): Promise<void> {
    const { name, setting, failure } = this;
    const { uses, modules } = this.survey();
    const callbacks = onDismissal(failure.reject);
    const rti = (this.rti = await connect(callbacks, setting.rti));
    const scale = new TimeScale(setting.tick);
    const grants = new Grants(rti, true, failure.reject, scale);
    const sender = new Sender(rti, failure.reject);
    Object.assign(callbacks, grants.callbacks, sender.callbacks, {
      announceSynchronizationPoint: (label) =>
        void rti.synchronizationPointAchieved(label).catch(failure.reject),
      initiateFederateSave: () =>
        void Promise.all([rti.federateSaveBegun(), rti.federateSaveNotComplete()]).catch(failure.reject),
    } satisfies FederateAmbassador);
    const joined = await rti.joinFederationExecution(name, 'replay', setting.federation, [
      ...setting.modules,
      ...modules,
    ]);
    const recorded = this.recording.header.time;
    if (joined.logicalTimeImplementationName !== recorded)
      throw new RunError(`it was recorded with ${recorded}, which ${setting.federation} does not have`);
    scale.adopt(joined);
    await Promise.all([rti.enableTimeRegulation(0), rti.enableTimeConstrained()]);
    await sender.publish(uses);

    const reach = async (time: number, round: number): Promise<void> => {
      const { now } = grants;
      if (isBefore(now, { time, round })) await grants.request({ time, round });
    };
    // Nothing is sent before all have subscribed.
    await reach(0, 0);
    let sentAhead = 0;
    for (const message of this.messages()) {
      const time = scale.ofInput(message.time);
      if (time > setting.stop) continue;
      // The first round of a time goes out beforehand, as it would from a sender with a lookahead.
      if (message.order === 'receive' || message.round > 1) await reach(time, Math.max(message.round - 1, 0));
      else if (time > sentAhead) await reach(sentAhead, 0);
      sentAhead = Math.max(sentAhead, time);
      await sender.send(message, scale.ofEvent(Math.max(time, grants.now.time)));
    }
    await rti.resignFederationExecution('unconditionallyDivestAttributes');
    await rti.disconnect();
  }

  /** Reads it all once, so that a recording that cannot be played is refused before time starts. */
  private survey(): { uses: Uses; modules: FomFile[] } {
    const { name, recording, setting } = this;
    const uses: Uses = { interactions: new Map(), objects: new Map() };
    const own = new Set<string | undefined>();
    const modules: FomFile[] = [];
    for (const line of recording.lines()) {
      if (line.kind === 'fom')
        modules.push({ name: `${modules.length}.xml`, content: Buffer.from(line.xml) });
      if (line.kind === 'fom' || !this.isOwn(line)) continue;
      if (line.kind === 'register') own.add(line.object);
      if (line.kind === 'directed' || (line.kind !== 'interaction' && !own.has(line.object))) {
        const deed = line.kind === 'directed' ? 'sent a directed interaction' : "changed another's object";
        throw recording.error(`${name} ${deed}, which a replay cannot do; run the real federate`);
      }
      const classes = line.kind === 'interaction' ? uses.interactions : uses.objects;
      const members = classes.get(line.class) ?? new Set();
      for (const [member] of line.values) members.add(member);
      classes.set(line.class, members);
    }
    if (recording.warning) setting.warn(`replays only part of a run: ${recording.warning}`);
    const { model } = setting;
    // The recorded federate may have brought modules of its own.
    const known =
      [...uses.interactions.keys()].every((one) => model.interactionClass(one)) &&
      [...uses.objects.keys()].every((one) => model.objectClass(one));
    return { uses, modules: known ? [] : modules };
  }

  private *messages(): Generator<RecordedMessage> {
    for (const line of this.recording.lines()) if (line.kind !== 'fom' && this.isOwn(line)) yield line;
  }

  /** In a paced run, a driver sends under a second name. */
  private isOwn({ kind, from }: RecordedMessage): boolean {
    return kind !== 'subscribe' && (from === this.name || from === `${this.name}.live`);
  }
}
