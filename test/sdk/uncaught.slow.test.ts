import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { APIS } from '../../federates/sdk/editions.js';
import { listen } from '../../rti/listeners/index.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { ROOT, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { BUILD_TIMEOUT, buildProgram } from './support.js';

describe.skipIf(lacks('g++'))('an exception that a C++ federate does not catch (needs g++)', () => {
  test.each(APIS)('has its reason printed by %s', { timeout: BUILD_TIMEOUT }, async (api) => {
    const program = await buildProgram(api, join(ROOT, 'test/sdk/uncaught.cpp'));
    const rti = await listen(new RtiExec());
    let closed: Promise<void> | undefined;
    const close = () => (closed ??= rti.close());
    onTestFinished(close);
    const said = async (...args: string[]) => {
      const { code, stderr } = await start([program, ...args], { env: { DEVSFED_RTI: rti.url } }).ended;
      expect(code).not.toBe(0);
      return stderr;
    };
    expect(await said()).toMatch(
      /^starting\ndevsfed: uncaught exception: cannot read absent.fed: No such file/,
    );
    expect(await said('its own')).toMatch(/^terminate called .*runtime_error.\n.*its own\n$/);
    await close();
    expect(await said()).toMatch(
      /uncaught exception: .*cannot reach .*nothing is listening there; start "devsfed rti"/,
    );
  });
});
