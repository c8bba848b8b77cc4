import type { Plan } from '../plan/plan.js';
import type { Seat } from '../plan/seats.js';
import type { MemberClass } from './member.js';

interface Kind {
  readonly takes: (seat: Seat, plan: Plan) => boolean;
  /** Most runs need few kinds, and start sooner without the others. */
  readonly load: () => Promise<{ default: MemberClass }>;
}

/** The first row that takes a seat fills it. */
const KINDS: readonly Kind[] = [
  { takes: ({ entry }) => entry?.kind === 'command', load: () => import('./command.js') },
  { takes: ({ entry }) => entry?.kind === 'replay', load: () => import('./player.js') },
  { takes: ({ place }) => place !== 'here', load: () => import('./in-node.js') },
  { takes: (_seat, { clock }) => clock === 'free-running', load: () => import('./free-running.js') },
  { takes: ({ entry }) => entry?.kind === 'driver', load: () => import('./driver.js') },
  { takes: () => true, load: () => import('./wrapped.js') },
];

export async function classOf(seat: Seat, plan: Plan): Promise<MemberClass> {
  return (await KINDS.find(({ takes }) => takes(seat, plan))!.load()).default;
}
