import { Queue } from '../../base/queue.js';
import { RtiException } from '../../hla/exceptions.js';
import {
  CALL_CODEC,
  CALLBACK_CODEC,
  encodeException,
  encodeResult,
  type Overload,
} from '../../hla/fedpro/codec.js';
import { tokenIn, tokenInSettings } from '../../hla/fedpro/credentials.js';
import {
  decodeFrame,
  encodeFrame,
  type Frame,
  FRAME,
  integerIn,
  isHeartbeat,
  NO_NUMBER,
  OK,
} from '../../hla/fedpro/frames.js';
import { Context } from '../../hla/fedpro/protobuf.js';
import { hasReached, History, numberAfter } from '../../hla/history.js';
import { type Call, type CallArguments, type Callback, CALLBACKS, CALLS } from '../../hla/services/table.js';
import type { Ending, Wire } from '../../hla/wire.js';
import { editionIn } from '../edition.js';
import { evolvedCallback, evolvedException, showsCpp } from './evolved.js';
import { openModule } from './module-urls.js';
import { encodingOnce, type Host, Remote } from './remote.js';
import { GREETING_TIMEOUT_MS } from './settings.js';
import type { PendingState } from '../../hla/link.js';
import { Handover } from './handover.js';
import type { QuickAck } from './quick-ack.js';
import { saysItPipelines } from '../../hla/fedpro/pipelining.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import { needsGrant } from '../services/stamp.js';

const encodeCallback = encodingOnce((args, overload: Overload<Callback>, context: Context) =>
  CALLBACK_CODEC.encode(overload, args, context),
);

/** The RTI's end of a Federate Protocol session. */
export class FedproRemote extends Remote {
  /** Whether it has presented the token, or needs none. */
  trusted = !this.host.guard.needsToken;
  protected readonly history = new History();
  private readonly context = new Context(
    'rti',
    (url) => openModule(url, this.host.settings),
    (module) => (this.isCpp ||= showsCpp(module)),
  );
  private isCpp = false;
  private readonly unanswered = new Queue<{ number: number; overload: Overload<Call> }>();
  private received = 0;
  /** The last frame that was no heartbeat. */
  private kept = NO_NUMBER;
  /** Heartbeats that were lost with a connection leave gaps in the numbers. */
  private resumed = false;
  private readonly handover = new Handover(this.host.settings.callsInCallbacks);
  private quickAck: QuickAck | undefined;
  private called = false;
  /** MAK's client skips and repeats numbers. It alone sends a heartbeat before its first call. */
  private miscounts = false;

  constructor(
    host: Host,
    private readonly id: bigint,
  ) {
    super(host, id);
  }

  open(wire: Wire, request: Frame): void {
    this.attach(wire);
    this.received = Math.max(request.number, 0);
    this.send(FRAME.opened, [OK]);
    // A client that has the session's id has had that frame, although it may never say so.
    this.history.confirm(1);
    if (this.trusted) return;
    const expel = (): void => void (this.trusted || this.end('closed', 'no token came'));
    setTimeout(expel, GREETING_TIMEOUT_MS).unref();
  }

  /** False if either side has lost frames that the other needs. */
  resume(wire: Wire, received: number, oldestHeld: number): boolean {
    const holds = (number: number): boolean => hasReached(number, oldestHeld);
    const holdsEnough = oldestHeld === NO_NUMBER || holds(numberAfter(this.received));
    if (!holdsEnough || !this.history.confirm(received === NO_NUMBER ? 1 : received)) return false;
    this.attach(wire);
    // A client that has let go of that frame has had our word for the heartbeats after it.
    const last = this.kept === NO_NUMBER || holds(this.kept) ? this.kept : this.received;
    this.received = Math.max(last, 0);
    this.resumed = true;
    wire.send(
      encodeFrame({ type: FRAME.resumed, number: NO_NUMBER, session: this.id, received: last }, [OK, last]),
    );
    for (const frame of this.history.unconfirmed()) wire.send(frame);
    this.reportBacklog();
    return true;
  }

  reply(result: unknown): void {
    const { number, overload } = this.unanswered.peek()!;
    this.send(FRAME.callResult, [number], encodeResult(overload, result, this.context));
    this.unanswered.shift();
    this.answered();
  }

  refuse(exception: RtiException): void {
    const { number, overload } = this.unanswered.shift()!;
    this.refuseCall(number, overload.service, exception);
    this.answered();
  }

  isPending(state: PendingState): boolean {
    return !this.miscounts && this.handover.isPending(state);
  }

  override callback(service: Callback, args: readonly unknown[]): void {
    if (!this.handover.delays(service, () => super.callback(service, args))) super.callback(service, args);
  }

  /** For a connection over plain TCP. */
  hastenAcknowledgements(quickAck: QuickAck): void {
    this.quickAck = quickAck;
  }

