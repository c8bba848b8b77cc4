import { Queue } from '../base/queue.js';
import { RtiException } from '../hla/exceptions.js';
import { CALL_CODEC, CALLBACK_CODEC, decodeResult, type Overload } from '../hla/fedpro/codec.js';
import { credentialsOf } from '../hla/fedpro/credentials.js';
import { FRAME } from '../hla/fedpro/frames.js';
import { withPipelining } from '../hla/fedpro/pipelining.js';
import { Context } from '../hla/fedpro/protobuf.js';
import type { FederateEnd, RtiEnd } from '../hla/link.js';
import { PASSIVE_FORMS } from '../hla/services/overloads.js';
import { type Call, CALLBACKS, CALLS } from '../hla/services/table.js';
import type { RtiConfiguration } from '../hla/types.js';
import type { Wire } from '../hla/wire.js';
import { CallWindow } from './call-window.js';
import { cannotReach, type ConnectionOptions } from './connection.js';
import { FedproSession } from './fedpro-session.js';

export interface FedproOptions extends ConnectionOptions {
  /** For the connect call, which opens every session of the Federate Protocol. */
  configuration?: RtiConfiguration;
}

type Answers = Pick<FederateEnd, 'reply' | 'refuse'>;

/** A call, from when it is made until its answer has been passed on. */
interface Pending {
  readonly to: Answers;
  readonly overload?: Overload;
  readonly payload?: Uint8Array;
  outcome?: { result: unknown } | RtiException;
}

/** Speaks the HLA 4 Federate Protocol, to this RTI or another vendor's. */
export async function openFedpro(
  url: string,
  dial: () => Wire,
  client: FederateEnd,
  options: FedproOptions,
): Promise<RtiEnd> {
  const connection = await new FedproConnection(url, dial, client, options).open();
  await connection.connect(options);
  return connection;
}

class FedproConnection extends FedproSession {
  private readonly context = new Context('client');
  private readonly pending = new Queue<Pending>();
  private readonly byNumber = new Map<number, Pending>();
  private readonly window = new CallWindow<Pending>((call) =>
    this.byNumber.set(this.send(FRAME.call, [], call.payload), call),
  );
  /** Calls that cannot be encoded until an earlier one has been answered. */
  private postponed: [Call, unknown[]][] | undefined;
  /** The result of the connect call, kept for a federate that makes that call itself. */
  private greeting: unknown;
  private failConnect: ((exception: RtiException) => void) | undefined;

  async connect({ configuration, token }: FedproOptions): Promise<void> {
    try {
      this.greeting = await new Promise((reply, refuse) => {
        this.failConnect = refuse;
        this.request(CALLS.connect, [configuration, token ? credentialsOf(token) : undefined], {
          reply,
          refuse,
        });
      });
      this.failConnect = undefined;
    } catch (error) {
      this.close('it was not let in');
      throw error;
    }
  }

  call(service: Call, args: unknown[]): void {
    const passive = PASSIVE_FORMS[service.name];
    if (this.postponed) this.postponed.push([service, structuredClone(args)]);
    else if (passive)
      this.call(CALLS[passive], [...service.parameters.map((_, place) => args[place]), false]);
    else if (service === CALLS.connect && this.greeting) {
      this.enqueue({ to: this.client, outcome: { result: this.greeting } });
      this.greeting = undefined;
    } else if (service === CALLS.joinFederationExecution) {
      // Its result says how times are encoded.
      this.awaitAnswer(service, args, (result) => this.client.reply(result));
    } else if (service === CALLS.resignFederationExecution && args[0] === undefined) {
      // The protocol cannot leave the action out.
      this.awaitAnswer(CALLS.getAutomaticResignDirective, [], (action) => this.call(service, [action]));
    } else this.request(service, args, this.client);
  }

  protected override fail(reason: string): void {
    if (this.failConnect) this.failConnect(cannotReach(this.url, reason));
    else super.fail(reason);
  }

  protected takeResult(number: number, payload: Uint8Array): void {
    const call = this.byNumber.get(number);
    if (!call) throw new Error('it answers a call that was not made');
    this.byNumber.delete(number);
    try {
      call.outcome = { result: decodeResult(call.overload!, payload, this.context) };
    } catch (error) {
      if (!(error instanceof RtiException)) throw error;
      call.outcome = error;
    }
    this.window.answered();
    this.passOn();
  }

  protected takeCallback(payload: Uint8Array): void {
    const request = CALLBACK_CODEC.decode(payload, this.context);
    if (request?.overload.service === CALLBACKS.connectionLost) this.fail(request.args[0] as string);
    else if (request) this.client.callback(request.overload.service, request.args);
  }

  private request(service: Call, args: unknown[], to: Answers): void {
    try {
      const overload = CALL_CODEC.choose(service, args);
      if (!overload) {
        const message = `${service.name} is an extension, which the Federate Protocol does not carry`;
        throw new RtiException('RTIinternalError', message);
      }
      const payload = CALL_CODEC.encode(overload, args, this.context);
      const call = { to, overload, payload: service === CALLS.connect ? withPipelining(payload) : payload };
      this.window.add(service, call, call.payload.length);
      this.enqueue(call);
    } catch (error) {
      if (!(error instanceof RtiException)) throw error;
      this.enqueue({ to, outcome: error });
    }
  }

  private awaitAnswer(service: Call, args: unknown[], reply: (result: unknown) => void): void {
    const postponed: [Call, unknown[]][] = (this.postponed = []);
    const then =
      <T>(take: (answer: T) => void) =>
      (answer: T): void => {
        this.postponed = undefined;
        take(answer);
        for (const call of postponed) this.call(...call);
      };
    const refuse = (exception: RtiException): void => this.client.refuse(exception);
    this.request(service, args, { reply: then(reply), refuse: then(refuse) });
  }

  private enqueue(call: Pending): void {
    this.pending.push(call);
    this.passOn();
  }

  /** An RTI may answer in any order; the federate gets answers in the order of its calls. */
  private passOn(): void {
    while (this.pending.peek()?.outcome) {
      const { to, outcome } = this.pending.shift()!;
      if (outcome instanceof RtiException) to.refuse(outcome);
      else to.reply(outcome!.result);
    }
  }
}
