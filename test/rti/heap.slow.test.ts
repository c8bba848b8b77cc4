import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { start } from '../support/cli.js';

const SCRIPT = fileURLToPath(new URL('comings-and-goings.mjs', import.meta.url));

for (const protocol of ['url', 'fedproUrl']) {
  test.each(['federates', 'federations'])(
    `the heap keeps nothing of %s that used its ${protocol}`,
    async (what) => {
      const { stdout, stderr, code } = await start([process.execPath, SCRIPT, protocol, what]).ended;
      expect(code, stderr).toBe(0);
      // Anything that is kept of each, if only its name, is one object or more.
      expect(parseFloat(stdout)).toBeLessThan(0.5);
    },
    180_000,
  );
}
