// Why one federate does or does not get another's messages. The checks follow a message's way, and the first that stops it answers.
import { InputError } from '../../base/errors.js';
import { allClasses } from '../../fom/module.js';
import type { InteractionClass, ObjectClass } from '../../fom/object-model.js';
import type { Handle } from '../../hla/types.js';
import { DEFAULT_REGION, type Interest, lineage } from '../../rti/declarations.js';
import type { Extent } from '../../rti/distribution/regions.js';
import type { FedExec } from '../../rti/fed-exec.js';
import type { Federate } from '../../rti/federate.js';
import { type ObjectInstance, PRIVILEGE } from '../../rti/objects/instance.js';
import type { Counter } from '../../rti/tally.js';
import { list } from '../explain.js';
import { type AnyClass, shortName } from '../traffic.js';
import { isDirected, publishes, subscribes } from './fom.js';
import { classesOf, classOf, federateOf, unknown } from './names.js';
import type { WhyView } from './views.js';
import { whyNoTarget } from './why-directed.js';
import { whyWaiting } from './why-waiting.js';

type Asked = Partial<Record<'sender' | 'receiver' | 'class' | 'attribute', string>>;

const no = (sentence: string): WhyView => ({ verdict: 'does not arrive', sentence });
const yes = (sentence: string): WhyView => ({ verdict: 'arrives', sentence });

export function whyView(federation: FedExec, { sender, receiver, class: name, attribute }: Asked): WhyView {
  if (sender === undefined || receiver === undefined || name === undefined)
    throw new InputError('give a sender, a receiver and a class');
  const ofClass = classOf(classesOf(federation), name);
  const only = attribute === undefined ? undefined : attributeOf(ofClass, attribute);
  const [senderAbsent, receiverAbsent] = [absence(federation, sender), absence(federation, receiver)];
  if (receiverAbsent) return no(receiverAbsent);
  const to = federateOf(federation, receiver);
  const waiting = whyWaiting(sender, to, ofClass, only);
  if (waiting) return { verdict: 'waits', sentence: waiting };
  if (senderAbsent) return no(senderAbsent);
  const from = federateOf(federation, sender);
  if (from === to) return no('a federate never gets its own messages');
  if (!publishes(from, ofClass))
    return no(
      `${sender} does not publish ${shortName(ofClass)}${instead(ofClass, (one) => publishes(from, one))}`,
    );
  if (!lineage(ofClass).some((one) => subscribes(to, one))) {
    const others = instead(ofClass, (one) => subscribes(to, one), 'to ');
    return no(`${receiver} does not subscribe to ${shortName(ofClass)} or to a superclass of it${others}`);
  }
  return 'parameters' in ofClass ? whyInteraction(from, to, ofClass) : whyUpdate(from, to, ofClass, only);
}

function attributeOf(ofClass: AnyClass, name: string): Handle {
  if ('parameters' in ofClass)
    throw new InputError(`${shortName(ofClass)} is an interaction class, and has no attributes`);
  const attribute = ofClass.attribute(name);
  if (attribute) return attribute.handle;
  throw unknown(
    'attribute',
    name,
    [...ofClass.attributes.values()].map((one) => one.name),
  );
}

/** Throws for a name that the federation has never heard of. */
function absence(federation: FedExec, name: string): string | undefined {
  if (federation.federateNamed(name)) return undefined;
  if (federation.departed.has(name)) return `${name} has left the federation`;
  if (federation.gate.expects(name)) return `${name} has not joined yet`;
  return void federateOf(federation, name);
}

/** The relatives of a class that a federate may have taken for it. */
function instead(ofClass: AnyClass, isDeclared: (one: AnyClass) => boolean, to = ''): string {
  const relatives: [string, readonly AnyClass[]][] = [
    ['subclass', allClasses<AnyClass>(ofClass.subclasses)],
    ['superclass', lineage(ofClass).slice(1)],
    ['sibling', ofClass.parent?.subclasses ?? []],
  ];
  const named = relatives.flatMap(([relation, classes]) =>
    classes.filter(isDeclared).map((one) => `its ${relation} ${shortName(one)}`),
  );
  return named.length > 0 ? `, but only ${to}${list(named, 4)}` : '';
}

