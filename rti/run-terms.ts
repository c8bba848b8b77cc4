import { Tick } from '../base/ticks.js';
import { RtiException } from '../hla/exceptions.js';
import type { RunTerms } from '../hla/run-terms.js';
import type { FedExec } from './fed-exec.js';
import { Pacer } from './pacer.js';

const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < Infinity;
const isTime = (value: unknown): boolean => value === 0 || isPositive(value);

const TERMS: [
  key: Exclude<keyof RunTerms, 'described'>,
  name: string,
  isValid: (value: unknown) => boolean,
][] = [
  ['stop', 'stop time', isTime],
  ['seed', 'seed', (value) => typeof value === 'number'],
  ['set', '--set', (value) => typeof value === 'string'],
  ['clock', 'real-time mode', (value) => value === 'paced' || value === 'free-running'],
  ['scale', 'real-time scale', isPositive],
  ['maxLateness', 'max-lateness', isTime],
  ['tick', 'nanoseconds per tick', (value) => isPositive(value) && Number.isInteger(value)],
];

const refusal = (message: string): RtiException => new RtiException('RTIinternalError', message);

function parse(json: string): RunTerms {
  let terms: RunTerms | null = null;
  try {
    terms = JSON.parse(json) as RunTerms | null;
  } catch {
    // Refused below.
  }
  if (typeof terms !== 'object' || terms === null) throw refusal('the terms of a run must be a JSON object');
  for (const [key, name, isValid] of TERMS) {
    if (terms[key] !== undefined && !isValid(terms[key]))
      throw refusal(`${JSON.stringify(terms[key])} is no valid ${name} for a run`);
  }
  return terms;
}

/** The first launcher sets the terms of a run, and the RTI paces it if they say so. The others must match. */
export function agree(federation: FedExec, json: string): void {
  const terms = parse(json);
  const { name, terms: agreed, pacer } = federation;
  if (agreed && !federation.gate.abandoned) {
    const [key, term] = TERMS.find(([one]) => terms[one] !== agreed[one]) ?? [];
    if (!key) return;
    throw refusal(
      `the ${term} of ${name} is ${agreed[key] ?? 'not set'}, but here it is ${terms[key] ?? 'not set'}; ` +
        'give every federate the same',
    );
  }
  if (terms.clock === 'free-running' && federation.paused)
    throw refusal(
      `${name} is paused, which cannot hold the clocks of a free-running run; make the run paced`,
    );
  const { scale, maxLateness } = terms;
  const tick = terms.tick === undefined ? undefined : new Tick(terms.tick);
  const hostPaces = pacer && pacer !== federation.pacerOfTerms;
  if (hostPaces && scale !== undefined && scale !== pacer.pace.scale)
    throw refusal(`the RTI paces ${name} at scale ${pacer.pace.scale}, but here the scale is ${scale}`);
  federation.terms = terms;
  if (hostPaces) return pacer.adopt({ tick, maxLateness });
  pacer?.remove();
  if (terms.clock === 'paced')
    federation.pacerOfTerms = new Pacer(federation.rti, federation, { scale, maxLateness, tick });
}
