import { hostname } from 'node:os';
import { LOOPBACK } from '../../hla/addresses.js';
import type { RtiExec } from '../rti-exec.js';
import { fedproService } from './fedpro.js';
import { Guard } from './guard.js';
import { openLocalSocket } from './local-socket.js';
import { nativeService, resumeLocally } from './native.js';
import { openPort, type Port } from './port.js';
import type { Host, HostSettings } from './remote.js';

export interface Listener {
  /** Of the native protocol. */
  readonly url: string;
  readonly fedproUrl: string;
  /** Ends the session of a federate whose process is known to be dead, without waiting for it to resume. */
  endSessionOf(federationName: string, federateName: string, reason: string): Promise<void>;
  close(): Promise<void>;
}

const SHUT_DOWN = 'the RTI has shut down';

/** Serves the RTI over the native protocol and the Federate Protocol, into the same federations. */
export async function listen(rti: RtiExec, settings: HostSettings = {}): Promise<Listener> {
  const host: Host = { rti, settings, guard: new Guard(settings), remotes: new Map() };
  if (settings.serveConsole) rti.keepsValues = true;
  const local = await openLocalSocket(settings, (wire) => resumeLocally(host, wire));
  let native: Port | undefined;
  let fedpro: Port;
  try {
    native = await openPort(settings.port ?? 0, settings, nativeService(host, local));
    fedpro = await openPort(settings.fedproPort ?? 0, settings, fedproService(host));
  } catch (error) {
    await Promise.all([native?.close(), local?.close()]);
    throw error;
  }
  const address = `${settings.tls ? 's' : ''}://${reachableName(settings.host ?? LOOPBACK)}`;

  function endSessions(): void {
    // All are hung up first, so that none is granted a time because another has gone.
    for (const remote of host.remotes.values()) remote.hangUp('closed', SHUT_DOWN);
    for (const remote of host.remotes.values()) remote.end('closed', SHUT_DOWN);
  }

  return {
    url: `ws${address}:${native.number}`,
    fedproUrl: `fedpro${address}:${fedpro.number}`,
    async endSessionOf(federationName, federateName, reason) {
      const remote = [...host.remotes.values()].find(
        ({ session: { federate } }) =>
          federate?.name === federateName && federate.federation.name === federationName,
      );
      await remote?.abandon(reason);
    },
    async close() {
      endSessions();
      await Promise.all([native.close(), fedpro.close(), local?.close()]);
      // A connection that was just being made may have opened one since.
      endSessions();
    },
  };
}

/** Nobody can connect to "every address". */
function reachableName(host: string): string {
  if (host === '0.0.0.0' || host === '::') return hostname();
  return host.includes(':') ? `[${host}]` : host;
}
