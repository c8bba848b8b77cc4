// What a study and its workers tell each other: lines of JSON on standard input and output, which srun carries too.
import type { EventOrder } from '../../cdpp-adapter/classic-order.js';
import type { PortFigures } from './tally.js';

/** What is studied, and how it is run and measured. */
export interface SubjectOptions {
  readonly kind: 'model' | 'federation';
  /** The `.ma` file or the federation file. */
  readonly file: string;
  readonly events?: string;
  readonly models?: string;
  readonly order?: EventOrder;
  readonly stop?: number;
  /** Output events before this time are not measured. */
  readonly warmUp?: number;
}

/** The first line to a worker has the subject's options, and each later line has one of these. */
export interface RunOrder {
  /** `KEY=VALUE` for each factor. */
  readonly set: readonly string[];
  readonly seed: number;
}

export interface Success {
  readonly ports: readonly PortFigures[];
  /** If this run did not read a set key, the message that would refuse it. */
  readonly unread?: string;
  readonly warnings?: readonly string[];
}

export type Outcome = Success | { readonly error: string; readonly badInput?: boolean };

/** A worker sends `ready` once, and then an outcome for each order. With `last` it takes no more orders. */
export type Answer = { readonly ready: true } | { readonly outcome: Outcome; readonly last: boolean };

/** Starts each answer, and tells it from what a model or a login script prints. */
export const ANSWER_MARK = 'devsfed-study ';

/** JSON has no Infinity, but reads a number that is too large as one. */
export function optionsLine({ stop, ...others }: SubjectOptions): string {
  const text = JSON.stringify(others);
  return stop === undefined ? text : `{"stop":${stop === Infinity ? '1e999' : stop},${text.slice(1)}`;
}
