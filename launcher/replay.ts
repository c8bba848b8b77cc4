import { Player } from '../wrappers/recording/player.js';
import { Recording } from '../wrappers/recording/read.js';
import type { FederationFile, ReplayEntry } from './federation-file/read.js';
import { settingOf } from './setting.js';
import type { RunOptions } from './supervisor.js';
import { say } from './terminal.js';
import type { Wiring } from './wiring.js';

export function playerFor(
  { name, recording }: ReplayEntry,
  file: FederationFile,
  wiring: Wiring,
  options: RunOptions,
): Player {
  return new Player(name, new Recording(recording), settingOf(file, wiring, name, options.rti, say));
}
