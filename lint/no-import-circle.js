// An ESLint rule. Imports of types count too: whoever reads a file has to follow those as well.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const importsIn = (path, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(path), fileName.replace(/\.js$/, '.ts')), pos }))
    .filter(({ target }) => existsSync(target));

const known = new Map();

function importsOf(path) {
  if (!known.has(path)) known.set(path, importsIn(path, readFileSync(path, 'utf8')));
  return known.get(path);
}

/** The files that lead from `start` to `goal`, if any do. */
function wayTo(goal, start) {
  const ways = new Map([[start, [start]]]);
  for (const [path, way] of ways) {
    if (path === goal) return way;
    for (const { target } of importsOf(path)) if (!ways.has(target)) ways.set(target, [...way, target]);
  }
  return undefined;
}

export default {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const way = wayTo(filename, target)?.map((path) => relative(cwd, path));
        if (way)
          report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `A circle of imports: ${way.join(' → ')}.`,
          });
      }
    },
  }),
};
