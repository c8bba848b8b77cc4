import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { devsfed, folder, startDevsfed } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { atomic, registration } from './old-sources.js';

const MODEL = '[top]\ncomponents : a@A\nout : out\nlink : out@a out\n';
const sending = (value: string) =>
  atomic('A', { init: 'holdIn(active, 0);', output: `sendOutput(msg.time(), out, ${value});` });
const sent = (value: number) => ({ code: 0, stdout: `00:00:00:000 out ${value}.00000\n` });
const ARGUMENTS = ['simulate', '-m', 'model/m.ma'];

describe.skipIf(lacks('g++'))('compiling C++ atomics (needs a C++ compiler)', { timeout: 180_000 }, () => {
  let env: Record<string, string>;
  let tools: string;
  const calls = () => readFileSync(join(tools, 'calls'), 'utf8');
  beforeAll(() => {
    tools = mkdtempSync(join(tmpdir(), 'devsfed-test-'));
    writeFileSync(join(tools, 'calls'), '');
    writeFileSync(join(tools, 'my c++'), '#!/bin/sh\necho "$@" >> "${0%/*}/calls"\nexec g++ "$@"\n', {
      mode: 0o755,
    });
    env = { DEVSFED_CACHE: join(tools, 'cache'), CXX: `"${tools}/my c++" -DSEVEN=7 -I${tools}` };
    return () => rmSync(tools, { recursive: true, force: true });
  });

  function project(files: Record<string, string>) {
    const all = Object.entries({ 'm.ma': MODEL, ...files }).map(([name, text]) => [`model/${name}`, text]);
    const cwd = folder(Object.fromEntries(all));
    return { cwd, run: (more = {}) => devsfed(ARGUMENTS, { cwd, env: { ...env, ...more } }) };
  }

  test('runs that compile at once, one of them killed, leave a cache that needs no compiler', async () => {
    const { cwd, run } = project({ 'a.h': sending('SEVEN') });
    const killed = startDevsfed(ARGUMENTS, { cwd, env });
    await vi.waitFor(() => expect(calls()).toContain('-c'), 30_000);
    killed.child.kill('SIGKILL');
    for (const ending of await Promise.all([run(), run()]))
      expect(ending).toMatchObject({ ...sent(7), stderr: expect.stringContaining('compiling') });
    const before = calls();
    expect(await run()).toMatchObject({ ...sent(7), stderr: '' });
    expect(calls()).toBe(before);
    expect(readdirSync(join(cwd, 'model'))).toEqual(['a.h', 'm.ma']);
  });

  test('a change in an included file outside the folder is noticed', async () => {
    const source = `#include "../near.h"\n#include <far.h>\n${sending('NEAR + FAR')}`;
    const { cwd, run } = project({ 'a.h': source, '../near.h': '#define NEAR 1' });
    writeFileSync(join(tools, 'far.h'), '#define FAR 10');
    expect(await run()).toMatchObject(sent(11));
    writeFileSync(join(cwd, 'near.h'), '#define NEAR 2');
    expect(await run()).toMatchObject(sent(12));
    writeFileSync(join(tools, 'far.h'), '#define FAR 20');
    expect(await run()).toMatchObject(sent(22));
  });

  test('units whose names clash are compiled apart, and a broken one that nothing needs is left out', async () => {
    const { run } = project({
      'register.cpp': registration(['one.h', 'two.h', 'idle.h', 'a.h'], ['A']),
      'a.h': sending('one() + two()'),
      'one.h': 'int one();',
      'two.h': 'int two();',
      'idle.h': 'int idle();',
      'one.cpp': 'static int n = 1; int one() { return n; }',
      'two.cpp': 'static int n = 2; int two() { return n; }',
      'idle.cpp': 'int idle() { return ???; }',
    });
    expect(await run()).toMatchObject(sent(3));
  });

  test.each([
    [
      'an unknown name',
      `\n${sending('nonesuch')}`,
      /model\/a\.h:10:\d+: error: .*nonesuch.*\n +Model &output/,
    ],
    [
      'an error deep in a template',
      `struct P {};\nvoid f(vector<P> v) { sort(v.begin(), v.end()); }\n${sending('1')}`,
      /model\/a\.h:2:\d+: error: .*operator</,
    ],
    ['a missing header', `#include "gone.h"\n${sending('1')}`, /model\/a\.h:1:\d+: error: .*gone\.h/],
    [
      'a missing definition',
      `\nint gone();\n${sending('gone()')}`,
      /model\/a\.h:2: error: gone\(\) is declared/,
    ],
  ])("%s is reported at the user's line, in a few lines", async (_, source, message) => {
    const { code, stderr } = await project({ 'a.h': source }).run();
    const [, first, ...rest] = stderr.trimEnd().split('\n');
    expect([code, first, rest.length < 7]).toEqual([2, expect.stringContaining('model/a.h:'), true]);
    expect(stderr).toMatch(message);
  });

  test('an event beyond the range of milliseconds is refused, unless the run stops before it', async () => {
    const { cwd } = project({
      'a.h': sending('SEVEN'),
      'm.ma': `${MODEL}in : in\n`,
      'm.ev': '1e20 in 1\n',
    });
    const run = (stop: string) => devsfed([...ARGUMENTS, '-e', 'model/m.ev', '-t', stop], { cwd, env });
    expect(await run('5')).toMatchObject(sent(7));
    expect(await run('1e21')).toMatchObject({ code: 1, stderr: expect.stringContaining('input at 1e+20 s') });
  });

  test('a backup does not stand in for a source with an error', async () => {
    const { code, stderr } = await project({
      'register.cpp': registration(['one.h', 'a.h'], ['A']),
      'a.h': sending('one()'),
      'one.h': 'int one();',
      'one.cpp': 'int one() { return 2 }',
      'one_old.cpp': 'int one() { return 1; }',
    }).run();
    expect([code, stderr]).toEqual([2, expect.stringContaining('model/one.cpp:1:')]);
  });

  test("the stock Queue does not stand in for a user's queue.cpp with an error", async () => {
    const { cwd, run } = project({
      'register.cpp': registration(['queue.h', 'a.h'], ['Queue', 'A']),
      'a.h': sending('5'),
      'queue.cpp': '#include "queue.h"\nModel &Queue::initFunction() { return nonesuch; }',
    });
    expect(await run()).toMatchObject(sent(5));
    writeFileSync(join(cwd, 'model/m.ma'), '[top]\ncomponents : q@Queue\n[q]\npreparation : 0:0:1:0\n');
    const { code, stderr } = await run();
    expect(stderr).toMatch(/m\.ma:2: q: its source queue\.cpp does not compile: queue\.cpp:2:.*nonesuch/);
    expect(code).toBe(2);
  });

  test.each([
    [{ CXX: '', PATH: '/nowhere' }, 'need a C++ compiler'],
    [{ CXX: 'no-such-c++ -O2' }, 'no-such-c++, which is not found'],
    [{ CXX: 'false' }, 'false cannot compile'],
  ])('%o is no compiler', async (more, message) => {
    const { code, stderr } = await project({ 'a.h': sending('1') }).run(more);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test('a cache that cannot be written gives way to the temporary folder', async () => {
    const more = { DEVSFED_CACHE: join(tools, 'calls'), TMPDIR: folder() };
    const { run } = project({ 'a.h': sending('4') });
    expect(await run(more)).toMatchObject({ ...sent(4), stderr: expect.stringContaining('cannot write to') });
    expect(await run(more)).toMatchObject({ ...sent(4), stderr: '' });
  });
});
