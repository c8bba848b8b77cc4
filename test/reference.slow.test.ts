import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/cli.js';

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

test('the page of commands has every command that --help lists', () => {
  const help = execFileSync('node', [join(ROOT, 'dist/launcher/main.js'), '--help'], { encoding: 'utf8' });
  const listed = [...help.split('Commands:')[1]!.matchAll(/^ {2}(?!help)([a-z-]+)/gm)].map(
    ([, name]) => name,
  );
  const headings = [...read('docs/reference/commands.md').matchAll(/^## (.*)/gm)].map(([, name]) => name);
  expect(headings).toEqual([...listed, 'node'].sort());
});

test("an editor shows the sentence of a service and of a callback from the package's declarations", () => {
  const entry = join(ROOT, 'dist/federates/ambassador.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  const hint = (owner: string, member: string): string => {
    const type = checker.getDeclaredTypeOfSymbol(exports.find(({ name }) => name === owner)!);
    return ts.displayPartsToString(type.getProperty(member)!.getDocumentationComment(checker));
  };
  expect(hint('RtiAmbassador', 'sendInteraction')).toMatch(/^Sends an interaction/);
  expect(hint('FederateAmbassador', 'timeAdvanceGrant')).toMatch(/^Ends a request to advance/);
}, 60_000);

const hasTools = ['python3', 'git'].every((tool) => spawnSync(tool, ['--version']).status === 0);

describe.skipIf(!hasTools && !process.env.CI)('the generator, on a copy (needs Python and git)', () => {
  let copy: string;
  beforeAll(() => {
    copy = mkdtempSync(join(tmpdir(), 'reference-'));
    const filter = (path: string): boolean => !/^\/?(\.git|node_modules|test)$/.test(path.slice(ROOT.length));
    cpSync(ROOT, copy, { recursive: true, filter });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    execFileSync('git', ['init', '-q'], { cwd: copy });
    execFileSync('git', ['add', '--intent-to-add', '.'], { cwd: copy });
  }, 60_000);
  afterAll(() => rmSync(copy, { recursive: true, force: true }));

  const edit = (path: string, from: string | RegExp, to: string): void =>
    writeFileSync(join(copy, path), readFileSync(join(copy, path), 'utf8').replace(from, to));
  const check = () =>
    spawnSync('node', ['api/reference/main.js', '--check'], { cwd: copy, encoding: 'utf8' });

  test('fails on a page that is out of date', () => {
    edit('federation.schema.json', 'The version of this format.', 'The edition of this format.');
    const { status, stderr } = check();
    expect(stderr).toContain('docs/reference/federation-keys.md is out of date');
    expect(status).toBe(1);
  }, 120_000);

  test('names each entry that has no sentence', () => {
    edit('federation.schema.json', /"description": "The \w+ of this format.",/, '');
    edit('hla/services/calls.ts', /\/\*\*.*\*\/\s+queryClock:/, 'queryClock:');
    edit('dist/devs/time.d.ts', /\/\*\*.*\*\/\s+(?=export declare function timeBetween)/, '');
    edit('dist/launcher/commands/sdk.js', 'build only one of the two APIs', '');
    edit('wrappers/kits/devsfed.py', '"""Gives the value as a number."""', '');
    edit('base/errors.ts', /$/, 'process.env.DEVSFED_NEW;');
    edit('federates/cpp/hla13/include/RTIambServices.hh', 'Boolean tick2();', '$& void tock();');
    const { status, stderr } = check();
    for (const name of [
      'version of file',
      'queryClock',
      'timeBetween',
      'sdk --api',
      'Event.number',
      'DEVSFED_NEW',
      'tock',
    ])
      expect(stderr).toContain(name);
    expect(status).toBe(1);
  }, 120_000);
});
