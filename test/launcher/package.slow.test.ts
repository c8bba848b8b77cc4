import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILD_TIMEOUT, PLAIN_ENVIRONMENT } from '../sdk/support.js';
import { folder, ROOT, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { TABLE_7_3 } from '../support/vending.js';

const env = { ...PLAIN_ENVIRONMENT, NODE_EXTRA_CA_CERTS: process.env.NPM_EXTRA_CA_CERTS ?? '' };

async function succeeds(command: string[], cwd: string) {
  const { code, stdout, stderr } = await start(command, { cwd, env }).ended;
  expect(code, stderr).toBe(0);
  return stdout;
}

test(
  'the packed package runs its example in a folder that knows nothing of it',
  async () => {
    const [packed, prefix, work] = [folder(), folder({ 'package.json': '{}' }), folder()];
    // Packing a copy keeps npm from building again under the other tests' feet.
    const copy = folder();
    cpSync(ROOT, copy, { recursive: true, filter: (path) => !/\/(node_modules|\.git|test)$/.test(path) });
    await succeeds(['npm', 'pkg', 'delete', 'scripts.prepare'], copy);
    const tarball = (await succeeds(['npm', 'pack', '--silent', '--pack-destination', packed], copy)).trim();
    await succeeds(['npm', 'install', '--prefer-offline', '--no-audit', join(packed, tarball)], prefix);
    const bin = join(prefix, 'node_modules/.bin/devsfed');
    await succeeds([bin, 'init', 'vending', 'mine'], work);
    expect(await succeeds([bin, 'run', 'mine/federation.yaml'], work)).toBe(TABLE_7_3);
    expect(existsSync(join(prefix, 'node_modules/devsfed/dist/index.d.ts'))).toBe(true);

    if (!lacks('g++')) {
      const examples = join(prefix, 'node_modules/devsfed/examples/vending');
      const before = readdirSync(examples, { recursive: true });
      for (const name of ['hla13.yaml', 'evolved.yaml'])
        expect(await succeeds([bin, 'run', join(examples, name)], work)).toBe(TABLE_7_3);
      expect(readdirSync(examples, { recursive: true })).toEqual(before);
    }

    const again = await start([bin, 'init', 'vending', 'mine'], { cwd: work }).ended;
    expect([again.code, again.stderr]).toEqual([2, expect.stringContaining('exists already')]);
  },
  BUILD_TIMEOUT,
);
