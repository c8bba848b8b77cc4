import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createModule } from '../../fom/module.js';
import { ObjectModel } from '../../fom/object-model.js';
import { writePythonTypes } from '../../fom/python.js';
import { devsfed, folder, ROOT, start } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { randomTypes } from './random-types.js';

const ODD = ['None', 'class', '3 d', 'Federate', '__x', 'a"b\\', 'é', 'Classes'];

const USER = `import devsfed, odd, sky
with sky.typed(devsfed.join(lookahead=1)) as tower:
    tower.send("Report", {"text": "hello"}, time=tower.advance_to(1) + 1)
    tower.send("Repor", {"text": "hello"})  # wrong
    tower.send("Report", {"text": 5})  # wrong
    tower.send("Report", {"txt": "hello"})  # wrong
    tower.subscribe("Report", lambda values, delivery: values["text"].upper())
    tower.subscribe("Report", lambda values, delivery: values["text"].real)  # wrong
    tower.watch("Flight", attributes=["position"], reflect=lambda flight, new, _: new["position"] + 1)
    tower.watch("Flight", attributes=["place"])  # wrong
    flight = tower.register("Flight", "DV1")
    flight.update({"position": 5, "clearedLevel": 310})
    flight.update({"clearedLevel": 0.5})  # wrong
with odd.typed(devsfed.join()) as other:
    other.send("class", {"class": {"class": 1}, "3 d": {"3 d": 2}})
    other.send("3 d", {"None": {"None": "text"}})  # wrong
    other.register("None").update({"from": True, "to": 0.5})
`;

test.skipIf(lacks('mypy'))(
  'mypy takes the written types, and finds each wrong name and value',
  async () => {
    const { definitions, types } = randomTypes(1, 150);
    const records = ODD.map((name) => ({
      kind: 'fixedRecord' as const,
      name,
      fields: [{ name, dataType: 'HLAinteger32BE' }],
    }));
    const members = (all: { name: string }[]) => all.map(({ name }) => ({ name, dataType: name }));
    const odd = createModule('odd', {
      dataTypes: [...definitions, ...records],
      interactionClasses: ODD.map((name) => ({ name, parameters: members(records), subclasses: [] })),
      objectClasses: [
        {
          name: 'None',
          attributes: [
            { name: 'from', dataType: 'HLAboolean' },
            { name: 'to', dataType: 'HLAfloat32LE' },
          ],
          subclasses: [],
        },
        {
          name: 'Random',
          attributes: members(types.filter(({ name }) => name.startsWith('T'))),
          subclasses: [],
        },
      ],
    });
    const cwd = folder({
      'user.py': USER,
      'odd.py': writePythonTypes(ObjectModel.of([odd])),
      'empty.py': writePythonTypes(ObjectModel.of([])),
    });
    await devsfed(['types', join(ROOT, 'examples/airspace/airspace.xml'), '--python', '--out', 'sky.py'], {
      cwd,
    });
    const library = join(ROOT, 'federates/python');
    const loaded = await start(['python3', '-B', '-c', 'import empty, odd, sky'], {
      cwd,
      env: { PYTHONPATH: library },
    }).ended;
    expect(loaded).toMatchObject({ code: 0, stderr: '' });
    const { stdout } = await start(['mypy', '--strict', '.'], { cwd, env: { MYPYPATH: library } }).ended;
    const wrong = USER.split('\n').flatMap((line, index) =>
      line.endsWith('# wrong') ? `user.py:${index + 1}` : [],
    );
    expect([...new Set(stdout.match(/^\w+\.py:\d+(?=: error)/gm))], stdout).toEqual(wrong);
  },
  120_000,
);
