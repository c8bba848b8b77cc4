// The answer to each HLArequest interaction, by its name without `HLA`.
import { groupBy } from '../../base/group.js';
import { builtInModule } from '../../fom/built-in.js';
import type { FomModule } from '../../fom/module.js';
import type { Handle } from '../../hla/types.js';
import { isActive } from '../declarations.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { ownedBy } from '../objects/instance.js';
import { fastest } from '../objects/scope.js';
import type { Counter } from '../tally.js';
import { deletable, moduleXml } from './attributes.js';
import { type Given, ParameterError } from './given.js';
import { reportOn, reportOnFederation } from './reports.js';
import type { Fields } from './values.js';

export type Answers<Subject> = Record<string, (subject: Subject, given: Given) => void>;

const capitalised = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

/** One report for each row, or one that says there are none. */
function reportClasses(federate: Federate, name: string, rows: Fields[]): void {
  const numberOfClasses = new Set(rows.map(({ objectClass }) => objectClass)).size;
  for (const row of rows.length > 0 ? rows : [{}]) reportOn(federate, name, { numberOfClasses, ...row });
}

function members(table: Map<Handle, Map<Handle, unknown>>, list: string): Fields[] {
  return [...table].map(([objectClass, each]) => ({ objectClass, [list]: [...each.keys()] }));
}

function subscriptions({ declared, federation }: Federate): Fields[] {
  return [...declared.subscribedAttributes].flatMap(([objectClass, interests]) => {
    const rows = [...interests].map(([handle, interest]) => ({
      handle,
      active: isActive(interest),
      maxUpdateRate: fastest(federation, interest),
    }));
    const alike = groupBy(rows, ({ active, maxUpdateRate }) => `${active} ${maxUpdateRate}`);
    return [...alike.values()].map((group) => ({
      ...group[0],
      objectClass,
      attributeList: group.map(({ handle }) => handle),
    }));
  });
}

const instances = (counter: Counter) => (federate: Federate) =>
  reportOn(federate, capitalised(counter), { objectInstanceCounts: [...(federate.tally[counter][0] ?? [])] });

const traffic = (counter: Counter, parameter: string) => (federate: Federate) => {
  for (const { handle } of federate.federation.model.transportations) {
    const counts = [...(federate.tally[counter][handle] ?? [])];
    reportOn(federate, capitalised(counter), { transportation: handle, [parameter]: counts });
  }
};

function moduleData(modules: readonly FomModule[], given: Given): Fields {
  const index = given.needed<number>('FOMmoduleIndicator');
  const module = modules[index];
  if (!module)
    throw new ParameterError(`there is no module ${index}: there are ${modules.length}, counted from 0`);
  return { FOMmoduleIndicator: index, FOMmoduleData: moduleXml(module) };
}

export const FEDERATE_REQUESTS: Answers<Federate> = {
  requestPublications(federate) {
    const { publishedAttributes, publishedInteractions, publishedDirected } = federate.declared;
    reportClasses(federate, 'ObjectClassPublication', members(publishedAttributes, 'attributeList'));
    reportOn(federate, 'InteractionPublication', { interactionClassList: [...publishedInteractions] });
    reportClasses(
      federate,
      'DirectedInteractionPublication',
      members(publishedDirected, 'interactionClassList'),
    );
  },

  requestSubscriptions(federate) {
    const { subscribedInteractions, subscribedDirected } = federate.declared;
    const interactionClassList = [...subscribedInteractions].map(([handle, interest]) => [
      handle,
      isActive(interest),
    ]);
    reportClasses(federate, 'ObjectClassSubscription', subscriptions(federate));
    reportOn(federate, 'InteractionSubscription', { interactionClassList });
    reportClasses(
      federate,
      'DirectedInteractionSubscription',
      members(subscribedDirected, 'interactionClassList'),
    );
  },

  requestObjectInstancesThatCanBeDeleted(federate) {
    const byClass = groupBy(deletable(federate), ({ objectClass }) => objectClass);
    const objectInstanceCounts = [...byClass].map(([handle, objects]) => [handle, objects.length]);
    reportOn(federate, 'ObjectInstancesThatCanBeDeleted', { objectInstanceCounts });
  },

  requestObjectInstancesUpdated: instances('objectInstancesUpdated'),
  requestObjectInstancesReflected: instances('objectInstancesReflected'),
  requestUpdatesSent: traffic('updatesSent', 'updateCounts'),
  requestReflectionsReceived: traffic('reflectionsReceived', 'reflectCounts'),
  requestInteractionsSent: traffic('interactionsSent', 'interactionCounts'),
  requestInteractionsReceived: traffic('interactionsReceived', 'interactionCounts'),
  requestDirectedInteractionsSent: traffic('directedInteractionsSent', 'interactionCounts'),
  requestDirectedInteractionsReceived: traffic('directedInteractionsReceived', 'interactionCounts'),

  requestObjectInstanceInformation(federate, given) {
    const objectInstance = given.needed<Handle>('objectInstance');
    const object = federate.federation.objects.all.get(objectInstance);
    const knowledge = object?.known.get(federate.handle);
    const details = object &&
      knowledge && {
        ownedInstanceAttributeList: ownedBy(object, federate.handle).map(({ handle }) => handle),
        registeredClass: object.objectClass,
        knownClass: knowledge.objectClass,
      };
    reportOn(federate, 'ObjectInstanceInformation', {
      objectInstance,
      ownedInstanceAttributeList: [],
      ...details,
    });
  },

  requestFOMmoduleData(federate, given) {
    const { modules } = federate.federation.model;
    const own = federate.moduleNames.map((name) => modules.findLast((module) => module.name === name)!);
    reportOn(federate, 'FOMmoduleData', moduleData(own, given));
  },
};

export const FEDERATION_REQUESTS: Answers<FedExec> = {
  requestSynchronizationPoints(federation) {
    const syncPoints = federation.synchronization.list().map(({ label }) => label);
    reportOnFederation(federation, 'SynchronizationPoints', { syncPoints });
  },

  requestSynchronizationPointStatus(federation, given) {
    const syncPointName = given.needed<string>('syncPointName');
    const point = federation.synchronization.list().find(({ label }) => label === syncPointName);
    const syncPointFederates = (point?.members ?? []).map((handle) => [
      handle,
      point!.pending.includes(handle) ? 'MovingToSyncPoint' : 'WaitingForRestOfFederation',
    ]);
    reportOnFederation(federation, 'SynchronizationPointStatus', { syncPointName, syncPointFederates });
  },

  requestFOMmoduleData: (federation, given) =>
    reportOnFederation(federation, 'FOMmoduleData', moduleData(federation.model.modules, given)),
  requestMIMdata: (federation) =>
    reportOnFederation(federation, 'MIMdata', { MIMdata: moduleXml(builtInModule()) }),
};
