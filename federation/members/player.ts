import { Player } from '../../wrappers/recording/player.js';
import { Recording } from '../../wrappers/recording/read.js';
import type { FederationFile, ReplayEntry } from '../file/read.js';
import { settingOf } from './setting.js';
import type { RunOptions } from '../run/supervisor.js';
import { say } from '../../launcher/terminal.js';
import type { Wiring } from '../plan/wiring.js';

export function playerFor(
  { name, recording }: ReplayEntry,
  file: FederationFile,
  wiring: Wiring,
  options: RunOptions,
): Player {
  return new Player(name, new Recording(recording), settingOf(file, wiring, name, options.rti, say));
}
