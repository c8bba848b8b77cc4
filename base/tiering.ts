import { setFlagsFromString } from 'node:v8';

/**
 * The bytes of bytecode that a function runs before V8 looks at optimising it; its own default is 132 KiB. A lower
 * budget reaches full speed sooner, but compiles more that is not worth it. The RTI sees every message, and a
 * federate only its share.
 */
const BUDGETS = { rti: 30_000, federate: 8000 };

/** Call it as late as possible before the work begins, or start-up code is optimised for nothing. */
export function optimiseSooner(role: keyof typeof BUDGETS): void {
  // Later versions of V8 have other flags, and complain of this one.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(`--interrupt-budget=${BUDGETS[role]}`);
}
