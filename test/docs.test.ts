import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.js';
import { PAGES, readPage } from './support/pages.js';

const proseOf = (page: string) => readPage(page).replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them from headings. */
function anchorsOf(page: string): string[] {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, text]) => text.toLowerCase());
  return headings.map((text) => text.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
}

test('every link leads to a file, and to a heading that it has', () => {
  const broken = [];
  for (const page of PAGES) {
    for (const [link, path, anchor] of proseOf(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      const sound =
        existsSync(join(ROOT, target)) &&
        (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
      if (!sound) broken.push(`${page}: ${link}`);
    }
  }
  expect(broken).toEqual([]);
});

test('the index lists every page', () => {
  const index = readPage('docs/README.md');
  const pages = PAGES.filter((page) => dirname(page).startsWith('docs/'));
  expect(pages.filter((page) => !index.includes(`(${relative('docs', page)})`))).toEqual([]);
});

test.skipIf(!existsSync(join(ROOT, '.git')))('the pages that messages and comments name exist', () => {
  const files = execFileSync('git', ['grep', '-lE', 'docs/[a-z/-]+[.]md'], { cwd: ROOT, encoding: 'utf8' });
  const named = files
    .trim()
    .split('\n')
    .flatMap((file) => readFileSync(join(ROOT, file), 'utf8').match(/(?<![\w/])docs\/[\w/-]+\.md/g) ?? []);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((page) => !existsSync(join(ROOT, page)))).toEqual([]);
});
