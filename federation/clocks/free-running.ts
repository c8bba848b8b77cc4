import { join } from 'node:path';
import { type Program, startLogged } from '../../base/child.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import type { FederationFile } from '../file/read.js';
import { NodeProcess } from '../members/in-node.js';
import { PACKAGE_ROOT } from '../package.js';
import { settingOf } from '../members/setting.js';
import type { RunOptions } from '../run/supervisor.js';
import { say } from '../../launcher/terminal.js';
import type { Wiring } from '../plan/wiring.js';
import { LocalNode } from '../members/free-running.js';
import type { Mode, StandIn } from './clock.js';
import type { NodeOrder } from '../../launcher/real-time/node-main.js';

/** Each federate follows its own clock. Models and engines get a process each, unless one is all that runs here. */
export class FreeRunningMode implements Mode {
  constructor(
    private readonly file: FederationFile,
    private readonly wiring: Wiring,
    private readonly options: Pick<RunOptions, 'rti' | 'only' | 'emit' | 'access'>,
  ) {}

  takesOver(): boolean {
    return true;
  }

  standIn(plan: WrapperPlan): StandIn {
    const { file, wiring, options } = this;
    const kind = file.federates.get(plan.name)?.kind;
    const apart = options.only === undefined && (kind === 'model' || kind === 'engine');
    return apart
      ? new NodeProcess(plan.name, () =>
          this.programOf(plan.name).then((program) => (log) => startLogged(program, log)),
        )
      : new LocalNode(file, wiring, plan, settingOf(file, wiring, plan.name, options.rti, say), options.emit);
  }

  private async programOf(name: string): Promise<Program> {
    const { path, seed, models, realTime, stop } = this.file;
    const order: NodeOrder = { path, name, seed, models, realTime, stop: String(stop) };
    const main = join(PACKAGE_ROOT, 'dist/launcher/real-time/node-main.js');
    const { environment } = await this.options.access();
    return {
      command: ['node', main, JSON.stringify(order)],
      env: { ...environment, ...this.file.federates.get(name)!.env },
    };
  }
}
