import { readFileSync, statSync } from 'node:fs';
import nodeModule from 'node:module';
import { fileURLToPath } from 'node:url';
import { isTypeScript, packageUrl, readModule } from './loader-source.js';

interface Context {
  readonly parentURL?: string;
}

type Next<R> = (specifier: string, context: Context) => R;

function isFile(url: URL): boolean {
  try {
    return statSync(url).isFile();
  } catch {
    return false;
  }
}

/** TypeScript lets `./a.js` and `./a` stand for `./a.ts`. */
export function findImport(specifier: string, parentUrl: string): URL | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier) || !parentUrl.startsWith('file:')) return undefined;
  const endings = ['.ts', '.js', '/index.ts', '/index.js'];
  return [specifier, specifier.replace(/js$/, 'ts'), ...endings.map((ending) => specifier + ending)]
    .map((candidate) => new URL(candidate, parentUrl))
    .find(isFile);
}

/** The query in the URL of a module that is loaded anew. What it imports gets the same. */
export const COPY = 'devsfed-copy';
const COPY_QUERY = new RegExp(`\\?${COPY}=\\d+`, 'g');
export const withoutCopyQuery = (text: string): string => text.replace(COPY_QUERY, '');

// The hooks await nothing, so they serve both of Node's ways to register them.

export function resolve<R>(specifier: string, context: Context, next: Next<R>): R | object {
  const found = locate(specifier, context, next);
  const query = context.parentURL?.match(COPY_QUERY)?.[0];
  if (!query || packageUrl(specifier)) return found;
  const copy = (result: unknown): object => {
    const { url } = result as { url: string };
    return { ...(result as object), url: /^file:[^?#]*$/.test(url) ? url + query : url };
  };
  return found instanceof Promise ? found.then(copy) : copy(found);
}

function locate<R>(specifier: string, context: Context, next: Next<R>): R | object {
  const parentURL = withoutCopyQuery(context.parentURL ?? '');
  const mayBeTyped = isTypeScript(parentURL) || !parentURL.includes('/node_modules/');
  const own = packageUrl(specifier);
  if (own) return { url: own, shortCircuit: true };
  const found = mayBeTyped ? findImport(specifier, parentURL) : undefined;
  if (!found || !(isTypeScript(found.pathname) || isTypeScript(parentURL))) return next(specifier, context);
  return { url: found.href, shortCircuit: true };
}

export function load<R>(url: string, context: Context, next: Next<R>): R | object {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isTypeScript(path) && !importsPackage(path)) return next(url, context);
  return { format: 'module', source: readModule(path), shortCircuit: true };
}

/** Such a file is an ES module, whatever the nearest package.json says. */
function importsPackage(path: string): boolean {
  if (!path.endsWith('.js') || /[\\/]node_modules[\\/]/.test(path)) return false;
  return /^(import|export|\}).*\bfrom\s*['"]devsfed(\/devs)?['"]/m.test(readFileSync(path, 'utf8'));
}

let installed = false;

/** From now on, `import` takes TypeScript and finds the running package from anywhere. */
export function installHooks(): void {
  if (installed) return;
  installed = true;
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (registerHooks) registerHooks({ resolve, load });
  else nodeModule.register('../base/loader-hooks.js', packageUrl('devsfed/devs'));
}
