import { extname, resolve } from 'node:path';
import { readBytes } from '../base/files.js';
import { warn } from '../base/warnings.js';
import { groupBy } from '../base/group.js';
import { cppModelOf } from '../cdpp-adapter/cpp/choose.js';
import { tryCpp } from '../cdpp-adapter/cpp/standalone.js';
import { loadEmbedded } from '../cdpp-adapter/embedded.js';
import { readEvents } from '../cdpp-adapter/ev.js';
import { readModel } from '../cdpp-adapter/ma.js';
import { type CoupledSpec, instancesOf, STOCK_TYPES, summariseModel } from '../cdpp-adapter/spec.js';
import { formatTime } from '../base/time-text.js';
import { stockDifferences } from '../cdpp-adapter/warnings.js';
import { ObjectModel } from '../fom/object-model.js';
import { readFom } from '../fom/read.js';
import { countMerged, type Counts, summarise } from '../fom/summary.js';
import { warnOfModel } from '../fom/warnings.js';
import { list } from '../monitor/explain.js';
import { Recording } from '../wrappers/recording/read.js';
import type { FederationFile, ModelEntry } from '../federation/file/types.js';
import { compileFederates } from '../federation/members/cpp-federates.js';
import { missingPrograms } from '../federation/plan/missing-programs.js';
import { isFederationFile } from './options.js';
import { keepModelsOffStandardOutput, say } from './terminal.js';
import { planRun } from '../federation/plan/plan.js';

interface Report {
  readonly summary: object;
  readonly lines: readonly string[];
}

export interface CheckOptions {
  readonly json?: boolean;
  readonly models?: string;
}

type Check = (path: string, options: CheckOptions) => Report | Promise<Report>;

const CHECKS = new Map<string, Check>([
  ['.ma', checkModel],
  ['.ev', checkEvents],
]);

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  keepModelsOffStandardOutput();
  const checkOf = (path: string): Check | undefined =>
    isFederationFile(path) ? checkFederation : CHECKS.get(extname(path).toLowerCase());
  const foms = paths.filter((path) => !checkOf(path));
  const reports: Report[] = [];
  for (const path of paths) if (!foms.includes(path)) reports.push(await checkOf(path)!(path, options));
  if (foms.length > 0) reports.push(checkFoms(foms));
  const summaries = reports.map(({ summary }) => summary);
  const text = options.json
    ? JSON.stringify(summaries.length === 1 ? summaries[0] : summaries)
    : reports.flatMap(({ lines }) => lines).join('\n');
  process.stdout.write(`${text}\n`);
}

const count = (number: number, one: string, many = `${one}s`): string =>
  `${number} ${number === 1 ? one : many}`;

async function checkModel(path: string, { models }: CheckOptions): Promise<Report> {
  const spec = readModel(path);
  const cpp = summariseModel(spec).cellDevs ? undefined : cppModelOf(spec, { model: path, models });
  if (cpp) await tryCpp(cpp, undefined, say);
  else if (models !== undefined) await loadEmbedded({ model: spec, models });
  const summary = summariseModel(spec);
  const parts = [
    count(summary.atomics, 'atomic model'),
    count(summary.coupled, 'coupled model'),
    count(summary.links, 'link'),
  ];
  const lines = [
    `${path}: ${parts.join(', ')}${summary.cellDevs ? ', with Cell-DEVS' : ''}`,
    `  components: ${spec.components.map(({ name }) => name).join(' ')}`,
    `  inputs: ${spec.inputs.join(' ') || 'none'}`,
    `  outputs: ${spec.outputs.join(' ') || 'none'}`,
    ...(cpp ? [`  atomics: C++ from ${cpp.sources.folder}, in ${cpp.order} order`] : []),
  ];
  if (!cpp && models === undefined) lines.push(...typesWithoutSource(spec));
  warnOfStockDifferences(spec);
  return { summary, lines };
}

function warnOfStockDifferences(spec: CoupledSpec): void {
  for (const [place, text] of stockDifferences(spec)) warn(place, text);
}

