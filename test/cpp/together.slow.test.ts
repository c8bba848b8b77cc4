import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { devsfed, folder, ROOT, start, CLI } from '../support/cli.js';
import { HOSTS, NO_HOSTS, testHosts } from '../support/test-hosts.js';
import { lacks } from '../support/tools.js';
import { editFederation, splitCases } from './scripted.js';

const printed = (lines: string[]) =>
  lines
    .map((line) => line.split(' '))
    .map(([time, port, value]) => `${formatOutput(Number(time), port, value)}\n`);

const hasInputs = (text: string) => /^\[top][^[]*link : in0 [^[]*link : in1 /.test(text);

describe.skipIf(lacks('g++'))('parts in classic order (need a C++ compiler)', { timeout: 180_000 }, () => {
  test("take an HLA federate's messages as they take the events of a file", async () => {
    for await (const { dir, path, expected, seed } of splitCases(
      7000,
      3,
      { classes: 'per-port' },
      hasInputs,
    )) {
      const feeder = `import { readFileSync } from 'node:fs'; import { join } from 'devsfed';
        const me = await join({ lookahead: 0 });
        for (const line of readFileSync('input.ev', 'utf8').split('\\n').filter(Boolean)) {
          const [time, port, value] = line.split(' ');
          await me.send('_inputs.' + port, { value }, { time: Number(time) });
        }
        await me.leave();`;
      writeFileSync(join(dir, 'split/feeder.mjs'), feeder);
      editFederation(path, (file) => {
        delete file.inputs;
        file.federates.feeder = { command: ['node', 'feeder.mjs'] };
      });
      const { stdout, stderr } = await devsfed(['run', path]);
      expect(stdout, `seed ${seed}: ${stderr}`).toBe(printed(expected).join(''));
    }
  });

  test('can be saved in the midst of a round', async () => {
    for await (const { dir, path, expected, seed } of splitCases(8000, 3, { classes: 'per-port' })) {
      // It saves at the first message between two parts, and then goes back to that save.
      const rewinder = `import { connect } from 'devsfed';
        let asked = false;
        const rti = await connect({
          receiveInteraction: () => void (asked || ((asked = true), rti.requestFederationSave('s'))),
          initiateFederateSave: () => rti.federateSaveBegun().then(() => rti.federateSaveComplete()),
          federationSaved: () => rti.requestFederationRestore('s'),
          initiateFederateRestore: () => rti.federateRestoreComplete(),
          federationRestored: () => (console.log('restored'), rti.resignFederationExecution().then(rti.close)),
        }, process.env.DEVSFED_RTI);
        await rti.joinFederationExecution('rewinder', 'rewinder', 'm');
        for (const name of process.argv.slice(2)) await rti.subscribeInteractionClass(await rti.getInteractionClassHandle(name));
        await rti.excuseFederate('m', 'rewinder');`;
      writeFileSync(join(dir, 'split/rewinder.mjs'), rewinder);
      editFederation(path, (file) => {
        const sources = file.links
          .map((link: string) => link.split(' -> ')[0])
          .filter((end: string) => end.includes('.'));
        file.federates.rewinder = { command: ['node', 'rewinder.mjs', ...new Set(sources)] };
        // Paced, so that the run is not over before the request comes.
        file.realtime = { scale: 4 };
      });
      const { stdout, stderr } = await devsfed(['run', path]);
      expect(stderr).toContain('[rewinder] restored');
      // What was printed between the save and the restore comes twice.
      const [lines, wanted] = [stdout.split(/^/m), printed(expected)];
      const same = wanted.findIndex((line, index) => line !== lines[index]);
      const rest = same < 0 ? [] : wanted.slice(same);
      expect(lines.slice(lines.length - rest.length), `seed ${seed}: ${stderr}`).toEqual(rest);
      expect(new Set(lines)).toEqual(new Set(wanted));
    }
  });

  async function carwash(edit: (file: any) => void) {
    const cwd = folder();
    cpSync(join(ROOT, 'examples/carwash'), cwd, { recursive: true });
    const model = ['carwash.ma', '-e', 'carwash.ev'];
    await devsfed(['split', ...model, '--part', 'a=line', '--part', 'b=bay', '--out', 'fed'], { cwd });
    editFederation(join(cwd, 'fed/federation.yaml'), edit);
    const { stdout } = await devsfed(['simulate', '-m', ...model], { cwd });
    expect(stdout).toContain('00:13:30:000 takings 22.50000');
    return { cwd, expected: stdout };
  }

  test('run free, each on its own clock', async () => {
    const { cwd, expected } = await carwash((file) =>
      Object.assign(file, { stop: 1500, realtime: { mode: 'free-running', scale: 300 } }),
    );
    const { code, stdout, stderr } = await devsfed(['run', 'fed/federation.yaml'], { cwd });
    const withoutTimes = (text: string) => text.replace(/^\S+ /gm, '').split('\n').sort();
    expect([code, withoutTimes(stdout)], stderr).toEqual([0, withoutTimes(expected)]);
  });

  describe.skipIf(NO_HOSTS)('on test hosts (they need root, iproute2 and sshd)', () => {
    const net = testHosts();

    test('give the unsplit result', async () => {
      const { cwd, expected } = await carwash(({ federates }) =>
        Object.values<any>(federates).forEach((entry, index) => (entry.host = HOSTS[index])),
      );
      const command = [
        ...net.onHub,
        process.execPath,
        CLI,
        'run',
        'fed/federation.yaml',
        ...net.sshOptions(),
      ];
      const { code, stdout, stderr } = await start(command, { cwd }).ended;
      expect([code, stdout], stderr).toEqual([0, expected]);
    });
  });
});
