import { type Child, lastWords } from '../../base/child.js';
import { Complaint } from '../../base/complaint.js';
import { RunError } from '../../base/errors.js';
import { showTime } from '../../monitor/explain.js';
import { NodeChild } from '../places/node-child.js';
import { isRemote, type Seat } from '../plan/seats.js';
import { lastSeen } from '../stall.js';
import type { Member, Run } from './member.js';

/** A model or engine whose wrapper is in a node: starts that process, and watches it. */
export default class NodeMember implements Member {
  readonly role = 'leader';
  private child: Child | undefined;
  private stopped = false;

  constructor(
    private readonly seat: Seat,
    private readonly host: Run,
  ) {}

  async run(): Promise<void> {
    const { seat } = this;
    const { name } = seat;
    const {
      plan,
      control,
      log: { logAs },
    } = this.host;
    const access = await this.host.access();
    if (this.stopped) return;
    const label = `[${name}] `;
    const complaint = new Complaint((line) =>
      logAs(name, line.startsWith(label) ? line.slice(label.length) : line),
    );
    const child = (this.child = new NodeChild(seat, plan, access, (line) => {
      // srun adds that the task has failed, which the complaint has said already.
      if (!complaint.text || !line.startsWith('srun: ')) complaint.hear(line);
    }));
    const { code, description } = await child.exited;
    if (code === 0 || this.stopped) return;
    if (complaint.text) throw complaint.errorFor({ code });
    const when = isRemote(seat) ? ` at ${showTime(lastSeen(await control.status(), name)?.time ?? 0)}` : '';
    throw new RunError(`${name} failed${when}: its process ${description}${lastWords(child.tail)}`);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.child?.end();
  }
}
