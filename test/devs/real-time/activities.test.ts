import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startActivity } from '../../../devs/real-time/activities.js';
import { folder } from '../../support/cli.js';

// In a file of its own, so that no earlier test has left a free thread.
test('an activity that waits for a cancelled thread copies its input at once', async () => {
  const module = join(folder({ 'work.js': 'export default (input) => input;' }), 'work.js');
  const result: any = { name: 'result' };
  const realTime = { scale: 1, interrupt: (work: () => void) => work(), hold: () => () => undefined };
  const core: any = { host: { realTime }, ports: { inputs: new Map([['result', result]]) } };
  const delivered = new Promise(
    (resolve) => (core.host.deliver = (_: unknown, value: unknown) => resolve(value)),
  );
  const start = (input: unknown) => startActivity(core, { module, input, result }, Infinity, 0);
  const cancel = start(0);
  cancel();
  expect(() => start(() => 1)).toThrow('could not be cloned');
  const input = { level: 1 };
  start(input);
  input.level = 2;
  expect(await delivered).toEqual({ level: 1 });
});
