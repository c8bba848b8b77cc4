import type { InteractionClass } from '../fom/object-model.js';
import type { Handle } from '../hla/types.js';
import { lineage } from './declarations.js';
import type { Region } from './distribution/regions.js';
import type { Federate } from './federate.js';
import { tell } from './tap.js';

const NOBODY: ReadonlySet<Federate> = new Set();

/** Who subscribes to which class, so that a send costs nothing for those that do not. */
export class Subscribers {
  private readonly byClass = new Map<Handle, Set<Federate>>();

  constructor(private readonly kind: 'objectClass' | 'interactionClass') {}

  of(handle: Handle): ReadonlySet<Federate> {
    return this.byClass.get(handle) ?? NOBODY;
  }

  /** Call after any change to the federate's subscription to the class. */
  set(federate: Federate, handle: Handle, subscribed: boolean): void {
    if (!subscribed) this.byClass.get(handle)?.delete(federate);
    else if (!this.of(handle).has(federate)) {
      this.byClass.set(handle, (this.byClass.get(handle) ?? new Set<Federate>()).add(federate));
      tell(federate, 'subscribe', { ofClass: federate.federation.model[this.kind](handle)! });
    }
  }

  removeAll(federate: Federate): void {
    for (const [handle, all] of this.byClass) if (all.has(federate)) this.set(federate, handle, false);
  }
}

/** The federates that receive an interaction as one class. */
export interface Audience {
  readonly receivedAs: InteractionClass;
  readonly federates: readonly Federate[];
}

export class InteractionSubscribers extends Subscribers {
  private readonly routes = new Map<InteractionClass, Audience[]>();

  constructor() {
    super('interactionClass');
  }

  override set(federate: Federate, handle: Handle, subscribed: boolean): void {
    super.set(federate, handle, subscribed);
    this.routes.clear();
  }

  /** Each federate once, under the closest class to which it subscribes with a region that overlaps. */
  audiences(sent: InteractionClass, regions: readonly Region[]): Audience[] {
    if (regions.length > 0) return this.route(sent, regions);
    let audiences = this.routes.get(sent);
    if (!audiences) this.routes.set(sent, (audiences = this.route(sent, regions)));
    return audiences;
  }

  private route(sent: InteractionClass, regions: readonly Region[]): Audience[] {
    const served = new Set<Federate>();
    return lineage(sent).flatMap((receivedAs) => {
      const overlaps = ({ declared, federation }: Federate): boolean =>
        federation.regions.matching(
          declared.subscribedInteractions.get(receivedAs.handle),
          regions,
          sent.dimensions,
        ).length > 0;
      const federates = [...this.of(receivedAs.handle)].filter((one) => !served.has(one) && overlaps(one));
      for (const federate of federates) served.add(federate);
      return federates.length > 0 ? [{ receivedAs, federates }] : [];
    });
  }
}
