// The object classes whose instances the RTI provides: the two built-in ones, and those of HLA 1.3 that a model has.
import { laterName } from '../../fom/management-1.3.js';
import type { ObjectClass, ObjectModel } from '../../fom/object-model.js';
import type { Handle } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { FEDERATE, FEDERATE_13, FEDERATION, FEDERATION_13, type Readers } from './attributes.js';
import { classes13 } from './classes-1.3.js';
import { encodeText } from './values-1.3.js';
import { encodeFor } from './values.js';

export interface ManagedClass<Subject> {
  readonly objectClass: ObjectClass;
  readonly nameOf: (subject: Subject) => string;
  readonly readers: Readers<Subject>;
  /** The attributes that the RTI provides, each with the key of its reader. */
  readonly keys: ReadonlyMap<Handle, string>;
  encode(receiver: Federate, attribute: Handle, value: unknown): Uint8Array;
}

type Editions<Subject> = [builtIn: ManagedClass<Subject>, ...of13: ManagedClass<Subject>[]];

export interface ManagedClasses {
  readonly ofFederate: Editions<Federate>;
  readonly ofFederation: Editions<FedExec>;
  readonly handles: readonly Handle[];
}

export function managedClasses(model: ObjectModel): ManagedClasses {
  const { federate, federation } = classes13(model);
  const ofFederate: Editions<Federate> = [
    builtIn(model.objectClass('HLAmanager.HLAfederate')!, FEDERATE, ({ handle }) => `HLAfederate.${handle}`),
    ...of13(federate, FEDERATE_13, ({ handle }) => `HLAmanager.Federate.${handle}`),
  ];
  const ofFederation: Editions<FedExec> = [
    builtIn(model.objectClass('HLAmanager.HLAfederation')!, FEDERATION, () => 'HLAfederation'),
    ...of13(federation, FEDERATION_13, () => 'HLAmanager.Federation'),
  ];
  const handles = [...ofFederate, ...ofFederation].map(({ objectClass }) => objectClass.handle);
  return { ofFederate, ofFederation, handles };
}

function builtIn<S>(
  objectClass: ObjectClass,
  readers: Readers<S>,
  nameOf: (subject: S) => string,
): ManagedClass<S> {
  return {
    objectClass,
    nameOf,
    readers,
    keys: new Map(Object.keys(readers).map((key) => [objectClass.attribute(`HLA${key}`)!.handle, key])),
    encode: (receiver, handle, value) =>
      encodeFor(receiver, objectClass.attributes.get(handle)!.dataType!, value),
  };
}

function of13<S>(
  objectClass: ObjectClass | undefined,
  readers: Readers<S>,
  nameOf: (subject: S) => string,
): ManagedClass<S>[] {
  if (!objectClass) return [];
  const keys = new Map<Handle, string>();
  for (const { handle, name } of objectClass.attributes.values()) {
    const key = laterName(name);
    if (key !== undefined && key in readers) keys.set(handle, key);
  }
  return [
    {
      objectClass,
      nameOf,
      readers,
      keys,
      encode: (_receiver, handle, value) => encodeText(keys.get(handle)!, value),
    },
  ];
}
