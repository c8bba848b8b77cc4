// Mistakes in a model's class that would pass in silence, since its types are not checked.
import { meantBy } from '../base/spelling.js';

/** The methods that the simulator calls, with their names in other DEVS tools. */
const METHODS = new Map([
  ['initialize', /^(init|initfunction)$/],
  ['output', /^(lambda|outputf(unction|unc|nc))$/],
  ['internalTransition', /^(internal(function)?|inttransition|delta?int(ernal)?)$/],
  ['externalTransition', /^(external(function)?|exttransition|delta?ext(ernal)?)$/],
  ['confluentTransition', /^(confluent(function)?|conf?transition|delta?conf?)$/],
  ['timeAdvance', /^(ta|timeadvancefunction)$/],
]);
const NAMES = [...METHODS.keys()];
const NO_WAITING = 'but a model cannot wait: remove async, and let time pass with holdIn';

/** Takes what one of those methods has returned. */
export function refusePromise(result: unknown, method: string): void {
  if (!(result instanceof Promise)) return;
  // The error below says it all.
  result.catch(() => undefined);
  throw new Error(`${method}() returned a promise, ${NO_WAITING}`);
}

/** Throws if a method cannot work, or looks like one that the simulator calls and is called by nothing. */
export function checkMethods(model: object, sends: boolean): void {
  for (const name of NAMES) {
    const kind = Object.prototype.toString.call(Reflect.get(model, name));
    if (kind.includes('Async')) throw new Error(`${name}() is async, ${NO_WAITING}`);
    if (kind.includes('Generator')) throw new Error(`${name}() is a generator, so its body would never run`);
  }
  const layers: object[] = [];
  for (let layer = model; layer !== Object.prototype && layer; layer = Object.getPrototypeOf(layer) as object)
    layers.push(layer);
  // The last is Atomic itself.
  layers.pop();
  const code = layers.flatMap((layer) => [layer.constructor, ...methodsOf(layer).values()]).join('\n');
  for (const [depth, layer] of layers.entries()) {
    for (const name of methodsOf(layer).keys()) {
      if (METHODS.has(name) || code.includes(`.${name}`)) continue;
      const plain = name.toLowerCase().replaceAll('_', '');
      const misspelt = meantBy(plain, NAMES);
      const meant = misspelt ?? NAMES.find((one) => METHODS.get(one)!.test(plain));
      if (!meant || (meant === 'output' && !sends)) continue;
      // A misspelt override leaves the inherited method in force, so that one is no excuse.
      if (
        layers
          .slice(0, misspelt ? Math.max(depth + 1, 2) : undefined)
          .some((one) => Object.hasOwn(one, meant))
      )
        continue;
      throw new Error(`nothing calls the method ${name}(): did you mean ${meant}()?`);
    }
  }
}

function methodsOf(layer: object): Map<string, unknown> {
  const members = Object.entries(Object.getOwnPropertyDescriptors(layer));
  return new Map(
    members.flatMap(([name, { value }]) =>
      typeof value === 'function' && name !== 'constructor' ? [[name, value]] : [],
    ),
  );
}
