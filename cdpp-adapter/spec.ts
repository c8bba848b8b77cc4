import { InputError, type Place } from '../base/errors.js';
import { type Coupling, type End, flatten, type TracedRoute } from '../devs/flatten.js';
import type { Section } from './sections.js';

interface Instance {
  /** The name in `components`, which is also that of its section. */
  readonly name: string;
  /** The names from below top down to it, joined by dots. Unique, and the same in a part as unsplit. */
  readonly path: string;
  /** The last name of the path. */
  readonly label: string;
  /** Where it is listed. */
  readonly place: Place;
}

export interface AtomicSpec extends Instance {
  readonly kind: 'atomic';
  readonly type: string;
  readonly section: Section | undefined;
}

interface Composite extends Instance {
  readonly section: Section;
  /** By use, since CD++ lets a port be declared under the wrong key. */
  readonly inputs: string[];
  readonly outputs: string[];
}

/** A Cell-DEVS model. Its inside stays as text. */
export interface CellSpec extends Composite {
  readonly kind: 'cell';
  readonly linkCount: number;
}

export interface CoupledSpec extends Composite {
  readonly kind: 'coupled';
  readonly components: ModelSpec[];
  readonly links: LinkSpec[];
  /** Every section of the file. */
  readonly sections: ReadonlyMap<string, Section>;
}

export type ModelSpec = AtomicSpec | CellSpec | CoupledSpec;

export interface LinkSpec extends Coupling<ModelSpec> {
  readonly place: Place;
  /** Why no message can take this link, though CD++ loads it. */
  readonly fault?: string;
}

export type RouteSpec = TracedRoute<ModelSpec, LinkSpec>;

/** Keys that `splitModel` writes and CD++ ignores. The number is the version of their format. */
export const LABEL_KEY = 'devsfed1-name';
export const RANK_KEY = 'devsfed1-rank';
export const SELECT_KEY = 'devsfed1-select';
export const HOPS_KEY = 'devsfed1-hops';
/** An atomic model of another part: its path, type and section. */
export const ELSEWHERE_KEY = 'devsfed1-elsewhere';
export const isOwnKey = (key: string): boolean => key.startsWith('devsfed1-');

/** The atomic types that the embedded engine has of its own. */
export const STOCK_TYPES: readonly string[] = ['generator', 'queue', 'cpu', 'transducer'];

/** CD++'s distributions, other than `constant`. */
export const RANDOM_DISTRIBUTIONS: readonly string[] = ['chi', 'exponential', 'normal', 'poisson'];

/** The keys of a section of Cell-DEVS rules. */
export const RULE_KEYS: readonly string[] = ['rule', 'else'];

/** The component's name in a label. Components of one name in one model have labels such as `cpu` and `cpu~2`. */
export const nameInLabel = (label: string): string => label.replace(/~\d+$/, '');

/** What makes a coupled model, as opposed to keys that an atomic model may read there. */
export const STRUCTURE_KEYS: readonly string[] = ['components', 'in', 'out', 'link'];

/** How a route's ends are written after the rank key of a part. */
export function routeName(top: ModelSpec, from: End<ModelSpec>, to: End<ModelSpec>): string {
  return [from, to].map(({ model, port }) => (model === top ? port : `${port}@${model.path}`)).join(' ');
}

/** The model and all below it, parents first. */
export function instancesOf(top: ModelSpec): ModelSpec[] {
  const found: ModelSpec[] = [];
  const visit = (model: ModelSpec): void => {
    found.push(model);
    if (model.kind === 'coupled') for (const component of model.components) visit(component);
  };
  visit(top);
  return found;
}

export function parentsOf(top: CoupledSpec): Map<ModelSpec, CoupledSpec> {
  const parents = new Map<ModelSpec, CoupledSpec>();
  for (const model of instancesOf(top)) {
    if (model.kind === 'coupled') for (const component of model.components) parents.set(component, model);
  }
  return parents;
}

export interface ModelSummary {
  atomics: number;
  /** With top and Cell-DEVS models. */
  coupled: number;
  links: number;
  cellDevs: boolean;
}

export function summariseModel(top: CoupledSpec): ModelSummary {
  const summary = { atomics: 0, coupled: 0, links: 0, cellDevs: false };
  for (const model of instancesOf(top)) {
    summary[model.kind === 'atomic' ? 'atomics' : 'coupled']++;
    if (model.kind === 'coupled') summary.links += model.links.length;
    if (model.kind === 'cell') {
      summary.links += model.linkCount;
      summary.cellDevs = true;
    }
  }
  return summary;
}

/** The atomic and Cell-DEVS models, and the routes between them and the ports of top. */
export function flattenSpec(top: CoupledSpec): { leaves: ModelSpec[]; routes: RouteSpec[] } {
  return flatten<ModelSpec, LinkSpec>(top, (model) => {
    if (model.kind !== 'coupled') return undefined;
    for (const { fault, place } of model.links) if (fault) throw new InputError(fault, place);
    return { components: model.components, couplings: model.links };
  });
}
