import { decodeSave } from '../save/file.js';
import { summaryOf } from '../save/restores.js';
import { statusOf } from '../status.js';
import type { Handlers } from './handlers.js';

export const extensionServices = {
  awaitFederates: (session, federationName, names) =>
    session.rti.federation(federationName).gate.await(names, session),

  excuseFederate({ rti }, federationName, name) {
    const federation = rti.federation(federationName);
    federation.gate.pass(name);
    federation.settle();
  },

  queryFederationStatus: ({ rti }, federationName) => statusOf(rti.federation(federationName)),

  queryObjectModel: ({ rti }, federationName) => JSON.stringify(rti.federation(federationName).model.modules),

  querySave: ({ rti }, federationName, label) =>
    JSON.stringify(summaryOf(decodeSave(rti.saves.read(federationName, label)))),

  queryClock: ({ rti }) => rti.clock(),
} satisfies Partial<Handlers>;
