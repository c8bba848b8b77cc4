import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareText } from '../../base/text.js';
import { digest, type Draft, findEntry } from '../../base/build-cache.js';
import type { Compiler } from '../../base/compiler.js';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The C++ sources are not copied to dist/, so compiled code finds them one level further up. */
const RUNTIME = [beside('../runtime'), beside('../../../cdpp-adapter/runtime')].find(existsSync)!;
export const INCLUDE_FOLDER = join(RUNTIME, 'include');

/** Fused multiplication and addition would make results differ from one processor to another. */
const COMMON_FLAGS = ['-w', '-pipe', '-ffp-contract=off'];
const FLAGS = [...COMMON_FLAGS, '-std=gnu++17', '-O1'];

/** The name of the linked program. */
export const ENGINE = 'engine';

/**
 * No optimisation: it compiles fastest, and old code that leaves out a `return` or overflows an int then does
 * what its author saw. The sections let us see which functions use which variables.
 */
export const USER_FLAGS = [
  ...COMMON_FLAGS,
  '-O0',
  '-fpermissive',
  '-Wno-narrowing',
  '-ffunction-sections',
  '-fdata-sections',
];

/** Our part of an engine: the kernel and the CD++ classes. It is compiled once for each compiler. */
export class Runtime {
  readonly key: string;
  /** The sources of each folder. They are compiled as one unit, which reads the standard headers only once. */
  private readonly groups = new Map<string, string[]>();

  constructor(private readonly compiler: Compiler) {
    const files = readdirSync(RUNTIME, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(cpp|h)$/.test(file))
      .sort(compareText);
    const contents = files.map((file) => [file, readFileSync(join(RUNTIME, file), 'latin1')]);
    this.key = `runtime-${digest([compiler.identity, FLAGS, contents])}`;
    for (const file of files.filter((name) => name.endsWith('.cpp'))) {
      const object = `runtime-${file.split('/')[0]}.o`;
      this.groups.set(object, [...(this.groups.get(object) ?? []), file]);
    }
  }

  /** Its object files, from the cache or else compiled in `draft`. */
  async objects(draft: Draft): Promise<string[]> {
    const names = [...this.groups.keys()];
    const entry = findEntry(this.key, names) ?? (await this.compile(draft));
    return names.map((name) => join(entry, name));
  }

  private async compile(draft: Draft): Promise<string> {
    const jobs = [...this.groups].map(([name, files]) => {
      const object = join(draft.folder, name);
      writeFileSync(`${object}.cpp`, files.map((file) => `#include "${file}"\n`).join(''));
      return this.compiler.run([...FLAGS, '-iquote', RUNTIME], ['-c', `${object}.cpp`, '-o', object]);
    });
    const failed = (await Promise.all(jobs)).find(({ ok }) => !ok);
    if (failed) throw this.compiler.failure("compile devsfed's runtime", failed);
    return draft.publish(this.key, [...this.groups.keys()]);
  }
}
