import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FedExec } from '../../rti/fed-exec.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import type { WrapperPlan } from '../../wrappers/plan.js';

/** Of the runs in this process. Their links give the data types that a FOM may lack. */
export const plansOf = new WeakMap<FedExec, ReadonlyMap<string, WrapperPlan>>();

/** The console is loaded when it is first asked, so that an RTI that nobody watches starts no slower. */
export function serveConsole(rti: RtiExec, request: IncomingMessage, response: ServerResponse): void {
  import('./routes.js').then(({ answer }) => answer(rti, request, response)).catch(() => response.destroy());
}
