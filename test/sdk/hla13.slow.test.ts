import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../federates/connect.js';
import { headerFolders } from '../../federates/sdk/editions.js';
import { listen } from '../../rti/listeners/index.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { ROOT, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { BUILD_TIMEOUT, buildProgram, buildSdk, VARIANTS } from './support.js';

const HERE = join(ROOT, 'test/sdk/hla13');
const FED = join(HERE, 'shop.fed');
const run = promisify(execFile);

const CASES = ['distribution', 'federation', 'objects', 'ownership', 'support', 'time'].flatMap((group) =>
  [...readFileSync(join(HERE, `cases-${group}.h`), 'utf8').matchAll(/^CASE\((\w+)\)/gm)].map(
    ([, name]) => name,
  ),
);

const ENVIRONMENTS: Record<string, Record<string, string>> = {
  callsInCallbacks: { DEVSFED_CALLS_IN_CALLBACKS: '1' },
  lost: { DEVSFED_SILENCE_LIMIT: '1' },
  unreachable: { DEVSFED_RTI: 'no address' },
};

async function startRti() {
  const rti = await listen(new RtiExec());
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= rti.close());
  onTestFinished(close);
  return { url: rti.url, close };
}

/** The partner of the case `mixed`. It takes the attribute that is offered, and answers the interaction. */
async function joinInTypeScript(url: string): Promise<unknown[][]> {
  const heard: unknown[][] = [];
  const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();
  const rti = await connect(
    {
      discoverObjectInstance: (_object, _class, name) => void heard.push(['discovered', name]),
      requestAttributeOwnershipAssumption(object, attributes, tag) {
        heard.push(['offered', text(tag)]);
        void rti.attributeOwnershipAcquisitionIfAvailable(object, attributes);
      },
      receiveInteraction(call, values, tag, _transportation, _sender, time) {
        const [[words, value]] = values;
        heard.push(['received', text(value), text(tag), time]);
        const answer = new Map([[words, Buffer.from('pong')]]);
        void rti.sendInteraction(call, answer, Buffer.from('from TypeScript'), 4n);
        void rti.timeAdvanceRequest(10n);
      },
    },
    url,
  );
  onTestFinished(() => rti.close());
  await rti.createFederationExecution('f', [FED], 'HLAinteger64Time');
  await rti.joinFederationExecution('script', 'script', 'f');
  const [cart, call] = [await rti.getObjectClassHandle('Cart'), await rti.getInteractionClassHandle('Call')];
  const load = await rti.getAttributeHandle(cart, 'load');
  await rti.publishObjectClassAttributes(cart, [load]);
  await rti.subscribeObjectClassAttributes(cart, [load]);
  await rti.publishInteractionClass(call);
  await rti.subscribeInteractionClass(call);
  await rti.enableTimeRegulation(1n);
  return heard;
}

async function services(file: string, which: string): Promise<string[]> {
  const { stdout } = await run('nm', ['-DC', which, file], { maxBuffer: 2 ** 26 });
  return stdout.match(/(?<= )rti13::RTIambassador::\w+\(.*/g)!.sort();
}

describe.skipIf(lacks('g++'))('the HLA 1.3 library', () => {
  describe.each(VARIANTS)('built %s', (variant) => {
    let program: string;
    beforeAll(async () => {
      program = await buildProgram('hla13', join(HERE, 'main.cpp'), { variant, flags: ['-pthread'] });
    }, BUILD_TIMEOUT);

    /** Gives the callbacks that the case has checked. */
    async function runCase(name: string): Promise<string[]> {
      const { url, close } = await startRti();
      const heard = name === 'mixed' ? await joinInTypeScript(url) : undefined;
      const env = { DEVSFED_RTI: url, ...ENVIRONMENTS[name] };
      const running = start([program, name, 'f', FED], { env });
      if (name === 'lost') await running.sees(/joined/).then(close);
      const { code, stdout, stderr } = await running.ended;
      expect({ name, code, stderr }).toEqual({ name, code: 0, stderr: '' });
      if (heard) {
        expect(heard).toEqual([
          ['discovered', 'red'],
          ['offered', 'yours'],
          ['received', 'ping', 'from C++', 3n],
        ]);
      }
      return stdout.match(/^\w+\/\d$/gm) ?? [];
    }

    test.each(CASES)('%s', async (name) => void (await runCase(name)), 60_000);

    test.runIf(variant === 'plain')(
      'the cases leave out no service and no callback',
      async () => {
        const { lib } = await buildSdk('hla13');
        const defined = await services(join(lib, 'libRTI-NG.so'), '--defined-only');
        expect(new Set(await services(program, '--undefined-only'))).toEqual(new Set(defined));

        const header = readFileSync(join(headerFolders('hla13')[0], 'federateAmbServices.hh'), 'utf8');
        const declared = [...header.matchAll(/virtual void (\w+)\(([^)]*)\)/g)].map(
          ([, name, parameters]) => `${name}/${parameters.split(',').filter(Boolean).length}`,
        );
        const checked: string[] = [];
        for (const name of CASES) checked.push(...(await runCase(name)));
        expect(new Set(checked)).toEqual(new Set(declared));
      },
      120_000,
    );
  });

  test.each([
    ['long', undefined, '1 6 1000003 9223372036854775806'],
    ['long', 'HLAfloat64Time', '1 6 1000003 refused'],
    ['double', undefined, '1.000000 6.500000 1000003.000000 9223372036854775808.000000'],
    ['double', 'HLAinteger64Time', '1.000000 refused 1000003.000000 refused'],
  ])(
    'takes a time class of the federate that holds a %s, in a federation with %s',
    async (type, time, grants) => {
      const program = await buildProgram('hla13', join(HERE, 'own-time.cpp'), {
        variant: 'address',
        flags: [`-DNUMBER=${type}`],
      });
      const { url } = await startRti();
      const creator = await connect({}, url);
      if (time) await creator.createFederationExecution('f', [FED], time);
      creator.close();
      const { code, stdout, stderr } = await start([program, 'f', FED], { env: { DEVSFED_RTI: url } }).ended;
      expect([code, stderr, stdout.trim().replaceAll('\n', ' ')]).toEqual([0, '', grants]);
    },
    BUILD_TIMEOUT,
  );

  test.each(
    ['11', '14', '17', '20'].flatMap((year) => [
      [year, 'with'],
      [year, 'without'],
    ]),
  )(
    'has headers for C++%s, %s exception specifications',
    async (year, how) => {
      // The compiler itself warns of specifications until C++17.
      const specifications = how === 'with' ? ['-DSPECIFICATIONS', '-Wno-deprecated'] : [];
      const folders = headerFolders('hla13').map((folder) => `-I${folder}`);
      const flags = [`-std=c++${year}`, '-fsyntax-only', '-Wall', '-Wextra', '-pedantic', ...specifications];
      const { code, stderr } = await start(['g++', ...flags, ...folders, join(HERE, 'headers.cpp')]).ended;
      expect([code, stderr]).toEqual([0, '']);
    },
    60_000,
  );
});
