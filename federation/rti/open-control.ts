import type { RtiLocation } from '../../federates/connect.js';
import { isFedproUrl } from '../../hla/addresses.js';
import { type Control, type ControlEvents, NativeControl } from './control.js';
import type { Plan } from '../plan/plan.js';

/** Whether the RTI is reached by a way that has none of our extensions. */
export const isStandard = (rti: RtiLocation): boolean => typeof rti === 'string' && isFedproUrl(rti);

export async function openControl(
  rti: RtiLocation,
  { file, wiring }: Plan,
  events: ControlEvents,
): Promise<Control> {
  if (!isStandard(rti)) return NativeControl.open(rti, file.name, events);
  const { StandardControl } = await import('./standard-control.js');
  return StandardControl.open(rti, file.name, events, (name) => wiring.plans.has(name));
}
