import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { CLI, CORPUS, devsfed, folder, ROOT, start, startDevsfed } from '../support/cli.js';

const cwd = join(CORPUS, 'released/48d2929');
const expected = (name: string) => readFileSync(join(cwd, 'expected', name), 'utf8');

describe.skipIf(!CORPUS || !existsSync(cwd))('the files of release 0.1.0', () => {
  test.each([
    ['check --json federation.yaml paced.yaml check-only.yaml', 'check.json'],
    ['run paced.yaml', 'paced.txt'],
    ['run federation.yaml --restore noon', 'restore.txt'],
    ['view run.jsonl --csv', 'run.csv'],
    ['run replay.yaml', 'run.txt'],
    ['run split/federation.yaml', 'split.txt'],
  ])('devsfed %s', async (command, output) => {
    expect(await devsfed(command.split(' '), { cwd })).toMatchObject({ code: 0, stdout: expected(output) });
  });

  test('a run gives the same outputs and the same recording', async () => {
    const recording = join(folder(), 'new.jsonl');
    const ending = await devsfed(['run', 'federation.yaml', '--record', recording], { cwd });
    expect(ending).toMatchObject({ code: 0, stdout: expected('run.txt') });
    expect(readFileSync(recording, 'utf8')).toBe(readFileSync(join(cwd, 'run.jsonl'), 'utf8'));
  });

  test('the save opens in a release with more built-in names', async () => {
    const url = (path: string) => pathToFileURL(join(ROOT, path)).href;
    const dir = folder({
      'later.mjs': `import { builtInModule } from '${url('dist/fom/built-in.js')}';
        import { addBuiltIns } from '${url('test/support/more-built-ins.mjs')}';
        addBuiltIns(builtInModule());`,
    });
    const node = [process.execPath, '--import', join(dir, 'later.mjs'), CLI];
    const ending = await start([...node, 'run', 'federation.yaml', '--restore', 'noon'], { cwd }).ended;
    expect(ending).toMatchObject({ code: 0, stdout: expected('restore.txt') });
  });

  test('the status has all that it had', async () => {
    const run = startDevsfed(['run', 'federation.yaml', '--paused', '--port', '0', '--fedpro-port', '0'], {
      cwd,
    });
    const [url] = await run.sees(/ws:\/\/[\d.:]+/);
    const sorted = (json: string) => {
      const status = JSON.parse(json) as { federations: { federates: { name: string }[] }[] };
      for (const { federates } of status.federations) federates.sort((a, b) => a.name.localeCompare(b.name));
      return status;
    };
    const released = sorted(expected('status.json'));
    // Where strangers may join, a wrapper also waits for those that are not linked to it.
    for (const federate of released.federations.flatMap(({ federates }) => federates as any[]))
      federate.waitingFor = expect.arrayContaining(federate.waitingFor);
    await vi.waitFor(async () => {
      const { stdout } = await devsfed(['status', '--rti', url, '--json']);
      expect(sorted(stdout)).toMatchObject(released);
    }, 20_000);
  });
});
