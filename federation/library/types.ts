// Public, and so free of imports: a user's compiler should not have to read our inner types.

/** `AbortSignal`, spelt so that a program which has neither Node's types nor the DOM's still compiles. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } } ? Instance : never;

/** A value that has reached a port of the whole model or federation, or is to enter by one. */
export interface PortValue {
  /** The simulated time of the event, in seconds. */
  readonly time: number;
  /** The name of the port. */
  readonly port: string;
  /** A number with all its digits, an array for a tuple, or whatever else the model has sent. */
  readonly value: unknown;
}

/** The settings that `runFederation` and `runModel` share. */
export interface RunSettings {
  /** The last time to simulate, in seconds or as `hh:mm:ss:ms`. */
  readonly stop?: number | string;
  /** The seed that gives each atomic model a random stream of its own. */
  readonly seed?: number;
  /** Other values for keys of the models, as with `--set`: `{ 'server.mean': 4 }`. */
  readonly set?: Readonly<Record<string, string | number>>;
  /**
   * Your atomic models, as with `--models`: a folder of C++ sources, or for `runModel` also a `.ts` or `.js`
   * file.
   */
  readonly models?: string;
  /** Stops the run, whose iteration then throws the signal's reason. */
  readonly signal?: Signal;
  /** Takes each line of warnings, and of what federates print. By default they go to standard error. */
  readonly log?: (line: string) => void;
}

/** The settings of `runFederation`. */
export interface FederationSettings extends RunSettings {
  /** For a federation that is given as an object: where its relative paths start. By default the working folder. */
  readonly folder?: string;
}

/** The settings of `runModel`. */
export interface ModelSettings extends RunSettings {
  /** The input events, or the path of an `.ev` file. */
  readonly events?: string | readonly PortValue[];
  /**
   * With C++ atomic models: whether simultaneous events are ordered as in classic CD++ or as in Parallel
   * DEVS.
   */
  readonly order?: 'classic' | 'parallel';
}
