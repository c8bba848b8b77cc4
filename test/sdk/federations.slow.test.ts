// C++ federates under `devsfed run`: given as sources, with a token, with TLS, over ssh, and among other languages.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { certificate } from '../listeners/support.js';
import { CLI, devsfed, folder, start } from '../support/cli.js';
import { startRtiProcess } from '../support/processes.js';
import { NO_HOSTS, testHosts } from '../support/test-hosts.js';
import { lacks } from '../support/tools.js';
import { received, TABLE_7_1, TABLE_7_3, VENDING } from '../support/vending.js';
import { BUILD_TIMEOUT, buildProgram, buildSdk, PLAIN_ENVIRONMENT } from './support.js';

const EXAMPLES = [
  { name: 'hla13', api: 'hla13' },
  { name: 'evolved', api: 'rti1516e' },
] as const;

const run = (args: string[], env = {}, cwd = folder()) =>
  devsfed(args, { cwd, env: { ...PLAIN_ENVIRONMENT, ...env } });

function expectVending({ code, stdout, stderr }: { code: number | null; stdout: string; stderr: string }) {
  expect([code, stdout, received(stderr)], stderr).toEqual([0, TABLE_7_3, TABLE_7_1]);
}

/** A copy of the example, with another entry for the customer. */
function vendingWith(name: string, entry: string): string {
  const dir = folder();
  cpSync(VENDING, dir, { recursive: true });
  const path = join(dir, `${name}.yaml`);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/customer: \{.*/, `customer: { ${entry} }`));
  return path;
}

function tlsOptions(): string[] {
  const { certFile, keyFile } = certificate();
  return ['--tls-cert', certFile, '--tls-key', keyFile];
}

