import { managementTypes } from './management-types.js';
import { MANAGEMENT_DIMENSIONS, managementInteractions, managementObjects } from './management.js';
import {
  createModule,
  type FomModule,
  INTERACTION_ROOT,
  OBJECT_ROOT,
  PRIVILEGE_TO_DELETE,
} from './module.js';
import { standardTypes } from './standard-types.js';

let built: FomModule | undefined;

/** What every federation has without being given it. Saves hold its names: add to them, but take none away. */
export function builtInModule(): FomModule {
  return (built ??= createModule('HLAstandardMIM', {
    objectClasses: [
      {
        name: OBJECT_ROOT,
        attributes: [{ name: PRIVILEGE_TO_DELETE, dataType: 'HLAtoken', order: 'timestamp' }],
        subclasses: [managementObjects()],
      },
    ],
    interactionClasses: [
      { name: INTERACTION_ROOT, order: 'timestamp', parameters: [], subclasses: [managementInteractions()] },
    ],
    dataTypes: [...standardTypes(), ...managementTypes()],
    dimensions: MANAGEMENT_DIMENSIONS,
    transportations: [
      { name: 'HLAreliable', reliable: true },
      { name: 'HLAbestEffort', reliable: false },
    ],
  }));
}
