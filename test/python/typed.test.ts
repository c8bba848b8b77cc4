import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRti } from '../../index.js';
import { devsfed, folder, ROOT, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { received, TABLE_7_1, TABLE_7_3, VENDING } from '../support/vending.js';

const AIRSPACE = join(ROOT, 'examples/airspace');
const env = { PYTHONPATH: join(ROOT, 'federates/python'), PYTHONDONTWRITEBYTECODE: '1' };

const AIRLINE = `import devsfed
with devsfed.join(lookahead=1) as airline:
    whereabouts = airline.create_region({"Corridor": (0, 1)})
    flight = airline.register("Flight", "DV101", attributes=["position"], region=whereabouts)
    for position in range(0, 100, 20):
        airline.advance_to(airline.time + 60)
        whereabouts.move({"Corridor": (position, position + 1)})
        flight.update({"position": position}, time=airline.time + 1)
    airline.advance_to(airline.time + 60)
`;

const COUNTER = `import devsfed
sent = bytearray()
with devsfed.join(lookahead=1, save=lambda: bytes(sent), restore=lambda state: sent.__init__(state)) as counter:
    while len(sent) < 4:
        try:
            counter.advance_to(10 * (len(sent) + 1))
        except devsfed.exceptions.RestoreInProgress:
            continue
        sent.append(0)
        counter.send("Report", {"text": f"n{len(sent)}"}, time=counter.time + 1)
`;

describe.skipIf(lacks('python3'))('devsfed.join in Python', () => {
  test('federates work with each other', async () => {
    const rti = await startRti({ port: 0, saves: folder() });
    onTestFinished(() => rti.close());
    const command = [
      'python3',
      join(ROOT, 'test/python/typed_federates.py'),
      rti.url,
      join(AIRSPACE, 'airspace.xml'),
    ];
    const { code, stderr } = await start(command, { env }).ended;
    expect(code, stderr).toBe(0);
  });

  test('the vending customer gets what the TypeScript one gets', async () => {
    const { code, stdout, stderr } = await devsfed(['run', join(VENDING, 'python.yaml')], { env });
    expect([code, stdout, received(stderr)]).toEqual([0, TABLE_7_3, TABLE_7_1]);
  });

  test('an airline in Python serves the TypeScript sectors as theirs does', async () => {
    const file = join(AIRSPACE, 'federation.yaml');
    const yaml = readFileSync(file, 'utf8')
      .replace('node, airline.ts', 'python3, airline.py')
      .replace(/airspace\.xml|sector\.ts/g, (name) => join(AIRSPACE, name));
    const cwd = folder({ 'f.yaml': yaml, 'airline.py': AIRLINE });
    const [theirs, ours] = await Promise.all([
      devsfed(['run', file]),
      devsfed(['run', 'f.yaml'], { cwd, env }),
    ]);
    expect(ours.stdout).toContain('level');
    expect([ours.code, ours.stdout]).toEqual([0, theirs.stdout]);
  });

  test('a new process goes on from a save', async () => {
    const cwd = folder({
      'counter.py': COUNTER,
      'f.yaml': `fom: ${join(AIRSPACE, 'airspace.xml')}
federates:
  counter: { command: [python3, counter.py] }
links:
  - { from: { interaction: Report }, to: report }
`,
    });
    const whole = await devsfed(['run', 'f.yaml', '--save', 'half', '--save-at', '25'], { cwd, env });
    const rest = await devsfed(['run', 'f.yaml', '--restore', 'half'], { cwd, env });
    expect([whole.code, whole.stdout.match(/n\d/g)], whole.stderr).toEqual([0, ['n1', 'n2', 'n3', 'n4']]);
    expect([rest.code, rest.stdout], rest.stderr).toEqual([
      0,
      '00:00:31:000 report n3\n00:00:41:000 report n4\n',
    ]);
  });
});
