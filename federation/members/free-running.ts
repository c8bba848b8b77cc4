import { resolve } from 'node:path';
import { RunError } from '../../base/errors.js';
import { milliseconds } from '../../base/pace.js';
import { EmbeddedEngine, loadEmbedded } from '../../cdpp-adapter/embedded.js';
import type { Engine } from '../../devs/engine.js';
import type { Violation } from '../../devs/host.js';
import { type Emit, EventSource, INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import { DriverFeed } from '../../wrappers/real-time/driver-feed.js';
import { FreeNode } from '../../wrappers/real-time/free-node.js';
import type { DriverEntry, FederationFile } from '../file/types.js';
import { startEngine, type WrappedEntry } from './engines/start.js';
import { namesOf } from '../plan/setting.js';
import { renamedStreams, seedVariable } from '../plan/seeds.js';
import { urgenciesOf } from '../plan/urgencies.js';
import { violationPrinter } from '../model/violations.js';
import type { Seat } from '../plan/seats.js';
import { engineHost, explainedAs, type Member, type Run, settingIn } from './member.js';

/** A free-running federate in this process. */
export default class FreeRunningMember implements Member {
  readonly role = 'leader';
  private readonly file: FederationFile;
  private readonly plan: WrapperPlan;
  private readonly node: FreeNode;
  private readonly print = violationPrinter((line) => this.log(line));
  private violations = 0;
  private close: (() => unknown) | undefined;
  private stopped = false;

  constructor(
    { name }: Seat,
    private readonly host: Run,
  ) {
    const { file, wiring } = host.plan;
    const plan = (this.plan = wiring.plans.get(name)!);
    this.file = file;
    this.node = new FreeNode(plan, {
      ...settingIn(host, name),
      ...file.realTime,
      window: file.federates.get(plan.name)?.window,
      nodes: [...wiring.plans.keys()],
      awaited: namesOf(file, wiring),
      urgencies: urgenciesOf(file, plan.name),
      onViolation: this.onViolation,
    });
  }

  async run(): Promise<void> {
    const { file, node } = this;
    const { name } = this.plan;
    const entry = file.federates.get(name);
    try {
      if (name === INPUTS) await node.run(new EventSource(file.inputs?.events ?? []));
      else if (name === OUTPUTS) await node.relay(this.host.emit);
      else if (entry!.kind === 'driver') await this.runDriver(entry as DriverEntry);
      else return await this.runEngine(entry as WrappedEntry);
      if (this.violations > 0) this.log(this.errors);
    } catch (error) {
      throw explainedAs(name, error);
    }
  }

  async stop(): Promise<void> {
    const { close } = this;
    this.stopped = true;
    this.close = undefined;
    this.node.abort(new RunError('it was stopped'));
    await close?.();
  }

  private readonly log = (line: string): void => this.host.log.logAs(this.plan.name, line);

  private get errors(): string {
    return `${this.violations} timing error${this.violations === 1 ? '' : 's'}`;
  }

  private readonly onViolation = (violation: Violation): void => {
    this.violations++;
    this.print(violation);
  };

  private async runEngine(entry: WrappedEntry): Promise<void> {
    const { node } = this;
    const engine = await this.engineOf(entry);
    this.close = () => engine.stop();
    const reportKeys = (when: 'start' | 'end'): void => {
      if (engine instanceof EmbeddedEngine)
        engine.keysRead.report(engine.spec, when).forEach((line) => this.log(line));
    };
    reportKeys('start');
    await node.run(engine);
    reportKeys('end');
    const { lateness } = node.executor.pace;
    this.log(`${String(lateness)}; ${this.errors}; clock set to within ${milliseconds(node.clock.error)}`);
  }

  /** The embedded engine runs right here, so that its models can read the clock. */
  private async engineOf(entry: WrappedEntry): Promise<Engine> {
    const { file, node, onViolation } = this;
    if (entry.kind === 'engine' || entry.cdpp || entry.cpp)
      return startEngine(
        file,
        entry,
        this.plan,
        engineHost(this.host, (error) => node.abort(error)),
      );
    Object.assign(process.env, seedVariable(file, entry.name), entry.env);
    const streams = renamedStreams(file, entry.name);
    const [model, models] = [resolve(entry.model), entry.models && resolve(entry.models)];
    process.chdir(file.folder);
    return loadEmbedded(
      { model, set: entry.set, models, seed: file.seed },
      { onViolation, streams, realTime: node.executor },
    );
  }

  private async runDriver(entry: DriverEntry): Promise<void> {
    const { node } = this;
    const driver = await (await import('./load-driver.js')).loadDriver(entry);
    if (this.stopped) return;
    const feed = new DriverFeed(driver, this.plan, {
      send: (event) => node.send(event, node.executor.stamp()),
      log: this.log,
      fail: (error) => node.abort(error),
    });
    this.close = () => {
      feed.finish();
      return driver.close?.();
    };
    await feed.open();
    const write: Emit = (time, port, value) => driver.write?.(port, value, time);
    await node.relay(write, feed);
  }
}
