// What a federate does in each workload. federate.cpp, federate.py and Federate.java do the same.
import { checkEqual } from '../support/suite.js';

const PAYLOAD_BYTES = 64;
const FAR_FUTURE = 1e12;
/** How many interactions the sender of a stream passes on in one go. */
const BURST = 1000;

export type Kind = 'ping-pong' | 'stream' | 'steps' | 'ring';

export interface Role {
  readonly kind: Kind;
  /** Federate 0 measures. */
  readonly index: number;
  readonly federates: number;
  readonly warmUpSeconds: number;
  readonly seconds: number;
  /** Makes federate.cpp time a whole stream of this length. With 0, and in other languages, a stream has no end. */
  readonly messages: number;
}

/** The services that the workloads need. */
export interface Services {
  /** To the next federate's class. */
  send(payload: Uint8Array, time?: number): PromiseLike<unknown>;
  timeAdvanceRequest(time: number): void;
  nextMessageRequestAvailable(time: number): void;
}

export interface Behaviour {
  start(): void;
  receive?(payload: Uint8Array, time: number | undefined): void;
  grant?(time: number): void;
}

type Report = (count: number, seconds: number) => void;

export function roleToArguments(role: Role): string[] {
  return [role.kind, role.index, role.federates, role.warmUpSeconds, role.seconds, role.messages].map(String);
}

export function roleFromArguments([kind, ...numbers]: string[]): Role {
  const [index = 0, federates = 0, warmUpSeconds = 0, seconds = 0, messages = 0] = numbers.map(Number);
  return { kind: kind as Kind, index, federates, warmUpSeconds, seconds, messages };
}

export const printResult: Report = (count, seconds) => console.log(`result ${count} ${seconds}`);

const clock = (): number => performance.now() / 1000;

/** Gives a function to call with the count so far. It reports once, on the `seconds` after `from`. */
function span(from: number, seconds: number, report: Report): (count: number, at: number) => void {
  let first: { at: number; count: number } | undefined;
  let done = false;
  return (count, at) => {
    if (done || at < from) return;
    first ??= { at, count };
    done = at - first.at >= seconds;
    if (done) report(count - first.count, at - first.at);
  };
}

function meter({ index, warmUpSeconds, seconds }: Role, report: Report): (count: number) => void {
  if (index !== 0) return () => undefined;
  let startedAt: number | undefined;
  const steady = span(warmUpSeconds, seconds, report);
  const early = span(
    seconds,
    seconds,
    (count, took) => warmUpSeconds >= 2 * seconds && console.log(`early ${count / took}`),
  );
  return (count) => {
    const at = clock() - (startedAt ??= clock());
    early(count, at);
    steady(count, at);
  };
}

export function numbered(sequence: number): Uint8Array {
  const payload = Buffer.allocUnsafe(PAYLOAD_BYTES).fill(0);
  payload.writeUInt32LE(sequence);
  return payload;
}

function checkNumber(payload: Uint8Array, expected: number): void {
  checkEqual('the size of a message', payload.length, PAYLOAD_BYTES);
  const sequence = payload[0]! | (payload[1]! << 8) | (payload[2]! << 16) | (payload[3]! << 24);
  checkEqual('a sequence number', sequence, expected);
}

function pingPong(role: Role, services: Services, report: Report): Behaviour {
  const measure = meter(role, report);
  const leads = role.index === 0;
  let trips = 0;
  return {
    start: () => leads && void services.send(numbered(0)),
    receive(payload) {
      checkNumber(payload, trips++);
      void services.send(numbered(leads ? trips : trips - 1));
      measure(trips);
    },
  };
}

function stream(role: Role, services: Services, report: Report): Behaviour {
  const measure = meter(role, report);
  let received = 0;
  /** Keeps two bursts under way. */
  async function sendAll(): Promise<void> {
    let earlier: PromiseLike<unknown> | undefined;
    for (let sequence = 0; ; sequence++) {
      const sent = services.send(numbered(sequence));
      if (sequence % BURST !== BURST - 1) continue;
      await earlier;
      earlier = sent;
    }
  }
  return {
    start: () => role.index !== 0 && void sendAll(),
    receive(payload) {
      checkNumber(payload, received++);
      // Reading the clock for each message would show in the rate.
      if (received % 100 === 0) measure(received);
    },
  };
}

function steps(role: Role, services: Services, report: Report): Behaviour {
  const measure = meter(role, report);
  let now = 0;
  return {
    start: () => services.timeAdvanceRequest(1),
    grant(time) {
      checkEqual('a granted time', time, ++now);
      services.timeAdvanceRequest(now + 1);
      measure(now);
    },
  };
}

/** The token's number and its time are both the count of hops. */
function ring(role: Role, services: Services, report: Report): Behaviour {
  const measure = meter(role, report);
  let due = role.index || role.federates;
  let tokens = 0;
  const pass = (now: number): void => void services.send(numbered(now + 1), now + 1);
  return {
    start() {
      if (role.index === 0) pass(0);
      services.nextMessageRequestAvailable(FAR_FUTURE);
    },
    receive(payload, time) {
      checkNumber(payload, due);
      checkEqual("the token's time", time, due);
      tokens++;
    },
    grant(time) {
      checkEqual('a granted time', time, due);
      checkEqual('the count of tokens before a grant', tokens--, 1);
      pass(due);
      services.nextMessageRequestAvailable(FAR_FUTURE);
      measure(due);
      due += role.federates;
    },
  };
}

export const BEHAVIOURS = { 'ping-pong': pingPong, stream, steps, ring };
