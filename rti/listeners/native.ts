import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { flushingAfter } from '../../hla/batch.js';
import type { RtiException } from '../../hla/exceptions.js';
import { NativeChannel, readHello } from '../../hla/native-channel.js';
import { decodeCalls, encodeRefusal, encodeService, NATIVE_PROTOCOL } from '../../hla/native-codec.js';
import type { Call, Callback } from '../../hla/services/table.js';
import { WebSocketWire, type Wire } from '../../hla/wire.js';
import { withoutProducer } from './evolved.js';
import type { Refusal } from './guard.js';
import type { LocalSocket } from './local-socket.js';
import type { Service } from './port.js';
import { awaitGreeting, encodingOnce, type Host, isStamped, Remote } from './remote.js';

/** Serves the RTI over WebSocket with MessagePack. */
export function nativeService(host: Host, local?: LocalSocket): Service {
  const { guard } = host;
  return {
    check: (request) => guard.checkPage(request) ?? guard.checkToken(request) ?? checkVersion(request),
    request: (request, response) => serveRequest(host, request, response),
    elsewhere: () => local?.connections() ?? 0,
    webSocket(webSocket, socket) {
      const wire = new WebSocketWire(webSocket);
      awaitGreeting(wire, (frame) => {
        const { session, received, ownPort } = readHello(frame);
        const remote =
          session === undefined
            ? new NativeRemote(host, randomBytes(16).toString('hex'))
            : resumed(host, wire, session);
        if (!remote) return;
        remote.session.host = socket.remoteAddress ?? '';
        // Through a tunnel or a proxy the ports differ, and the client's machine may be another.
        const direct = ownPort === socket.remotePort && socket.remoteAddress === socket.localAddress;
        remote.greet(wire, received, direct ? local?.name : undefined);
      });
    },
  };
}

/** The local socket checks no token, so it opens no session: it takes those that the port has let in. */
export function resumeLocally(host: Host, wire: Wire): void {
  awaitGreeting(wire, (frame) => {
    const { session, received } = readHello(frame);
    resumed(host, wire, session)?.greet(wire, received);
  });
}

/** The session with this id. If there is none, it ends the wire. */
function resumed(host: Host, wire: Wire, id: string | undefined): NativeRemote | undefined {
  const remote = host.remotes.get(id);
  if (remote instanceof NativeRemote) return remote;
  wire.end('closed', 'it no longer has this session');
  return undefined;
}

function checkVersion({ headers }: IncomingMessage): Refusal | undefined {
  const offered = headers['sec-websocket-protocol']?.split(/\s*,\s*/);
  if (offered?.includes(NATIVE_PROTOCOL)) return undefined;
  return { status: 426, text: `This port speaks ${NATIVE_PROTOCOL}; the Federate Protocol has its own.` };
}

function serveRequest(
  { rti, guard, settings }: Host,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const answer = ({ status, text }: Refusal): void =>
    void response.writeHead(status, { 'content-type': 'text/plain', connection: 'close' }).end(`${text}\n`);
  const foreign = guard.checkPage(request);
  if (!foreign && guard.signIn(request, response)) return;
  const refusal = foreign ?? guard.checkToken(request);
  if (!refusal && settings.serveConsole && request.url?.startsWith('/console/'))
    return settings.serveConsole(rti, request, response);
  if (refusal || !settings.handler) return answer(refusal ?? { status: 426, text: 'This is a devsfed RTI.' });
  try {
    settings.handler(request, response);
  } catch {
    // No request may take the federations down.
    response.destroy();
  }
}

const encodeCallback = encodingOnce((args, service: Callback) => encodeService(service, args));
const encodeWithoutProducer = encodingOnce((args, service: Callback) =>
  encodeService(service, withoutProducer(service, args)),
);

class NativeRemote extends Remote {
  private readonly channel = new NativeChannel();
  protected readonly history = this.channel.history;

  constructor(
    host: Host,
    private readonly id: string,
  ) {
    super(host, id);
  }

  greet(wire: Wire, received: number, localSocket?: string): void {
    this.attach(wire);
    if (!this.history.confirm(received)) throw new Error('it resumes at a frame that the RTI does not have');
    this.channel.sayHello(wire, { session: this.id, graceSeconds: this.graceSeconds, localSocket });
    this.channel.resume(wire);
    this.reportBacklog();
  }

  reply(result: unknown): void {
    this.channel.addReply(result, this.waitingBytes > 0);
    this.reportBacklog();
    this.answered();
  }

  refuse(exception: RtiException): void {
    this.send(encodeRefusal(exception));
    this.answered();
  }

  protected sendCallback(service: Callback, args: readonly unknown[], alone: boolean): void {
    const { edition, federate } = this.session;
    const hidesProducer = edition === 2010 && !federate?.switches.conveyProducingFederate;
    if (!alone || isStamped(args))
      return this.send((hidesProducer ? encodeWithoutProducer : encodeCallback)(args, service));
    this.channel.addService(service, hidesProducer ? withoutProducer(service, args) : args);
    this.reportBacklog();
  }

  protected receive(frame: Uint8Array): void {
    flushingAfter(this.takeFrame, frame);
  }

  protected sayGoodbye(): void {
    this.channel.flush();
  }

  protected override useWire(wire: Wire | undefined): void {
    super.useWire(wire);
    this.channel.wire = undefined;
  }

  private send(item: Uint8Array): void {
    this.channel.add(item);
    this.reportBacklog();
  }

  private readonly takeFrame = (frame: Uint8Array): void => this.channel.receive(frame, this.takeCalls);

  private readonly takeCalls = (items: Uint8Array): void => {
    this.throttle();
    decodeCalls(items, this.takeCall);
  };

  private readonly takeCall = (service: Call, args: unknown[], bytes: number): void =>
    this.submit(service, args, bytes);
}
