import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkEngine } from '../../wrappers/engine-check.js';
import { devsfed, folder, ROOT } from '../support/cli.js';
import { lacks } from '../support/tools.js';

const KITS = join(ROOT, 'wrappers/kits');
const FIXTURES = join(ROOT, 'test/wrappers/kit-engines');
const env = { PYTHONPATH: KITS, PYTHONDONTWRITEBYTECODE: '1' };
const build = mkdtempSync(join(tmpdir(), 'devsfed-test-'));
afterAll(() => rmSync(build, { recursive: true }));

for (const [tool, command] of [
  ['g++', [join(build, 'echo')]],
  ['python3', ['python3', join(FIXTURES, 'echo.py')]],
] as const) {
  describe.skipIf(lacks(tool))(`the kit that needs ${tool}`, () => {
    beforeAll(() => {
      const flags = ['-std=c++11', '-Wall', '-Wextra', '-pedantic', '-Wshadow', '-Wconversion', '-Werror'];
      if (tool === 'g++')
        execFileSync(tool, [...flags, '-I', KITS, '-o', command[0], join(FIXTURES, 'echo.cpp')]);
    });

    function talk(mode: string, lines: string[]) {
      const { stdout, stderr, status } = spawnSync(command[0], [...command.slice(1), mode], {
        input: lines.map((line) => `${line}\n`).join(''),
        encoding: 'utf8',
        env: { ...process.env, ...env },
      });
      // Python writes 2.0 where C++ writes 2.
      return { said: stdout.replace(/\.0\b/g, '').trimEnd().split('\n'), stderr, status };
    }

    test('speaks the six messages, and keeps prints and text apart', () => {
      const { said, stderr, status } = talk('plain', [
        'NewEventArrived 1.5 in é  "x" ',
        'TimeAdvanceGrant 2.5',
        'Done',
      ]);
      expect(said).toEqual([
        'Loading',
        'Done',
        'TimeAdvanceRequest 2.5',
        'OutputAvailable 2.5 out é  "x" ',
        'Done',
      ]);
      expect(stderr).toBe('Done\nDone\n');
      expect(status).toBe(0);
    });

    test('holds a transition back until the bag of the next round has come', () => {
      const lines = ['BagEvent 0 in a', 'BagEvent 0 in b', 'Round 0 1', 'Round 1 0'];
      expect(talk('bags', [...lines, 'BagEvent 1 in c', 'Round 1 1', 'Round 2 0', 'Round 2 1']).said).toEqual(
        [
          ...['Loading', 'Extension bags', 'Done', 'TimeAdvanceRequest 1'],
          ...['OutputAvailable 1 out ab', 'TimeAdvanceRequest 1', 'TimeAdvanceRequest 2'],
          ...['OutputAvailable 2 out confluent:c', 'TimeAdvanceRequest 2', 'Done'],
        ],
      );
    });

    test('loses no output under a wrapper that ignores the extension', () => {
      expect(
        talk('bags', ['NewEventArrived 0 in a', 'NewEventArrived 1 in b', 'TimeAdvanceGrant 2']).said,
      ).toEqual([
        ...['Loading', 'Extension bags', 'Done', 'TimeAdvanceRequest 1'],
        ...['OutputAvailable 1 out a', 'TimeAdvanceRequest 2', 'OutputAvailable 2 out confluent:b', 'Done'],
      ]);
    });

    test('keeps every digit of times and numbers', () => {
      const numbers = fc.sample(fc.double({ min: Number.MIN_VALUE, max: 1e308, noNaN: true }), {
        seed: 1,
        numRuns: 500,
      });
      const { said } = talk(
        'plain',
        numbers.map((number) => `NewEventArrived ${number} number ${-number}`),
      );
      const outputs = said.filter((line) => line.startsWith('Output')).map((line) => line.split(' '));
      expect(outputs.map(([, time, , value]) => [+time, +value])).toEqual(
        numbers.map((number) => [number, -number]),
      );
    });

    test.each([
      ['NewEventArrived 00:00:01:000 in a', 'remove time: cdpp'],
      ['NewEventArrived 1 number 1,5', '1,5'],
      ['NewEventArrived 1 broken a', 'holds a line break'],
    ])('refuses %s', (line, cause) => {
      const { stderr, status } = talk('plain', [line]);
      expect(stderr).toContain(cause);
      expect(status).toBe(1);
    });

    test.each([
      ['plain', 'fifo'],
      ['bags', 'stdio'],
    ] as const)('passes the engine check as %s over %s', async (mode, pipe) => {
      const program = { command: [...command, mode], env, pipe, time: 'seconds' } as const;
      const { problems, summary } = await checkEngine(program, {
        inputs: [{ port: 'in', value: 'a' }],
        log() {},
      });
      expect(problems).toEqual([]);
      expect(summary).toContain('2 inputs, 2 outputs');
    });
  });
}

test.skipIf(lacks('g++') || lacks('python3'))('the polyglot example runs as it is copied', async () => {
  const cwd = folder();
  await devsfed(['init', 'polyglot', 'my shop'], { cwd });
  const { code, stdout, stderr } = await devsfed(['run', 'my shop/federation.yaml'], { cwd });
  expect(stderr).toContain('[orders] order 4 is delivered');
  expect(stdout.split('\n').filter((line) => line.includes('lead_time'))).toEqual([
    '00:00:01:500 lead_time 1.50000',
    '00:00:04:500 lead_time 2.50000',
    '00:00:08:000 lead_time 4.00000',
    '00:00:12:500 lead_time 6.50000',
  ]);
  expect(code).toBe(0);
});
