import type { TimeUnit } from '../base/ticks.js';

/** One FOM file as plain data. It says only what the file says: defaults are filled in by ObjectModel. */
export interface FomModule {
  name: string;
  dialect: Dialect;
  /** Trees. The root class may be left implied. */
  objectClasses: ObjectClassDefinition[];
  interactionClasses: InteractionClassDefinition[];
  dataTypes: DataTypeDefinition[];
  dimensions: DimensionDefinition[];
  /** Of a file that has any: FED, OMT or CERTI's XML. */
  routingSpaces?: { name: string; dimensions: string[] }[];
  transportations: TransportationDefinition[];
  updateRates: UpdateRate[];
  switches: Partial<Switches>;
  /** The data type of time stamps. */
  timeType?: string;
  /** The unit that the semantics of time stamps name. */
  timeUnit?: TimeUnit;
}

export type Dialect = '1.3' | '1516-2000' | '1516-2010' | '1516-2025' | 'certi';
export type Order = 'receive' | 'timestamp';
export const SHARINGS = ['Publish', 'Subscribe', 'PublishSubscribe', 'Neither'] as const;
export type Sharing = (typeof SHARINGS)[number];

export interface Delivery {
  order?: Order;
  transportation?: string;
  sharing?: Sharing;
  dimensions?: string[];
  /** The routing space that has these dimensions. */
  space?: string;
}

export interface ParameterDefinition {
  name: string;
  dataType?: string;
}

export type AttributeDefinition = ParameterDefinition & Delivery;

export interface ObjectClassDefinition {
  name: string;
  sharing?: Sharing;
  dimensions?: string[];
  directedInteractions?: string[];
  attributes: AttributeDefinition[];
  subclasses: ObjectClassDefinition[];
}

export interface InteractionClassDefinition extends Delivery {
  name: string;
  parameters: ParameterDefinition[];
  subclasses: InteractionClassDefinition[];
}

/** From `lower` up to but not including `upper`. */
export interface Range {
  lower: number;
  upper: number;
}

export interface DimensionDefinition {
  name: string;
  dataType?: string;
  upperBound?: number;
  defaultRange?: Range;
}

export interface TransportationDefinition {
  name: string;
  reliable?: boolean;
}

export interface UpdateRate {
  name: string;
  /** In hertz. */
  rate: number;
}

export const SWITCH_NAMES = [
  'autoProvide',
  'conveyRegionDesignatorSets',
  'conveyProducingFederate',
  'attributeScopeAdvisory',
  'attributeRelevanceAdvisory',
  'objectClassRelevanceAdvisory',
  'interactionRelevanceAdvisory',
  'serviceReporting',
  'exceptionReporting',
  'delaySubscriptionEvaluation',
  'nonRegulatedGrant',
  'allowRelaxedDDM',
  'advisoriesUseKnownClass',
  'sendServiceReportsToFile',
] as const;
export const RESIGN_ACTIONS = [
  'UnconditionallyDivestAttributes',
  'DeleteObjects',
  'CancelPendingOwnershipAcquisitions',
  'DeleteObjectsThenDivest',
  'CancelThenDeleteThenDivest',
  'NoAction',
] as const;
export type Switches = Record<(typeof SWITCH_NAMES)[number], boolean> & {
  automaticResignAction: (typeof RESIGN_ACTIONS)[number];
};

export interface BasicType {
  kind: 'basic';
  name: string;
  /** In bits. */
  size?: number;
  endian?: 'Big' | 'Little';
  interpretation?: string;
  encoding?: string;
}

/** Also stands for a 2025 reference type, which is encoded as its representation. */
export interface SimpleType {
  kind: 'simple';
  name: string;
  representation?: string;
}

export interface EnumeratedType {
  kind: 'enumerated';
  name: string;
  representation?: string;
  enumerators: { name: string; values: string[] }[];
}

export interface ArrayType {
  kind: 'array';
  name: string;
  dataType?: string;
  /** `3`, `Dynamic`, `[1..8]`, or several of those with commas between. */
  cardinality?: string;
  encoding?: string;
}

export interface FixedRecordType {
  kind: 'fixedRecord';
  name: string;
  encoding?: string;
  fields: ParameterDefinition[];
}

export interface Alternative {
  /** Names and ranges such as `[A .. C], E`, or `HLAother`. */
  enumerator: string;
  name?: string;
  dataType?: string;
}

export interface VariantRecordType {
  kind: 'variantRecord';
  name: string;
  discriminant?: string;
  dataType?: string;
  encoding?: string;
  alternatives: Alternative[];
}

export type DataTypeDefinition =
  BasicType | SimpleType | EnumeratedType | ArrayType | FixedRecordType | VariantRecordType;

export const OBJECT_ROOT = 'HLAobjectRoot';
export const INTERACTION_ROOT = 'HLAinteractionRoot';
export const PRIVILEGE_TO_DELETE = 'HLAprivilegeToDeleteObject';

export const isObjectRoot = (name: string): boolean => /^(hla)?objectroot$/i.test(name);
export const isInteractionRoot = (name: string): boolean => /^(hla)?interactionroot$/i.test(name);
export const isPrivilegeToDelete = (name: string): boolean =>
  /^(hla)?privilegetodelete(object)?$/i.test(name);

/** The dialect is 2025 unless given, so the module may extend others. */
export function createModule(name: string, parts: Partial<FomModule> = {}): FomModule {
  return {
    dialect: '1516-2025',
    objectClasses: [],
    interactionClasses: [],
    dataTypes: [],
    dimensions: [],
    transportations: [],
    updateRates: [],
    switches: {},
    ...parts,
    name,
  };
}

/** Every class of these trees, parents first. */
export function allClasses<C extends { subclasses: readonly C[] }>(trees: readonly C[], into: C[] = []): C[] {
  for (const tree of trees) {
    into.push(tree);
    allClasses(tree.subclasses, into);
  }
  return into;
}
