// `command` federates that were written for another RTI.
import { expect, test } from 'vitest';
import { join } from 'node:path';
import { connect } from '../../federates/connect.js';
import { withRelay } from '../../federation/members/command-program.js';
import { planRun } from '../../federation/plan/plan.js';
import { startRti } from '../../index.js';
import { certificate } from '../listeners/support.js';
import { devsfed, folder } from '../support/cli.js';

const FED = `(FED (Federation f) (FEDversion v1.3) (spaces) (objects (class ObjectRoot))
  (interactions (class InteractionRoot reliable receive (class Own reliable receive))))`;

test('the creator creates the federation with its own FOM, though it is slower than the others', async () => {
  const federate = `import { readFileSync } from 'node:fs';
    import { connect } from 'devsfed';
    const name = process.env.DEVSFED_FEDERATE;
    const rti = await connect({});
    if (name === 'b') await new Promise((wake) => setTimeout(wake, 300)).then(() => rti.destroyFederationExecution('f'));
    const modules = [{ name: 'own.fed', content: readFileSync('own.fed') }];
    console.log(await rti.createFederationExecution('f', modules).then(() => 'created', (error) => error.name));
    await rti.joinFederationExecution(name, 'type', 'f');
    await rti.getInteractionClassHandle('Own');
    await rti.resignFederationExecution();
    rti.close();`;
  const yaml = 'federates:\n  a: { command: [node, f.mjs] }\n  b: { command: [node, f.mjs], creator: true }';
  const { code, stderr } = await devsfed(['run', 'f.yaml'], {
    cwd: folder({ 'f.yaml': yaml, 'f.mjs': federate, 'own.fed': FED }),
  });
  expect([code, stderr]).toEqual([0, '[b] created\n[a] FederationExecutionAlreadyExists\n']);
});

test('a program that first destroys the federation leaves the run its start gate and its pacing', async () => {
  const federate = `import { readFileSync } from 'node:fs';
    import { connect } from 'devsfed';
    const rti = await connect({});
    const modules = [{ name: 'own.fed', content: readFileSync('own.fed') }];
    await rti.destroyFederationExecution('f');
    await rti.createFederationExecution('f', modules);
    const { awaited, lateness } = await rti.queryFederationStatus('f');
    console.log(awaited.join(), lateness?.scale);
    await rti.joinFederationExecution('a', 'type', 'f');
    await rti.getInteractionClassHandle('Own');
    console.log(await rti.createFederationExecution('f', modules).catch((error) => error.name));
    await rti.resignFederationExecution();
    await rti.destroyFederationExecution('f');
    console.log(await rti.queryFederationStatus('f').catch((error) => error.name));
    rti.close();`;
  const yaml = 'realtime: { scale: 7 }\nfederates:\n  a: { command: [node, f.mjs] }';
  const { code, stderr } = await devsfed(['run', 'f.yaml', '--max-lateness', 'inf'], {
    cwd: folder({ 'f.yaml': yaml, 'f.mjs': federate, 'own.fed': FED }),
  });
  expect([code, stderr]).toEqual([
    0,
    '[a] a 7\n[a] FederationExecutionAlreadyExists\n[a] FederationExecutionDoesNotExist\n',
  ]);
});

test.each([
  ['a: { command: [a.cpp] }', {}, 'f.yaml:1:14: to have a.cpp compiled, add "api: hla13"'],
  ['a: { command: [./a], api: hla13 }', {}, 'api is for a command that begins with .cpp files'],
  ['a: { command: [a.cpp, b.cpp], api: hla13 }', {}, 'b.cpp: no such file'],
  ['a: { command: [a.cpp], api: hla4 }', {}, 'hla13 or rti1516e'],
  [
    'a: { command: [a.cpp], api: hla13 }',
    { rti: 'fedpro://127.0.0.1:1' },
    'does not speak the Federate Protocol',
  ],
  [
    'a: { command: a, creator: true }, b: { command: b, creator: true }',
    {},
    'a and b cannot both be the creator',
  ],
  ['a: { command: a, creator: true }', { rti: 'ws://127.0.0.1:1' }, "only on the run's own RTI"],
])('%s %j is refused', (federates, options, message) => {
  const dir = folder({ 'f.yaml': `federates: { ${federates} }`, 'a.cpp': '' });
  expect(() => planRun(join(dir, 'f.yaml'), options)).toThrow(message);
});

test('the relay to an RTI with TLS still needs the token, and checks the certificate', async ({
  onTestFinished,
}) => {
  const { cert, key, certFile } = certificate();
  const rti = await startRti({ port: 0, fedproPort: 0, token: 'secret', tls: { cert, key } });
  onTestFinished(() => rti.close());
  const said: string[] = [];
  async function through(DEVSFED_CA: string, token: string) {
    const { program, close } = await withRelay(
      { command: [], env: { DEVSFED_RTI: rti.url, DEVSFED_CA } },
      (line) => said.push(line),
    );
    onTestFinished(close!);
    expect(program.env!.DEVSFED_RTI_RELAY).toMatch(/^ws:\/\/127.0.0.1:\d+$/);
    (await connect({}, program.env!.DEVSFED_RTI_RELAY, { token })).close();
  }
  await through(certFile, 'secret');
  await expect(through(certFile, 'wrong')).rejects.toThrow(/token/);
  expect(said).toEqual([]);
  await expect(through(certificate().certFile, 'secret')).rejects.toThrow();
  expect(said).toEqual([expect.stringMatching(/^cannot connect to wss:.*certificate/)]);
});
