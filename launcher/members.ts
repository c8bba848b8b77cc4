// The federates of a run that are no wrappers in this process: programs here or on another host, and replays.
import { startLogged } from '../base/child.js';
import { showTime } from '../monitor/explain.js';
import { CommandFederate } from '../federation/members/command.js';
import type { Control } from '../federation/rti/control.js';
import type { CommandEntry, FederationFile } from '../federation/file/read.js';
import { NodeProcess, type Start } from '../federation/members/in-node.js';
import { commandProgram } from '../federation/members/engines/start.js';
import type { StandIn } from '../federation/clocks/clock.js';
import { isRemote } from '../federation/places/place.js';
import { lastSeen } from '../federation/run/stall.js';
import type { RunOptions } from '../federation/run/supervisor.js';
import type { Wiring } from '../federation/plan/wiring.js';

/** `join` runs its federate here, whatever host the file gives it. */
export const runsElsewhere = (file: FederationFile, name: string, options: RunOptions): boolean =>
  options.only === undefined && isRemote(file.federates.get(name), options);

async function startElsewhere(file: FederationFile, name: string, options: RunOptions): Promise<Start> {
  const [{ NodeChild }, access] = await Promise.all([
    import('../federation/places/node-child.js'),
    options.access(),
  ]);
  return (log) => new NodeChild(file, name, access, options, log);
}

/** A model or engine on another host. */
export function remoteNode(
  file: FederationFile,
  name: string,
  options: RunOptions,
  control: Control,
): NodeProcess {
  const lastTime = async (): Promise<string> => showTime(lastSeen(await control.status(), name)?.time ?? 0);
  return new NodeProcess(name, () => startElsewhere(file, name, options), lastTime);
}

/** The stand-ins for recorded federates, by name. */
export async function playersOf(
  file: FederationFile,
  wiring: Wiring,
  options: RunOptions,
  runsHere: (name: string) => boolean,
): Promise<Map<string, StandIn>> {
  const players = new Map<string, StandIn>();
  for (const entry of file.federates.values()) {
    if (entry.kind === 'replay' && runsHere(entry.name))
      players.set(
        entry.name,
        (await import('../federation/members/player.js')).playerFor(entry, file, wiring, options),
      );
  }
  return players;
}

/** Gives a function that starts the federate, so that nothing is started once the run is over. */
export async function prepareCommand(
  file: FederationFile,
  entry: CommandEntry,
  alone: boolean,
  options: RunOptions,
  control: Control,
): Promise<() => CommandFederate> {
  const { name } = entry;
  const access = await options.access();
  const typing = [...file.federates.values()].some(
    (one) => one.kind === 'driver' && one.driver === 'keyboard',
  );
  const start: Start = runsElsewhere(file, name, options)
    ? await startElsewhere(file, name, options)
    : (log) =>
        startLogged(
          commandProgram(file, entry, access.environment),
          log,
          alone && !typing ? 'inherit' : 'ignore',
        );
  return () =>
    new CommandFederate(
      entry,
      { cutOff: file.cutOff, receives: classesSentTo(file, name) },
      start,
      control,
      (reason) => access.endSessionOf?.(file.name, name, reason),
    );
}

function classesSentTo({ links }: FederationFile, name: string): string[] {
  return links.flatMap(({ to }) =>
    to.kind === 'interaction' && to.federate === name ? [to.interaction] : [],
  );
}
