import { delimiter, join, resolve } from 'node:path';
import type { Program } from '../../base/child.js';
import { withPreload } from '../../federation/members/command-program.js';
import { PYTHON_LIBRARY } from '../../federation/package.js';
import { compileCpp, compileScript, DEVSFED, execute, pathOf, scratch } from '../support/programs.js';
import { progress } from '../support/suite.js';
import { type Hub, startDevsfed, startOpenRti } from './hubs.js';

export const CONTENDERS = ['sdk', 'openrti', 'node', 'java', 'python', 'pitch'] as const;
export type Name = (typeof CONTENDERS)[number];

/** An RTI with its federate program. */
export interface Contender {
  startHub(): Promise<Hub>;
  /** To be followed by the FOM and the role. */
  federate(url: string): Program;
}

const here = (file: string): string => pathOf(file, import.meta.url);

/** `prefix` has the headers and libraries of the IEEE 1516-2010 API. */
function cppFederate(prefix: string): Promise<readonly string[]> {
  const libraries = resolve(prefix, 'lib');
  return compileCpp(here('federate.cpp'), [
    // The peers' headers have exception specifications, which C++17 dropped.
    '-std=c++14',
    `-isystem${join(prefix, 'include', 'rti1516e')}`,
    `-L${libraries}`,
    `-Wl,-rpath,${libraries}`,
    '-lrti1516e',
    '-lfedtime1516e',
  ]);
}

const onNativeProtocol = (command: readonly string[], env?: Program['env']): Contender => ({
  startHub: () => startDevsfed('ws'),
  federate: (url) => ({ command: [...command, url], env }),
});

/** Pitch's clients take settings in place of a URL. */
const onFederateProtocol = (command: readonly string[]): Contender => ({
  startHub: () => startDevsfed('fedpro'),
  federate(url) {
    const { hostname, port } = new URL(url);
    return { command: [...command, `FedPro.connect.hostname=${hostname}\nFedPro.connect.port=${port}`] };
  },
});

async function sdk(): Promise<Contender> {
  const prefix = process.env.DEVSFED_SDK || scratch('sdk');
  if (!process.env.DEVSFED_SDK) {
    progress('  building the C++ libraries, as DEVSFED_SDK is not set');
    await execute([...DEVSFED, 'sdk', prefix]);
  }
  return onNativeProtocol(await cppFederate(prefix));
}

async function openRti(prefix: string): Promise<Contender> {
  const command = await cppFederate(prefix);
  return { startHub: () => startOpenRti(prefix), federate: (url) => ({ command: [...command, url] }) };
}

async function java(classpath: string): Promise<Contender> {
  const classes = scratch('classes');
  await execute(['javac', '-cp', classpath, '-d', classes, here('Federate.java')]);
  // The optimising compiler and the parallel collector would take the cores from a run of a few seconds.
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
  // On two cores the common pool has one thread, and CompletableFuture then starts a new one for each task.
  flags.push('-Djava.util.concurrent.ForkJoinPool.common.parallelism=2');
  return onFederateProtocol(['java', ...flags, '-cp', classes + delimiter + classpath, 'Federate']);
}

/** For a contender that needs a peer, which the variable names. */
const given =
  (variable: string, title: string, make: (value: string) => Promise<Contender>) =>
  async (): Promise<Contender | undefined> => {
    const value = process.env[variable];
    if (!value) progress(`  ${title} is left out: ${variable} is not set`);
    return value ? make(value) : undefined;
  };

const MAKERS: Record<Name, () => Promise<Contender | undefined>> = {
  sdk,
  openrti: given('OPENRTI_PREFIX', 'OpenRTI', openRti),
  node: async () => onNativeProtocol(withPreload(await compileScript(here('federate.ts')))),
  java: given('FEDPRO_CLASSPATH', 'Java', java),
  python: async () => onNativeProtocol(['python3', here('federate.py')], { PYTHONPATH: PYTHON_LIBRARY }),
  pitch: given('FEDPRO_PREFIX', "Pitch's C++ client", async (prefix) =>
    onFederateProtocol(await cppFederate(prefix)),
  ),
};

export async function prepareContenders(names: readonly Name[]): Promise<Map<Name, Contender>> {
  const ready = new Map<Name, Contender>();
  for (const name of names) {
    const contender = await MAKERS[name]();
    if (contender) ready.set(name, contender);
  }
  return ready;
}
