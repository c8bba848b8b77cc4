import { RtiException } from '../../hla/exceptions.js';
import { LAST_ROUND, type LogicalTime } from '../../hla/logical-time.js';
import { dropUnwanted } from '../delivery.js';
import type { Federate } from '../federate.js';
import { constrain, deliver } from '../time/grants.js';
import { type Instant, instant, isBefore, later } from '../../hla/instant.js';
import type { RequestService } from '../time/timeline.js';
import type { Handlers } from './handlers.js';
import { found } from './lookup.js';
import { validTime } from './stamp.js';

export const timeServices = {
  enableTimeRegulation(federate, given) {
    const { federation, timeline } = federate;
    requireNotEnablingRegulation(federate);
    if (timeline.lookahead !== undefined) {
      throw new RtiException('TimeRegulationAlreadyEnabled', `${federate.name} regulates time already`);
    }
    requireNotAdvancing(federate);
    timeline.lookahead = validLookahead(federate, given);
    federate.timeBefore = timeline.now.time;
    timeline.floor = federation.time.horizons.frontier;
    catchUp(federate, timeline.lookahead);
    raiseFloor(federate);
    warnIfExcused(federate);
    federate.notify('timeRegulationEnabled', [timeline.now.time]);
  },

  disableTimeRegulation(federate) {
    lookaheadOf(federate);
    federate.timeline.lookahead = undefined;
    federate.federation.time.update(federate);
  },

  enableTimeConstrained(federate) {
    const { federation, timeline } = federate;
    if (isConstrained(federate)) {
      throw new RtiException('TimeConstrainedAlreadyEnabled', `${federate.name} is time-constrained already`);
    }
    if (federation.terms?.clock === 'free-running') {
      const why = `${federation.name} is free-running, so no grant would wait for its nodes`;
      const advice = 'make the run paced, or use no time management';
      throw new RtiException(
        'RTIinternalError',
        `${federate.name} cannot be time-constrained: ${why}; ${advice}`,
      );
    }
    requireNoRequest(federate);
    warnIfExcused(federate);
    // A federate that has run ahead of the others waits for them.
    if (timeline.now.time <= federation.time.horizons.lowerBound.time) return constrain(federate);
    timeline.request = { service: 'enableTimeConstrained', at: timeline.now };
    federation.time.update(federate);
  },

  disableTimeConstrained(federate) {
    const { federation, timeline } = federate;
    if (!isConstrained(federate)) {
      throw new RtiException('TimeConstrainedIsNotEnabled', `${federate.name} is not time-constrained`);
    }
    timeline.constrained = false;
    federation.time.release(federate);
    federation.time.update(federate);
  },

  timeAdvanceRequest: (federate, time) => request(federate, 'timeAdvanceRequest', time),
  timeAdvanceRequestAvailable: (federate, time) => request(federate, 'timeAdvanceRequestAvailable', time),
  nextMessageRequest: (federate, time) => request(federate, 'nextMessageRequest', time),
  nextMessageRequestAvailable: (federate, time) => request(federate, 'nextMessageRequestAvailable', time),
  flushQueueRequest: (federate, time) => request(federate, 'flushQueueRequest', time),

  nextRoundRequest(federate, time, round, key, reachedTime, reachedRound = 0, deliverUntil) {
    const reached =
      reachedTime === undefined ? undefined : instant(validTime(federate, reachedTime), reachedRound + 1);
    const until = deliverUntil === undefined ? undefined : validTime(federate, deliverUntil);
    request(federate, 'nextRoundRequest', time, round, key, reached);
    federate.timeline.deliverUntil = until;
  },

  declareDelays(federate, names, delays) {
    const { federation, timeline } = federate;
    if (timeline.now.round >= 0)
      throw new RtiException('RTIinternalError', 'declare delays before the first grant');
    if (delays.length !== names.length || !delays.every((delay) => delay >= 0))
      throw new RtiException('InvalidLookahead', 'give one delay, from 0 to Infinity, for each name');
    timeline.delays = new Map(names.map((name, index) => [name, delays[index]!]));
    federation.time.noteDelays(federate);
  },

  enableAsynchronousDelivery(federate) {
    if (federate.timeline.asynchronous) {
      throw new RtiException('AsynchronousDeliveryAlreadyEnabled', 'asynchronous delivery is on already');
    }
    federate.timeline.asynchronous = true;
    federate.federation.time.release(federate);
  },

  disableAsynchronousDelivery({ timeline }) {
    if (!timeline.asynchronous) {
      throw new RtiException('AsynchronousDeliveryAlreadyDisabled', 'asynchronous delivery is off already');
    }
    timeline.asynchronous = false;
  },

  queryLogicalTime: (federate) =>
    federate.isStill('advance') || federate.isStill('regulation')
      ? federate.timeBefore
      : federate.timeline.now.time,
  queryGALT: (federate) => federate.federation.time.horizons.galt(federate),
  queryLITS: (federate) => federate.federation.time.horizons.lits(federate),

  modifyLookahead(federate, given) {
    lookaheadOf(federate);
    requireNotAdvancing(federate);
    federate.timeline.lookahead = validLookahead(federate, given);
    raiseFloor(federate);
  },

  queryLookahead: lookaheadOf,

  retract(federate, handle) {
    lookaheadOf(federate);
    federate.federation.retractions.retract(federate, handle);
  },
} satisfies Partial<Handlers>;

