import { isDeepStrictEqual } from 'node:util';
import { at, InputError } from '../../base/errors.js';
import type { Tick } from '../../base/ticks.js';
import { ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import type { TimeImplementation } from '../../hla/logical-time.js';
import { realTimeWarnings } from './urgencies.js';
import { warnOfModel } from '../../fom/warnings.js';
import { writeXml } from '../../fom/write.js';
import type { FomFile } from '../../hla/types.js';
import { INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import { GeneratedFom } from '../../wrappers/generated-fom.js';
import { type Channel, type Outlet, portKey, type WrapperPlan } from '../../wrappers/plan.js';
import { carrierOf, channelOf } from './channels.js';
import { type FederationFile, hasPorts, type Link } from '../file/types.js';
import { chosenTime, tickOf, timeOfWrapped } from '../file/time-type.js';

/** What the links of a federation file mean in HLA. */
export interface Wiring {
  /** The file's FOM modules, and one more for the classes that they lack. */
  readonly modules: readonly FomFile[];
  readonly model: ObjectModel;
  /** Undefined if the FOM decides. */
  readonly timeName: TimeImplementation | undefined;
  /** The step of time, should the federation have integer time. */
  readonly tick: Tick | undefined;
  /** One for each wrapped federate, and for the federation's own ports where they are used. */
  readonly plans: ReadonlyMap<string, WrapperPlan>;
}

export function wire(file: FederationFile): Wiring {
  const given = ObjectModel.of(file.fom.map(({ name, content }) => readFom(content, name)));
  warnOfModel(given);
  const generated = new GeneratedFom(file.classes, given);
  const plans = new Map<string, WrapperPlan>();
  const planOf = (name: string): WrapperPlan => {
    if (!plans.has(name)) plans.set(name, { name, inlets: [], outlets: [], loops: [] });
    return plans.get(name)!;
  };
  for (const entry of file.federates.values()) if (hasPorts(entry)) planOf(entry.name);
  // Somebody has to notice the stop time.
  if (plans.size === 0 && file.stop < Infinity) planOf(OUTPUTS);

  const carriers = file.links.map((link) => carrierOf(link, file, generated));
  const extra = generated.isEmpty ? undefined : generated.module(`${file.name} links`);
  // Merged at once, as any RTI would, which gives the same handles in every release.
  const model = extra ? ObjectModel.of([...given.modules, extra]) : given;
  const sent = new Map<string, Channel>();
  file.links.forEach((link, index) => {
    const { from, to, order, delay, values } = link;
    const channel = channelOf(link, carriers[index], model);
    if (from.kind === 'port' && to.kind === 'port' && from.federate === to.federate) {
      planOf(to.federate).loops.push({ from: from.port, port: to.port, order, delay, values });
      return;
    }
    if (to.kind === 'port') {
      const onlyFrom = from.kind === 'interaction' ? from.federate : undefined;
      const incoming = { ...channel, values };
      planOf(to.federate).inlets.push({
        port: to.port,
        order,
        delay,
        channel: incoming,
        onlyFrom,
        fromOutside: from.kind !== 'port',
      });
    } else if (delay > 0) {
      throw new InputError('only a link that ends at a port can have a delay; remove it', link.place);
    }
    if (from.kind !== 'port') return;
    const outgoing = { ...channel, values: to.kind === 'port' ? undefined : values };
    addOutlet(planOf(from.federate), { port: from.port, channel: outgoing }, link, sent);
  });
  const wrapped = plans.size > 0 || [...file.federates.values()].some(({ kind }) => kind === 'replay');
  const extraFiles = extra ? [{ name: extra.name, content: new TextEncoder().encode(writeXml(extra)) }] : [];
  return {
    modules: [...file.fom, ...extraFiles],
    model,
    plans,
    timeName: wrapped ? timeOfWrapped(file, model) : chosenTime(file),
    tick: tickOf(file, model),
  };
}

/** One message serves all who listen, however many links there are. `sent` finds the earlier channels. */
function addOutlet(plan: WrapperPlan, outlet: Outlet, { place }: Link, sent: Map<string, Channel>): void {
  const { port, channel } = outlet;
  const { kind, className, member, instance } = channel;
  if (kind === 'object') {
    const ofInstance = JSON.stringify([plan.name, instance]);
    const first = sent.get(ofInstance) ?? channel;
    if (first.className !== className)
      throw new InputError(
        `${instance} is a ${first.className} already; give the link an "instance:"`,
        place,
      );
    sent.set(ofInstance, first);
  }
  const key = JSON.stringify([plan.name, instance, kind, portKey(port), className, member]);
  const earlier = sent.get(key);
  if (!earlier) {
    sent.set(key, channel);
    plan.outlets.push(outlet);
  } else if (!isDeepStrictEqual(earlier, channel)) {
    const message = `an earlier link sends ${port} as ${className} too; give both the same type and values`;
    throw new InputError(message, place);
  }
}

/** What is allowed in the file, but more often a slip than meant. */
export function inputWarnings(file: FederationFile): string[] {
  return [...unlinkedInputs(file), ...realTimeWarnings(file)];
}

function unlinkedInputs({ inputs, links }: FederationFile): string[] {
  const known = new Set(
    links.flatMap(({ from }) =>
      from.kind === 'port' && from.federate === INPUTS ? [portKey(from.port)] : [],
    ),
  );
  const warnings = [];
  for (const { port, line } of inputs?.events ?? []) {
    if (known.has(portKey(port))) continue;
    known.add(portKey(port));
    warnings.push(at({ file: inputs!.path, line }, `no link starts at ${port}, so its events are dropped`));
  }
  return warnings;
}
