import { RtiExec } from '../../rti/rti-exec.js';
import { Pacer } from '../../rti/pacer.js';
import type { Clock } from './clock.js';

/** The RTI holds each grant until the wall clock gets there. Wrappers and engines notice nothing. */
export const paced: Clock = ({ plan: { file, wiring }, rti, log, fail, isIdle }) => {
  // An RTI elsewhere paces by itself, as the run's terms say.
  if (!(rti instanceof RtiExec)) return undefined;
  const federation = rti.federation(file.name);
  // The one that the run's terms have set up cannot know which engines are idle.
  federation.pacer?.remove();
  const pacer = new Pacer(rti, federation, { ...file.realTime, tick: wiring.tick, fail, isIdle });
  return () => {
    pacer.stop();
    const { lateness } = pacer.pace;
    if (lateness.count) log.say(String(lateness));
  };
};
