// The page of the environment variables.
import { execFileSync } from 'node:child_process';
import { code, fenced, page, read, ROOT, sentence, table } from './markdown.js';
import { VARIABLES } from './variables.js';

/** Ours, unless it is a macro of C++, and any other that is taken from `process.env`. */
const USES = {
  ts: /(?<!-D|#define |defined\()\b(DEVSFED_[A-Z_]+)\b(?!\()|process\.env(?:\.|\[')([A-Z_]+)\b/g,
  other: /"(DEVSFED_[A-Z_]+)"/g,
};

function productSources() {
  const patterns = ['*.ts', '*.py', '*.cpp', '*.h', '*.hpp', ':!test', ':!bench', ':!examples'];
  const listed = execFileSync('git', ['ls-files', '-z', '--', ...patterns], { cwd: ROOT, encoding: 'utf8' });
  return listed
    .split('\0')
    .filter(Boolean)
    .map((path) => ({ path, text: read(path) }));
}

export function environmentPage() {
  const described = Object.assign({}, ...Object.values(VARIABLES));
  const sources = productSources();
  for (const { path, text } of sources)
    for (const [, ours, other] of text.matchAll(path.endsWith('.ts') ? USES.ts : USES.other))
      sentence(described[ours ?? other], `api/reference/variables.js: ${ours ?? other}`);
  const unused = Object.keys(described).find((name) => !sources.some(({ text }) => text.includes(name)));
  if (unused) throw new Error(`api/reference/variables.js has ${unused}, which the source does not use`);

  return page(
    'Environment variables',
    'api/reference/variables.js',
    'This page lists every environment variable that devsfed reads or sets. For example, this connects a federate to an RTI on another machine:',
    fenced('sh', 'DEVSFED_RTI=ws://node1:15160 DEVSFED_TOKEN_FILE=token python3 federate.py'),
    Object.entries(VARIABLES).map(([title, variables]) => [
      `## ${title}`,
      table(
        ['Variable', 'Meaning'],
        Object.entries(variables).map(([name, text]) => [code(name), sentence(text, name)]),
      ),
    ]),
  );
}
