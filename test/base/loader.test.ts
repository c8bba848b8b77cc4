import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder, ROOT, start } from '../support/cli.js';

const built = (name: string) => pathToFileURL(join(ROOT, 'dist', name)).href;

/** In a process of its own, since vitest has its own way with imports. */
async function load(
  cwd: string,
  entry: string,
  cache = join(cwd, 'cache'),
  how = 'importUserModule',
): Promise<string> {
  const script = `
    import { ${how} } from '${built('base/loader.js')}';
    import { Atomic } from '${built('devs/index.js')}';
    await ${how}(process.argv[1]).then(
      ({ value }) => console.log(value === Atomic ? 'our Atomic' : value),
      (error) => console.log(error.name, error.message),
    );`;
  const command = [process.execPath, '--input-type=module', '-e', script, entry];
  const { stdout, stderr } = await start(command, { cwd, env: { XDG_CACHE_HOME: cache } }).ended;
  return (stdout + stderr).trim().replaceAll(`${cwd}/`, '');
}

const OURS = `import { Atomic } from 'devsfed/devs';\nexport const value = Atomic;`;

describe('importUserModule', () => {
  test.each<[string, Record<string, string | Uint8Array>, string | RegExp]>([
    ['TypeScript', { "it's #1/a.ts": `enum E { A }\n${OURS}` }, 'our Atomic'],
    ['UTF-16', { 'a.ts': Buffer.from(`\uFEFF${OURS}`, 'utf16le') }, 'our Atomic'],
    [
      'JavaScript in a CommonJS package',
      { 'a.js': OURS, 'package.json': '{"type":"commonjs"}' },
      'our Atomic',
    ],
    [
      'imports in every spelling',
      {
        'a.ts': `export { value } from './b.js';`,
        'b.ts': `export * from './c';`,
        'c/index.ts': `export * from '../d.js';`,
        'd.js': OURS,
      },
      'our Atomic',
    ],
    [
      'import.meta',
      { 'a.ts': `export const value: string = new URL(import.meta.url).pathname.slice(-5);` },
      '/a.ts',
    ],
    [
      "the user's own packages",
      {
        'a.ts': `import x from 'x'; export const value = x;`,
        'node_modules/x/index.js': 'module.exports = 7',
      },
      '7',
    ],
    ['a syntax error', { 'a.ts': '\nexport const = 1;' }, /^InputError a.ts:2:\d+: syntax error[^\n]*$/],
    [
      'a syntax error in an import',
      { 'a.ts': `import './b.ts';`, 'b.ts': '\n\nlet x: = 1;' },
      /^InputError b.ts:3:\d+: syntax error[^\n]*$/,
    ],
    [
      'a JavaScript syntax error',
      { 'a.js': 'export let a;\nlet a;' },
      /^InputError a.js:2: syntax error[^\n]*$/,
    ],
    [
      'a throw',
      { 'a.ts': 'export type T = 1;\nexport let a;\nthrow new Error("no");' },
      'InputError a.ts:3: no',
    ],
    [
      'a missing import',
      { 'a.ts': `import './b.js';` },
      /^InputError a.ts: Cannot find module 'b.js'[^\n]*$/,
    ],
    [
      'a missing export',
      { 'a.ts': `import { Atomik } from 'devsfed/devs';\nexport const value = Atomik;` },
      /^InputError a.ts:1: .*'devsfed\/devs' does not provide an export named 'Atomik'$/,
    ],
  ])('%s', async (_, files, expected) => {
    const loads = ['importUserModule', 'importFresh'].map((how) =>
      load(folder(files), Object.keys(files)[0], undefined, how),
    );
    for (const result of await Promise.all(loads)) {
      if (typeof expected === 'string') expect(result).toBe(expected);
      else expect(result).toMatch(expected);
    }
  });

  test('the cache follows an edit, and may be damaged or unwritable', async () => {
    const dir = folder({ 'a.ts': 'export const value: number = 1;' });
    expect(await load(dir, 'a.ts')).toBe('1');
    writeFileSync(join(dir, 'a.ts'), 'export const value: number = 2;');
    expect(await load(dir, 'a.ts')).toBe('2');
    const cache = join(dir, 'cache/devsfed/typescript-2');
    for (const entry of readdirSync(cache)) writeFileSync(join(cache, entry), '{"sou');
    expect(await load(dir, 'a.ts')).toBe('2');
    expect(await load(dir, 'a.ts', join(dir, 'a.ts'))).toBe('2');
  });
});

const COUNTER = 'let count = 0;\nexport const next = () => ++count;';
const TWICE = `import { next } from './b.js';\nimport { next as again } from './c.js';\nexport const value = [next(), again()];`;

test.each<[string, Record<string, string>]>([
  ['plain modules', { 'b.ts': COUNTER }],
  ['modules that wait', { 'b.ts': `await 0;\n${COUNTER}` }],
  ['an import circle', { 'b.ts': `import './a.js';\n${COUNTER}` }],
  [
    'a CommonJS package',
    {
      'b.ts': `export { next } from 'x';`,
      'node_modules/x/index.js': 'let n = 0; exports.next = () => ++n;',
    },
  ],
])('importFresh gives new state, once for each call, to %s', async (_, files) => {
  const cwd = folder({ 'a.ts': TWICE, 'c.ts': `export * from './b.js';`, ...files });
  const script = `
    import { importFresh } from '${built('base/loader.js')}';
    for (const { value } of await Promise.all([1, 2, 3].map(() => importFresh('a.ts')))) console.log(...value);`;
  const { stdout, stderr } = await start([process.execPath, '--input-type=module', '-e', script], { cwd })
    .ended;
  expect(stdout + stderr).toBe('1 2\n'.repeat(3));
});

test.each([
  ['a.ts', `import { addTime } from 'devsfed/devs'; const t: number = addTime(0.1, 0.2); console.log(t);`],
  ['a.js', `import { addTime } from 'devsfed/devs'; console.log(addTime(0.1, 0.2));`],
  ['old.js', `if (require.main === module) console.log(0.3);`],
])('the preload runs %s', async (name, source) => {
  const cwd = folder({ [name]: source });
  const env = { NODE_OPTIONS: `--import ${built('base/loader-preload.js')}`, XDG_CACHE_HOME: cwd };
  expect(await start([process.execPath, name], { cwd, env }).ended).toMatchObject({
    code: 0,
    stdout: '0.3\n',
    stderr: '',
  });
});
