import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folder, start } from './support/cli.js';
import { PAGES, readPage } from './support/pages.js';

// A block marked `file=NAME` is saved, and each `$` line of a console block is run. The lines under a command
// are its whole standard output, with ... for any lines. A command with no lines under it only has to succeed.

function patternOf(lines: string[]): RegExp {
  const parts = lines.map((line) => (line === '...' ? '(.*\\n)*' : `${line.replace(/[^\w ]/g, '\\$&')}\\n`));
  return new RegExp(`^${parts.join('')}$`);
}

test.each(PAGES.filter((page) => readPage(page).includes('```console')))(
  'the commands in %s work',
  async (page) => {
    const [cwd, bin] = [folder(), folder()];
    chmodSync(CLI, 0o755);
    symlinkSync(CLI, join(bin, 'devsfed'));
    for (const [, info, body] of readPage(page).matchAll(/^```(.*)\n([^]*?)^```/gm)) {
      const file = /file=(\S+)/.exec(info)?.[1];
      if (file) mkdirSync(dirname(join(cwd, file)), { recursive: true });
      if (file) writeFileSync(join(cwd, file), body);
      if (info !== 'console') continue;
      for (const step of body.split(/^\$ /m).slice(1)) {
        const [command, ...lines] = step.trimEnd().split('\n');
        const env = { PATH: bin + delimiter + process.env.PATH, LC_ALL: 'C' };
        const { code, stdout, stderr } = await start(['sh', '-c', command], { cwd, env }).ended;
        expect(code, `${command}\n${stderr}`).toBe(0);
        if (lines.length > 0) expect(stdout, command).toMatch(patternOf(lines));
      }
    }
  },
);
