/** How the values of a port look in HLA. */
export interface Channel {
  readonly kind: 'interaction' | 'object';
  readonly className: string;
  /** The parameter or attribute. Absent if an interaction only signals. */
  readonly member: string | undefined;
  /** The one object instance that is meant. */
  readonly instance?: string;
  readonly dataType: string;
  /** Replaces values, in the direction in which they travel. */
  readonly values?: ReadonlyMap<string, string>;
  /** Set if the class carries all of a wrapper's ports, as records of time, port and value. */
  readonly eventPort?: string;
}

/** Where and when a link hands its values to the engine. */
export interface Target {
  readonly port: string;
  /** Within a round, inputs are sorted by this, then by sender, then as they were sent. */
  readonly order: number;
  /** In seconds. A delayed value arrives as an output of round 0 would. */
  readonly delay: number;
}

/** A link that ends at one of the engine's input ports. */
export interface Inlet extends Target {
  readonly channel: Channel;
  /** Takes only this federate's messages. */
  readonly onlyFrom?: string;
  /** The link starts at an HLA class, and not at the port of a wrapped federate. */
  readonly fromOutside?: boolean;
}

/** A link that starts at one of the engine's output ports. */
export interface Outlet {
  readonly port: string;
  readonly channel: Channel;
}

/** A link from an engine to itself. The RTI returns nothing to its sender, so the wrapper carries it. */
export interface Loop extends Target {
  readonly from: string;
  readonly values?: ReadonlyMap<string, string>;
}

/** All that makes the generic wrapper a particular federate. */
export interface WrapperPlan {
  readonly name: string;
  readonly inlets: Inlet[];
  readonly outlets: Outlet[];
  readonly loops: Loop[];
}

/** The HLA federates that its links name, and whether a link takes a class from whoever sends it. */
export function outsideSendersOf({ inlets }: WrapperPlan): { names: string[]; anyone: boolean } {
  const senders = new Set(inlets.filter(({ fromOutside }) => fromOutside).map(({ onlyFrom }) => onlyFrom));
  return { names: [...senders].filter((name) => name !== undefined), anyone: senders.has(undefined) };
}

/** CD++ ignores letter case in port names, so links do too. */
export const portKey = (port: string): string => port.toLowerCase();
