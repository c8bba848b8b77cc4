// What is run, for how long, and how often.
import type { Name } from './contenders.js';
import type { Kind, Role } from './workloads.js';

export interface Workload {
  readonly name: string;
  readonly kind: Kind;
  readonly federates: number;
  /** The C++ federate's rate on devsfed over that on OpenRTI. */
  readonly target: number;
}

export const WORKLOADS: readonly Workload[] = [
  { name: 'ping-pong', kind: 'ping-pong', federates: 2, target: 1.2 },
  { name: 'stream', kind: 'stream', federates: 2, target: 8 },
  { name: 'steps-2', kind: 'steps', federates: 2, target: 1 },
  { name: 'steps-8', kind: 'steps', federates: 8, target: 3 },
  { name: 'steps-32', kind: 'steps', federates: 32, target: 4 },
  { name: 'ring-2', kind: 'ring', federates: 2, target: 5 },
  { name: 'ring-8', kind: 'ring', federates: 8, target: 25 },
  { name: 'ring-32', kind: 'ring', federates: 32, target: 100 },
];

const isHeadline = (name: Name): boolean => name === 'sdk' || name === 'openrti';

/** The others bear on no target and are slow to start, so they take part in the first run only. */
export const isInEveryRun = (name: Name, workload: Workload): boolean =>
  isHeadline(name) || (name === 'node' && (workload.federates === 2 || workload.name === 'steps-8'));

function warmUpSeconds(name: Name, { kind, federates }: Workload): number {
  // V8 optimises a federate's code only after some thousand messages, and each of N gets one in N.
  if (name === 'node') return Math.min(2 + federates / 2, 10);
  // Over the Federate Protocol, the RTI delays each federate's first grants. In a ring the delays add up.
  const delays = kind === 'ring' && (name === 'java' || name === 'pitch') ? federates / 10 : 0;
  // The JVM's compiler is busy for the first few thousand messages.
  return delays + (name === 'java' ? 4 : 1);
}

export function sizeOf(name: Name, workload: Workload, quick: boolean): Omit<Role, 'index'> {
  const { kind, federates } = workload;
  const messages = !isHeadline(name) ? 0 : quick ? 20_000 : 500_000;
  return quick
    ? { kind, federates, messages, warmUpSeconds: name === 'node' ? 0.5 : 0.1, seconds: 0.2 }
    : { kind, federates, messages, warmUpSeconds: warmUpSeconds(name, workload), seconds: 1 };
}
