// What the page and its server say to each other. Both come from one build, and all of it is plain JSON.

/** Which part of the state the page shows. */
export interface Query {
  /** By default the first. */
  readonly federation?: string;
  /** Only messages to or from this federate. */
  readonly federate?: string;
  /** Only messages with this text in their class, object or sender, and plots with it in their name. */
  readonly text?: string;
  /** Only messages before this position; by default the latest. */
  readonly before?: number;
}

export type Command =
  | { readonly action: 'pause' | 'step' | 'resume' }
  | { readonly action: 'inject'; readonly input: string; readonly values: readonly string[] };

export type Phase = 'waiting' | 'starting' | 'running' | 'paused' | 'ended' | 'failed' | 'recording';

export interface FederateRow {
  readonly name: string;
  readonly state: 'absent' | 'working' | 'holding' | 'waiting' | 'idle' | 'untimed' | 'left' | 'recorded';
  /** In what way it holds the others up, as in "holds time back". */
  readonly holds?: string;
  readonly time?: string;
  readonly lookahead?: string;
  readonly request?: string;
  readonly queued?: number;
  readonly waitingFor?: string;
  readonly sent: number;
  readonly received: number;
}

export interface LinkRow {
  readonly from: string;
  readonly to: string;
  readonly classes: string[];
  count: number;
}

export interface MessageRow {
  /** Its position among all. */
  readonly id: number;
  readonly time: string;
  readonly round: number;
  readonly from: string;
  readonly to: readonly string[];
  readonly name: string;
  readonly value: string;
  readonly note?: string;
}

export interface Series {
  readonly name: string;
  readonly from: string;
  readonly times: number[];
  readonly values: number[];
  /** For tuples such as [room, degrees]: the first element beside each value. Each key gets a line. */
  readonly keys?: number[];
  /** It holds one message in so many. */
  readonly stride: number;
}

export interface InputForm {
  readonly label: string;
  readonly fields: readonly { readonly name: string; readonly type: string }[];
}

export interface Snapshot {
  readonly federations: readonly string[];
  readonly name: string;
  readonly phase: Phase;
  readonly time: string;
  /** The same as a number, where plots end. */
  readonly seconds: number;
  readonly stop?: { readonly time: string; readonly share: number };
  /** Who holds time back, or how the run has ended. */
  readonly sentences: readonly string[];
  readonly stalled?: boolean;
  /** Of a paced run. */
  readonly lateness?: {
    readonly scale: number;
    readonly now: string;
    readonly p99: string;
    readonly max: string;
  };
  readonly federates: readonly FederateRow[];
  readonly links: readonly LinkRow[];
  /** Links that are left out, for lack of room. */
  readonly moreLinks: number;
  /** The positions of the messages that can be shown, up to but not including `end`. */
  readonly kept: { readonly first: number; readonly end: number };
  readonly messages: readonly MessageRow[];
  readonly series: readonly Series[];
  /** Plots that are left out, for lack of room. */
  readonly moreSeries: number;
  readonly inputs: readonly InputForm[];
}
