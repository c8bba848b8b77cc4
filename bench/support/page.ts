import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../base/errors.js';
import { readText, writeAtomically } from '../../base/files.js';
import type { Report } from './suite.js';

const END = '<!-- /bench -->';

const inDocs = (file: string): string => fileURLToPath(new URL(`../../docs/${file}`, import.meta.url));

export function replaceBlock(page: string, suite: string, content: string): string {
  const marker = `<!-- bench:${suite} -->`;
  const start = page.indexOf(marker);
  const end = page.indexOf(END, start);
  if (start < 0 || end < 0) throw new InputError(`the page has no block from ${marker} to ${END}`);
  return `${page.slice(0, start)}${marker}\n\n${content}\n\n${page.slice(end)}`;
}

/** Puts a suite's figures into its page, and its plots beside that. */
export async function writePage(suite: string, report: Report, figures: string): Promise<void> {
  if (report.page === undefined) throw new InputError(`the suite ${suite} has no page to write`);
  if (report.tables.every(({ rows }) => rows.length === 0))
    throw new InputError(`the suite ${suite} has measured nothing, so its page is left as it is`);
  const { format, resolveConfig } = await import('prettier');
  const filepath = inDocs(report.page);
  const page = replaceBlock(readText(filepath), suite, figures);
  for (const plot of report.plots ?? [])
    writeAtomically(join(dirname(filepath), plot.file), await plot.draw());
  writeAtomically(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}
