import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../base/child.js';
import { readText } from '../../base/files.js';
import { urlProblem } from '../../hla/addresses.js';
import { settingsWithToken } from '../../hla/fedpro/credentials.js';
import type { CommandEntry, FederationFile } from '../file/types.js';
import { PACKAGE_ROOT, PYTHON_LIBRARY } from '../package.js';
import { seedVariable } from '../plan/seeds.js';
import { commandOf } from './cpp-federates.js';

/** A `command` federate finds its RTI, federation and name in its environment. */
export function commandProgram(file: FederationFile, entry: CommandEntry, access: Program['env']): Program {
  const env: Record<string, string> = {
    ...access,
    ...seedVariable(file, entry.name),
    DEVSFED_FEDERATION: file.name,
    DEVSFED_FEDERATE: entry.name,
  };
  if (file.fom.length > 0) env.DEVSFED_FOM = file.fom.map(({ name }) => resolve(name)).join(delimiter);
  const command = withPreload(commandOf(entry));
  const paths = [entry.env.PYTHONPATH ?? process.env.PYTHONPATH, PYTHON_LIBRARY];
  const PYTHONPATH = paths.filter(Boolean).join(delimiter);
  return { command, cwd: file.folder, env: withClientToken({ ...env, ...entry.env, PYTHONPATH }) };
}

/** If the RTI has TLS, which our C++ libraries lack, they find a plain way to it in DEVSFED_RTI_RELAY. */
export async function withRelay(
  program: Program,
  log: (line: string) => void,
): Promise<{ program: Program; close?: () => void }> {
  const { DEVSFED_RTI = '', DEVSFED_CA } = { ...process.env, ...program.env };
  if (!/^wss:/i.test(DEVSFED_RTI) || urlProblem(DEVSFED_RTI)) return { program };
  const { openRelay } = await import('../places/relay.js');
  // The program would look for it from its own folder.
  const ca = program.env?.DEVSFED_CA ? resolve(program.cwd ?? '', program.env.DEVSFED_CA) : DEVSFED_CA;
  const relay = await openRelay(DEVSFED_RTI, ca, log);
  return {
    program: { ...program, env: { ...program.env, DEVSFED_RTI_RELAY: relay.url } },
    close: relay.close,
  };
}

/** Lets `node federate.ts` run, and find devsfed, wherever the file lies. */
export function withPreload(command: readonly string[]): readonly string[] {
  const [program, ...args] = command;
  const preload = pathToFileURL(join(PACKAGE_ROOT, 'dist/federation/members/federate-preload.js')).href;
  return program === 'node' ? [program, '--import', preload, ...args] : command;
}

/** Passes the token on to a Java or C++ client library, which knows nothing of DEVSFED_TOKEN. */
function withClientToken(env: NonNullable<Program['env']>): Program['env'] {
  const { DEVSFED_TOKEN, FEDPRO_CLIENT_SETTINGS } = { ...process.env, ...env };
  const file = process.env.DEVSFED_TOKEN_FILE;
  const token = DEVSFED_TOKEN || (file && readText(file).trim());
  return token ? { ...env, FEDPRO_CLIENT_SETTINGS: settingsWithToken(token, FEDPRO_CLIENT_SETTINGS) } : env;
}
