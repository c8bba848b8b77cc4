import type { Handle, OrderType } from '../hla/types.js';

/** Stands for a subscription without regions. */
export const DEFAULT_REGION = 0;

export interface Terms {
  readonly active: boolean;
  /** The name of an update rate. */
  readonly rate: string;
}

/** A subscription to one attribute or interaction class: its regions, grouped by their terms. */
export type Interest = (Terms & { readonly regions: Set<Handle> })[];

/** Whether any part of a subscription is active, and so makes the RTI advise publishers. */
export const isActive = (interest: Interest | undefined): boolean =>
  interest?.some(({ active }) => active) ?? false;

export type ByClass<T> = Map<Handle, Map<Handle, T>>;

/** What a federate has said that it sends and wants. Plain data, which a save holds as it is. */
export interface Declarations {
  /** False for the privilege to delete, where it is published only by implication. */
  readonly publishedAttributes: ByClass<boolean>;
  readonly publishedInteractions: Set<Handle>;
  readonly publishedDirected: ByClass<true>;
  readonly subscribedAttributes: ByClass<Interest>;
  readonly subscribedInteractions: Map<Handle, Interest>;
  /** True where it subscribes universally, false where only as an owner. */
  readonly subscribedDirected: ByClass<boolean>;
  /** These four hold its changes to what the FOM gives. */
  readonly attributeOrder: ByClass<OrderType>;
  readonly attributeTransportation: ByClass<Handle>;
  readonly interactionOrder: Map<Handle, OrderType>;
  readonly interactionTransportation: Map<Handle, Handle>;
  /** The classes of which it was last told that somebody wants them. */
  readonly wantedObjects: Set<Handle>;
  readonly wantedInteractions: Set<Handle>;
}

export function noDeclarations(): Declarations {
  return {
    publishedAttributes: new Map(),
    publishedInteractions: new Set(),
    publishedDirected: new Map(),
    subscribedAttributes: new Map(),
    subscribedInteractions: new Map(),
    subscribedDirected: new Map(),
    attributeOrder: new Map(),
    attributeTransportation: new Map(),
    interactionOrder: new Map(),
    interactionTransportation: new Map(),
    wantedObjects: new Set(),
    wantedInteractions: new Set(),
  };
}

export function setMembers<T>(table: ByClass<T>, owner: Handle, members: Iterable<Handle>, value: T): void {
  for (const member of members)
    table.set(owner, (table.get(owner) ?? new Map<Handle, T>()).set(member, value));
}

/** Without `members`, all of them. A class with none left leaves the table. */
export function deleteMembers<T>(table: ByClass<T>, owner: Handle, members?: Iterable<Handle>): void {
  for (const member of members ?? []) table.get(owner)?.delete(member);
  if (!members || table.get(owner)?.size === 0) table.delete(owner);
}

/** Subscribes with these regions on the given terms, or without terms unsubscribes them. */
export function changeInterest(
  interests: Map<Handle, Interest>,
  key: Handle,
  regions: readonly Handle[],
  terms?: Terms,
): void {
  const interest = interests.get(key) ?? [];
  const same = (group: Terms): boolean => group.active === terms?.active && group.rate === terms.rate;
  if (terms && !interest.some(same)) interest.push({ ...terms, regions: new Set() });
  for (const group of interest) {
    for (const region of regions) {
      if (same(group)) group.regions.add(region);
      else group.regions.delete(region);
    }
  }
  const left = interest.filter((group) => group.regions.size > 0);
  if (left.length > 0) interests.set(key, left);
  else interests.delete(key);
}

export function subscribesWith(declared: Declarations, region: Handle): boolean {
  return [declared.subscribedInteractions, ...declared.subscribedAttributes.values()].some((interests) =>
    [...interests.values()].flat().some(({ regions }) => regions.has(region)),
  );
}

/** A class and its superclasses, closest first. */
export function lineage<C extends { readonly parent: C | undefined }>(first: C): C[] {
  const classes: C[] = [];
  for (let each: C | undefined = first; each; each = each.parent) classes.push(each);
  return classes;
}
