import { RunError } from '../../base/errors.js';
import type { Engine } from '../../devs/engine.js';
import { EventSink, EventSource, INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import { ProcessEngine } from '../../wrappers/process-engine.js';
import type { Saves } from '../../wrappers/saves.js';
import { Wrapper } from '../../wrappers/wrapper.js';
import { wantsSaving } from '../plan/options.js';
import type { Seat } from '../plan/seats.js';
import { isStandard } from '../rti/open-control.js';
import { startEngine, type WrappedEntry } from './engines/start.js';
import { engineHost, type Member, type Run, settingIn } from './member.js';

/** An engine and its wrapper. The engine starts at once, so that it is ready by the time that all have joined. */
export default class WrappedMember implements Member {
  readonly role = 'leader';
  private engine: Engine;
  private wrapper: Wrapper | undefined;
  private stopped = false;

  constructor(
    private readonly seat: Seat,
    private readonly host: Run,
  ) {
    this.engine = this.startEngine();
  }

  get busyWith(): string | undefined {
    return this.engine.busyWith;
  }

  /** Where others may yet join, the run lasts until its stop time. */
  get idle(): boolean {
    return !this.host.plan.file.open && this.wrapper?.idle === true;
  }

  get saves(): Saves | undefined {
    return this.wrapper?.saves;
  }

  async join(): Promise<void> {
    const { name } = this.seat;
    const { plan, rti, control } = this.host;
    const wrapper = await Wrapper.join(plan.wiring.plans.get(name)!, this.engine, {
      ...settingIn(this.host, name),
      standardStart: isStandard(rti) ? () => control.untilReady(plan.awaited) : undefined,
      freshEngine: this.mayBeSaved ? this.freshEngine : undefined,
    });
    if (this.stopped) wrapper.abort();
    else this.wrapper = wrapper;
  }

  async run(): Promise<void> {
    await this.wrapper?.run();
    const { engine } = this;
    await (engine instanceof ProcessEngine ? engine.stop(true) : engine.stop());
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.wrapper?.abort();
    await this.engine.stop();
  }

  /** Where all federates are wrappers of this run, nobody else can ask for a save. */
  private get mayBeSaved(): boolean {
    const { file, wiring, options, awaited } = this.host.plan;
    const alone = typeof this.host.rti !== 'string' && !file.open && awaited.length === wiring.plans.size;
    return this.seat.name !== OUTPUTS && (!alone || wantsSaving(options));
  }

  private readonly freshEngine = async (): Promise<Engine> => {
    await this.engine.stop();
    if (this.stopped) throw new RunError('it was stopped');
    return (this.engine = this.startEngine());
  };

  private startEngine(): Engine {
    const { host } = this;
    const { name, entry } = this.seat;
    const { file, wiring } = host.plan;
    if (name === INPUTS) return new EventSource(file.inputs?.events ?? []);
    if (name === OUTPUTS) return new EventSink(host.emit, host.room);
    const surroundings = engineHost(host, (error) => host.fail(name, error));
    return (host.startEngine ?? startEngine)(
      file,
      entry as WrappedEntry,
      wiring.plans.get(name)!,
      surroundings,
    );
  }
}
