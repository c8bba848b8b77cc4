// How a user's federate is cached. A script stands in for the compiler, and copies its input to its output.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Builder } from '../../federates/sdk/builder.js';
import { buildFederate } from '../../federates/sdk/program.js';
import { folder } from '../support/cli.js';

const COMPILER = `#!/bin/sh
while [ $# -gt 0 ]; do
  case "$1" in
    -MF) rule=$2; shift ;;
    -o) output=$2; shift ;;
    *.cpp | *.o) input=$1 ;;
  esac
  shift
done
cat "$input" > "$output"
[ -n "$rule" ] || exit 0
echo "unit: $input" > "$rule"
if [ -f edited ]; then sleep 0.05; cat edited > "$input"; rm edited; fi
`;

test('a source that is saved while it compiles is compiled again by the next run, and then no more', async () => {
  const cwd = folder({ cxx: COMPILER, 'main.cpp': 'old', edited: 'new' });
  chmodSync(join(cwd, 'cxx'), 0o755);
  vi.stubEnv('CXX', join(cwd, 'cxx'));
  vi.stubEnv('DEVSFED_CACHE', join(cwd, 'cache'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const said: string[] = [];
  const builder = new Builder({ say: (line) => said.push(line) });
  builder.libraries = () => Promise.resolve(cwd);
  const sources = { name: 'f', api: 'hla13', files: [join(cwd, 'main.cpp')], folder: cwd, env: {} } as const;
  const build = async () => readFileSync(await buildFederate(sources, builder), 'utf8');
  expect([await build(), await build(), await build()]).toEqual(['old', 'new', 'new']);
  expect(said).toHaveLength(2);
});