const countOf = ({ tally }: Federate, counter: Counter, classes: Iterable<Handle>): number =>
  [...classes].reduce(
    (sum, one) => tally[counter].reduce((all, counts) => all + (counts?.get(one) ?? 0), sum),
    0,
  );

/** A class may be published both as an ordinary and as a directed interaction. The way that gets further answers. */
function whyInteraction(from: Federate, to: Federate, sent: InteractionClass): WhyView {
  const ways = [false, true].filter((directed) =>
    directed
      ? isDirected(from.declared.publishedDirected, sent.handle)
      : from.declared.publishedInteractions.has(sent.handle),
  );
  const shared = ways.filter((directed) => subscribedAs(to, sent, directed).length > 0);
  const answers = (shared.length > 0 ? shared : ways).map((directed) => whySent(from, to, sent, directed));
  return answers.find(({ verdict }) => verdict === 'arrives') ?? answers[0]!;
}

const subscribedAs = (
  { declared }: Federate,
  sent: InteractionClass,
  directed: boolean,
): InteractionClass[] =>
  lineage(sent).filter(({ handle }) =>
    directed ? isDirected(declared.subscribedDirected, handle) : declared.subscribedInteractions.has(handle),
  );

function whySent(from: Federate, to: Federate, sent: InteractionClass, directed: boolean): WhyView {
  const { regions } = from.federation;
  const name = shortName(sent);
  const interestIn = ({ handle }: InteractionClass): Interest | undefined =>
    directed ? undefined : to.declared.subscribedInteractions.get(handle);
  const subscribed = subscribedAs(to, sent, directed);
  const way = (isSo: boolean): string => `${isSo ? 'a directed' : 'an ordinary'} interaction`;
  if (subscribed.length === 0)
    return no(
      `${from.name} publishes ${name} as ${way(directed)}, but ${to.name} subscribes to it as ${way(!directed)}`,
    );
  const used = from.lastRegions.get(sent.handle) ?? [];
  const as = subscribed.find(
    (one) => directed || regions.matching(interestIn(one), used, sent.dimensions).length > 0,
  );
  if (!as) return no(apart(from, to, `its last ${name}`, used, interestIn(subscribed[0]!)));

  const count = countOf(from, directed ? 'directedInteractionsSent' : 'interactionsSent', [sent.handle]);
  const given = countOf(to, directed ? 'directedInteractionsReceived' : 'interactionsReceived', [
    sent.handle,
  ]);
  const obstacle = directed && given === 0 && whyNoTarget(from, to, sent);
  if (obstacle) return no(obstacle);
  if (count === 0) {
    const passive = interestIn(as)?.every(({ active }) => !active);
    const note = passive
      ? `; ${to.name} subscribes passively, which does not tell ${from.name} to start`
      : '';
    return no(
      `${from.name} publishes ${name} and ${to.name} would get it, but ${from.name} has sent none${note}`,
    );
  }
  if (given === 0) {
    const earlier = `came before ${to.name} subscribed as it does now`;
    const cause = directed ? `went to objects for which ${to.name} does not get it, or ${earlier}` : earlier;
    return no(
      `${to.name} would get the next ${name}, but the ${count} that ${from.name} has sent ${cause}, or were retracted`,
    );
  }
  const totals = `${from.name} has sent ${count}, and the RTI has passed ${given} from all senders to ${to.name}`;
  if (as === sent) return yes(`${to.name} gets ${name}: ${totals}`);
  const lost = [...sent.parameters.values()].filter(({ handle }) => !as.parameters.has(handle));
  const without = lost.length > 0 ? `, without ${list(lost.map((one) => one.name))}` : '';
  return yes(`${to.name} gets ${name} as its superclass ${shortName(as)}${without}: ${totals}`);
}

