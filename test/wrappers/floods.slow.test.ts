import { expect, test } from 'vitest';
import { ProcessEngine } from '../../wrappers/process-engine.js';

test.each([
  ['1 million outputs', 1, `'OutputAvailable 1 out 1\\n'.repeat(1000)`],
  ['128 MiB of outputs', 1, `'OutputAvailable 1 out ' + 'x'.repeat(1e6) + '\\n'`],
  ['1 million log lines', 1, `'\\n'.repeat(1000)`],
  ['1 million log lines', 2, `'busy\\n'.repeat(1000)`],
])('an endless loop meets the limit of %s on stream %d', async (limit, stream, text) => {
  const script = `console.log('TimeAdvanceRequest 1');
    const out = ${stream} === 1 ? process.stdout : process.stderr;
    const flood = () => out.write(${text}, flood);
    process.stdin.once('data', flood);`;
  const program = { command: ['node', '-e', script], pipe: 'stdio', time: 'seconds' } as const;
  const engine = new ProcessEngine('e', program, { log: () => undefined, fail: () => undefined });
  await engine.start();
  await expect(engine.round(1, 0, [])).rejects.toThrow(`wrote over ${limit} in one turn`);
  await engine.stop();
});
