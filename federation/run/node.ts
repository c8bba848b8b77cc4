// The one node program: runs one federate in a process of its own, on any host, as its order says.
import { isIPv6 } from 'node:net';
import { constants, hostname } from 'node:os';
import { startLogged } from '../../base/child.js';
import { InputError, RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import { readFederationFile } from '../file/read.js';
import type { CommandEntry, FederationFile } from '../file/types.js';
import { commandProgram, withRelay } from '../members/command-program.js';
import { compileFederates } from '../members/cpp-federates.js';
import { version } from '../package.js';
import { digestOf, GREETING, type Order, parseOrder, sourcesOf } from '../places/order.js';
import { openTunnel } from '../places/tunnel.js';
import { withOverrides } from '../plan/overrides.js';
import { planOfNode } from '../plan/plan.js';
import { accessTo } from '../rti/access.js';
import { runAlone } from './alone.js';

const log = (line: string): void => void process.stderr.write(`${line}\n`);

// The label keeps a federate's line from being taken for the node's own last word.
const logAs = (name: string, line: string): void => log(`[${name}] ${line}`);

const staleCopy = (path: string): InputError =>
  new InputError(`${path} on ${hostname()} differs from the launcher's; copy the folder again`);

/** Returns the exit code. */
export async function runNode(signal: AbortSignal): Promise<number> {
  const ended = deferred();
  signal.addEventListener('abort', () => ended.resolve());
  process.stdin.on('end', ended.resolve).on('close', ended.resolve);
  const order = await readOrder();
  const { name, path, overrides, open } = order;
  if (order.version !== version())
    throw new InputError(`${hostname()} has devsfed ${version()}; install ${order.version} there, as here`);
  if (order.digest !== digestOf(order)) throw staleCopy(path);
  const file = {
    ...withOverrides(readFederationFile(order, overrides.models, overrides.set), overrides),
    open,
  };
  const stale = sourcesOf(file, name).find(({ digest }) => !order.sourceDigests.includes(digest));
  if (stale) throw staleCopy(stale.path);
  process.stdout.on('error', ended.resolve).write(GREETING);
  const [url, fedproUrl] = await urlsOf(order);
  Object.assign(process.env, order.environment, accessTo(fedproUrl ?? url!).environment, {
    DEVSFED_RTI: url,
  });
  const entry = file.federates.get(name)!;
  if (entry.kind === 'command') return runCommand(file, entry, ended.promise);
  await runAlone(planOfNode(file, name, url!), url!, { say: log, logAs }, ended.promise);
  return 0;
}

/** The launcher sends nothing more until it is greeted. */
async function readOrder(): Promise<Order> {
  const chunks: Buffer[] = [];
  if (!process.stdin.isTTY) {
    for await (const chunk of process.stdin.iterator({ destroyOnReturn: false })) {
      chunks.push(chunk as Buffer);
      if ((chunk as Buffer).includes('\n')) break;
    }
  }
  const text = Buffer.concat(chunks).toString();
  if (!text.startsWith('{"version":'))
    throw new InputError('"devsfed run" starts this command; you want "devsfed join"');
  return parseOrder(text);
}

async function urlsOf({ urls, way }: Order): Promise<readonly string[]> {
  if (way === 'tunnel') return openTunnel(process.stdin, process.stdout, urls);
  process.stdin.resume();
  const { SLURM_LAUNCH_NODE_IPADDR, SSH_CONNECTION } = process.env;
  const address = SLURM_LAUNCH_NODE_IPADDR ?? SSH_CONNECTION?.split(' ')[0];
  if (way === 'direct' || !address) return urls;
  return urls.map((url) => url.replace(/\/\/[^:]+/, `//${isIPv6(address) ? `[${address}]` : address}`));
}

/** Ends as the program does, so that the launcher can treat it as a local one. */
async function runCommand(file: FederationFile, entry: CommandEntry, ended: Promise<void>): Promise<number> {
  const compiling = new AbortController();
  void ended.then(() => compiling.abort(new RunError('the run has ended')));
  await compileFederates(file, [entry], log, compiling.signal);
  const { program, close } = await withRelay(commandProgram(file, entry, {}), log);
  const child = startLogged(program, log);
  const { code, description } = await Promise.race([child.exited, ended.then(() => child.end())]);
  close?.();
  if (code !== null) return code;
  log(`it ${description}`);
  const { signalCode } = child.process;
  return signalCode ? 128 + constants.signals[signalCode] : 127;
}
