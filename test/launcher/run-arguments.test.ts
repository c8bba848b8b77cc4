import { expect, test } from 'vitest';
import { devsfed, folder } from '../support/cli.js';

test.each([
  [['f.yaml', '--monitor', '8080'], 'write --port 8080'],
  [['f.yaml', 'shop.xml'], 'only FOM files, and not f.yaml with shop.xml'],
])('run %j names the argument that is too many', async (args, message) => {
  const ending = await devsfed(['run', ...args], { cwd: folder({}) });
  expect(ending).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
