import type { RtiException } from '../../hla/exceptions.js';
import { type Call, type Callback, type CallbackName, CALLBACKS } from '../../hla/services/table.js';
import type { FomSource } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { declaredException } from './evolved-exceptions.js';

const LARGEST_UNZIPPED_IN_JAVA = 1024;

/**
 * Whether a module that came unzipped shows the C++ client, which passes on what it was given. The Java client sends
 * a small file under its bare name, or else a URL as Java prints it.
 */
export function showsCpp(module: FomSource): boolean {
  if (typeof module === 'string') return !/^[a-z][\w+.-]+:(?!\/\/\/)/i.test(module);
  return module.content.length > LARGEST_UNZIPPED_IN_JAVA || /[/\\]/.test(module.name);
}

/** The name and text under which a refusal reaches an Evolved federate. */
export function evolvedException(
  call: Call | undefined,
  { name, message }: RtiException,
  isCpp: boolean,
): [name: string, message: string] {
  const declared = declaredException(call?.name, name);
  if (!declared) return ['RTIinternalError', `${name}: ${message}`];
  // The Java client knows these two only by their HLA 4 names, and the C++ client only by their old ones.
  return [isCpp ? declared : declared.replace(/^(CouldNotOpen|ErrorReading)FDD$/, '$1FOM'), message];
}

/** The Java client and our C++ library take this handle for none. */
const NO_PRODUCER = 0;

const UNKNOWN = new Set<CallbackName>([
  'reportFederationExecutionMembers',
  'reportFederationExecutionDoesNotExist',
  'receiveDirectedInteraction',
]);

/** What an Evolved federate gets in place of a callback, if anything. */
export function evolvedCallback(
  service: Callback,
  args: readonly unknown[],
  receiver: Federate | undefined,
): [Callback, readonly unknown[]] | undefined {
  if (service === CALLBACKS.flushQueueGrant) return [CALLBACKS.timeAdvanceGrant, [args[0]]];
  if (service === CALLBACKS.federateResigned) return [CALLBACKS.connectionLost, [args[0]]];
  if (UNKNOWN.has(service.name)) return undefined;
  return [service, receiver?.switches.conveyProducingFederate ? args : withoutProducer(service, args)];
}

const PRODUCER_PLACES = new Map(
  Object.values(CALLBACKS).map((service) => [
    service,
    service.parameters.findIndex(({ name }) => name === 'producingFederate'),
  ]),
);

/** For an Evolved federate whose switch `conveyProducingFederate` is off. */
export function withoutProducer(service: Callback, args: readonly unknown[]): readonly unknown[] {
  const place = PRODUCER_PLACES.get(service)!;
  if (place < 0) return args;
  const copy = args.slice();
  copy[place] = NO_PRODUCER;
  return copy;
}
