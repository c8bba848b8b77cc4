import type { FederateEnd, RtiEnd } from '../hla/link.js';
import type { ListenSettings } from './listeners/settings.js';
import type { RtiObserver } from './rti-exec.js';
import type { SaveStore } from './save/store.js';

/** An RTI in this process. Pass it to `connect` to join without a socket, or give other processes its URL. */
export interface Rti {
  /** The URL at which devsfed's own client libraries connect. */
  readonly url: string;
  /** The URL at which clients of the HLA 4 Federate Protocol connect. */
  readonly fedproUrl: string;
  /** Links a client in this process to the RTI. The function `connect` calls it for you. */
  connect(client: FederateEnd): RtiEnd;
  /** Stops the RTI, and closes its ports and connections. */
  close(): Promise<void>;
}

/** The settings of `startRti`. */
export interface StartOptions extends ListenSettings {
  /** A folder for federation saves, or a store of your own. Without it they last as long as the RTI. */
  saves?: string | SaveStore;
  /** Hears of lost federates, and of problems with saves. */
  observer?: RtiObserver;
}

/** Starts an RTI, by default on free ports of the loopback address. */
export async function startRti({ saves, observer, ...settings }: StartOptions = {}): Promise<Rti> {
  const [{ RtiExec, TICK_MILLISECONDS }, { listen }, { saveFolder }] = await Promise.all([
    import('./rti-exec.js'),
    import('./listeners/index.js'),
    import('./save-folder.js'),
  ]);
  const rti = new RtiExec({ observer, saves: typeof saves === 'string' ? saveFolder(saves) : saves });
  const listener = await listen(rti, settings);
  const timer = setInterval(() => rti.tick(), TICK_MILLISECONDS).unref();
  return {
    url: listener.url,
    fedproUrl: listener.fedproUrl,
    connect: (client) => rti.connect(client),
    close() {
      clearInterval(timer);
      return listener.close();
    },
  };
}
