import { canonicalText } from '../../cdpp-adapter/overrides.js';
import type { RunTerms } from '../../hla/run-terms.js';
import type { Header } from '../../wrappers/recording/format.js';
import type { FederationFile } from '../file/types.js';
import type { Wiring } from './wiring.js';

/** What a recording has to know, and the RTI cannot tell from the messages. */
export async function describeRun(
  file: FederationFile,
  { plans }: Wiring,
): Promise<Pick<Header, 'federates' | 'types'>> {
  const { typesOf } = await import('../../monitor/decoder.js');
  const federates = [...file.federates.keys()].map((name) => ({ name, ports: plans.has(name) }));
  return { federates, types: typesOf(plans.values()) };
}

/** JSON has no Infinity, so no limit is no value. */
const limit = (seconds = Infinity): number | undefined => (seconds < Infinity ? seconds : undefined);

/** `elsewhere`: the RTI is in another process, which has not read the file. */
export async function termsOf(file: FederationFile, wiring: Wiring, elsewhere: boolean): Promise<RunTerms> {
  const { stop, seed, realTime } = file;
  return {
    stop: limit(stop),
    seed,
    set: canonicalText(file.set),
    clock: realTime?.mode,
    scale: realTime?.scale,
    maxLateness: limit(realTime?.maxLateness),
    tick: wiring.tick?.nanoseconds,
    described: elsewhere ? await describeRun(file, wiring) : undefined,
  };
}
