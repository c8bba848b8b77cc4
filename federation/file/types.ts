// What a federation file says, once it has been read.
import type * as v from 'valibot';
import type { Place } from '../../base/errors.js';
import type { Tick } from '../../base/ticks.js';
import type { CppModel } from '../../cdpp-adapter/cpp/choose.js';
import type { TimedEvent } from '../../cdpp-adapter/ev.js';
import type { CoupledSpec } from '../../cdpp-adapter/spec.js';
import type { Override } from '../../cdpp-adapter/overrides.js';
import type { DriverOptions } from '../../devs/real-time/driver.js';
import type { Policy } from '../../devs/real-time/scheduling.js';
import type { Api } from '../../federates/sdk/editions.js';
import type { FomFile } from '../../hla/types.js';
import type { ClassStyle } from '../../wrappers/generated-fom.js';
import type { PipeKind } from '../../wrappers/pipes.js';
import type { TimeFormat } from '../../wrappers/protocol.js';
import type { Replay } from './replay.js';
import type { LINK, OBJECT_END } from './schema.js';

export interface Common {
  readonly name: string;
  readonly env: Readonly<Record<string, string>>;
  /** The run goes on if it fails. */
  readonly optional: boolean;
  /** It may join a federation whose time has begun. */
  readonly late?: boolean;
  /** Where it runs, and the federation file's folder there if that has another path. */
  readonly host?: { readonly name: string; readonly folder: string };
  /** The confluent window of a free-running node. */
  readonly window?: number;
}

export interface ModelEntry extends Common {
  readonly kind: 'model';
  readonly model: string;
  /** With the overrides applied. */
  readonly spec: CoupledSpec;
  /** The overrides of the run that are for this model. */
  readonly set: readonly Override[];
  readonly models: string | undefined;
  /** A stock CD++ binary to run it on, instead of the embedded engine. */
  readonly cdpp: readonly string[] | undefined;
  /** Present if its atomics are C++, which devsfed compiles. */
  readonly cpp: CppModel | undefined;
  readonly pipe: PipeKind;
  /** Whether it must have an engine process to itself, if its entry says. */
  readonly apart?: boolean | undefined;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

export interface EngineEntry extends Common {
  readonly kind: 'engine';
  readonly command: readonly string[];
  readonly pipe: PipeKind;
  readonly time: TimeFormat;
}

export interface ReplayEntry extends Common, Replay {}

export interface CommandEntry extends Common {
  readonly kind: 'command';
  /** When time may start: once it has asked to advance, or once it has joined. By default that is guessed. */
  readonly ready?: 'advance' | 'joined' | undefined;
  readonly command: readonly string[];
  /** Present if the command begins with C++ sources, which devsfed compiles. */
  readonly cpp?: { readonly api: Api; readonly files: readonly string[] } | undefined;
  /** It expects to be the one that creates the federation. */
  readonly creator?: boolean | undefined;
}

export interface DriverEntry extends Common {
  readonly kind: 'driver';
  /** The name of a built-in driver, or the path of the user's own. */
  readonly driver: string;
  readonly own: boolean;
  readonly settings: DriverOptions;
  readonly options: Readonly<Record<string, string>>;
}

export type FederateEntry = ReplayEntry | ModelEntry | EngineEntry | CommandEntry | DriverEntry;

/** Whether links name its ports, as opposed to interaction classes. */
export const hasPorts = (entry: FederateEntry): boolean =>
  entry.kind === 'replay' ? entry.ports : entry.kind !== 'command';

/** A port of a wrapped federate, or what any other sends or receives. */
export type LinkEnd =
  | { readonly kind: 'port'; readonly federate: string; readonly port: string }
  | { readonly kind: 'interaction'; readonly federate?: string; readonly interaction: string }
  | ({ readonly kind: 'object' } & v.InferOutput<typeof OBJECT_END>);

export interface Link extends Omit<v.InferOutput<typeof LINK>, 'from' | 'to'> {
  readonly from: LinkEnd;
  readonly to: LinkEnd;
  readonly place: Place;
}

export interface RealTimeSettings {
  readonly mode: 'paced' | 'free-running';
  readonly scale: number;
  readonly maxLateness?: number;
  readonly dispatch: Policy;
}

export interface TimeSettings {
  readonly time?: 'float' | 'integer' | undefined;
  /** It implies integer time. */
  readonly timeUnit?: Tick | undefined;
}

/** A federation file, or the text of one that a program has made. Paths in it start from the folder of `path`. */
export interface Source {
  readonly path: string;
  readonly text?: string | undefined;
}

/** A federation file, checked, with the files that it names read. */
export interface FederationFile extends Source, TimeSettings {
  readonly name: string;
  readonly folder: string;
  readonly fom: readonly FomFile[];
  readonly inputs: { readonly path: string; readonly events: readonly TimedEvent[] } | undefined;
  readonly stop: number;
  readonly seed: number | undefined;
  /** The overrides of keys in its models, as they were given. */
  readonly set: readonly Override[];
  readonly classes: ClassStyle;
  readonly maxRounds: number;
  /** For the models whose entries do not say. */
  readonly apart?: boolean;
  /** The seconds for which a run waits for a federate that is silent and does not regulate time. */
  readonly cutOff?: number | undefined;
  /** Set by the launcher: federates that the file does not name may join. */
  readonly open?: boolean;
  readonly realTime?: RealTimeSettings;
  readonly federates: ReadonlyMap<string, FederateEntry>;
  readonly links: readonly Link[];
}
