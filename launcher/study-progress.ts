import { duration, say, showProgressLine } from './terminal.js';

const BAR_WIDTH = 24;
/** A log, such as that of a batch job, gets a line now and then in place of a bar. */
const [TERMINAL_EVERY_MS, LOG_EVERY_MS] = [200, 30_000];

/** `made` of the `done` runs took `seconds`. The others are from the journal. */
export function studyProgressLine(
  done: number,
  total: number,
  failed: number,
  made: number,
  seconds: number,
): string {
  const filled = Math.floor((BAR_WIDTH * done) / total);
  return [
    `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${done} of ${total} runs`,
    ...(failed > 0 ? [`${failed} failed`] : []),
    ...(made > 0 ? [`${duration(((total - done) * seconds) / made)} left`] : []),
  ].join(', ');
}

/** Shows how far a study is, from its first update until its end. */
export class StudyProgress {
  failed = 0;
  private line = (): string => '';
  private first: { readonly done: number; readonly time: number } | undefined;
  private timer: NodeJS.Timeout | undefined;

  update(done: number, total: number): void {
    const time = performance.now();
    const first = (this.first ??= { done, time });
    this.line = () =>
      studyProgressLine(done, total, this.failed, done - first.done, (time - first.time) / 1000);
    this.timer ??= process.stderr.isTTY
      ? setInterval(() => showProgressLine(this.line()), TERMINAL_EVERY_MS)
      : setInterval(() => say(this.line()), LOG_EVERY_MS);
  }

  end(): void {
    clearInterval(this.timer);
    showProgressLine('');
  }
}
