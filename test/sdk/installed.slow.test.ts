// Builds the vending customers against what `devsfed sdk` has written, in each way that it offers.
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { devsfed, folder, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { TABLE_7_3, VENDING } from '../support/vending.js';
import { BUILD_TIMEOUT, buildSdk, PLAIN_ENVIRONMENT } from './support.js';

const APIS = [
  { api: 'hla13', name: 'hla13', libraries: ['-lRTI-NG', '-lFedTime'] },
  { api: 'rti1516e', name: 'evolved', libraries: ['-lrti1516e', '-lfedtime1516e'] },
] as const;

describe.skipIf(lacks('g++')).each(APIS)(
  'the SDK for $api (needs g++)',
  { timeout: 300_000 },
  ({ api, name, libraries }) => {
    beforeAll(async () => void (await buildSdk(api)), BUILD_TIMEOUT);

    async function setUp() {
      const cwd = folder();
      cpSync(VENDING, cwd, { recursive: true });
      const yaml = readFileSync(join(cwd, `${name}.yaml`), 'utf8');
      writeFileSync(join(cwd, 'f.yaml'), yaml.replace(/command: .*/, 'command: ./federate }'));
      const { code, stdout, stderr } = await devsfed(['sdk', 'the sdk', '--api', api], {
        cwd,
        env: PLAIN_ENVIRONMENT,
      });
      expect(code, stderr).toBe(0);
      const sh = async (script: string) => {
        const ending = await start(['sh', '-ec', script], { cwd }).ended;
        expect(ending.code, `${script}\n${ending.stdout}${ending.stderr}`).toBe(0);
      };
      const runs = async () => {
        const run = await devsfed(['run', 'f.yaml'], { cwd, env: { LD_LIBRARY_PATH: '' } });
        expect([run.code, run.stdout], run.stderr).toEqual([0, TABLE_7_3]);
      };
      return {
        cwd,
        printed: stdout,
        sh,
        runs,
        move: () => renameSync(join(cwd, 'the sdk'), join(cwd, 'moved sdk')),
      };
    }

    test('the command that it prints works, and the libraries link in any order', async () => {
      const { printed, sh, runs } = await setUp();
      await sh(`cp cpp/${name}.cpp federate.cpp; cp cpp/actions.h .; ${/^ +c\+\+ .*/m.exec(printed)![0]}`);
      await runs();
      await sh(`c++ -std=c++11 -Wall -Wextra -Werror -c federate.cpp "-Ithe sdk/include/${api}"`);
      for (const order of [libraries, [...libraries].reverse()]) {
        await sh(
          `c++ federate.o -o federate -Wl,--as-needed "-Lthe sdk/lib" "-Wl,-rpath,$PWD/the sdk/lib" ${order.join(' ')}`,
        );
        await runs();
      }
    });

    test.skipIf(lacks('pkg-config'))('pkg-config finds it after a move', async () => {
      const { sh, runs, move } = await setUp();
      move();
      await sh(`export PKG_CONFIG_PATH="$PWD/moved sdk/lib/pkgconfig"
      eval "c++ cpp/${name}.cpp -o federate $(pkg-config --cflags --libs devsfed-${api})"`);
      await runs();
    });

    test.skipIf(lacks('cmake'))('CMake finds it after a move', async () => {
      const { cwd, sh, runs, move } = await setUp();
      move();
      const project = (component: string) => `cmake_minimum_required(VERSION 3.13)
      project(customer CXX)
      find_package(devsfed 0.1 REQUIRED COMPONENTS ${component})
      add_executable(federate cpp/${name}.cpp)
      target_link_libraries(federate devsfed::${api})`;
      writeFileSync(join(cwd, 'CMakeLists.txt'), project(api));
      await sh(
        'cmake -B build "-DCMAKE_PREFIX_PATH=$PWD/moved sdk"; cmake --build build; cp build/federate .',
      );
      await runs();
      writeFileSync(join(cwd, 'CMakeLists.txt'), project(APIS.find((other) => other.api !== api)!.api));
      await sh('cmake -B build 2>&1 | grep "this SDK has no API"');
    });
  },
);
