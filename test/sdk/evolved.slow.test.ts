import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { digest } from '../../base/build-cache.js';
import { generate as generateCore } from '../../federates/cpp/generate.js';
import { generate } from '../../federates/cpp/rti1516e/generate.js';
import { headerFolders, SOURCES } from '../../federates/sdk/editions.js';
import { connect } from '../../index.js';
import { listen } from '../../rti/listeners/index.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { lacks } from '../support/tools.js';
import { BUILD_TIMEOUT, buildProgram, type Variant, VARIANTS } from './support.js';

const run = promisify(execFile);
const HERE = fileURLToPath(new URL('evolved', import.meta.url));
const options = { timeout: BUILD_TIMEOUT };

/** A line for each pure virtual method of a public header. */
function methodsOf(name: string): string[] {
  const header = readFileSync(join(SOURCES, 'rti1516e/include/RTI', `${name}.h`), 'utf8').replace(
    /\s+/g,
    ' ',
  );
  const methods = [...header.matchAll(/virtual ([^~(]+) (\w+)\(([^;]*)\)( const)? = 0;/g)];
  return methods.map(([, result, method, list, qualifier = '']) => {
    const parameters = list ? list.split(',').map((one) => one.replace(/ =.*/, '')) : [];
    const names = parameters.map((one) => `, ${/\w+$/.exec(one)![0]}`).join('');
    return `METHOD(${result}, ${method}, (${parameters}), ${qualifier}${names})\n`;
  });
}

/** A folder whose path follows from its files, so that what is compiled from them stays in the cache. */
function scratch(name: string, files: Record<string, string>): string {
  const folder = join(tmpdir(), `devsfed-test-${name}-${process.getuid?.()}-${digest([files])}`);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

function program(variant: Variant): Promise<string> {
  const lists = scratch('lists', {
    'services.inc': methodsOf('RTIambassador').join(''),
    'callbacks.inc': methodsOf('FederateAmbassador').join(''),
  });
  return buildProgram('rti1516e', join(HERE, 'main.cpp'), {
    variant,
    standard: 'gnu++17',
    flags: [`-I${lists}`],
  });
}

async function startRti() {
  const rti = await listen(new RtiExec());
  onTestFinished(() => rti.close());
  return rti.url;
}

const runCase = (path: string, url: string, ...args: string[]) =>
  run(path, [...args, HERE], { env: { ...process.env, DEVSFED_RTI: url }, timeout: 120_000 });

/** Takes the same steps as stepInLine in timing.h, and gives what it received by its sender's name. */
async function stepAlong(url: string, timeName: string, start: () => Promise<unknown>) {
  const received: Record<string, string[]> = {};
  const messages: [number, string][] = [];
  const waiting = new Map<string, () => void>();
  const next = (name: string) => new Promise<void>((resolve) => waiting.set(name, resolve));
  const rti = await connect(
    {
      federationSynchronized: () => waiting.get('ready')!(),
      timeAdvanceGrant: () => waiting.get('grant')!(),
      timeConstrainedEnabled: () => waiting.get('grant')!(),
      timeRegulationEnabled: () => waiting.get('grant')!(),
      receiveInteraction(_class, values, tag, _transportation, producer, time) {
        expect(Buffer.from(tag).readUInt32BE()).toBe(producer);
        messages.push([producer, `${Buffer.from([...values.values()][0]!)} at ${time}`]);
      },
    },
    url,
  );
  onTestFinished(() => rti.close());
  const granted = (request: () => Promise<unknown>) => Promise.all([next('grant'), request()]);
  await rti.createFederationExecution('cars', [join(HERE, 'cars.xml')], timeName);
  await rti.joinFederationExecution('script', 'tester', 'cars');
  const honk = await rti.getInteractionClassHandle('Honk');
  const volume = await rti.getParameterHandle(honk, 'Volume');
  await rti.publishInteractionClass(honk);
  await rti.subscribeInteractionClass(honk);
  await granted(() => rti.enableTimeConstrained());
  await granted(() => rti.enableTimeRegulation(1));
  await rti.registerFederationSynchronizationPoint('ready', Buffer.from('tag'));

  async function step(): Promise<void> {
    await expect
      .poll(async () => (await rti.queryFederationStatus('cars')).federates.length, { timeout: 60_000 })
      .toBe(3);
    await Promise.all([next('ready'), rti.synchronizationPointAchieved('ready')]);
    for (let time = 1; time <= 20; time++) {
      await rti.sendInteraction(honk, new Map([[volume, Buffer.from(String(time))]]), undefined, time);
      await granted(() => rti.timeAdvanceRequest(time));
      for (const [producer, text] of messages.splice(0))
        (received[await rti.getFederateName(producer)] ??= []).push(text);
    }
  }
  await Promise.all([start(), step()]);
  return received;
}

test('the headers have all the overloads of the standard', () => {
  expect([methodsOf('RTIambassador').length, methodsOf('FederateAmbassador').length]).toEqual([151, 60]);
});

test.skipIf(lacks('clang-format'))(
  'the generated files are up to date, or else run `npm run cpp`',
  options,
  () => {
    for (const [name, text] of Object.entries(generateCore()))
      expect(readFileSync(join(SOURCES, name), 'utf8'), name).toBe(text);
    for (const [name, text] of Object.entries(generate()))
      expect(readFileSync(join(SOURCES, 'rti1516e', name), 'utf8'), name).toBe(text);
  },
);

test.skipIf(lacks('g++'))('an overload that no case uses is noticed', options, async () => {
  await expect(runCase(await program('plain'), '', 'none', '', '')).rejects.toThrow(/never used: connect\(/);
});

test.skipIf(lacks('g++'))('a wrong token gives ConnectionFailed', options, async () => {
  const rti = await listen(new RtiExec(), { token: 'right' });
  onTestFinished(() => rti.close());
  expect((await runCase(await program('plain'), rti.url, 'token', 'evoked', '')).stderr).toBe('');
});

test.skipIf(lacks('g++'))("a FOM's own transportation types work", options, async () => {
  const [path, url] = [await program('plain'), await startRti()];
  expect((await runCase(path, url, 'transportation', 'evoked', 'HLAfloat64Time')).stderr).toBe('');
});

test.skipIf(lacks('g++'))('the example in the docs runs', options, async () => {
  const page = readFileSync(new URL('../../docs/reference/cpp-evolved.md', import.meta.url), 'utf8');
  const cwd = scratch('example', {
    'clock.cpp': /```cpp\n(.*?)```/s.exec(page)![1]!,
    'shop.xml': readFileSync(join(HERE, 'cars.xml'), 'utf8'),
  });
  const path = await buildProgram('rti1516e', join(cwd, 'clock.cpp'), {
    standard: 'c++11',
    flags: ['-DRTI_UNIQUE_PTR=std::unique_ptr'],
  });
  expect(await run(path, { cwd, env: { ...process.env, DEVSFED_RTI: await startRti() } })).toEqual({
    stdout: '',
    stderr: '',
  });
});

describe.skipIf(lacks('g++')).each(VARIANTS)('%s', (variant) => {
  test('bytes, times and handles need no RTI', options, async () => {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    expect(await runCase(await program(variant), '', 'values', '', '')).toEqual({
      stdout: `${version}\n`,
      stderr: '',
    });
  });

  describe.each([
    ['evoked', 'HLAfloat64Time'],
    ['immediate', 'HLAinteger64Time'],
  ])('%s callbacks and %s', (model, timeName) => {
    const runs = async (name: string, url: string) =>
      (await runCase(await program(variant), url, name, model, timeName)).stderr;

    test('every service is called, and every callback comes', options, async () => {
      expect(await runs('services', await startRti())).toBe('');
    });

    test('threads share an ambassador', options, async () => {
      expect(await runs('threads', await startRti())).toBe('');
    });

    test('what a callback throws is printed, or goes to the caller', options, async () => {
      const printed = (cause: string) =>
        `devsfed: the federate's objectInstanceNameReservationSucceeded threw: ${cause}\n`;
      expect(await runs('throwing', await startRti())).toBe(
        printed('refused') + (model === 'evoked' ? '' : printed('broken')),
      );
    });

    test(
      'it connects again after its RTI has gone, and finds a FOM whose path is not ASCII',
      options,
      async () => {
        const first = await listen(new RtiExec());
        const folder = scratch('wägen', { 'cars.xml': readFileSync(join(HERE, 'cars.xml'), 'utf8') });
        const env = { ...process.env, DEVSFED_RTI: first.url };
        const running = run(await program(variant), ['losing', model, timeName, folder, await startRti()], {
          env,
        });
        running.child.stdout!.once('data', () => void first.close());
        expect(await running).toEqual({ stdout: 'joined\n', stderr: '' });
      },
    );

    test('two federates in C++ and one in TypeScript keep in step', options, async () => {
      await program(variant);
      const url = await startRti();
      const steps = Array.from({ length: 20 }, (_, index) => `${index + 1} at ${index + 1}`);
      expect(await stepAlong(url, timeName, () => runs('mixed', url))).toEqual({
        second: steps,
        'wörld🚗': steps,
      });
    });
  });
});

describe.skipIf(lacks('g++')).each(['11', '14', '17', '20'])('under C++%s', (standard) => {
  test.each(['SPECIFIED', 'UNSPECIFIED'])(
    'sources compile without a warning, with exceptions %s',
    options,
    async (kind) => {
      const flags = [`-std=c++${standard}`, `-D${kind}`, '-Wall', '-Wextra', '-pedantic', '-fsyntax-only'];
      const folders = headerFolders('rti1516e').map((folder) => `-I${folder}`);
      const { stderr } = await run(process.env['CXX'] ?? 'g++', [
        ...flags,
        ...folders,
        join(HERE, 'dialects.cpp'),
      ]);
      expect(stderr).toBe('');
    },
  );
});
