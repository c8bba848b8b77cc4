import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFom } from '../../fom/read.js';
import { CORPUS, devsfed, folder, ROOT } from '../support/cli.js';
import { normalise } from '../support/trace.js';
import { VENDING } from '../support/vending.js';

const PIPELINE = `[top]
components : source@Generator server@CPU
out : done
link : out@source in@server
link : out@server done
[source]
distribution : exponential
mean : 2
[server]
distribution : constant
value : 0.5
`;

async function splitAndRun(args: string[], cwd: string) {
  const out = join(folder(), 'a folder');
  expect(await devsfed(['split', ...args, '--out', out], { cwd })).toMatchObject({ code: 0, stdout: '' });
  const { code, stdout, stderr } = await devsfed(['run', join(out, 'federation.yaml')]);
  expect(code, stderr).toBe(0);
  return normalise(stdout);
}

test('split writes the parts, the FOM and a SOM for each part, and overwrites only its own work', async () => {
  const cwd = folder({ 'm.ma': PIPELINE, 'mine/federation.yaml': 'name: mine' });
  for (let times = 0; times < 2; times++)
    expect((await devsfed(['split', 'm.ma', '--out', 'fed'], { cwd })).code).toBe(0);
  expect(readdirSync(join(cwd, 'fed'))).toEqual([
    'federation.yaml',
    'm.xml',
    'server.ma',
    'server.som.xml',
    'source.ma',
    'source.som.xml',
  ]);
  const [root] = readFom(readFileSync(join(cwd, 'fed/server.som.xml')), 'som').interactionClasses;
  const sharing = root.subclasses.map(({ name, subclasses }) => [name, subclasses[0].sharing]);
  expect(Object.fromEntries(sharing)).toEqual({ source: 'Subscribe', server: 'Publish' });

  expect((await devsfed(['split', 'm.ma', '--out', 'mine'], { cwd })).stderr).toContain(
    'would be overwritten',
  );
  expect(readdirSync(join(cwd, 'mine'))).toEqual(['federation.yaml']);
  expect((await devsfed(['split', 'm.ma', '--out', 'new', '--part', 'p=nobody'], { cwd })).code).toBe(2);
  expect(existsSync(join(cwd, 'new'))).toBe(false);
});

test('verify finds a random model equal, because a split does not change its streams', async () => {
  const { code, stdout } = await devsfed(['verify', 'm.ma', '-t', '100', '--seed', '7'], {
    cwd: folder({ 'm.ma': PIPELINE }),
  });
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^Equal: 2 parts give the same \d\d output events/),
  ]);
});

test('verify shows the first difference', async () => {
  const models = `import { CoinCollector } from ${JSON.stringify(join(VENDING, 'atomics.ts'))};
    export class Leaky extends CoinCollector { output(): void { this.out.send(process.argv.includes('verify') ? 1 : 2); } }`;
  const model =
    '[top]\ncomponents : a@Leaky\nin : x\nout : y\nlink : x coin_in@a out@a y\n[a]\npreparation : 0:0:1:0';
  const cwd = folder({ 'm.ma': model, 'e.ev': '0:0:1:0 x 5', 'models.ts': models });
  expect(await devsfed(['verify', 'm.ma', '-e', 'e.ev', '--models', 'models.ts'], { cwd })).toMatchObject({
    code: 1,
    stderr:
      'devsfed: the runs differ at output event 1:\n  unsplit:   00:00:02:000 y 1\n  federated: 00:00:02:000 y 2\n',
  });
});

describe.skipIf(!CORPUS)('the corpus', () => {
  const stock = CORPUS ? readdirSync(join(CORPUS, 'cdpp-stock')) : [];
  const engines = [[], ...(process.env.CDPP_BIN ? [['--cdpp', process.env.CDPP_BIN]] : [])];
  test.each(stock.flatMap((name) => engines.map((engine) => [name, engine] as const)))(
    '%s, split %j',
    async (name, engine) => {
      const cwd = join(CORPUS, 'cdpp-stock', name);
      const read = (file: string) => readFileSync(join(cwd, file), 'utf8');
      const args = ['model.ma', '-e', 'input.ev', '-t', read('stop').trim(), ...engine];
      expect(await splitAndRun(args, cwd)).toEqual(normalise(read('expected.out')));
    },
  );

  const cuts = {
    'in two': ['interface=coin,item,changemaker,balance'],
    'into atomics': ['message', 'central', 'itemProc', 'service'].map((name) => `${name}=${name}`),
  };
  test.each(Object.entries(cuts))('couple.ma, cut %s, gives its four recorded runs', async (_name, parts) => {
    const cwd = join(CORPUS, 'vending');
    for (const run of ['', '1', '2', '3']) {
      const args = [
        'couple.ma',
        '-e',
        `couple${run}.ev`,
        '--models',
        join(VENDING, 'atomics.ts'),
        ...parts.flatMap((part) => ['--part', part]),
      ];
      expect(await splitAndRun(args, cwd)).toEqual(
        normalise(readFileSync(join(cwd, `coupleout${run}`), 'utf8')),
      );
    }
  });
});

test('splitting again keeps an edited federation file', async () => {
  const out = folder();
  const split = () => devsfed(['split', join(ROOT, 'examples/vending/vending.ma'), '--out', out]);
  await split();
  appendFileSync(join(out, 'federation.yaml'), 'seed: 7\n');
  expect((await split()).stderr).toContain('kept the earlier federation.yaml');
  expect(readFileSync(join(out, 'federation.yaml.old'), 'utf8')).toMatch(/seed: 7\n$/);
});

test('splitting again keeps every edited file, and every earlier copy', async () => {
  const cwd = folder({
    'm.ma': '[top]\ncomponents : q@Queue\nin : in\nlink : in in@q\n[q]\npreparation : 1\n',
  });
  const split = () => devsfed(['split', 'm.ma', '--out', 'out'], { cwd });
  await split();
  appendFileSync(join(cwd, 'out/q.ma'), '% mine\n');
  appendFileSync(join(cwd, 'out/q.ma.old'), 'older');
  await split();
  expect(readFileSync(join(cwd, 'out/q.ma.old'), 'utf8')).toBe('older');
  expect(readFileSync(join(cwd, 'out/q.ma.old.2'), 'utf8')).toMatch(/% mine\n$/);
});
