import type { Program } from '../../base/child.js';
import { groupBy } from '../../base/group.js';
import type { End } from '../../devs/flatten.js';
import { restoreRanks } from '../network.js';
import type { Workspace } from '../replay/workspace.js';
import {
  type CoupledSpec,
  flattenSpec,
  instancesOf,
  type ModelSpec,
  RANK_KEY,
  type RouteSpec,
} from '../spec.js';
import { MARK } from './detect.js';

const VERSION = 1;

export interface LiveOptions {
  /** Gives each component a random stream of its own. With none, CD++'s random numbers stay as they are. */
  readonly seed?: number | undefined;
  /** By path, other names for the streams of some components. */
  readonly streams?: ReadonlyMap<string, string>;
  /** The federation has other CD++ models, which may have been one with this. */
  readonly isPart?: boolean;
}

/** The routes to ports that are fed from both sides of a cut, with the ranks that they have unsplit. */
function mixedRoutes(top: CoupledSpec): RouteSpec[] {
  if (top.section.words(RANK_KEY).length === 0) return [];
  const { routes } = flattenSpec(top);
  restoreRanks(top, routes);
  const inner = routes.filter(({ to }) => to.model !== top);
  const isEntering = ({ from }: RouteSpec): boolean => from.model === top;
  return [...groupBy(inner, ({ to }) => `${to.port}@${to.model.path}`).values()]
    .filter((ofPort) => ofPort.some(isEntering) && !ofPort.every(isEntering))
    .flat();
}

/** What the link needs to know beside the model. Components are numbered as CD++ loads them, and top is -1. */
export function planText(top: CoupledSpec, { seed, streams, isPart }: LiveOptions): string {
  const components = instancesOf(top).filter(({ kind }) => kind !== 'coupled');
  const numbers = new Map<ModelSpec, number>(components.map((model, index) => [model, index]));
  const end = ({ model, port }: End<ModelSpec>): string => `${numbers.get(model) ?? -1} ${port}`;
  return [
    `${MARK}${VERSION}`,
    ...(isPart ? ['part'] : []),
    ...(seed === undefined ? [] : [`seed ${seed}`]),
    ...components.map(({ path }) => `component ${streams?.get(path) ?? path}`),
    ...mixedRoutes(top).map(({ from, to, rank }) => `route ${end(from)} ${end(to)} ${rank}`),
    '',
  ].join('\n');
}

/** The linked binary as an engine that runs the workspace's model. */
export function liveProgram(workspace: Workspace, options: LiveOptions): Program {
  const program = workspace.program([`-m${workspace.write('model.ma', workspace.text)}`, '-b']);
  const plan = workspace.write('plan', planText(workspace.top, options));
  return { ...program, env: { ...program.env, DEVSFED_CDPP_PLAN: plan } };
}