function typesWithoutSource(spec: CoupledSpec): string[] {
  const types = instancesOf(spec).flatMap((one) => (one.kind === 'atomic' ? [one.type] : []));
  const own = [...new Set(types)].filter((type) => !STOCK_TYPES.includes(type));
  return own.length > 0
    ? [`  atomics: no source was found for ${list(own)}; give --models to have them checked`]
    : [];
}

function checkEvents(path: string): Report {
  const events = readEvents(path);
  const ports = [...new Set(events.map(({ port }) => port))];
  const [first, last] = [events[0], events.at(-1)].map((event) => event && formatTime(event.time));
  const span = first ? ` from ${first} to ${last}, on ${ports.join(' ')}` : '';
  const lines = [`${path}: ${count(events.length, 'event')}${span}`];
  return { summary: { events: events.length, ports, first, last }, lines };
}

async function checkFederation(path: string, { models }: CheckOptions): Promise<Report> {
  const { file, warnings } = planRun(path, { models });
  for (const warning of [...warnings, ...missingPrograms(file)]) warn(undefined, warning);
  const entries = [...file.federates.values()];
  const wrapped = entries.filter((entry) => entry.kind === 'model');
  const distinct = groupBy(wrapped, ({ model, models, cdpp, cpp }) =>
    JSON.stringify([model, models, cdpp, cpp?.order, cpp?.folder]),
  );
  for (const [entry] of distinct.values()) await tryModel(entry!, file);
  await compileFederates(
    file,
    entries.filter(({ host }) => !host),
    say,
  );
  for (const entry of entries) if (entry.kind === 'replay') checkRecording(entry.recording);
  const summary = {
    name: file.name,
    federates: entries.length,
    links: file.links.length,
    inputs: file.inputs?.events.length ?? 0,
  };
  const parts = [
    count(summary.federates, 'federate'),
    count(summary.links, 'link'),
    count(summary.inputs, 'input event'),
  ];
  const lines = [
    `${path}: federation ${file.name} with ${parts.join(', ')}`,
    ...entries.map(({ name, kind }) => `  ${name}: ${kind}`),
  ];
  return { summary, lines };
}

/** Builds the atomic models, which finds unknown types, ports and parameters. Only a stock CD++ knows its own. */
async function tryModel(
  { spec, cpp, cdpp, models }: ModelEntry,
  { seed, folder }: FederationFile,
): Promise<void> {
  warnOfStockDifferences(spec);
  if (cdpp) return;
  if (cpp) return void (await tryCpp(cpp, seed, say));
  const options = { model: spec, models: models && resolve(models), seed };
  const here = process.cwd();
  // In a run, models open their files from there.
  process.chdir(folder);
  try {
    await loadEmbedded(options);
  } finally {
    process.chdir(here);
  }
}

function checkRecording(path: string): void {
  const recording = new Recording(path);
  for (const lines = recording.lines(); !lines.next().done;);
  if (recording.warning) warn(recording.place, recording.warning);
}

function checkFoms(paths: readonly string[]): Report {
  const modules = paths.map((path) => readFom(readBytes(path), path));
  const model = ObjectModel.of(modules);
  const summaries = modules.map(summarise);
  const lines = summaries.map(
    (summary, index) => `${paths[index]}: dialect ${summary.dialect}, ${inWords(summary)}`,
  );
  warnOfModel(model);
  if (modules.length === 1) return { summary: summaries[0]!, lines };
  const merged = countMerged(model);
  const files = summaries.map((summary, index) => ({ file: paths[index], ...summary }));
  return {
    summary: { ...merged, modules: files },
    lines: [...lines, `merged: ${inWords(merged)}`],
  };
}

function inWords({ objectClasses, attributes, interactionClasses, parameters }: Counts): string {
  return [
    count(objectClasses, 'object class', 'object classes'),
    count(attributes, 'attribute'),
    count(interactionClasses, 'interaction class', 'interaction classes'),
    count(parameters, 'parameter'),
  ].join(', ');
}
