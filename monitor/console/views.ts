// What the console's routes answer, to the page and to the command line. All of it is plain JSON.

export const VERSION = 1;

export interface Answer {
  readonly version: typeof VERSION;
  readonly federation: string;
}

export interface AttributeRow {
  readonly name: string;
  readonly dataType?: string;
  /** Absent while nobody owns it. */
  readonly owner?: string;
  readonly value?: string;
  /** `value` is only the start. */
  readonly cut?: boolean;
  /** The time stamp that the value was sent with. */
  readonly time?: string;
  /** Why there is no value. */
  readonly unknown?: string;
}

export interface ObjectRow {
  readonly name: string;
  readonly class: string;
  readonly attributes: readonly AttributeRow[];
}

export interface ObjectsView {
  /** How many objects fit the filters, and how many of those come before `objects`. */
  readonly matching: number;
  readonly offset: number;
  readonly objects: readonly ObjectRow[];
  /** The classes that have objects. Each count includes the subclasses. */
  readonly classes: readonly { readonly name: string; readonly count: number }[];
  readonly federates: readonly string[];
}

export interface Parties {
  readonly publishers: readonly string[];
  readonly subscribers: readonly string[];
}

export interface ClassRow extends Parties {
  readonly kind: 'object' | 'interaction';
  /** With its root, which tells an object class from an interaction class of the same name. */
  readonly name: string;
  readonly depth: number;
  /** The attributes or parameters that a search has found in it. */
  readonly found: readonly string[];
}

export interface FomView {
  /** Each class comes before its subclasses. */
  readonly classes: readonly ClassRow[];
  readonly dataTypes: readonly string[];
  readonly federates: readonly string[];
}

export interface Delivery {
  readonly order: string;
  readonly transportation: string;
  readonly dimensions: readonly string[];
}

/** Only an attribute has a delivery and parties of its own. */
export interface MemberRow extends Partial<Delivery>, Partial<Parties> {
  readonly name: string;
  readonly dataType?: string;
  readonly inheritedFrom?: string;
}

export interface ClassView extends Parties, Partial<Delivery> {
  readonly kind: ClassRow['kind'];
  readonly name: string;
  readonly members: readonly MemberRow[];
}

export interface TypeRow {
  readonly name: string;
  readonly summary: string;
  /** Fields, alternatives or an array's element have a data type, and enumerators a value. */
  readonly parts: readonly { readonly name: string; readonly dataType?: string; readonly value?: string }[];
}

/** A class, or else a data type followed by all that it is made of. */
export type DefinitionView = { readonly class: ClassView } | { readonly dataTypes: readonly TypeRow[] };

export interface WhyView {
  readonly verdict: 'arrives' | 'waits' | 'does not arrive';
  readonly sentence: string;
}

export interface SyncRow {
  readonly kind: 'synchronization point' | 'save' | 'restore';
  readonly label: string;
  readonly state: string;
  readonly waitingFor: readonly string[];
  readonly done: readonly string[];
}

export interface SyncView {
  readonly pending: readonly SyncRow[];
  /** The label of the last save that was written or restored. */
  readonly lastSave?: string;
}

export interface FederatesView {
  readonly federates: readonly {
    readonly name: string;
    readonly type: string;
    readonly time?: string;
    /** Who and what waits for it. */
    readonly holdsUp: readonly string[];
  }[];
}

/** By the last part of the route. */
export interface Views {
  objects: ObjectsView;
  fom: FomView;
  definition: DefinitionView;
  why: WhyView;
  sync: SyncView;
  federates: FederatesView;
}

export type Question = Readonly<Record<string, string | number | undefined>>;

export type Action =
  | { readonly action: 'resign'; readonly federation: string; readonly federate: string }
  | { readonly action: 'destroy'; readonly federation: string };

export interface Done {
  readonly sentence: string;
}

/** What the page and the command line ask before they act. */
export function warningFor(action: Action): string {
  return action.action === 'resign'
    ? `Resign ${action.federate} from ${action.federation}? The messages that wait for it are dropped, and the others go on without it.`
    : `Destroy ${action.federation}? All its federates are disconnected, and whatever has not been saved is lost.`;
}

export function searchOf(question: Question): string {
  const given = Object.entries(question).filter(([, value]) => value !== undefined && value !== '');
  return new URLSearchParams(given.map(([key, value]): [string, string] => [key, String(value)])).toString();
}
