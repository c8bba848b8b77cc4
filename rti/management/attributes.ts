// The value of each attribute of the management objects, by its name without `HLA`.
import { InputError } from '../../base/errors.js';
import { builtInModule } from '../../fom/built-in.js';
import type { FomModule } from '../../fom/module.js';
import type { ObjectModel } from '../../fom/object-model.js';
import { writeModelXml, writeXml, type XmlOptions } from '../../fom/write.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { type ObjectInstance, PRIVILEGE } from '../objects/instance.js';
import { COUNTERS, total } from '../tally.js';
import { takeTime } from './stopwatch.js';

export type Readers<Subject> = Record<string, (subject: Subject) => unknown>;

const RTI_VERSION = 'devsfed';

export const FEDERATE_SWITCHES = [
  'objectClassRelevanceAdvisory',
  'attributeRelevanceAdvisory',
  'attributeScopeAdvisory',
  'interactionRelevanceAdvisory',
  'conveyRegionDesignatorSets',
  'conveyProducingFederate',
  'serviceReporting',
  'exceptionReporting',
  'sendServiceReportsToFile',
] as const;
const FEDERATION_SWITCHES = [
  'autoProvide',
  'advisoriesUseKnownClass',
  'delaySubscriptionEvaluation',
  'nonRegulatedGrant',
  'allowRelaxedDDM',
] as const;

function readers<Name extends string, Subject>(
  names: readonly Name[],
  read: (subject: Subject, name: Name) => unknown,
): Readers<Subject> {
  return Object.fromEntries(names.map((name) => [name, (subject: Subject) => read(subject, name)]));
}

/** These go out when they are asked for, and in each period that HLAsetTiming has set. */
export const PERIODIC: Readers<Federate> = {
  logicalTime: ({ timeline }) => timeline.now.time,
  lookahead: ({ timeline }) => timeline.actualLookahead,
  GALT: (federate) => federate.federation.time.horizons.galt(federate),
  LITS: (federate) => federate.federation.time.horizons.lits(federate),
  ROlength: ({ timeline }) => timeline.held.length,
  TSOlength: ({ timeline }) => timeline.queue.size,
  objectInstancesThatCanBeDeleted: (federate) => deletable(federate).length,
  timeGrantedTime: (federate) => takeTime(federate, 'granted'),
  timeAdvancingTime: (federate) => takeTime(federate, 'advancing'),
  ...readers(COUNTERS, ({ tally }: Federate, counter) => total(tally[counter])),
};

export const FEDERATE: Readers<Federate> = {
  federateHandle: ({ handle }) => handle,
  federateName: ({ name }) => name,
  federateType: ({ type }) => type,
  federateHost: ({ session }) => session.host,
  RTIversion: () => RTI_VERSION,
  FOMmoduleDesignatorList: ({ moduleNames }) => moduleNames,
  timeConstrained: ({ timeline }) => timeline.constrained,
  timeRegulating: ({ timeline }) => timeline.lookahead !== undefined,
  asynchronousDelivery: ({ timeline }) => timeline.asynchronous,
  timeManagerState: ({ timeline }) => (timeline.advancing ? 'TimeAdvancing' : 'TimeGranted'),
  federateState({ federation: { time, saves } }) {
    if (!time.frozen) return 'ActiveFederate';
    return saves.inProgress ? 'FederateSaveInProgress' : 'FederateRestoreInProgress';
  },
  automaticResignAction: ({ switches }) => switches.automaticResignAction,
  reportServiceFile: () => '',
  ...readers(FEDERATE_SWITCHES, ({ switches }: Federate, name) => switches[name]),
  ...PERIODIC,
};

export const FEDERATION: Readers<FedExec> = {
  federationName: ({ name }) => name,
  RTIversion: () => RTI_VERSION,
  MIMdesignator: () => builtInModule().name,
  currentFDD,
  timeImplementationName: ({ domain }) => domain.name,
  federatesInFederation: ({ federates }) => [...federates.keys()],
  FOMmoduleDesignatorList: ({ model }) => model.modules.map(({ name }) => name),
  lastSaveName: ({ saves }) => saves.last?.label ?? '',
  lastSaveTime: ({ saves }) => saves.last?.time,
  nextSaveName: ({ saves }) => saves.next?.label ?? '',
  nextSaveTime: ({ saves }) => saves.next?.time,
  ...readers(FEDERATION_SWITCHES, ({ switches }: FedExec, name) => switches[name]),
};

const fedId = ({ model: { modules } }: FedExec): string => modules[0]?.name ?? '';

export const FEDERATE_13: Readers<Federate> = { ...FEDERATE, FEDid: ({ federation }) => fedId(federation) };
export const FEDERATION_13: Readers<FedExec> = { ...FEDERATION, FEDid: fedId };

export function deletable({ known, handle }: Federate): ObjectInstance[] {
  return [...known].filter(
    ({ attributes, deleted }) => !deleted && attributes.get(PRIVILEGE)?.owner === handle,
  );
}

const documents = new WeakMap<ObjectModel, string>();

function currentFDD({ model, name }: FedExec): string {
  if (!documents.has(model))
    documents.set(
      model,
      xml(model.modules, (as) => writeModelXml(model, name, as)),
    );
  return documents.get(model)!;
}

export const moduleXml = (module: FomModule): string => xml([module], (as) => writeXml(module, as));

/** Empty where a name has a character that XML cannot hold. */
function xml(modules: readonly FomModule[], write: (options: XmlOptions) => string): string {
  try {
    return write({
      edition: modules.some(({ dialect }) => dialect === '1516-2025') ? '1516-2025' : '1516-2010',
    });
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}
