// For `node --import`: lets a user's program be TypeScript, and import devsfed from any folder.
import { existsSync, realpathSync } from 'node:fs';

/** A forked child inherits `--import`, and may be an installed tool, which is left alone. */
function isUsersProgram(entry: string | undefined): boolean {
  if (entry === undefined) return false;
  if (/\.m?ts$/i.test(entry)) return true;
  return !/[\\/]node_modules[\\/]/.test(existsSync(entry) ? realpathSync(entry) : entry);
}

if (isUsersProgram(process.argv[1])) (await import('./loader-hooks.js')).installHooks();