function whyUpdate(from: Federate, to: Federate, sent: ObjectClass, only: Handle | undefined): WhyView {
  const { model, objects } = from.federation;
  const name = shortName(sent);
  const words = (handles: Iterable<Handle>): string =>
    list([...handles].map((one) => sent.attributes.get(one)!.name));
  const published = [...from.declared.publishedAttributes.get(sent.handle)!]
    .filter(([handle, explicit]) => (only === undefined ? explicit || handle !== PRIVILEGE : handle === only))
    .map(([handle]) => handle);
  if (published.length === 0)
    return no(
      `${from.name} publishes ${name}, but ${only === undefined ? 'none of its attributes' : `not ${words([only])}`}`,
    );

  const owns = ({ attributes }: ObjectInstance, handle: Handle): boolean =>
    attributes.get(handle)?.owner === from.handle;
  const own = [...from.known].filter(
    (one) =>
      !one.deleted &&
      one.known.get(from.handle)!.objectClass === sent.handle &&
      published.some((handle) => owns(one, handle)),
  );
  const reaching = own.filter((one) =>
    published.some((handle) => owns(one, handle) && one.known.get(to.handle)?.scope.has(handle)),
  );
  // An object keeps the class as which it was discovered, whatever is subscribed to later.
  const sample = reaching[0] ?? own[0];
  const known = sample?.known.get(to.handle);
  const as = known
    ? model.objectClass(known.objectClass)!
    : lineage(sent).find((one) => subscribes(to, one))!;
  const interests = to.declared.subscribedAttributes.get(as.handle);
  if (!interests)
    return no(
      `${to.name} discovered ${sample!.name} as ${shortName(as)}, and gets only what it subscribes to at that class, which is nothing`,
    );
  const shared = published.filter((handle) => interests.has(handle));
  if (shared.length === 0) {
    const wanted = list([...interests.keys()].map((one) => as.attributes.get(one)!.name));
    return no(
      `${to.name} subscribes only to other attributes of ${shortName(as)}: it wants ${wanted}, and ${from.name} publishes ${words(published)}`,
    );
  }
  const first = sample && shared.find((handle) => owns(sample, handle));
  if (!sample)
    return no(
      `${from.name} publishes ${name}, but has no such object of which it owns ${words(shared)}; it must register one, or acquire them`,
    );
  if (first === undefined)
    return no(`${from.name} does not own ${words(shared)} of ${sample.name}, and only an owner can update`);
  if (reaching.length === 0)
    return no(
      apart(
        from,
        to,
        `${words([first])} of ${sample.name}`,
        objects.updateRegions(sample.attributes.get(first)!),
        interests.get(first),
      ),
    );

  const isSent = ({ handle, known: all }: ObjectInstance): boolean =>
    all.get(from.handle)!.updated && shared.some((one) => objects.values.of(handle, one) !== 'not sent');
  if (!reaching.some(isSent))
    return no(
      `${to.name} has discovered ${sample.name}, but ${from.name} has sent no update of ${words(shared)}`,
    );
  if (!reaching.some((one) => one.known.get(to.handle)!.reflected))
    return no(
      `${to.name} would get the next update, but ${from.name} has sent none since ${to.name} subscribed as it does now; ${to.name} can ask for one with requestAttributeValueUpdate`,
    );
  const missed = published.filter((handle) => !interests.has(handle));
  return yes(
    `${to.name} gets ${words(shared)} of ${name}` +
      (as === sent ? '' : `, as its superclass ${shortName(as)}`) +
      (reaching.length < own.length
        ? `, for ${reaching.length} of the ${own.length} objects of ${from.name}`
        : '') +
      (missed.length > 0 ? `; it does not subscribe to ${words(missed)}` : ''),
  );
}

function apart(
  from: Federate,
  to: Federate,
  what: string,
  used: readonly Extent[],
  interest: Interest = [],
): string {
  const { model, regions } = from.federation;
  const wanted = interest
    .flatMap((group) => [...group.regions])
    .filter((handle) => handle !== DEFAULT_REGION);
  const box = ({ committed }: Extent): string => {
    const ranges = [...(committed ?? [])].map(
      ([handle, { lower, upper }]) => `${model.dimension(handle)!.name} [${lower}, ${upper})`,
    );
    return ranges.join(' × ') || 'a region without dimensions';
  };
  const boxes = (all: readonly Extent[]): string => list(all.map(box), 3) || 'the default region';
  const theirs = boxes(wanted.map((handle) => regions.all.get(handle)!));
  return `the regions do not overlap: ${from.name} sends ${what} in ${boxes(used)}, and ${to.name} subscribes in ${theirs}`;
}