function request(
  federate: Federate,
  service: RequestService,
  given: LogicalTime,
  round?: number,
  key?: string,
  reached?: Instant,
): void {
  const { federation, timeline } = federate;
  requireNoRequest(federate);
  requireNotEnablingRegulation(federate);
  const at = instant(validTime(federate, given), round ?? 0, key);
  const inRounds = round !== undefined;
  if (inRounds ? !isBefore(timeline.now, at) : at.time < timeline.now.time) {
    const where = ({ time, round }: Instant): string => (inRounds ? `${time} round ${round}` : `${time}`);
    const message = `${federate.name} asked for ${where(at)} but is at ${where(timeline.now)}`;
    throw new RtiException('LogicalTimeAlreadyPassed', message);
  }
  timeline.inRounds = inRounds;
  timeline.keyed = key !== undefined;
  if (reached) timeline.noteReached(reached);
  // One that joined in the midst of a time's rounds takes part from the current round on.
  const { floor } = timeline;
  const current = inRounds && floor.time === at.time ? instant(at.time, floor.round - 1) : at;
  federate.asked = timeline.request = { service, at: later(at, current) };
  federate.timeBefore = timeline.now.time;
  if (federation.switches.delaySubscriptionEvaluation) dropUnwanted(federate);
  federation.time.release(federate);
  federation.time.update(federate);
  if (timeline.now.round < 0) federation.gate.pass(federate.name);
}

/**
 * The launcher took this federate for one with no time management, and let time start without it. So what it has
 * missed depends on how fast it started.
 */
function warnIfExcused({ name, federation: { gate, time } }: Federate): void {
  if (!gate.excused.delete(name) || time.horizons.frontier.time <= 0) return;
  gate.warn('late', name, 'has enabled time management only after time had started without it');
}

/** Moves a federate that starts to regulate to where what it sends is in nobody's past. */
function catchUp(federate: Federate, lookahead: LogicalTime): void {
  const { federation, timeline } = federate;
  const { floor: frontier, now } = timeline;
  const first = federation.domain.add(now.time, lookahead);
  const closed = frontier.round === LAST_ROUND;
  if (first > frontier.time || (first === frontier.time && !closed)) return;
  // With no lookahead it must be able to send at the time that it is told.
  const time = closed && lookahead <= 0 ? federation.domain.after(frontier.time) : frontier.time;
  timeline.now = instant(time, -1);
  if (!timeline.constrained) return;
  deliver(federate, instant(time, LAST_ROUND));
  timeline.promise = later(timeline.promise, instant(time, 0));
}

function raiseFloor(federate: Federate): void {
  const { federation, timeline } = federate;
  timeline.floor = timeline.firstSend('timeAdvanceRequestAvailable', timeline.now);
  federation.time.update(federate);
}

const isConstrained = (federate: Federate): boolean =>
  federate.timeline.constrained && !federate.isStill('constraint');

function lookaheadOf(federate: Federate): LogicalTime {
  const lookahead = federate.isStill('regulation') ? undefined : federate.timeline.actualLookahead;
  return found(lookahead, 'TimeRegulationIsNotEnabled', `${federate.name} does not regulate time`);
}

function validLookahead({ federation: { domain } }: Federate, given: LogicalTime): LogicalTime {
  return found(domain.from(given), 'InvalidLookahead', `${given} is no lookahead in ${domain.name}`);
}

/** The protocol does not say whether a call comes from within a callback. */
const notGiven = ({ name }: Federate, callback: string): string =>
  `${name} has yet to be given ${callback}; if it calls from within that callback, start the RTI with --calls-in-callbacks`;

function requireNotEnablingRegulation(federate: Federate): void {
  if (federate.isStill('regulation'))
    throw new RtiException('RequestForTimeRegulationPending', notGiven(federate, 'timeRegulationEnabled'));
}

function requireNotAdvancing(federate: Federate): void {
  const { name, timeline } = federate;
  if (federate.isStill('advance'))
    throw new RtiException('InTimeAdvancingState', notGiven(federate, 'its grant'));
  if (!timeline.advancing) return;
  throw new RtiException(
    'InTimeAdvancingState',
    `${name} still waits for the grant of its ${timeline.request?.service}`,
  );
}

function requireNoRequest(federate: Federate): void {
  requireNotAdvancing(federate);
  if (federate.isStill('constraint'))
    throw new RtiException('RequestForTimeConstrainedPending', notGiven(federate, 'timeConstrainedEnabled'));
  if (!federate.timeline.request) return;
  throw new RtiException(
    'RequestForTimeConstrainedPending',
    `${federate.name} still waits for timeConstrainedEnabled`,
  );
}
