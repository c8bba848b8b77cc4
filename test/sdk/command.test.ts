// What `devsfed sdk` does with folders, the cache and failures. A script stands in for the compiler.
import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, SOURCES } from '../../federates/sdk/editions.js';
import { folder, startDevsfed } from '../support/cli.js';

const WRITES_ITS_OUTPUT = 'all="$*"; while [ "$1" != -o ]; do shift; done; echo "$all" > "$2"';

function setUp(script = WRITES_ITS_OUTPUT, files: Record<string, string> = {}) {
  const tools = folder({ cxx: `#!/bin/sh\necho "$*" >> "$0.log"\n${script}\n`, 'cxx.log': '' });
  chmodSync(join(tools, 'cxx'), 0o755);
  const cwd = folder(files);
  const cache = join(tools, 'cache');
  const clean = { CXX: join(tools, 'cxx'), CPPFLAGS: '', CXXFLAGS: '', LDFLAGS: '', DEVSFED_CACHE: cache };
  return {
    cwd,
    sdk: (args: string[], env = {}) => startDevsfed(['sdk', ...args], { cwd, env: { ...clean, ...env } }),
    calls: () => readFileSync(join(tools, 'cxx.log'), 'utf8').split('\n').slice(0, -1),
    drafts: () => readdirSync(join(cache, 'cpp-1')).filter((name) => name.startsWith('draft-')),
  };
}

test('it compiles each folder once, keeps the files of the user, and replaces only its own', async () => {
  const { cwd, sdk, calls } = setUp(undefined, { 'my sdk/lib/libmine.so': 'mine' });
  const lib = join(cwd, 'my sdk/lib');
  const first = await sdk(['my sdk']).ended;
  expect([first.code, first.stderr]).toEqual([0, expect.stringContaining('[6/6] compiled')]);
  expect(calls().filter((call) => call.includes(' -c '))).toHaveLength(6);
  expect(
    readdirSync(lib)
      .filter((name) => name.includes('.so'))
      .sort(),
  ).toEqual(['FedTime', 'RTI-NG', 'fedtime1516e', 'mine', 'rti1516e'].map((name) => `lib${name}.so`));
  for (const header of ['hla13/RTI.hh', 'rti1516e/RTI/Exception.h'])
    expect(existsSync(join(cwd, 'my sdk/include', header))).toBe(true);

  const state = () => [calls().length, statSync(join(lib, 'libRTI-NG.so')).mtimeMs];
  const before = state();
  expect(await sdk(['my sdk']).ended).toMatchObject({ code: 0, stderr: '', stdout: first.stdout });
  expect(state()).toEqual(before);

  const flags = { CXXFLAGS: '-O3 -std=c++11', LDFLAGS: '-Lsomewhere' };
  expect((await sdk(['my sdk', '--api', 'hla13'], flags).ended).code).toBe(0);
  expect(calls().findLast((call) => call.includes(' -c '))).toMatch(/-O2 -O3 -std=c\+\+11 -std=gnu\+\+17/);
  expect(readFileSync(join(lib, 'libRTI-NG.so'), 'utf8')).toContain('-Lsomewhere');
  expect(readFileSync(join(lib, 'librti1516e.so'), 'utf8')).not.toContain('-Lsomewhere');

  appendFileSync(join(cwd, 'my sdk/include/hla13/RTI.hh'), '// my change\n');
  const changed = await sdk(['my sdk']).ended;
  expect([changed.code, changed.stderr]).toEqual([2, expect.stringContaining('RTI.hh exists already')]);
  expect(readFileSync(join(lib, 'libmine.so'), 'utf8')).toBe('mine');
});

test.each([
  ["another RTI's library", { 'sdk/lib/libRTI-NG.so': '' }, ['sdk'], {}, /libRTI-NG.so exists already/],
  ['a file for the folder', { sdk: '' }, ['sdk'], {}, /cannot write the SDK to .*not a folder/],
  ['a colon', {}, ['a:b'], {}, /no colon/],
  ['no compiler', {}, ['sdk'], { CXX: '', PATH: '/nowhere' }, /C\+\+ federates need a C\+\+ compiler/],
  ['a wrong CXX', {}, ['sdk'], { CXX: 'no-such-c++' }, /no-such-c\+\+, which is not found/],
])('%s is refused before anything is compiled', async (_what, files, args, env, message) => {
  const { cwd, sdk, calls } = setUp(undefined, files);
  const before = readdirSync(cwd, { recursive: true });
  const { code, stderr } = await sdk(args, env).ended;
  expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
  expect([calls(), readdirSync(cwd, { recursive: true })]).toEqual([[], before]);
});

test('a missing folder of sources is an error', () => {
  expect(() => filesIn(join(SOURCES, 'gone'))).toThrow(/gone is missing: install devsfed again/);
});

test("a compiler's failure gives one message, and leaves nothing", async () => {
  const { cwd, sdk, drafts } = setUp(
    'echo "In file included from x"; echo "x:1: error: no good" >&2; exit 1',
  );
  const { code, stderr } = await sdk(['sdk'], { CXXFLAGS: '-bad' }).ended;
  expect(code).toBe(2);
  expect(stderr).toMatch(
    /^.*\n.*cannot compile devsfed's core with your CXXFLAGS.*\n {2}x:1: error: no good\n$/,
  );
  expect([readdirSync(cwd), drafts()]).toEqual([[], []]);
});

test('Ctrl-C ends the compilers, and leaves nothing', async () => {
  const { cwd, sdk, calls, drafts } = setUp('sleep 600');
  const running = sdk(['sdk']);
  await expect.poll(calls, { timeout: 30_000 }).not.toEqual([]);
  running.child.kill('SIGINT');
  expect((await running.ended).code).toBe(130);
  expect([readdirSync(cwd), drafts()]).toEqual([[], []]);
});
