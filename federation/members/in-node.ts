import { type Child, lastWords } from '../../base/child.js';
import { Complaint } from '../../base/complaint.js';
import { RunError } from '../../base/errors.js';
import { logAs } from '../../launcher/terminal.js';

/** Starts a process that hands each line of its standard error to `log`. */
export type Start = (log: (line: string) => void) => Child;

/** Starts and watches a process of our own that runs one federate. */
export class NodeProcess {
  private child: Child | undefined;
  private stopped = false;

  constructor(
    private readonly name: string,
    private readonly prepare: () => Promise<Start>,
    /** The simulated time that the federate has reached, in words, if it is known. */
    private readonly lastTime?: () => Promise<string>,
  ) {}

  async run(): Promise<void> {
    const { name } = this;
    const start = await this.prepare();
    if (this.stopped) return;
    const label = `[${name}] `;
    const complaint = new Complaint((line) =>
      logAs(name, line.startsWith(label) ? line.slice(label.length) : line),
    );
    const child = (this.child = start((line) => {
      // srun adds that the task has failed, which the complaint has said already.
      if (!complaint.text || !line.startsWith('srun: ')) complaint.hear(line);
    }));
    const { code, description } = await child.exited;
    if (code === 0 || this.stopped) return;
    if (complaint.text) throw complaint.errorFor({ code });
    const when = this.lastTime ? ` at ${await this.lastTime()}` : '';
    throw new RunError(`${name} failed${when}: its process ${description}${lastWords(child.tail)}`);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.child?.end();
  }
}
