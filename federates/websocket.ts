import type { FederateEnd, RtiEnd } from '../hla/link.js';
import { NativeChannel, readHello } from '../hla/native-channel.js';
import { decodeAnswers, encodeService, NATIVE_PROTOCOL, TOKEN_PROTOCOL } from '../hla/native-codec.js';
import type { Call } from '../hla/services/table.js';
import { type WebSocketLike, WebSocketWire, type Wire } from '../hla/wire.js';
import { CallWindow } from './call-window.js';
import { Connection, type ConnectionOptions } from './connection.js';

export interface NativeOptions extends ConnectionOptions {
  /** Default: the browser's own WebSocket. */
  createSocket?: (url: string, protocols: string[]) => WebSocketLike;
  /** Opens the RTI's local socket, where a client can. */
  dialLocally?: (name: string) => Wire;
}

declare const WebSocket: new (url: string, protocols: string[]) => WebSocketLike;

function browserSocket(url: string, protocols: string[]): WebSocketLike {
  return Object.assign(new WebSocket(url, protocols), { binaryType: 'arraybuffer' });
}

/** Speaks the native protocol, in Node or in a browser. */
export function openNative(url: string, client: FederateEnd, options: NativeOptions = {}): Promise<RtiEnd> {
  const { token, createSocket = browserSocket } = options;
  const hex = Array.from(new TextEncoder().encode(token), (byte) => byte.toString(16).padStart(2, '0'));
  const protocols = token ? [NATIVE_PROTOCOL, TOKEN_PROTOCOL + hex.join('')] : [NATIVE_PROTOCOL];
  const dial = (): Wire => new WebSocketWire(createSocket(url, protocols));
  return new NativeConnection(url, dial, client, options).open();
}

class NativeConnection extends Connection {
  declare protected readonly options: NativeOptions;
  private readonly channel = new NativeChannel(true);
  private readonly window = new CallWindow<Uint8Array>((call, pressing) => {
    this.channel.add(call);
    if (pressing) this.channel.hurry();
  });
  private session: string | undefined;

  private readonly answers: FederateEnd = {
    reply: (result) => {
      this.window.answered();
      this.client.reply(result);
    },
    refuse: (exception) => {
      this.window.answered();
      this.client.refuse(exception);
    },
    callback: (service, args) => this.client.callback(service, args),
  };

  call(service: Call, args: unknown[]): void {
    const call = encodeService(service, args);
    this.window.add(service, call, call.length);
  }

  hurry(): void {
    this.channel.hurry();
  }

  protected greet(wire: Wire): void {
    const { channel } = this;
    const take = (items: Uint8Array): void => decodeAnswers(items, this.answers);
    const ownPort = wire instanceof WebSocketWire ? wire.ownPort : undefined;
    channel.sayHello(wire, { session: this.session, ownPort });
    wire.onFrame = (frame) => {
      const { session, graceSeconds = this.graceSeconds, received, localSocket } = readHello(frame);
      if (!channel.history.confirm(received)) throw new Error('it resumes at a frame that was never sent');
      this.session = session;
      this.graceSeconds = graceSeconds;
      channel.resume(wire);
      const quicker = localSocket === undefined ? undefined : this.options.dialLocally?.(localSocket);
      this.established(wire, (next) => channel.receive(next, take), quicker);
    };
  }

  protected detach(): void {
    this.channel.wire = undefined;
  }

  protected ping(): void {
    this.channel.ping();
  }

  protected sayGoodbye(): void {
    this.channel.flush();
  }

  protected withhold(withholding: boolean): void {
    this.channel.withhold(withholding);
  }
}
