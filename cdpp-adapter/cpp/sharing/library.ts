/** The functions outside the users' sources that keep state between calls, by their names in an object. */

const SERVICES = {
  /** Draws from the stream that ranlib and `rand` share in the runtime, or sets it. */
  random:
    /^(rand|random|[dl]rand48|ignlgi|ranf|ign(uin|poi|bin)|gen(unf|nor|exp|gam|chi)|s(norm|expo|gamma)|setall)$/,
  /** Restarts that stream. */
  newDistribution: /^_ZN12Distribution(6create|C[12])/,
  /** Draws from it, unless the distribution is constant. */
  distribution: /^_ZN12Distribution3getEv$/,
  /** The constructors of the stock classes that draw: from a distribution or, as Trafico does, with `rand`. */
  stock: /^_ZN.*(9Generator|3CPU|7Trafico)C[12]/,
  mrand48: /^mrand48$/,
  setenv: /^(setenv|putenv|unsetenv|clearenv)$/,
  getenv: /^(secure_)?getenv$/,
  strtok: /^strtok$/,
  files: /^(f?open|freopen|creat)(64)?$|^(remove|unlink|rename)$|basic_(filebuf|[io]?fstream)/,
} as const;

export type Service = keyof typeof SERVICES;

export function servicesOf(names: readonly string[]): Service[] {
  return (Object.keys(SERVICES) as Service[]).filter((key) => names.some((name) => SERVICES[key].test(name)));
}

export const drawsRandomNumbers = (name: string): boolean =>
  SERVICES.random.test(name) || SERVICES.distribution.test(name);

/** Where GCC is told to leave its code for an object. */
export const dumpOf = (object: string): string => `${object}.gimple`;

/** The functions whose calls the linker sends through runtime/guard. */
const WRAPPED =
  'malloc calloc realloc strdup free freopen open creat remove unlink rename strtok __cxa_guard_release';

export const GUARD_LINK_FLAGS: readonly string[] =
  process.platform === 'linux' ? [`-Wl,--wrap=${WRAPPED.replaceAll(' ', ',--wrap=')}`, '-ldl'] : [];
