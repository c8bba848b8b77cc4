import { InputError } from '../../base/errors.js';
import type { Design, Run } from './design.js';
import type { Journal } from './journal.js';
import type { Outcome } from './messages.js';

/**
 * Sorts the outcomes of runs into successes and failures, and refuses a study whose input is bad.
 * One run cannot tell that: a value may be bad in one setting alone, and a model may read a key only now and then.
 * So the input is bad if every trial run has either refused it or left a set key unread.
 */
export class Ledger {
  readonly errors = new Map<Run, string>();
  /** The complaints of the trial runs, or undefined once one of them has had none. */
  private complaints: Map<Run, string> | undefined;
  private readonly trials: readonly Run[];
  /** Outcomes that wait for the verdict on the input. */
  private readonly held: [Run, Outcome][] = [];

  constructor(
    private readonly design: Design,
    private readonly journal: Journal,
    pending: readonly Run[],
    private readonly onFailure: (run: Run, error: string) => void,
  ) {
    this.trials = pending.filter((run) => design.isTrial(run));
    const isResumed = pending.length < design.settings.length * design.seeds.length;
    if (!isResumed) this.complaints = new Map();
  }

  enter(run: Run, outcome: Outcome): void {
    this.held.push([run, outcome]);
    if (this.complaints && this.design.isTrial(run)) {
      const complaint = 'error' in outcome ? outcome.badInput && outcome.error : outcome.unread;
      if (!complaint) this.complaints = undefined;
      else if (this.complaints.set(run, complaint).size === this.trials.length)
        throw new InputError(this.complaints.get(this.trials[0]!)!);
    }
    if (!this.complaints) for (const entry of this.held.splice(0)) this.settle(...entry);
  }

  private settle(run: Run, outcome: Outcome): void {
    if ('error' in outcome) {
      this.errors.set(run, outcome.error);
      this.onFailure(run, outcome.error);
    } else this.journal.add(this.design.orderFor(run), outcome);
  }
}
