import { RunError } from '../base/errors.js';
import type { FederateAmbassador } from '../federates/ambassador.js';

/** The callbacks after which no other will come, so that a federate which went on waiting would hang. */
export const onDismissal = (fail: (error: RunError) => void): FederateAmbassador => ({
  connectionLost: (fault) => fail(new RunError(fault)),
  federateResigned: (reason) => fail(new RunError(`it was made to resign: ${reason}`)),
});
