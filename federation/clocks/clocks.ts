import type { ClockName } from '../plan/plan.js';
import type { Clock } from './clock.js';
import { freeRunning } from './free-running.js';
import { paced } from './paced.js';

/** Time moves as fast as the federates allow. */
const logical: Clock = () => undefined;

export const CLOCKS: Record<ClockName, Clock> = { logical, paced, 'free-running': freeRunning };
