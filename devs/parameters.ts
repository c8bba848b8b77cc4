/** The settings of one atomic model. Without a fallback, a missing or malformed one is an error. */
export interface Parameters {
  /** Tells whether the setting is given. */
  has(name: string): boolean;
  /** Gives a setting as text. */
  text(name: string, fallback?: string): string;
  /** Gives a setting as a number. */
  number(name: string, fallback?: number): number;
  /** Gives a setting that is a time, in seconds. */
  time(name: string, fallback?: number): number;
}

/** Settings that are given in code, as in `new Server({ delay: 2 })`. */
export type ParameterValues = Readonly<Record<string, string | number>>;

/** Settings given in code, as in `new Server({ delay: 2 })`. */
export function parametersOf(given: Parameters | ParameterValues): Parameters {
  if (typeof given.has === 'function') return given as Parameters;
  const values = given as ParameterValues;
  const has = (name: string): boolean => Object.hasOwn(values, name);
  const get = (name: string, fallback?: string | number): string | number => {
    const value = has(name) ? values[name] : fallback;
    if (value === undefined) {
      throw new Error(`the parameter ${name} is missing: a constructor must pass its argument on to super()`);
    }
    return value;
  };
  const number = (name: string, fallback?: number): number => {
    const value = get(name, fallback);
    if (typeof value !== 'number') throw new Error(`the parameter ${name} must be a number, not "${value}"`);
    return value;
  };
  return { has, number, time: number, text: (name, fallback) => String(get(name, fallback)) };
}
