import { RtiException } from '../hla/exceptions.js';

/**
 * The promise of a call's result, which tells when somebody starts to wait for it. An answer that nobody waits
 * for can come with the next callback, and so spare the federate being woken for it.
 */
export class Answer<T> extends Promise<T> {
  onWanted: (() => void) | undefined;

  override then<Value = T, Other = never>(
    onValue?: ((value: T) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Other | PromiseLike<Other>) | null,
  ): Promise<Value | Other> {
    const next = super.then(onValue, onValue && onError ? traced(onValue, onError) : onError) as Answer<
      Value | Other
    >;
    // A mere `catch` waits for nothing, as a refusal is never held back. But its own promise may be awaited.
    if (onValue) this.onWanted?.();
    else next.onWanted = this.onWanted;
    return next;
  }

  /** Hears the result before anybody else, without waiting for it. */
  tap(hear: (value: T) => void): Answer<T> {
    const next = super.then((value) => (hear(value), value)) as Answer<T>;
    next.onWanted = this.onWanted;
    return next;
  }
}

/**
 * A refusal is made where the RTI's answer is read, far from the call. To note the stack at every call would be slow,
 * so it is taken on refusal, in a plain promise whose handlers are the `await`'s: V8 follows those to the caller.
 */
function traced<T, Value, Other>(
  onValue: (value: T) => Value | PromiseLike<Value>,
  onError: (error: unknown) => Other | PromiseLike<Other>,
): (error: unknown) => Promise<Value | Other> {
  return (error) =>
    Promise.resolve()
      .then((): T => {
        throw retrace(error);
      })
      .then(onValue, onError);
}

/** Gives a refusal the stack of those who await the running code, if there are any. */
export function retrace(error: unknown): unknown {
  if (!(error instanceof RtiException)) return error;
  const frames = new Error().stack?.split('\n').filter((line) => line.includes('at async ')) ?? [];
  if (frames.length > 0) error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
  return error;
}
