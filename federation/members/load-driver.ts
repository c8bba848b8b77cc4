import { InputError } from '../../base/errors.js';
import { importUserModule } from '../../base/loader.js';
import type { Driver, DriverKind } from '../../devs/real-time/driver.js';
import { builtInDriver } from '../../devs/real-time/drivers.js';
import type { DriverEntry } from '../file/types.js';

export async function loadDriver({ driver, own, settings, options }: DriverEntry): Promise<Driver> {
  if (!own) return builtInDriver(driver as DriverKind, settings);
  const make = (await importUserModule(driver)).default;
  const made: unknown = typeof make === 'function' && (await (make as (given: object) => unknown)(options));
  if (made instanceof Object && ('open' in made || 'write' in made)) return made as Driver;
  throw new InputError('its default export must be a function that returns an object with open or write', {
    file: driver,
  });
}
