import { Player } from '../../wrappers/recording/player.js';
import { Recording } from '../../wrappers/recording/read.js';
import type { ReplayEntry } from '../file/types.js';
import type { Seat } from '../plan/seats.js';
import { type Member, type Run, settingIn } from './member.js';

/** Sends again what a recorded federate has sent. */
export default class PlayerMember extends Player implements Member {
  readonly role = 'bystander';

  constructor({ name, entry }: Seat, run: Run) {
    super(name, new Recording((entry as ReplayEntry).recording), settingIn(run, name));
  }
}
