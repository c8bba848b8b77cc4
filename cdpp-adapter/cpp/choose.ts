// Decides whether a model's atomics are C++, and in which order their simultaneous events come.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, type Place } from '../../base/errors.js';
import { type EventOrder, isClassicPart } from '../classic-order.js';
import { type CoupledSpec, instancesOf, STOCK_TYPES } from '../spec.js';
import { findSources, type Sources } from './sources.js';

export interface AtomicsOptions {
  /** The `.ma` file. */
  readonly model: string;
  /** A folder of C++ sources, or a `.ts` or `.js` module. */
  readonly models?: string;
  readonly order?: EventOrder;
  /** Where the atomics open files by relative name. By default beside the `.ma` file. */
  readonly folder?: string;
  /** The sources of the folders that were searched for other models. This model's are added. */
  readonly known?: Map<string, Sources | undefined>;
}

/** A model with C++ atomics. */
export interface CppModel {
  readonly spec: CoupledSpec;
  readonly sources: Sources;
  readonly order: EventOrder;
  readonly folder: string;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Undefined if the model is one for the embedded engine. `place` is where a file gives the options. */
export function cppModelOf(spec: CoupledSpec, options: AtomicsOptions, place?: Place): CppModel | undefined {
  const { model, models, folder = dirname(model), known = new Map<string, Sources | undefined>() } = options;
  const search: Search = (path) => {
    if (!known.has(path)) known.set(path, findSources(path));
    return known.get(path);
  };
  const sources =
    models === undefined ? sourcesBeside(spec, model, search) : namedSources(models, place, search);
  if (!sources) {
    if (options.order !== 'classic' && !isClassicPart(spec)) return undefined;
    const advice = 'name their folder with --models, or with models: in a federation file';
    throw new InputError(`classic order is for C++ atomics, and ${model} has none: ${advice}`, place);
  }
  if (isClassicPart(spec) && options.order === 'parallel')
    throw new InputError(`${model} was cut for classic order: split again with --order parallel`, place);
  const order = options.order ?? (isClassicPart(spec) ? 'classic' : sources.dialect);
  return { spec, sources, order, folder };
}

type Search = (folder: string) => Sources | undefined;

function namedSources(models: string, place: Place | undefined, search: Search): Sources | undefined {
  const isSource = /\.(cpp|cc|cxx|h|hh|hpp)$/i.test(models);
  if (!isSource && !isFolder(models)) return undefined;
  const sources = search(isSource ? dirname(models) : models);
  if (sources) return sources;
  const advice = 'name the folder that holds register.cpp, or a .ts or .js file';
  throw new InputError(`${models} holds no C++ atomic models for CD++: ${advice}`, place);
}

/** A model of stock types alone needs no compiler, unless the folder has its own versions of them. */
function sourcesBeside(spec: CoupledSpec, model: string, search: Search): Sources | undefined {
  const sources = search(dirname(model));
  const needed = instancesOf(spec).some(
    (one) => one.kind === 'atomic' && (sources?.types.has(one.type) || !STOCK_TYPES.includes(one.type)),
  );
  return needed ? sources : undefined;
}
