import type { InteractionClass } from '../../fom/object-model.js';
import { type ByClass, lineage } from '../../rti/declarations.js';
import { wantsDirected } from '../../rti/delivery.js';
import type { Federate } from '../../rti/federate.js';
import type { ObjectInstance } from '../../rti/objects/instance.js';
import { type AnyClass, shortName } from '../traffic.js';

/** Why there is no object at which the sender can direct an interaction so that the receiver gets it, if so. */
export function whyNoTarget(from: Federate, to: Federate, sent: InteractionClass): string | undefined {
  const name = shortName(sent);
  const classOf = ({ objectClass }: ObjectInstance): AnyClass =>
    from.federation.model.objectClass(objectClass)!;
  const declares = (table: ByClass<unknown>, object: ObjectInstance, classes: readonly AnyClass[]): boolean =>
    lineage(classOf(object)).some((one) => classes.some(({ handle }) => table.get(one.handle)?.has(handle)));

  const targets = [...from.known].filter(
    (one) => !one.deleted && declares(from.declared.publishedDirected, one, [sent]),
  );
  if (targets.length === 0) return `${from.name} knows no object at which it can direct ${name}`;
  const subscribed = targets.filter((one) => declares(to.declared.subscribedDirected, one, lineage(sent)));
  if (subscribed.length === 0)
    return `${from.name} can direct ${name} at objects of ${shortName(classOf(targets[0]!))}, but ${to.name} subscribes to it only for other object classes`;
  const known = subscribed.filter((one) => one.known.has(to.handle));
  if (known.length === 0)
    return `${to.name} has discovered none of the objects at which ${from.name} can direct ${name}; it must subscribe to an attribute of ${shortName(classOf(subscribed[0]!))}`;
  if (known.some((one) => lineage(sent).some(({ handle }) => wantsDirected(to, one, handle))))
    return undefined;
  return `${to.name} owns no attribute of the objects at which ${from.name} can direct ${name}; it must acquire one, or subscribe universally`;
}
