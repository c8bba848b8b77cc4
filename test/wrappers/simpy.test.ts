import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { devsfed, folder } from '../support/cli.js';

// Debian's package is not seen by a Python that was installed beside the system's.
const python = ['python3', '/usr/bin/python3'].find(
  (one) => spawnSync(one, ['-c', 'import simpy']).status === 0,
);

const MODEL = `import random, simpy
def build(env, report):
    dice = random.Random(3)
    def machine():
        for _ in range(60):
            try:
                yield env.timeout(dice.choice([0, 0.1, 0.2, dice.expovariate(1)]))
                report(f"made {env.now!r}")
            except simpy.Interrupt:
                report(f"broke {env.now!r}")
    return env.process(machine())
`;
const ALONE = `import simpy, model
env = simpy.Environment()
machine = model.build(env, print)
def fault(time):
    yield env.timeout(time)
    machine.interrupt()
for time in (1.25, 4.7):
    env.process(fault(time))
env.run(until=9)
`;
const ENGINE = `import devsfed, simpy, model
env = simpy.Environment()
machine = model.build(env, lambda text: devsfed.output("out", text))
devsfed.serve_simpy(env, {"fault": lambda event: machine.interrupt()}, until=9)
`;

describe.skipIf(!python && !process.env.CI)('a SimPy model as an engine', () => {
  const alone = (cwd: string, file: string) => execFileSync(python!, [file], { cwd, encoding: 'utf8' });
  const workshop = (port: string) =>
    folder({
      'model.py': MODEL,
      'alone.py': ALONE,
      'engine.py': ENGINE,
      'in.ev': '00:00:01:250 in 1\n00:00:04:700 in 1\n00:00:09:000 in 1\n',
      'f.yaml': `inputs: in.ev\nfederates:\n  m: { engine: [${python}, engine.py] }\nlinks: [in -> m.${port}, m.out -> out]\n`,
    });

  test('the example gives what its model gives alone', async () => {
    const cwd = folder();
    await devsfed(['init', 'simpy', '.'], { cwd });
    const file = join(cwd, 'federation.yaml');
    writeFileSync(file, readFileSync(file, 'utf8').replace('[python3', `[${python}`));
    const { code, stdout } = await devsfed(['run', file]);
    const wanted = [...alone(cwd, 'clinic.py').matchAll(/minute (\d+): patient (\d)/g)].map(
      ([, minute, patient]) =>
        `0${Math.floor(+minute! / 60)}:${String(+minute! % 60).padStart(2, '0')}:00:000 discharged ${patient}.00000`,
    );
    expect(wanted).toHaveLength(6);
    expect([code, stdout.trim().split('\n')]).toEqual([0, wanted]);
  });

  test('random delays, zero delays, interrupts and until leave every digit of its clock as it is', async () => {
    const cwd = workshop('fault');
    const { code, stdout } = await devsfed(['run', 'f.yaml'], { cwd });
    expect(stdout).toContain('broke 4.7\n');
    expect([code, stdout.replace(/^\S+ out /gm, '')]).toEqual([0, alone(cwd, 'alone.py')]);
  });

  test('an input with no function fails the run', async () => {
    const { code, stderr } = await devsfed(['run', 'f.yaml'], { cwd: workshop('falt') });
    expect(stderr).toContain('serve_simpy has no input falt; it has fault');
    expect(code).toBe(1);
  });
});
