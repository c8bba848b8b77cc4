// The last step of a message, which may have waited while its receiver changed its mind.
import type { InteractionClass } from '../fom/object-model.js';
import type { Handle, HandleValueMap } from '../hla/types.js';
import { lineage } from './declarations.js';
import type { Extent, Region } from './distribution/regions.js';
import type { Federate } from './federate.js';
import { type Message, weightOf } from './time/message.js';
import { NONE, type ObjectInstance, ownedBy } from './objects/instance.js';
import { forget, restricted } from './objects/messages.js';
import { REQUESTS } from './time/timeline.js';

type Args = readonly unknown[];

/** A message that remembers where the sender's regions were, as they may move while it waits. */
type Sent = Message & { readonly extents?: readonly Extent[] };

export function sentWithin(message: Message, regions: readonly Region[]): Sent {
  if (regions.length === 0) return message;
  return { ...message, extents: regions.map(({ dimensions, committed }) => ({ dimensions, committed })) };
}

/** Whether a message waits for a federate whatever it subscribes to now, as the FOM's switch may ask. */
export function isUndecided({ federation, timeline }: Federate, { at }: Pick<Message, 'at'>): boolean {
  if (!federation.switches.delaySubscriptionEvaluation || !timeline.constrained || timeline.inRounds)
    return false;
  const { request } = timeline;
  // What may bring a grant forward has to be decided first.
  return !(at && request && REQUESTS[request.service].next && at.time <= request.at.time);
}

/** Does the bookkeeping of a delivery. Returns the arguments with what is still wanted, if anything is. */
export function admit(federate: Federate, message: Message, given: Args): Args | undefined {
  const { callback, sentClass } = message;
  const args = stillWanted(federate, message, given);
  if (!args) return undefined;
  if (callback === 'receiveInteraction') {
    federate.count('interactionsReceived', sentClass, args[3] as Handle);
    return args;
  }
  if (callback === 'receiveDirectedInteraction') {
    federate.count('directedInteractionsReceived', sentClass, args[4] as Handle);
    return args;
  }
  const object = federate.federation.objects.all.get(args[0] as Handle)!;
  if (callback === 'removeObjectInstance') {
    federate.count('objectInstancesRemoved', sentClass);
    forget(federate, object);
    return args;
  }
  const knowledge = object.known.get(federate.handle)!;
  if (!knowledge.reflected) federate.count('objectInstancesReflected', sentClass);
  knowledge.reflected = true;
  federate.count('reflectionsReceived', sentClass, args[3] as Handle);
  return args;
}

/** Drops what waits for a federate that no longer wants it, so that it does not bring a grant forward. */
export function dropUnwanted(federate: Federate): void {
  const { federation, timeline } = federate;
  const unwanted = (message: Message): boolean =>
    !isUndecided(federate, message) && !stillWanted(federate, message, message.args);
  timeline.held = timeline.held.filter((message) => !unwanted(message));
  timeline.heldBytes = timeline.held.reduce((bytes, message) => bytes + weightOf(message), 0);
  timeline.queue.drop(unwanted);
  federation.time.update(federate);
}

function stillWanted(federate: Federate, message: Sent, args: Args): Args | undefined {
  const { callback } = message;
  if (callback === 'receiveInteraction') return wantedInteraction(federate, message, args);
  const directed = callback === 'receiveDirectedInteraction';
  const object = federate.federation.objects.all.get(args[directed ? 1 : 0] as Handle);
  if (!object?.known.has(federate.handle)) return undefined;
  if (directed) return closest(federate, args, 2, ({ handle }) => wantsDirected(federate, object, handle));
  return callback === 'removeObjectInstance' ? args : wantedValues(federate, object, message, args);
}

function wantedInteraction(federate: Federate, { extents, sentClass }: Sent, args: Args): Args | undefined {
  const { declared, federation } = federate;
  if (!extents && declared.subscribedInteractions.has(args[0] as Handle)) return args;
  const { dimensions } = federation.model.interactionClass(sentClass)!;
  return closest(federate, args, 1, ({ handle }) => {
    const interest = declared.subscribedInteractions.get(handle);
    return federation.regions.matching(interest, extents ?? NONE, dimensions).length > 0;
  });
}

/** An interaction's arguments, for the closest class that is wanted. `place` is that of its values. */
function closest(
  { federation }: Federate,
  args: Args,
  place: number,
  isWanted: (as: InteractionClass) => boolean,
): Args | undefined {
  const as = lineage(federation.model.interactionClass(args[0] as Handle)!).find(isWanted);
  if (!as || as.handle === args[0]) return as && args;
  return args.with(0, as.handle).with(place, promoted(args[place] as HandleValueMap, as));
}

function wantedValues(
  { declared, federation, handle, timeline }: Federate,
  object: ObjectInstance,
  { extents }: Sent,
  args: Args,
): Args | undefined {
  const subscribed = declared.subscribedAttributes.get(object.known.get(handle)!.objectClass);
  // Regions have been compared just now, unless the message could wait.
  const comparing = extents && (timeline.constrained || federation.switches.delaySubscriptionEvaluation);
  const values = restricted(args[1] as HandleValueMap, (attribute) => {
    const interest = subscribed?.get(attribute);
    if (!interest || !comparing) return interest !== undefined;
    const { dimensions } = federation.model.objectClass(object.objectClass)!.attributes.get(attribute)!;
    return federation.regions.matching(interest, extents, dimensions).length > 0;
  });
  if (values.size === 0) return undefined;
  return values === args[1] ? args : args.with(1, values);
}

/** Whether it subscribes to this interaction at this object: universally, or as one of its owners. */
export function wantsDirected(federate: Federate, object: ObjectInstance, interaction: Handle): boolean {
  return lineage(federate.federation.model.objectClass(object.objectClass)!).some(({ handle }) => {
    const universal = federate.declared.subscribedDirected.get(handle)?.get(interaction);
    return universal !== undefined && (universal || ownedBy(object, federate.handle).length > 0);
  });
}

/** A subscriber to a superclass gets only the parameters of that class. */
export function promoted(values: HandleValueMap, superclass: InteractionClass): HandleValueMap {
  return restricted(values, (parameter) => superclass.parameters.has(parameter));
}
