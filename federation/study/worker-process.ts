import { Child, lastWords } from '../../base/child.js';
import { RunError } from '../../base/errors.js';
import { LineSplitter } from '../../base/lines.js';
import {
  type Answer,
  ANSWER_MARK,
  optionsLine,
  type Outcome,
  type RunOrder,
  type SubjectOptions,
} from './messages.js';

/** For a worker to end its engines and remove its temporary files. */
const CLEAN_UP_MS = 2500;

/** The study's end of one worker, which answers its orders in turn. */
export class WorkerProcess {
  /** Rejects if the worker does not start. */
  readonly ready: Promise<void>;
  /** It takes no more orders. */
  spent = false;
  private readonly child: Child;
  private readonly waiting: ((outcome: Outcome | undefined) => void)[] = [];

  constructor(command: readonly string[], options: SubjectOptions) {
    this.child = new Child({ command }, () => undefined, 'pipe');
    const { process: started, exited, tail } = this.child;
    started.stdin?.write(`${optionsLine(options)}\n`);
    this.ready = new Promise((resolve, reject) => {
      const lines = new LineSplitter(
        (line) => {
          if (!line.startsWith(ANSWER_MARK)) return;
          const answer = JSON.parse(line.slice(ANSWER_MARK.length)) as Answer;
          if ('ready' in answer) resolve();
          else this.answer(answer.outcome, answer.last);
        },
        (start) => start.startsWith(ANSWER_MARK) && this.fail('its last output values are too long to keep'),
      );
      started.stdout?.on('data', (chunk: Buffer) => lines.push(chunk));
      void exited.then(({ description }) => {
        reject(new RunError(`a worker of the study did not start: it ${description}${lastWords(tail)}`));
        this.answer({ error: `its process ${description}${lastWords(tail)}` }, true);
      });
    });
  }

  /** Gives undefined if the worker ended before it came to this order. */
  run(order: RunOrder): Promise<Outcome | undefined> {
    if (this.spent) return Promise.resolve(undefined);
    this.child.process.stdin?.write(`${JSON.stringify(order)}\n`);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Gives up the current run, and with it the worker. */
  fail(error: string): void {
    this.answer({ error }, true);
    void this.child.end();
  }

  async end(): Promise<void> {
    this.child.process.stdin?.end();
    await this.child.end(CLEAN_UP_MS);
  }

  private answer(outcome: Outcome, last: boolean): void {
    this.waiting.shift()?.(outcome);
    if (!last) return;
    this.spent = true;
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
  }
}
