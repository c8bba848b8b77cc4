import { RunError } from '../../base/errors.js';
import { list } from '../../monitor/explain.js';
import type { Log } from '../log.js';
import type { Plan } from '../plan/plan.js';

/** What the RTI reports during a run that makes its results incomplete, although every member finishes. */
export class Losses {
  private readonly unfinished: string[] = [];
  private readonly flaws: string[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly log: Log,
  ) {}

  /** A federate that another launcher runs has gone. `awaited` gives those that can still be started again. */
  async noteLost(name: string, fault: string, awaited: () => Promise<readonly string[]>): Promise<void> {
    const { file, wiring } = this.plan;
    this.log.say(`${name} was lost: ${fault}`);
    const needed = wiring.plans.has(name) && !file.federates.get(name)?.optional;
    if (needed && !(await awaited()).includes(name)) this.unfinished.push(name);
  }

  noteRemoved(name: string): void {
    this.log.say(`the RTI's operator made ${name} resign; the run goes on without it`);
    this.flaws.push(`the RTI's operator made ${name} resign`);
  }

  noteWarning(kind: string, name: string, text: string): void {
    const entry = this.plan.file.federates.get(name);
    if (kind === 'late' && entry && 'ready' in entry && entry.ready === 'joined') return;
    if (kind === 'notice') this.log.say(`warning: ${name} ${text}`);
    else this.flaws.push(`${name} ${text}${kind === 'late' ? '; give its entry "ready: advance"' : ''}`);
  }

  throwIfAny(): void {
    const { unfinished, flaws } = this;
    const cause = unfinished.length > 0 ? `${list(unfinished)} did not finish` : flaws.join(', and ');
    if (cause) throw new RunError(`the results are incomplete, because ${cause}`);
  }
}