  protected sendCallback(service: Callback, args: readonly unknown[]): void {
    if (this.session.edition === 2010) {
      const instead = evolvedCallback(service, args, this.session.federate);
      if (!instead) return;
      [service, args] = instead;
    }
    const overload = CALLBACK_CODEC.choose(service, args);
    if (!overload) return;
    this.handover.sending(service, this.history.next);
    this.send(FRAME.callback, [], encodeCallback(args, overload, this.context));
  }

  protected receive(bytes: Uint8Array): void {
    const frame = decodeFrame(bytes);
    const { type, number, payload } = frame;
    this.miscounts ||= type === FRAME.heartbeat && !this.called;
    this.checkHeader(frame);
    this.received = number;
    if (!isHeartbeat(type)) this.kept = number;
    this.quickAck?.received(type === FRAME.callbackResult);
    // Clients read ahead without limit, so only the answer to a callback shows how far a federate has got.
    const answers = type === FRAME.callbackResult && payload.length >= 4 && !this.miscounts;
    this.history.confirm(answers ? integerIn(frame) : frame.received);

    if (answers) this.handover.answered(integerIn(frame));

    if (type === FRAME.call) this.call(frame);
    else if (type === FRAME.heartbeat) this.send(FRAME.heartbeatAnswer, [number]);
    // MAK's table has the next numbers for this request and its answer.
    else if (type === FRAME.terminate || type === FRAME.terminated) this.terminate(type + 1);
    else if (type !== FRAME.callbackResult) throw new Error(`a client does not send type ${type} here`);
  }

  protected sayGoodbye(reason: string): void {
    this.handover.release();
    if (this.called) this.sendCallback(CALLBACKS.connectionLost, [reason]);
  }

  /** Only the frame that terminates a session says that a client is leaving; it may close a connection to resume. */
  protected override lose(ending: Ending, reason: string): void {
    super.lose(ending === 'closed' ? 'dropped' : ending, reason);
  }

  private checkHeader({ number, session }: Frame): void {
    if (session !== this.id) throw new Error('it has the id of another session');
    const due = numberAfter(this.received);
    const inOrder = number === due || (this.resumed && hasReached(number, due));
    if (!inOrder && !this.miscounts) throw new Error(`it has number ${number} where ${due} was due`);
  }

  override end(ending: Ending, reason: string): void {
    this.handover.close();
    super.end(ending, reason);
  }

  private terminate(answer: number): void {
    this.handover.close();
    this.send(answer, []);
    this.called = false;
    this.end('closed', 'it dropped its connection');
  }

  private call({ number, payload, received }: Frame): void {
    this.called = true;
    try {
      if (!this.trusted && CALL_CODEC.peek(payload, this.context) !== CALLS.connect)
        throw new RtiException('NotConnected', 'connect with the token first');
      const request = CALL_CODEC.decode(payload, this.context);
      if (!request) throw new RtiException('RTIinternalError', 'this RTI does not have that service');
      const { overload, args } = request;
      if (overload.service === CALLS.connect) this.admit(...(args as CallArguments<'connect'>));
      if (overload.service === CALLS.connect && saysItPipelines(payload)) this.handover.close();
      this.throttle();
      this.handover.call(
        overload.service,
        received,
        () => this.sendNeedsGrant(overload.service, args),
        () => {
          this.unanswered.push({ number, overload });
          this.submit(overload.service, args, payload.length);
        },
      );
      if (this.handover.awaitsAnswer) this.quickAck?.hurry();
    } catch (error) {
      if (!(error instanceof RtiException)) throw error;
      this.refuseCall(number, CALL_CODEC.peek(payload, this.context), error);
    }
  }

  /** The Evolved API has no credentials, so the token may also be one of the settings. */
  private admit(...[configuration, credentials]: CallArguments<'connect'>): void {
    const settings = configuration?.additionalSettings ?? '';
    // A refusal, too, must be in the client's terms.
    this.session.edition = editionIn(settings) ?? this.session.edition;
    this.trusted ||= this.host.guard.accepts(
      tokenInSettings(settings) ?? (credentials && tokenIn(credentials)),
    );
    if (!this.trusted) throw new RtiException('Unauthorized', 'this RTI needs its token as the password');
  }

  private sendNeedsGrant({ parameters }: Call, args: readonly unknown[]): boolean {
    const { federate } = this.session;
    const time = args[parameters.findIndex(({ name }) => name === 'time')] as LogicalTime | undefined;
    return federate !== undefined && time !== undefined && needsGrant(federate, time);
  }

  private refuseCall(number: number, call: Call | undefined, exception: RtiException): void {
    const [name, message] =
      this.session.edition === 2010
        ? evolvedException(call, exception, this.isCpp)
        : [exception.name, exception.message];
    this.send(FRAME.callResult, [number], encodeException(name, message, this.context));
  }

  private send(type: number, integers: number[], message?: Uint8Array): void {
    const header = { type, number: this.history.next, session: this.id, received: this.received };
    const frame = encodeFrame(header, integers, message);
    if (isHeartbeat(type)) this.history.skip();
    else this.history.add(frame);
    this.wire?.send(frame);
    this.quickAck?.sent(this.handover.hasUnanswered);
    this.reportBacklog();
  }
}
