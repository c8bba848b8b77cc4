import { RESIGNED_BY_OPERATOR } from '../../hla/run-terms.js';
import type { FedExec } from '../../rti/fed-exec.js';
import { federateOf } from './names.js';
import type { Action, Done } from './views.js';

export function act(federation: FedExec, action: Action): Done {
  if (action.action === 'destroy') {
    federation.end(`the RTI's operator destroyed the federation ${federation.name}`);
    federation.rti.dispatch();
    return { sentence: `the federation ${federation.name} has been destroyed` };
  }
  const { name, session } = federateOf(federation, action.federate);
  session.dismiss(RESIGNED_BY_OPERATOR);
  return { sentence: `${name} has been resigned from ${federation.name}` };
}
