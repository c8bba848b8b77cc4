import { describe, expect, test } from 'vitest';
import { devsfed, startDevsfed } from '../support/cli.js';
import { federation, NAMES, role, run } from '../support/six-parts.js';

describe('parts in shared processes', () => {
  test.each([
    ['throw', /broken \(.*atomics.ts:4\)/],
    ['exit', /process.exit\(\) was called/],
    ['reject', /a promise of a model was rejected: later/],
  ])('name the part that fails by %s', async (name, cause) => {
    const { code, stderr } = await run(federation({ e: role(name) }));
    expect(stderr).toMatch(/^devsfed: e failed at /m);
    expect(stderr).toMatch(cause);
    expect(code).toBe(1);
  });

  test('name the part that takes the process down', async () => {
    const env = { NODE_OPTIONS: '--max-old-space-size=100' };
    const { code, stderr } = await devsfed(['run', federation({ e: role('crash') })], { env });
    expect(stderr).toMatch(/^devsfed: e failed at .*was killed by SIGABRT/m);
    expect(code).toBe(1);
  });

  test('name only the part that hangs, and end at Ctrl-C', async () => {
    const running = startDevsfed(['run', federation({ a: role('hang') })]);
    await running.sees(/whose engine|has an engine/);
    running.child.kill('SIGINT');
    const { code, stderr } = await running.ended;
    expect(stderr).toMatch(
      /^devsfed: [^\n]* for a, whose engine has not answered[^\n]*\ndevsfed: stopped by Ctrl-C\n$/,
    );
    expect(code).toBe(130);
  });

  test('go on from a save', async () => {
    const path = federation();
    const whole = await run(path, '--save', 's', '--save-at', '1.5');
    const rest = await run(path, '--restore', 's');
    const atTwo = (text: string) => text.split('\n').filter((line) => line.startsWith('2,'));
    expect(atTwo(rest.stdout)).toHaveLength(NAMES.length);
    expect(atTwo(rest.stdout)).toEqual(atTwo(whole.stdout));
  });

  test('take overrides, and refuse one that nothing reads', async () => {
    const { stdout } = await run(federation(), '--set', 'one.size=5', '--set', 'c.one.size=9');
    expect(
      stdout
        .match(/^1,.*/gm)!
        .map((line) => /(\d)\]/.exec(line)![1])
        .join(''),
    ).toBe('559555');
    const { code, stderr } = await run(federation(), '--set', 'one.sise=5');
    expect(stderr).toMatch(/no model reads "?sise/);
    expect(code).toBe(2);
  });

  test('outlive an optional part that fails', async () => {
    const { code, stdout } = await run(federation({ a: `optional: true, ${role('throw')}` }));
    expect(stdout.match(/^2,/gm)).toHaveLength(NAMES.length - 1);
    expect(code).toBe(0);
  });
});
