// The part of the suite `rti` that has Pitch's C++ client, with OpenRTI beside it. That suite writes the page.
import { InputError } from '../base/errors.js';
import rti from './rti/index.js';
import type { Options, Report } from './support/suite.js';

export default async function cppClient(options: Options): Promise<Report> {
  if (!process.env.FEDPRO_PREFIX)
    throw new InputError('set FEDPRO_PREFIX: see "Peers" in docs/internals/performance.md');
  const { tables } = await rti({
    ...options,
    contenders: (all) => options.contenders(all.filter((name) => name === 'pitch' || name === 'openrti')),
  });
  return { tables };
}
