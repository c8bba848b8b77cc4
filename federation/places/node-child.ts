import { Child, type Exit } from '../../base/child.js';
import type { Plan } from '../plan/plan.js';
import type { Seat } from '../plan/seats.js';
import type { Access } from '../rti/access.js';
import { GREETING, type Order, orderFor } from './order.js';
import { PLACES } from './places.js';
import { serveTunnel } from './tunnel.js';

/** For the node to end its own processes, before ssh or srun is ended. */
const CLEAN_UP_MS = 2500;

/** A node, or the ssh or srun through which it runs. The node ends when its standard input does, however that comes. */
export class NodeChild extends Child {
  constructor(seat: Seat, plan: Plan, { environment, fedproUrl }: Access, log: (line: string) => void) {
    const urls = [environment.DEVSFED_RTI!, ...(fedproUrl ? [fedproUrl] : [])];
    const { program, path, way } = PLACES[seat.place as keyof typeof PLACES](seat, plan, urls[0]!);
    super(program, log, 'pipe');
    // A tunnel's far end is plain, and that host need not have the certificate's file.
    const { DEVSFED_CA = process.env.DEVSFED_CA, ...plain } = environment;
    const order: Order = {
      ...orderFor(plan, seat.name, path),
      environment: way === 'tunnel' ? plain : environment,
      urls,
      way,
    };
    const { stdin, stdout } = this.process;
    stdin?.write(`${JSON.stringify(order)}\n`);
    let heard = '';
    const listen = (chunk: Buffer): void => {
      heard += chunk.toString('latin1');
      const start = heard.indexOf(GREETING);
      if (start < 0) return void (heard = heard.slice(-GREETING.length));
      stdout!.off('data', listen);
      stdout!.pause().unshift(Buffer.from(heard.slice(start + GREETING.length), 'latin1'));
      if (way === 'tunnel') return void serveTunnel(stdout!, stdin!, urls, DEVSFED_CA, log);
      this.logOutput();
      stdout!.resume();
    };
    stdout?.on('data', listen);
  }

  override end(): Promise<Exit> {
    this.process.stdin?.end();
    return super.end(CLEAN_UP_MS);
  }
}
