import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { devsfed, folder, ROOT } from '../../support/cli.js';
import { lacks } from '../../support/tools.js';

const ATOMICS = join(ROOT, 'test/cdpp-adapter/cpp/sharing-atomics');
const APART = ['--part', 'left=a', '--part', 'right=b'];
const NORMAL = 'distribution : normal\nmean : 3\ndeviation : 1\n';
const CONSTANT = 'distribution : constant\nvalue : 2\n';

/** Two atomic models side by side, which both get each of three inputs. */
function pair(a: string, b = a, sections = '') {
  const cwd = folder({
    'm.ma': `[top]\ncomponents : a@${a} b@${b}\nin : in\nout : x y\nlink : in in@a\nlink : in in@b\nlink : out@a x\nlink : out@b y\n${sections}`,
    'm.ev': '00:00:01:000 in 1\n00:00:05:000 in 2\n00:00:09:000 in 3\n',
  });
  const run = (...args: string[]) => devsfed(args, { cwd });
  const cut = (command: string, ...args: string[]) =>
    run(command, 'm.ma', '-e', 'm.ev', '--models', ATOMICS, ...args);
  return { cwd, run, cut };
}

describe.skipIf(lacks('g++') || process.platform !== 'linux')(
  'C++ atomics in different parts',
  { timeout: 120_000 },
  () => {
    it.each([
      ['Tables', 'Tables', ''],
      ['Lookups', 'Lookups', ''],
      ['Words', 'Words', ''],
      ['OwnFile', 'OwnFile', ''],
      ['ReadsFile', 'ReadsFile', ''],
      ['ReadsLevel', 'ReadsLevel', ''],
      ['Resets', 'Resets', ''],
      ['LocalStatic', 'HeapContents', ''],
      ['KeptPointer', 'Singleton', ''],
      ['Rand', 'Tables', ''],
      ['Draws', 'Draws', `[a]\n${CONSTANT}[b]\n${CONSTANT}`],
      ['Draws', 'Draws', `[a]\n${CONSTANT}[b]\n${NORMAL}`],
    ])('parts %s and %s, which share nothing (%#)', async (a, b, sections) => {
      const { stdout, stderr } = await pair(a, b, sections).cut('verify', ...APART);
      expect(stdout, stderr).toContain('2 parts give the same 6 output events');
    });

    it.each([
      ['LocalStatic', 'LocalStatic', 'the variable LocalStatic::answer::total'],
      ['FirstInput', 'FirstInput', 'the variable FirstInput::answer::first'],
      ['Numbered', 'Numbered', 'the variable Numbered::instances'],
      ['Raises', 'ReadsLevel', 'the variable level'],
      ['HeapContents', 'HeapContents', 'the variable bins'],
      ['MapEntries', 'MapEntries', 'the variable seen'],
      ['Iterates', 'Iterates', 'the variable ages'],
      ['Inserts', 'Inserts', 'the variable visited'],
      ['Text', 'Text', 'the variable history'],
      ['Singleton', 'Singleton', 'the variable Bank::instance::bank'],
      ['Virtual', 'Virtual', 'the variable Rotating::next::turn'],
      ['Callback', 'Callback', 'the variable nextTicket::ticket'],
      ['Rand', 'Drand', 'the random stream'],
      ['Draws', 'Resets', 'the random stream'],
    ])('refuses to part %s and %s', async (a, b, shared) => {
      const { code, stderr } = await pair(a, b, `[a]\n${NORMAL}`).cut('split', '--out', 'fed', ...APART);
      expect(stderr).toContain(`a and b share ${shared}, so having them in the parts left and right`);
      expect(code).toBe(2);
    });

    it.each([
      [
        'KeptPointer',
        'KeptPointer',
        /at 00:00:01:000: changes the variable stock or what it holds, which [ab] uses/,
      ],
      ['WritesFile', 'ReadsFile', /the file \S*note.txt, which (a writes|b reads) in another part/],
      ['WritesFile', 'WritesFile', /writes the file \S*note.txt, which [ab] writes in another part/],
      ['GoesOn', 'Words', /a at 00:00:05:000: goes on with the strtok of an earlier event/],
    ])('fails the run of %s and %s', async (a, b, message) => {
      const { cut, run } = pair(a, b);
      expect((await cut('split', '--out', 'fed', ...APART)).code).toBe(0);
      const { code, stderr } = await run('run', 'fed/federation.yaml');
      expect(stderr).toMatch(message);
      expect(code).toBe(1);
    });

    it.each([
      ['ConstGenerator', 0, ''],
      ['Trafico', 2, 'a and b share the random stream'],
    ])('knows whether the stock %s draws random numbers', async (type, code, message) => {
      const sections = '[a]\nfrecuency : 0:0:2:0\n[b]\nfrecuency : 0:0:3:0\n';
      const cwd = folder({ 'm.ma': `[top]\ncomponents : a@${type} b@${type}\n${sections}` });
      const ending = await devsfed(['split', 'm.ma', '--models', ATOMICS, '--out', 'fed', ...APART], { cwd });
      expect(ending).toMatchObject({ code, stderr: expect.stringContaining(message) });
    });

    it.each([
      [[], 'a'],
      [['--part', 'mine=b'], 'mine'],
    ])('keeps models that share together, given %j', async (args, part) => {
      const { stdout, stderr } = await pair('Singleton').cut('verify', ...args);
      expect(stderr).toContain(
        `share the variable Bank::instance::bank, so they stay together in the part ${part}`,
      );
      expect(stdout).toContain('1 part gives the same 6 output events');
    });

    it('parts random models under a seed, and refuses them once the seed is gone', async () => {
      const { cwd, cut, run } = pair('Draws', 'Rand', `[a]\n${NORMAL}`);
      expect((await cut('verify', '--seed', '7')).stdout).toContain('2 parts give the same 6');
      await cut('split', '--seed', '7', '--out', 'fed');
      const file = join(cwd, 'fed/federation.yaml');
      writeFileSync(file, readFileSync(file, 'utf8').replace('seed: 7\n', ''));
      for (const command of ['check', 'run']) {
        const { code, stderr } = await run(command, file);
        expect(stderr).toMatch(/a and b share the random stream.*--seed/);
        expect(code).toBe(2);
      }
    });

    it('refuses to run parts whose sources have come to share', async () => {
      const { cwd, run } = pair('ReadsLevel');
      const source = readFileSync(join(ATOMICS, 'register.cpp'), 'utf8');
      writeFileSync(join(cwd, 'register.cpp'), source);
      expect((await run('split', 'm.ma', '-e', 'm.ev', '--out', 'fed')).code).toBe(0);
      writeFileSync(join(cwd, 'register.cpp'), source.replace('return level;', 'return ++level;'));
      const { code, stderr } = await run('run', 'fed/federation.yaml');
      expect(stderr).toContain('a and b share the variable level');
      expect(code).toBe(2);
    });
  },
);
