import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../base/files.js';
import { compileCpp, compileScript, DEVSFED, execute, pathOf, scratch } from '../support/programs.js';
import { checkEqual, progress } from '../support/suite.js';
import { asMa, asSteps, type Network, stopTime, withProbes, type Workload } from './models.js';

/** The seconds that so many cycles take, with the result checked. */
export type Timer = (cycles: number) => Promise<number>;

export type Simulator = (workload: Workload) => Promise<Timer>;

const here = (file: string): string => pathOf(file, import.meta.url);

/** A program that builds the model, times its own simulation, and counts transitions. */
function inCode(command: readonly string[], env?: Record<string, string>): Simulator {
  return async ({ name, top, internals, externals }) => {
    const steps = scratch(`${name}.txt`);
    writeFileSync(steps, asSteps(top).join('\n'));
    return async (cycles) => {
      const { output } = await execute([...command, steps, String(stopTime(cycles))], env);
      const [internal, external, seconds] = output.join().split(' ').map(Number);
      checkEqual(`the count of internal transitions in ${name}`, internal, cycles * internals);
      checkEqual(`the count of external transitions in ${name}`, external, cycles * externals);
      return seconds!;
    };
  };
}

/** A program with CD++'s command line. The time of a run of one cycle is taken off, as its start-up. */
export function fromFile(command: readonly string[]): Simulator {
  async function run(top: Network, cycles: number): Promise<{ events: string[]; seconds: number }> {
    const [model, output] = [scratch('model.ma'), scratch('model.out')];
    writeFileSync(model, asMa(top));
    writeFileSync(output, '');
    const stop = `0:0:${cycles - 1}:${(stopTime(cycles) % 1) * 1000}`;
    const { seconds } = await execute([...command, `-m${model}`, `-o${output}`, `-t${stop}`]);
    return { events: readText(output).split('\n').filter(Boolean), seconds };
  }
  return async ({ name, top, internals }) => {
    const probed = await run(withProbes(top), 2);
    checkEqual(`the count of internal transitions in ${name}`, probed.events.length, 2 * internals);
    return async (cycles) => {
      const startUp = await run(top, 1);
      const { events, seconds } = await run(top, cycles + 1);
      checkEqual(`the count of outputs of ${name}`, events.length, cycles + 1);
      checkEqual(`the last job of ${name}`, Number(events.at(-1)!.split(' ').at(-1)), cycles);
      return seconds - startUp.seconds;
    };
  };
}

async function ifGiven(
  variable: string,
  make: (path: string) => Simulator | Promise<Simulator>,
): Promise<Simulator | undefined> {
  const path = process.env[variable];
  if (path) return make(path);
  progress(`a peer is left out: ${variable} is not set`);
}

export type SimulatorName = 'code' | 'xdevs' | 'cadmium' | 'simulate' | 'cdpp';

export async function findSimulators(): Promise<Record<SimulatorName, Simulator | undefined>> {
  return {
    code: inCode(await compileScript(here('ours.ts'))),
    xdevs: await ifGiven('XDEVS_PATH', (path) =>
      inCode(['python3', here('on_xdevs.py')], { PYTHONPATH: path }),
    ),
    cadmium: await ifGiven('CADMIUM_PATH', async (path) =>
      inCode(await compileCpp(here('on-cadmium.cpp'), ['-std=c++17', `-isystem${join(path, 'include')}`])),
    ),
    simulate: fromFile([...DEVSFED, 'simulate']),
    cdpp: await ifGiven('CDPP_BIN', (path) => fromFile([path])),
  };
}
