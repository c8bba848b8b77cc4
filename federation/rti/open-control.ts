import type { RtiLocation } from '../../federates/connect.js';
import { isFedproUrl } from '../../hla/addresses.js';
import { type Control, type ControlEvents, NativeControl } from './control.js';
import { say } from '../../launcher/terminal.js';
import type { Wiring } from '../plan/wiring.js';

/** Whether the RTI is reached by a way that has none of our extensions. */
export const isStandard = (rti: RtiLocation): boolean => typeof rti === 'string' && isFedproUrl(rti);

export async function openControl(
  rti: RtiLocation,
  federation: string,
  events: ControlEvents,
  { plans }: Wiring,
  wrapsHere: boolean,
): Promise<Control> {
  if (!isStandard(rti)) return NativeControl.open(rti, federation, events);
  if (wrapsHere) {
    say(
      'warning: the Federate Protocol has no rounds, so where events of one time cross a link with no delay, ' +
        'the result may differ from that of the unsplit model, and from run to run',
    );
  }
  const { StandardControl } = await import('./standard-control.js');
  return StandardControl.open(rti, federation, events, (name) => plans.has(name));
}
