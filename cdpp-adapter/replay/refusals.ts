import { setTimeout as sleep } from 'node:timers/promises';
import { choices, InputError } from '../../base/errors.js';
import type { Word } from '../sections.js';
import { type CoupledSpec, flattenSpec, instancesOf, RANDOM_DISTRIBUTIONS, RULE_KEYS } from '../spec.js';
import type { Workspace } from './workspace.js';

export const USE_LIVE_LINK = 'Add the live link to the binary (devsfed kit cdpp)';

const RANDOM_PROBE = `[top]
components : probe@generator
[probe]
distribution : exponential
mean : 10
`;

const RANDOM_RULE =
  /\b(random|randomsign|randint|uniform|normal|exponential|poisson|binomial|beta|gamma|chi)\b|\bf\(/;

/** The word that makes the model differ from run to run on CD++, as far as its file shows. */
export function randomnessOf(top: CoupledSpec): Word | undefined {
  const instances = instancesOf(top);
  const distributions = instances
    .flatMap((model) => (model.kind === 'atomic' ? (model.section?.entries ?? []) : []))
    .flatMap(({ key, words }) => (key.text.includes('distribution') ? words.slice(0, 1) : []));
  const random = distributions.find(({ text }) => RANDOM_DISTRIBUTIONS.includes(text));
  if (random || distributions.length === 0 || !instances.some(({ kind }) => kind === 'cell')) return random;
  // Random rules repeat by themselves, but any distribution, even a constant one, seeds them from the clock.
  return [...top.sections.values()]
    .flatMap((section) => RULE_KEYS.flatMap((key) => section.words(key)))
    .find(({ text }) => RANDOM_RULE.test(text));
}

export const partedStream = (random: Word): string =>
  `the model is random (${random.text}), and parts do not share CD++'s one random stream, so the result may ` +
  `differ from the unsplit one. ${USE_LIVE_LINK}, and give a seed`;

/** Throws for a linked port that the model lacks. The ports are in lower case. */
export function checkLinkedPorts(
  name: string,
  top: CoupledSpec,
  inputs: Iterable<string>,
  outputs: Iterable<string>,
): void {
  for (const [side, linked] of [['inputs', inputs] as const, ['outputs', outputs] as const]) {
    const stray = [...linked].find((port) => !top[side].includes(port));
    if (stray === undefined) continue;
    throw new InputError(
      `${name} has no ${side.slice(0, -1)} port ${stray}: ${choices(top[side])}`,
      top.place,
    );
  }
}

/**
 * Throws unless the binary draws the same numbers in every run. CD++ seeds itself with the clock's second, so
 * two runs within one second prove nothing.
 */
export async function checkRepeats(name: string, random: Word, workspace: Workspace): Promise<void> {
  const sample = async (): Promise<string> => {
    const run = await workspace.start(RANDOM_PROBE, [], 1000);
    const delays = [await run.delay()];
    while (delays.length < 4 && (await run.step())) delays.push(await run.delay());
    return delays.join();
  };
  // A binary with no stock Generator cannot be tested so. Each replay still has to repeat the one before.
  const first = await sample().catch(() => undefined);
  if (first === undefined) return;
  await sleep(1050 - (Date.now() % 1000));
  if (first === (await sample())) return;
  throw new InputError(
    `${name} is random (${random.text}) and has inputs. A plain CD++ is run again for each input, and this ` +
      `one draws other numbers each time. ${USE_LIVE_LINK}, or put the random components into a part with no inputs`,
    random.place,
  );
}

/** Throws for a linked input that would end CD++'s run. The ports are in lower case. */
export function checkRouted(name: string, top: CoupledSpec, inputs: ReadonlySet<string>): void {
  if (inputs.size === 0) return;
  const routed = new Set(
    flattenSpec(top).routes.flatMap(({ from }) => (from.model === top ? from.port : [])),
  );
  const dead = [...inputs].find((port) => !routed.has(port));
  if (dead === undefined) return;
  throw new InputError(
    `the input port ${dead} of ${name} has no link that leads to a component, and CD++ ends its run without ` +
      'a word when a message arrives there. Link the port in the model, or remove the link to it',
    top.section.words('in').find(({ text }) => text === dead)?.place ?? top.place,
  );
}
