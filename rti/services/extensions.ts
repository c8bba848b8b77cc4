import { decodeSave } from '../save/file.js';
import { summaryOf } from '../save/restores.js';
import type { InteractionClass, ObjectClass } from '../../fom/object-model.js';
import { routingSpaces } from '../../fom/routing-spaces.js';
import { RtiException } from '../../hla/exceptions.js';
import { lineage } from '../declarations.js';
import type { Federate } from '../federate.js';
import { agree } from '../run-terms.js';
import { statusOf } from '../status.js';
import type { Handlers } from './handlers.js';

export const extensionServices = {
  awaitFederates(session, federationName, names, terms) {
    const federation = session.rti.federation(federationName);
    if (terms !== undefined) agree(federation, terms);
    federation.gate.await(names, session);
  },

  excuseFederate(session, federationName, name, classNames = []) {
    const federation = session.rti.federation(federationName);
    const federate = federation.federateNamed(name);
    if (federate && !classNames.every((className) => subscribes(federate, className))) return;
    if (federate && federate !== session.federate && federation.gate.awaited.includes(name))
      federation.gate.excused.add(name);
    federation.gate.pass(name);
    federation.settle();
  },

  declareSenders(federate, names, anyone, cutOff) {
    if (!(cutOff >= 0))
      throw new RtiException('RTIinternalError', 'the cut-off is in seconds, from 0 to Infinity');
    federate.federation.senders.declare(federate, { names, anyone, cutOff });
  },

  requestPermit: (federate, interactionClass, objectInstance) =>
    federate.federation.permits.grant(federate, interactionClass, objectInstance),

  // `Session.call` has taken them back already, as this call may have had to wait behind others.
  returnPermits: () => undefined,

  querySubscription({ declared, federation: { model } }, interactionClass, objectClass) {
    if (objectClass !== undefined) {
      const members = [...(declared.subscribedAttributes.get(objectClass)?.keys() ?? [])];
      return members.length > 0 ? { subscribedClass: objectClass, members } : undefined;
    }
    const sent = interactionClass === undefined ? undefined : model.interactionClass(interactionClass);
    const closest = sent && lineage(sent).find(({ handle }) => declared.subscribedInteractions.has(handle));
    return closest && { subscribedClass: closest.handle, members: [...closest.parameters.keys()] };
  },

  queryFederationStatus: ({ rti }, federationName) => statusOf(rti.federation(federationName)),

  queryObjectModel: ({ rti }, federationName) => JSON.stringify(rti.federation(federationName).model.modules),

  queryMergedModel({ rti }, federationName) {
    const { objectClasses, interactionClasses, dataTypes } = rti.federation(federationName).model;
    const outline = (one: ObjectClass | InteractionClass): object => {
      const members = [...('attributes' in one ? one.attributes : one.parameters).values()];
      return {
        handle: one.handle,
        name: one.name,
        members: members.map(({ handle, name, dataType }) => ({ handle, name, dataType })),
      };
    };
    return JSON.stringify({
      objectClasses: objectClasses.map(outline),
      interactionClasses: interactionClasses.map(outline),
      dataTypes: [...dataTypes.values()],
    });
  },

  queryRoutingSpaces: ({ federation }) =>
    routingSpaces(federation.model).map((space, index) => ({
      handle: index + 1,
      ...space,
      dimensions: space.dimensions.map(({ handle, name }) => ({ handle, name })),
    })),

  querySave: ({ rti }, federationName, label) =>
    JSON.stringify(summaryOf(decodeSave(rti.saves.read(federationName, label)))),

  queryClock: ({ rti }) => rti.clock(),
} satisfies Partial<Handlers>;

function subscribes({ federation: { model }, declared }: Federate, className: string): boolean {
  const sent = model.interactionClass(className);
  return !sent || lineage(sent).some(({ handle }) => declared.subscribedInteractions.has(handle));
}
