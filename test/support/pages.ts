import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.js';

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`);

/** The README and every page of the manual, by their paths in the project. */
export const PAGES = ['README.md', ...inDocs].filter((name) => name.endsWith('.md'));
export const readPage = (page: string) => readFileSync(join(ROOT, page), 'utf8');
