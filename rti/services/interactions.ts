import type { InteractionClass } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import { type Handle, type HandleValueMap, NO_TAG, RELIABLE } from '../../hla/types.js';
import { lineage } from '../declarations.js';
import { isUndecided, promoted, sentWithin, wantsDirected } from '../delivery.js';
import { conveyed, type Region } from '../distribution/regions.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { isManagement } from '../management/management.js';
import { type Message, messageOf, retractionOf, type Stamp, withRegions } from '../time/message.js';
import { NONE } from '../objects/instance.js';
import type { Audience } from '../subscribers.js';
import { receiverList, tell } from '../tap.js';
import type { Handlers } from './handlers.js';
import {
  interactionClassOf,
  knownObject,
  publishedInteractionClass,
  transportationOf,
  usableRegions,
} from './lookup.js';
import { stamp } from './stamp.js';

export const interactionServices = {
  sendInteraction: (federate, handle, values, tag = NO_TAG, time) =>
    send(federate, publishedInteractionClass(federate, handle), values, NONE, tag, time),

  sendInteractionWithRegions(federate, handle, values, handles, tag = NO_TAG, time) {
    const sent = publishedInteractionClass(federate, handle);
    const regions = usableRegions(federate, handles, sent);
    if (regions.length > 0) return send(federate, sent, values, regions, tag, time);
    // An empty set of regions overlaps nothing.
    return retractionOf(stampFor(federate, sent, values, time));
  },

  sendDirectedInteraction(federate, handle, target, values, tag = NO_TAG, time) {
    const { federation, declared } = federate;
    const sent = interactionClassOf(federate, handle);
    const object = knownObject(federate, target);
    const classes = lineage(federation.model.objectClass(object.objectClass)!);
    if (!classes.some((one) => declared.publishedDirected.get(one.handle)?.has(handle))) {
      throw new RtiException(
        'InteractionClassNotPublished',
        `${federate.name} does not publish ${sent.name} for ${object.name}`,
      );
    }
    const stamped = stampFor(federate, sent, values, time);
    const transportation = transportationFor(federate, sent);
    federate.count('directedInteractionsSent', handle, transportation);
    const waiting = new Set([...object.known.keys()].filter((one) => one !== federate.handle));
    const receivers = receiverList(federation);
    for (const as of lineage(sent)) {
      const args = [as.handle, target, promoted(values, as), tag, transportation, federate.handle];
      const message = messageOf('receiveDirectedInteraction', args, stamped, handle);
      for (const one of waiting) {
        const receiver = federation.federates.get(one)!;
        if (!isUndecided(receiver, stamped) && !wantsDirected(receiver, object, as.handle)) continue;
        waiting.delete(one);
        receivers?.push(receiver.name);
        federation.time.post(receiver, message);
      }
    }
    if (receivers) tell(federate, 'directed', { ofClass: sent, object, values, tag, receivers }, stamped);
    return retractionOf(stamped);
  },

  changeInteractionOrderType(federate, handle, order) {
    federate.declared.interactionOrder.set(publishedInteractionClass(federate, handle).handle, order);
  },

  requestInteractionTransportationTypeChange(federate, handle, transportation) {
    publishedInteractionClass(federate, handle);
    federate.declared.interactionTransportation.set(
      handle,
      transportationOf(federate, transportation).handle,
    );
    federate.notify('confirmInteractionTransportationTypeChange', [handle, transportation]);
  },

  queryInteractionTransportationType(federate, other, handle) {
    const { federation } = federate;
    const sent = interactionClassOf(federate, handle);
    const changed = federation.federates.get(other)?.declared.interactionTransportation.get(handle);
    const transportation = changed ?? federation.model.transportation(sent.transportation)!.handle;
    federate.notify('reportInteractionTransportationType', [other, handle, transportation]);
  },
} satisfies Partial<Handlers>;

function send(
  federate: Federate,
  sent: InteractionClass,
  values: HandleValueMap,
  regions: readonly Region[],
  tag: Uint8Array,
  time: LogicalTime | undefined,
): number | undefined {
  const { federation } = federate;
  const stamped = stampFor(federate, sent, values, time);
  const transportation = transportationFor(federate, sent);
  federate.count('interactionsSent', sent.handle, transportation);
  if (regions.length > 0 || federate.lastRegions.size > 0) federate.lastRegions.set(sent.handle, regions);
  if (isManagement(sent)) federation.management.receive(federate, sent, values);
  const receivers = receiverList(federation);
  for (const { receivedAs, federates } of audiences(federation, sent, regions, stamped)) {
    const known = receivedAs === sent ? values : promoted(values, receivedAs);
    const args = [receivedAs.handle, known, tag, transportation, federate.handle];
    const message = sentWithin(messageOf('receiveInteraction', args, stamped, sent.handle), regions);
    let conveying: Message | undefined;
    for (const receiver of federates) {
      if (receiver === federate) continue;
      receivers?.push(receiver.name);
      if (regions.length > 0 && receiver.switches.conveyRegionDesignatorSets) {
        conveying ??= withRegions(
          message,
          regions.map((region) => conveyed(region, sent.dimensions)),
        );
        federation.time.post(receiver, conveying);
      } else federation.time.post(receiver, message);
    }
  }
  if (receivers) tell(federate, 'interaction', { ofClass: sent, values, tag, receivers }, stamped);
  return retractionOf(stamped);
}

/** Those that decide later get the interaction as it was sent. */
function audiences(
  { interactionSubscribers, switches, federates: all }: FedExec,
  sent: InteractionClass,
  regions: readonly Region[],
  stamped: Stamp,
): Audience[] {
  const subscribed = interactionSubscribers.audiences(sent, regions);
  if (!switches.delaySubscriptionEvaluation) return subscribed;
  const undecided = new Set([...all.values()].filter((one) => isUndecided(one, stamped)));
  return [
    { receivedAs: sent, federates: [...undecided] },
    ...subscribed.map((each) => ({
      ...each,
      federates: each.federates.filter((one) => !undecided.has(one)),
    })),
  ];
}

function stampFor(
  federate: Federate,
  sent: InteractionClass,
  values: HandleValueMap,
  time: LogicalTime | undefined,
): Stamp {
  for (const parameter of values.keys()) {
    if (sent.parameters.has(parameter)) continue;
    throw new RtiException(
      'InteractionParameterNotDefined',
      `${sent.name} has no parameter with handle ${parameter}`,
    );
  }
  return stamp(federate, time, federate.declared.interactionOrder.get(sent.handle) ?? sent.order);
}

function transportationFor(
  { declared, federation }: Federate,
  { handle, transportation }: InteractionClass,
): Handle {
  const changed = declared.interactionTransportation.get(handle);
  return (
    changed ??
    (transportation === 'HLAreliable' ? RELIABLE : federation.model.transportation(transportation)!.handle)
  );
}
