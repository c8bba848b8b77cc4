import { Queue } from '../base/queue.js';
import { afterMicrotasks } from '../base/turn.js';
import { RtiException } from '../hla/exceptions.js';
import { type FederateEnd, OVERHEAD_BYTES, type RtiEnd } from '../hla/link.js';
import type { CALLBACK_ROWS } from '../hla/services/callbacks.js';
import type { CALL_ROWS } from '../hla/services/calls.js';
import {
  type Call,
  type CallArguments,
  type Callback,
  type CallbackArguments,
  CALLBACKS,
  type CallResult,
  CALLS,
  validate,
} from '../hla/services/table.js';
import type { FomFile, FomSource, HandleValueMap } from '../hla/types.js';
import { Answer } from './answer.js';

// Mapping over the keys of the tables carries each row's comment into the editor's hints.
type Calls = {
  -readonly [N in keyof typeof CALL_ROWS]: (...args: CallArguments<N>) => Promise<CallResult<N>>;
};

/**
 * The standard's services. A call is sent without waiting for earlier ones, and they take effect in order,
 * so calls made in one go share a round trip. A refusal rejects with an RtiException.
 */
export interface RtiAmbassador extends Calls {
  /** HLA 1.3's name for nextMessageRequest. */
  nextEventRequest: Calls['nextMessageRequest'];
  /** HLA 1.3's name for nextMessageRequestAvailable. */
  nextEventRequestAvailable: Calls['nextMessageRequestAvailable'];
  /** Drops the connection at once. If the federate is still joined, the others are told that it was lost. */
  close(): void;
}

/**
 * The callbacks that the RTI makes to a federate. Leave out those that you do not need. A callback may return
 * a promise. Later callbacks do not wait for it, but while many such promises are pending, the RTI slows the
 * senders.
 */
export type FederateAmbassador = {
  -readonly [N in keyof typeof CALLBACK_ROWS]?: (...args: CallbackArguments<N>) => void;
};

/** How a client reaches an RTI. A lost link is reported as the connectionLost callback. */
export interface Transport {
  open(client: FederateEnd): Promise<RtiEnd>;
  /** Reads a FOM module that is named by its path, where there are files. */
  readModule?: (path: string) => FomFile;
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export async function createAmbassador(
  transport: Transport,
  federate: FederateAmbassador,
): Promise<RtiAmbassador> {
  const client = new Client(federate, transport.readModule);
  client.link = await transport.open(client);
  const methods = Object.values(CALLS).map((call) => [
    call.name,
    (...args: unknown[]) => client.call(call, args),
  ]);
  const calls = Object.fromEntries(methods) as Calls;
  return {
    ...calls,
    disconnect: () => calls.disconnect().then(() => client.end('it has disconnected')),
    close: () => client.end('it dropped its connection'),
    nextEventRequest: calls.nextMessageRequest,
    nextEventRequestAvailable: calls.nextMessageRequestAvailable,
  };
}

/** Matches answers to calls, and runs callbacks. */
class Client implements FederateEnd {
  link: RtiEnd | undefined;
  private ended = '';
  private readonly waiters = new Queue<Waiter>();
  private calling: Waiter | undefined;
  private readonly inbox = new Queue<[Callback, readonly unknown[], bytes: number]>();
  /** The bytes of the callbacks that the federate has not finished with. */
  private backlog = 0;
  private scheduled = false;

  constructor(
    private readonly federate: FederateAmbassador,
    private readonly readModule: Transport['readModule'],
  ) {}

  call(service: Call, args: unknown[]): Promise<unknown> {
    let waiter!: Waiter;
    const answer = new Answer((resolve, reject) => (waiter = { resolve, reject }));
    answer.onWanted = this.hurry;
    try {
      if (!this.link)
        throw new RtiException('NotConnected', `${service.name} has no RTI to go to: ${this.ended}`);
      validate(service, args);
      if (service.unjoined) this.readModules(service, args);
      // An RTI in this process answers before its call returns. A call that throws gets no answer.
      this.calling = waiter;
      this.link.call(service, args);
      if (this.calling) this.waiters.push(waiter);
    } catch (error) {
      waiter.reject(error);
    }
    this.calling = undefined;
    return answer;
  }

  end(reason: string): void {
    this.ended ||= reason;
    const { link } = this;
    this.link = undefined;
    link?.close(reason);
    while (this.waiters.size > 0) this.refuse(new RtiException('NotConnected', reason));
  }

  reply(result: unknown): void {
    this.nextWaiter()?.resolve(result);
  }

  refuse(exception: RtiException): void {
    this.nextWaiter()?.reject(exception);
  }

  /** Callbacks wait until code that awaits an earlier answer has gone on, so it cannot miss them. */
  callback(service: Callback, args: readonly unknown[]): void {
    if (this.ended) return;
    if (service === CALLBACKS.connectionLost) this.end(args[0] as string);
    const bytes = args.reduce(addBytes, OVERHEAD_BYTES);
    this.inbox.push([service, args, bytes]);
    this.count(bytes);
    this.schedule();
  }

  private readonly hurry = (): void => {
    if (this.waiters.size > 0) this.link?.hurry?.();
  };

  private nextWaiter(): Waiter | undefined {
    if (this.waiters.size > 0) return this.waiters.shift();
    const { calling } = this;
    this.calling = undefined;
    return calling;
  }

  private count(bytes: number): void {
    this.backlog += bytes;
    this.link?.behind?.(this.backlog);
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    afterMicrotasks(this.runCallbacks);
  }

  private readonly runCallbacks = (): void => {
    this.scheduled = false;
    try {
      // Those that arrive meanwhile follow an answer that has not been seen yet.
      for (let count = this.inbox.size; count > 0; count--) this.run(...this.inbox.shift()!);
    } finally {
      if (this.inbox.size > 0) this.schedule();
    }
  };

  private run({ name }: Callback, args: readonly unknown[], bytes: number): void {
    const method = this.federate[name] as ((...args: readonly unknown[]) => unknown) | undefined;
    // A federate that waits for a grant would otherwise end silently, or never.
    if (!method && name === 'connectionLost') throw new RtiException('NotConnected', args[0] as string);
    let work: unknown;
    try {
      work = method?.call(this.federate, ...args);
    } finally {
      if (work instanceof Promise) void work.finally(() => this.count(-bytes));
      else this.count(-bytes);
    }
  }

  private readModules({ parameters }: Call, args: unknown[]): void {
    const { readModule } = this;
    parameters.forEach(({ kindName }, index) => {
      if (kindName !== 'modules' || !args[index] || !readModule) return;
      args[index] = (args[index] as FomSource[]).map((one) =>
        typeof one === 'string' ? readModule(one) : one,
      );
    });
  }
}

function addBytes(sum: number, value: unknown): number {
  if (value instanceof Uint8Array) return sum + value.length;
  if (value instanceof Map) for (const bytes of (value as HandleValueMap).values()) sum += bytes.length;
  return sum;
}
