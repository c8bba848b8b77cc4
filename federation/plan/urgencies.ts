// The priorities of the links into a free-running node, and whether they can be scheduled.
import { at } from '../../base/errors.js';
import { milliseconds } from '../../base/pace.js';
import type { Urgency } from '../../devs/real-time/executor.js';
import { type Demand, priorities, responseTimes } from '../../devs/real-time/scheduling.js';
import type { FederationFile, Link } from '../file/types.js';

/** The links that end at a federate, in the order of its plan: those from others, then its loops. */
function linksInto({ links }: FederationFile, name: string): Link[] {
  const isOwn = (end: Link['from']): boolean => end.kind === 'port' && end.federate === name;
  const all = links.filter(({ to }) => isOwn(to));
  return [...all.filter(({ from }) => !isOwn(from)), ...all.filter(({ from }) => isOwn(from))];
}

/** A period is simulated time, and a wcet is the machine's. */
function demandsOf(links: readonly Link[], scale: number): Demand[] {
  return links.map((link) => ({ ...link, period: link.period && link.period / scale }));
}

export function urgenciesOf(file: FederationFile, name: string): Urgency[] {
  const { scale, dispatch } = file.realTime!;
  const links = linksInto(file, name);
  const ranks = priorities(demandsOf(links, scale), dispatch);
  return links.map(({ validity }, index) => ({ validity, priority: ranks[index] }));
}

/** Links whose messages may not be handled within their period, and settings that have no effect. */
export function realTimeWarnings(file: FederationFile): string[] {
  if (file.realTime?.mode !== 'free-running') {
    const link = file.links.find((one) =>
      [one.validity, one.period, one.wcet, one.criticality, one.importance].some((key) => key !== undefined),
    );
    const windowed = [...file.federates.values()].some(({ window }) => window !== undefined);
    const warning = 'window, validity and priorities count only with "realtime: { mode: free-running }"';
    return link || windowed ? [at(link?.place ?? { file: file.path }, warning)] : [];
  }
  const { scale, dispatch } = file.realTime;
  return [...file.federates.keys()].flatMap((name) => {
    const links = linksInto(file, name);
    const demands = demandsOf(links, scale);
    return responseTimes(demands, dispatch).flatMap((response = 0, index) => {
      const { period = Infinity } = demands[index]!;
      if (response <= period) return [];
      const takes = response === Infinity ? 'ever longer' : `${milliseconds(response)} or more`;
      const problem = `a message of this link can take ${takes}, and its period is ${milliseconds(period)}`;
      return at(links[index]!.place, `the links into ${name} cannot be scheduled ${dispatch}: ${problem}`);
    });
  });
}
