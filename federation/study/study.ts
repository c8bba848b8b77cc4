// A study: many runs of a model or a federation, and the statistics of their outputs. See docs/guides/studies.md.
import { basename } from 'node:path';
import { filesReadBy } from '../../base/files.js';
import { shellWord } from '../../base/printable.js';
import { formatTime } from '../../base/time-text.js';
import type { Design, Run } from './design.js';
import { ResultFolder } from './folder.js';
import { Inputs } from './inputs.js';
import { Journal } from './journal.js';
import { Ledger } from './ledger.js';
import type { SubjectOptions } from './messages.js';
import { workerCommands } from './placement.js';
import { Pool } from './pool.js';
import { reportHtml } from './report.js';
import { type Failure, Results } from './results.js';
import { repeatArguments, type Subject } from './subject.js';
import { openSubject } from './subjects.js';
import { failuresCsv, runsCsv, summaryCsv } from './tables.js';

export interface StudyOptions {
  readonly subject: SubjectOptions;
  readonly design: Design;
  /** The folder for the results. */
  readonly out: string;
  readonly jobs?: number;
  readonly launcher?: 'slurm';
  /** The seconds of wall-clock time after which a run fails. */
  readonly timeout?: number;
  /** Makes every run again, whatever the journal holds. */
  readonly fresh?: boolean;
}

export interface StudyListener {
  readonly signal?: AbortSignal;
  say(line: string): void;
  failed(failure: Failure): void;
  /** Before the first run and after each. Runs from the journal count as done. */
  progress(done: number, total: number): void;
}

const MOST_WARNINGS = 10;

/** Makes the runs that the journal lacks, and writes the results of all. A failed run is no error here. */
export async function runStudy(options: StudyOptions, listener: StudyListener): Promise<Results> {
  const { design } = options;
  const commands = workerCommands(options.jobs, options.launcher);
  const subject = await openSubject(options.subject);
  const { ports, inputs } = check(subject, options);
  const folder = new ResultFolder(options.out);
  const journal = new Journal(folder.journal, inputs, options.fresh);
  const runs = design.runs();
  const pending = runs.filter((run) => !journal.get(design.orderFor(run)));
  let done = runs.length - pending.length;
  if (journal.outdated)
    listener.say(
      `the files or options have changed since the study in ${options.out}, so every run is made anew`,
    );
  if (done > 0)
    listener.say(`${done} of ${runs.length} runs are kept from ${folder.journal}; --fresh makes them anew`);

  const failureOf = (run: Run, message: string): Failure => {
    const words = repeatArguments(options.subject, design.orderFor(run));
    return { ...run, message, command: ['devsfed', ...words].map(shellWord).join(' ') };
  };
  const ledger = new Ledger(design, journal, pending, (run, error) => listener.failed(failureOf(run, error)));
  try {
    if (pending[0]) await subject.prepare(design.orderFor(pending[0]).set, listener.say);
    listener.progress(done, runs.length);
    await new Pool(pending, {
      subject: options.subject,
      commands,
      timeout: options.timeout,
      signal: listener.signal,
      orderFor: (run) => design.orderFor(run),
      finished(run, outcome) {
        inputs.refuseChanges();
        ledger.enter(run, outcome);
        listener.progress(++done, runs.length);
      },
      slow: (run, seconds) =>
        listener.say(
          `the run with ${design.describe(run)} has taken ${seconds} s so far; ` +
            'if a run may never end, give --stop or --timeout',
        ),
    }).run();
    // The journal marks the folder's results as a study's, even if no run has succeeded.
    if (pending.length > 0) journal.begin();
  } finally {
    journal.close();
  }

  const warnings = new Set(runs.flatMap((run) => journal.get(design.orderFor(run))?.warnings ?? []));
  for (const warning of [...warnings].slice(0, MOST_WARNINGS)) listener.say(warning);
  const failures = pending.filter((run) => ledger.errors.has(run)).sort((a, b) => a.seed - b.seed);
  const results = new Results(
    design,
    ports,
    (run) => journal.get(design.orderFor(run))?.ports,
    failures.map((run) => failureOf(run, ledger.errors.get(run)!)),
  );
  folder.write({
    'runs.csv': runsCsv(results),
    'summary.csv': summaryCsv(results),
    'failures.csv': failuresCsv(results),
    'report.html': reportHtml(results, basename(options.subject.file), factsOf(options.subject)),
  });
  return results;
}

/** Refuses what reading the files under each setting can show. */
function check(
  subject: Subject,
  { design, subject: options }: StudyOptions,
): { ports: string[]; inputs: Inputs } {
  const ports = new Set<string>();
  const files = filesReadBy(() => {
    for (const setting of design.settings)
      for (const port of subject.check(design.orderFor({ setting, seed: 0 }).set)) ports.add(port);
  });
  const values = design.factors.flatMap((factor) => factor.values);
  return { ports: [...ports], inputs: new Inputs(options, files, values) };
}

function factsOf({ file, events, models, order, stop, warmUp }: SubjectOptions): [string, string][] {
  const [Stop, warm] = [stop, warmUp].map((time) => (time === undefined ? time : formatTime(time)));
  const facts = { File: file, Events: events, Models: models, Order: order, Stop, 'Warm-up': warm };
  return Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== undefined);
}
