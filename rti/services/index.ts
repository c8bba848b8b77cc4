import { CALLS } from '../../hla/services/table.js';
import type { Edition } from '../edition.js';
import type { Federate } from '../federate.js';
import type { Session } from '../session.js';
import { declarationServices } from './declaration.js';
import { distributionServices } from './distribution.js';
import { extensionServices } from './extensions.js';
import { federationServices } from './federation.js';
import type { Handlers } from './handlers.js';
import { HLA13_HANDLERS } from './hla13.js';
import { interactionServices } from './interactions.js';
import { objectServices } from './objects.js';
import { ownershipServices } from './ownership.js';
import { QUALIFIED_LOOK_UPS } from './qualified-names.js';
import { saveServices } from './save.js';
import { supportServices } from './support.js';
import { switchServices } from './switches.js';
import { timeServices } from './time.js';

const HANDLERS: Handlers = {
  ...declarationServices,
  ...distributionServices,
  ...extensionServices,
  ...federationServices,
  ...interactionServices,
  ...objectServices,
  ...ownershipServices,
  ...saveServices,
  ...supportServices,
  ...switchServices,
  ...timeServices,
};

type AnyHandler = (caller: Session | Federate, ...args: unknown[]) => unknown;

/** Every call looks its handler up, and V8 does that more quickly by number than by name. */
function byId(own: Partial<Handlers> = {}): AnyHandler[] {
  const table: AnyHandler[] = [];
  for (const { id, name } of Object.values(CALLS)) table[id] = (own[name] ?? HANDLERS[name]) as AnyHandler;
  return table;
}

const [IN_1_3, IN_2010, IN_2025] = [byId(HLA13_HANDLERS), byId(QUALIFIED_LOOK_UPS), byId()];

/** By each service's id. */
export const handlersOf = (edition: Edition): readonly AnyHandler[] =>
  edition === 1.3 ? IN_1_3 : edition === 2010 ? IN_2010 : IN_2025;
