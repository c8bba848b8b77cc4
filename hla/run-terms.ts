/** What all launchers of one run must agree on. It travels as JSON, in `awaitFederates`. */
export interface RunTerms {
  readonly stop?: number | undefined;
  readonly seed?: number | undefined;
  /** The keys of models that the launcher overrides, as one text. */
  readonly set?: string | undefined;
  readonly clock?: 'paced' | 'free-running' | undefined;
  readonly scale?: number | undefined;
  readonly maxLateness?: number | undefined;
  /** The nanoseconds of one step of integer time. */
  readonly tick?: number | undefined;
  /** What the header of a recording says of the run. Launchers may differ in it. */
  readonly described?: unknown;
}

/** Why a federate has gone, when the console made it resign. A launcher knows that case by these words. */
export const RESIGNED_BY_OPERATOR = "the RTI's operator removed it from the federation";
