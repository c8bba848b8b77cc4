import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import { afterMicrotasks } from '../../base/turn.js';
import {
  decodeFrame,
  encodeFrame,
  FRAME,
  integerIn,
  NO_NUMBER,
  OPEN_FAILURE,
  PROTOCOL_VERSION,
  RESUME_FAILURE,
} from '../../hla/fedpro/frames.js';
import { StreamWire } from '../../hla/fedpro/stream-wire.js';
import { MAX_FRAME_BYTES, type WebSocketLike, WebSocketWire, type Wire } from '../../hla/wire.js';
import { FedproRemote } from './fedpro-remote.js';
import type { Service } from './port.js';
import { awaitGreeting, type Host } from './remote.js';
import { MAX_STRANGER_BYTES } from './settings.js';
import { QuickAck } from './quick-ack.js';

/** Serves the HLA 4 Federate Protocol, over TCP and over WebSocket. */
export function fedproService(host: Host): Service {
  return {
    check: (request) => host.guard.checkPage(request),
    request: (_request, response) =>
      void response.writeHead(426, { connection: 'close' }).end('This port speaks the Federate Protocol.\n'),
    webSocket: (webSocket, socket) => accept(host, new CorkedWire(webSocket, socket), socket),
    stream: (socket) => accept(host, new StreamWire(socket.setTimeout(0), MAX_FRAME_BYTES), socket),
  };
}

/** Clients want one frame to a WebSocket message, but those of one turn can still share a write. */
class CorkedWire extends WebSocketWire {
  constructor(
    webSocket: WebSocketLike,
    private readonly stream: Socket,
  ) {
    super(webSocket);
  }

  override send(frame: Uint8Array): void {
    const { stream } = this;
    if (stream.writableCorked === 0) {
      stream.cork();
      afterMicrotasks(() => stream.uncork());
    }
    super.send(frame);
  }
}

function accept(host: Host, wire: Wire, socket: Socket): void {
  let remote: FedproRemote | undefined;
  awaitGreeting(wire, (frame) => {
    remote = greet(host, wire, frame);
    if (!remote) return;
    remote.session.host = socket.remoteAddress ?? '';
    if (wire instanceof StreamWire && !('encrypted' in socket))
      remote.hastenAcknowledgements(new QuickAck(socket, () => wire.flush()));
  });
  socket.on('data', function limitStranger() {
    if (remote?.trusted) socket.off('data', limitStranger);
    else if (socket.bytesRead > MAX_STRANGER_BYTES) socket.destroy();
  });
}

function greet(host: Host, wire: Wire, bytes: Uint8Array): FedproRemote | undefined {
  const frame = decodeFrame(bytes);
  const decline = (type: number, number: number, payload: number[]): undefined => {
    wire.send(encodeFrame({ type, number, session: frame.session, received: NO_NUMBER }, payload));
    wire.end('closed');
  };
  if (frame.type === FRAME.open) {
    if (integerIn(frame) !== PROTOCOL_VERSION) return decline(FRAME.opened, 1, [OPEN_FAILURE.badVersion]);
    // The id is all that a resume has to show, so it is as hard to guess as a positive 64-bit number can be.
    const remote = new FedproRemote(host, randomBytes(8).readBigUInt64BE() >> 1n);
    remote.open(wire, frame);
    return remote;
  }
  if (frame.type !== FRAME.resume) throw new Error('the first frame must open or resume a session');
  const remote = host.remotes.get(frame.session);
  if (!(remote instanceof FedproRemote))
    return decline(FRAME.resumed, NO_NUMBER, [RESUME_FAILURE.unknownSession, NO_NUMBER]);
  if (remote.resume(wire, integerIn(frame, 0), integerIn(frame, 1))) return remote;
  remote.end('dropped', 'it could not resume where it had stopped');
  return decline(FRAME.resumed, NO_NUMBER, [RESUME_FAILURE.historyTooShort, NO_NUMBER]);
}
