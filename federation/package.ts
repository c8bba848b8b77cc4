import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const above = dirname(dirname(fileURLToPath(import.meta.url)));

/** The installed package's folder, whether this runs compiled or, under test, from source. */
export const PACKAGE_ROOT = basename(above) === 'dist' ? dirname(above) : above;

export const CLI = join(PACKAGE_ROOT, 'dist/launcher/main.js');
export const PAGE_ASSETS = join(PACKAGE_ROOT, 'dist/monitor/page');
export const KITS = join(PACKAGE_ROOT, 'wrappers/kits');

export function version(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string })
    .version;
}

/** The folder that holds the Python package `devsfed`. */
export const PYTHON_LIBRARY = join(PACKAGE_ROOT, 'federates', 'python');
