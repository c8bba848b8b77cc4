import { RtiException } from '../../hla/exceptions.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Federate } from '../federate.js';
import type { Handlers } from './handlers.js';
import { validTime } from './stamp.js';

export const saveServices = {
  requestFederationSave: (federate, label, time) =>
    federate.federation.saves.request({ label, time: time === undefined ? time : saveTime(federate, time) }),
  federateSaveBegun: (federate) => federate.federation.saves.begun(federate),
  storeFederateState: (federate, state) => federate.federation.saves.store(federate, state),
  federateSaveComplete: (federate) => federate.federation.saves.complete(federate),
  federateSaveNotComplete: (federate) =>
    federate.federation.saves.complete(federate, 'federateReportedFailureDuringSave'),
  abortFederationSave: ({ federation }) => federation.saves.abort(),
  queryFederationSaveStatus: (federate) =>
    federate.notify('federationSaveStatusResponse', [federate.federation.saves.statuses()]),

  requestFederationRestore: (federate, label) => federate.federation.restores.request(federate, label),
  fetchFederateState: (federate) => federate.federation.restores.fetch(federate),
  federateRestoreComplete: (federate) => federate.federation.restores.complete(federate),
  federateRestoreNotComplete: (federate) =>
    federate.federation.restores.complete(federate, 'federateReportedFailureDuringRestore'),
  abortFederationRestore: ({ federation }) => federation.restores.abort(),
  queryFederationRestoreStatus: (federate) =>
    federate.notify('federationRestoreStatusResponse', [federate.federation.restores.statuses()]),
} satisfies Partial<Handlers>;

function saveTime(federate: Federate, given: LogicalTime): LogicalTime {
  const time = validTime(federate, given);
  const { federation, name, timeline } = federate;
  if (time < timeline.now.time) {
    throw new RtiException(
      'LogicalTimeAlreadyPassed',
      `${name} asked for a save at ${time} but is at ${timeline.now.time}`,
    );
  }
  const { frontier } = federation.time.horizons;
  if (time >= frontier.time) return time;
  throw new RtiException(
    'FederateUnableToUseTime',
    `no save can be at ${time}: a constrained federate has reached ${frontier.time}`,
  );
}
