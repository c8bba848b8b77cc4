import { serveConsole } from '../../monitor/console/serve.js';
import { type Rti, type StartOptions, startRti as start } from '../../rti/start.js';

/** Starts an RTI, by default on free ports of the loopback address. */
export function startRti(options: StartOptions = {}): Promise<Rti> {
  const withConsole = { ...options, serveConsole };
  return start(withConsole);
}