describe.skipIf(lacks('g++'))('C++ federates (need g++)', { timeout: 300_000 }, () => {
  beforeAll(async () => {
    for (const { api } of EXAMPLES) await buildSdk(api);
  }, BUILD_TIMEOUT);

  describe.each(EXAMPLES)('the customer for $api', ({ name, api }) => {
    const example = join(VENDING, `${name}.yaml`);
    const program = () => buildProgram(api, join(VENDING, `cpp/${name}.cpp`));

    test('runs from any folder, and again with a token and TLS without compiling', async () => {
      expectVending(await run(['run', example]));
      const again = await run(['run', example, ...tlsOptions()], { DEVSFED_TOKEN: 'secret' });
      expectVending(again);
      expect(again.stderr).not.toContain('compil');
    });

    test('a wrong token, and a wss:// address outside a run, are named', async () => {
      const customer = await program();
      const { url } = await startRtiProcess('--token-file', join(folder({ token: 'secret' }), 'token'));
      const complaint = async (env: Record<string, string>) => {
        const { code, stderr } = await start([customer], { cwd: VENDING, env }).ended;
        return `${code} ${stderr}`;
      };
      expect(await complaint({ DEVSFED_RTI: url, DEVSFED_TOKEN: 'wrong' })).toMatch(
        /^1 (?!.*devsfed rti).*token/i,
      );
      expect(await complaint({ DEVSFED_RTI: url.replace('ws:', 'wss:') })).toMatch(/^1 .*TLS/);
    });

    test('alone, it creates and destroys the federation as its creator', async () => {
      const yaml = `name: vending\nfederates:\n  customer: { command: [${await program()}], creator: true }`;
      const path = vendingWith(name, '');
      writeFileSync(path, yaml);
      expect(await run(['run', path])).toMatchObject({ code: 0, stderr: '' });
    });
  });

  test('a federate is compiled again when a header changes, and its errors come before the run', async () => {
    const cwd = folder({
      'f.yaml':
        'federates:\n  f: { command: [a b.cpp, more.cc, word], api: hla13, env: { CXXFLAGS: -Iheaders } }',
      'a b.cpp':
        '#include <cstdio>\nint number();\nint main(int, char** words) { std::printf("%s %d\\n", words[1], number()); }',
      'more.cc': '#include <number.h>\nint number() { return NUMBER; }',
      'headers/number.h': '#define NUMBER 1',
    });
    const said = async (command = 'run') => {
      const { code, stderr } = await run([command, join(cwd, 'f.yaml')]);
      return `${code} ${stderr}`;
    };
    expect(await said()).toContain('[f] word 1');
    writeFileSync(join(cwd, 'headers/number.h'), '#define NUMBER 2');
    expect(await said()).toMatch(/^1 devsfed: compiling .*more.cc for f\n\[f\] word 2/);
    writeFileSync(join(cwd, 'more.cc'), '\nint number() { return nothing; }');
    expect(await said('check')).toMatch(
      /^2 .*\ndevsfed: cannot compile f:\n.*more.cc:2:23: error: .*nothing.*\n$/,
    );
    writeFileSync(join(cwd, 'more.cc'), '');
    expect(await said()).toMatch(
      /^2 .*\ndevsfed: cannot link f:\n.*undefined reference to .number\(\).\nList every source file.*\n$/,
    );
    for (const [header, advice] of [
      ['RTI/RTI1516.h', 'write "api: rti1516e"'],
      ['RTI/certi.h', 'another RTI adds'],
      ['mine.h', 'CXXFLAGS: -IFOLDER'],
    ]) {
      writeFileSync(join(cwd, 'more.cc'), `#include <${header}>`);
      expect(await said('check')).toContain(advice);
    }
  });

  test.skipIf(lacks('python3'))(
    'federates of HLA 1.3, Evolved, Python and TypeScript share a federation',
    async () => {
      // The four customers act alike and at the same times, so each must see what the machine does for all of them.
      const others = `command: [node, customer.ts] }
  python: { command: [python3, customer.py] }
  old: { command: [old.cpp], api: hla13 }
  evolved: { command: [new.cpp], api: rti1516e`;
      const path = vendingWith('evolved', others);
      for (const [from, to, name] of [
        // In HLA 1.3 that is only the type, and the name is that of the entry.
        ['hla13', 'old', 'buyer'],
        ['evolved', 'new', 'evolved'],
      ]) {
        const source = readFileSync(join(VENDING, `cpp/${from}.cpp`), 'utf8');
        writeFileSync(
          join(path, `../${to}.cpp`),
          source.replace('"customer"', `"${name}"`).replace('actions.h', 'cpp/actions.h'),
        );
      }
      const anyone = readFileSync(path, 'utf8').replace(
        /customer\.([A-Z]\w+|display|\w+_out)/g,
        '{ interaction: $1 }',
      );
      writeFileSync(path, anyone);
      const { code, stdout, stderr } = await run(['run', path], { DEVSFED_TOKEN: 'secret' });
      expect(code, stderr).toBe(0);
      const seenBy = (name: string) => received(stderr.replace(new RegExp(`^(?!\\[${name}\\]).*`, 'gm'), ''));
      expect(seenBy('customer')).toHaveLength(stdout.trim().split('\n').length);
      for (const name of ['python', 'old', 'evolved']) expect(seenBy(name), name).toEqual(seenBy('customer'));
    },
  );

  describe.skipIf(NO_HOSTS)('on test hosts (they need root, iproute2 and sshd)', () => {
    // The hosts share our cache, so that they compile only the federate.
    const { DEVSFED_CACHE = '', XDG_CACHE_HOME = join(homedir(), '.cache') } = process.env;
    const net = testHosts({ ...PLAIN_ENVIRONMENT, DEVSFED_CACHE, XDG_CACHE_HOME });
    const runOnHub = (path: string, ...args: string[]) =>
      start([...net.onHub, process.execPath, CLI, 'run', path, ...net.sshOptions(), ...args]).ended;

    test.each(EXAMPLES)(
      '$name runs through ssh, also with TLS, and directly with a token',
      async ({ name, api }) => {
        const program = await buildProgram(api, join(VENDING, `cpp/${name}.cpp`));
        const path = vendingWith(name, `command: [${program}], host: one`);
        for (const args of [[], tlsOptions(), ['--host', '0.0.0.0']])
          expectVending(await runOnHub(path, ...args));
      },
    );

    test('sources are compiled on their host', async () => {
      expectVending(await runOnHub(vendingWith('hla13', 'command: [cpp/hla13.cpp], api: hla13, host: two')));
    });
  });
});
