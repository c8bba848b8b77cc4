import type { Handle } from '../hla/types.js';
import { isActive, lineage } from './declarations.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';

/** Call after a change to any declaration. Tells publishers which of their classes somebody else wants. */
export function advisePublishers({ federates }: FedExec): void {
  for (const federate of federates.values()) advisePublisher(federate);
}

export function advisePublisher(federate: Federate): void {
  const { declared, switches } = federate;
  if (switches.objectClassRelevanceAdvisory) {
    for (const handle of declared.publishedAttributes.keys()) {
      const wanted = objectsAreWanted(federate, handle);
      if (!changes(declared.wantedObjects, handle, wanted)) continue;
      federate.notify(wanted ? 'startRegistrationForObjectClass' : 'stopRegistrationForObjectClass', [
        handle,
      ]);
    }
  }
  if (switches.interactionRelevanceAdvisory) {
    for (const handle of declared.publishedInteractions) {
      const wanted = interactionsAreWanted(federate, handle);
      if (!changes(declared.wantedInteractions, handle, wanted)) continue;
      federate.notify(wanted ? 'turnInteractionsOn' : 'turnInteractionsOff', [handle]);
    }
  }
}

/** Records whether the class is wanted, and returns whether that differs from what the publisher was last told. */
function changes(told: Set<Handle>, handle: Handle, wanted: boolean): boolean {
  if (!wanted) return told.delete(handle);
  return told.size < told.add(handle).size;
}

function objectsAreWanted(publisher: Federate, published: Handle): boolean {
  const { model, objectSubscribers } = publisher.federation;
  const attributes = [...publisher.declared.publishedAttributes.get(published)!.keys()];
  return lineage(model.objectClass(published)!).some(({ handle }) =>
    [...objectSubscribers.of(handle)].some(
      (other) =>
        other !== publisher &&
        attributes.some((one) => isActive(other.declared.subscribedAttributes.get(handle)!.get(one))),
    ),
  );
}

function interactionsAreWanted(publisher: Federate, published: Handle): boolean {
  const { model, interactionSubscribers } = publisher.federation;
  return lineage(model.interactionClass(published)!).some(({ handle }) =>
    [...interactionSubscribers.of(handle)].some(
      (other) => other !== publisher && isActive(other.declared.subscribedInteractions.get(handle)),
    ),
  );
}
