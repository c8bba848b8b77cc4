import type { RunOptions } from '../federation/plan/options.js';
import { planRun } from '../federation/plan/plan.js';
import { runPlan } from '../federation/run/run.js';
import type { Emit } from '../wrappers/boundary.js';
import { EventPrinter, type OutputFormat } from './event-printer.js';
import { progressOf } from './progress.js';
import { abortOnSignal, keepModelsOffStandardOutput, log, showProgressLine } from './terminal.js';

export interface LaunchOptions extends RunOptions {
  readonly format?: OutputFormat;
}

/** `run` and `join`: prints the output events, those of a failed run too, and stops at Ctrl-C. */
export async function launch(path: string, options: LaunchOptions): Promise<void> {
  const plan = planRun(path, options);
  const controller = abortOnSignal();
  const printer = new EventPrinter(options.format);
  keepModelsOffStandardOutput();
  try {
    const print = printer.live((error) => controller.abort(error));
    const printOnScreen: Emit = (...event) => {
      showProgressLine('');
      print(...event);
    };
    const emit = process.stdout.isTTY ? printOnScreen : print;
    await runPlan(plan, { emit, log, signal: controller.signal, observe: progressOf(plan) });
  } finally {
    printer.flush();
  }
}
