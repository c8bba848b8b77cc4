import { RtiException } from '../../hla/exceptions.js';
import { LAST_ROUND, type LogicalTime } from '../../hla/logical-time.js';
import type { OrderType } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import type { Stamp } from '../time/message.js';
import { type Instant, instant } from '../../hla/instant.js';

export function validTime({ federation: { domain } }: Federate, given: LogicalTime): LogicalTime {
  const time = domain.from(given);
  if (time === undefined) throw new RtiException('InvalidLogicalTime', `${given} is no ${domain.name}`);
  return time;
}

/** A message goes in time-stamp order only if it has a time, its sender regulates and its class asks for it. */
export function stamp(sender: Federate, given: LogicalTime | undefined, preferred: OrderType): Stamp {
  const time = given === undefined ? sender.timeline.now.time : validTime(sender, given);
  const ordered = given !== undefined && preferred === 'timestamp' && sender.timeline.lookahead !== undefined;
  sender.federation.time.backPressure.requireRoom(sender.name);
  const at = ordered ? sendingInstant(sender, time) : undefined;
  const sequence = ++sender.federation.sequence;
  let timing: Stamp['timing'] = [];
  if (ordered) {
    const handle = sender.federation.permits.retractionFor(sender.session);
    sender.federation.retractions.add(sender, sequence, time, handle);
    timing = [time, 'timestamp', 'timestamp', handle ?? sequence];
  } else if (given !== undefined) timing = [time, 'receive', 'receive'];
  return { sender: sender.name, sequence, serial: ++sender.timeline.sent, at, time, timing };
}

/** Whether a federate that has promised to send nothing before `floor` may send at `time`. */
function allows(floor: Instant, time: LogicalTime): boolean {
  return time > floor.time || (time === floor.time && floor.round < LAST_ROUND);
}

/**
 * Whether a send at this time is allowed only because the federate's last request was granted at an earlier time
 * than it asked for.
 */
export function needsGrant({ timeline, asked }: Federate, time: LogicalTime): boolean {
  if (!asked || timeline.lookahead === undefined) return false;
  return allows(timeline.sendFloor, time) && !allows(timeline.firstSend(asked.service, asked.at), time);
}

function sendingInstant(sender: Federate, time: LogicalTime): Instant {
  const { name, timeline, asked } = sender;
  const floor =
    asked && sender.isStill('advance') ? timeline.firstSend(asked.service, asked.at) : timeline.sendFloor;
  if (allows(floor, time)) return time === floor.time ? floor : instant(time, 1);
  const limit =
    floor.round < LAST_ROUND
      ? `before ${floor.time}, its time plus its lookahead`
      : `up to ${floor.time}; to send at a granted time, ask for it with an Available service`;
  throw new RtiException(
    'InvalidLogicalTime',
    `${name} cannot send at ${time}: it has promised to send nothing ${limit}`,
  );
}
