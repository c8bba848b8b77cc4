import { writeAll } from '../base/blocking-io.js';
import { RunError } from '../base/errors.js';
import { temporaryFolder } from '../base/reaper.js';
import { quietly } from '../base/warnings.js';
import { simulateCpp } from '../cdpp-adapter/cpp/standalone.js';
import { loadEmbedded } from '../cdpp-adapter/embedded.js';
import { readEvents } from '../cdpp-adapter/ev.js';
import { uncheckedOverrides } from '../cdpp-adapter/keys-read.js';
import { formatTime } from '../base/time-text.js';
import type { Emit } from '../wrappers/boundary.js';
import { runOnCdpp } from '../federation/members/engines/cdpp.js';
import { ModelGuard } from '../federation/model/guard.js';
import { type PreparedSplit, prepareSplit, programFrom, type SplitOptions } from './split.js';
import { abortOnSignal, log, logAs, say } from './terminal.js';
import { planRun } from '../federation/plan/plan.js';
import { runPlan } from '../federation/run/run.js';
import { progressOf } from './progress.js';

interface Output {
  readonly time: number;
  readonly port: string;
  readonly value: string;
}

/** A model with no stop time may never end, and the unsplit outputs are all kept. */
const MAX_OUTPUTS = 5_000_000;

export async function verify(model: string, out: string | undefined, options: SplitOptions): Promise<void> {
  const split = await prepareSplit(model, out ?? temporaryFolder(), options);
  const { path, parts } = split;
  // An override may turn out to be bad input only at the end of the unsplit run.
  if (!options.set) split.write();
  const expected = await runUnsplit(model, split, options);
  if (options.set) split.write();
  const controller = abortOnSignal();
  let count = 0;
  const emit: Emit = (time, port, value) => {
    const output = { time, port, value };
    if (same(expected[count], output)) count++;
    else controller.abort(difference(count, expected[count], output));
  };
  const plan = quietly(() => planRun(path));
  await runPlan(plan, {
    emit,
    log,
    // The unsplit run has warned of unread parameters, with their lines in the user's own file.
    warnsOfUnread: false,
    signal: controller.signal,
    observe: progressOf(plan),
  });
  controller.signal.throwIfAborted();
  if (count < expected.length) throw difference(count, expected[count], undefined);
  const hint = options.events === undefined ? '; does the model need -e?' : '';
  if (count === 0) say(`warning: neither run had an output, so this shows little${hint}`);
  else if (parts.length === 1) say('warning: the whole model is one part, so this shows little');
  const who = parts.length === 1 ? '1 part gives' : `${parts.length} parts give`;
  writeAll(
    1,
    `Equal: ${who} the same ${count} output event${count === 1 ? '' : 's'} as the unsplit model.\n`,
  );
}

async function runUnsplit(
  model: string,
  { spec, cpp }: PreparedSplit,
  options: SplitOptions,
): Promise<readonly Output[]> {
  const { cdpp, set, seed, stop = Infinity } = options;
  const events = options.events === undefined ? [] : readEvents(options.events);
  const log = (line: string): void => logAs('unsplit', line);
  if (cdpp !== undefined) {
    for (const warning of uncheckedOverrides(spec)) say(`warning: ${warning}`);
    return runOnCdpp({ model, set, command: [programFrom('.', cdpp)], events, stop, seed }, log);
  }
  const outputs: Output[] = [];
  const keep: Emit = (time, port, value) => {
    if (stop === Infinity && outputs.length === MAX_OUTPUTS / 50)
      say('the model is still running; if it never ends, give -t');
    if (outputs.push({ time, port, value }) <= MAX_OUTPUTS) return;
    throw new RunError(
      `the model has given ${MAX_OUTPUTS} outputs by ${formatTime(time)}; stop it earlier with -t`,
    );
  };
  const keysRead = cpp
    ? await simulateCpp(cpp, { events, stop, seed, say, log }, keep)
    : await ModelGuard.around(async (guard) => {
        const engine = await loadEmbedded({ ...options, model: spec, loaded: guard.loaded });
        engine.keysRead.refuseUnreadable(spec);
        await guard.simulate(engine, events, stop, keep);
        return engine.keysRead;
      });
  keysRead.refuseUnread(spec);
  keysRead.warnings(spec).forEach((warning) => say(warning));
  return outputs;
}

const numberIn = ({ value }: Output): number => (value.trim() ? Number(value) : NaN);

/** 1 and 1.00000 are one value, but 0 and no value at all are not. */
export function same(a: Output | undefined, b: Output): boolean {
  return a?.time === b.time && a.port === b.port && (a.value === b.value || numberIn(a) === numberIn(b));
}

/** Values are shown in full, as the difference may lie beyond five decimals. */
function difference(index: number, unsplit: Output | undefined, federated: Output | undefined): RunError {
  const show = (output: Output | undefined): string =>
    output ? `${formatTime(output.time)} ${output.port} ${output.value}` : '(no more output)';
  return new RunError(
    `the runs differ at output event ${index + 1}:\n  unsplit:   ${show(unsplit)}\n  federated: ${show(federated)}`,
  );
}
