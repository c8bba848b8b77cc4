import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, devsfed, folder, ROOT, start, startDevsfed } from '../support/cli.js';
import { readPage } from '../support/pages.js';
import { VENDING } from '../support/vending.js';
import { NO_CHROMIUM, open, textOf } from './browser.js';
import { HARBOUR, harbour, integers, sailor } from './console-support.js';
import { serving } from './support.js';

const ODD = '<img src=x onerror=alert(1)>\x1b[2J';

describe('the command line', () => {
  test('needs the token, keeps names from steering the terminal, and acts only when confirmed', async () => {
    const token = 'sésame ☃';
    const { rti, a } = await harbour({ token });
    await sailor(rti, ODD);
    await a.hla.registerFederationSynchronizationPoint('go');
    const env = { DEVSFED_RTI: rti.url, DEVSFED_TOKEN: token };
    const [refused, text, json, unconfirmed] = await Promise.all([
      devsfed(['objects', '--rti', rti.url]),
      devsfed(['sync'], { env }),
      devsfed(['why', 'a', 'b', 'Horn', '--json'], { env }),
      devsfed(['destroy', 'harbour'], { env }),
    ]);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('DEVSFED_TOKEN') });
    expect(text.stdout).toContain('waits for: <img src=x onerror=alert(1)>\uFFFD[2J, a, b');
    expect(JSON.parse(json.stdout)).toMatchObject({ version: 1, verdict: 'does not arrive' });
    expect(unconfirmed).toMatchObject({ code: 2, stderr: expect.stringContaining('add --yes') });

    async function answering(answer: string) {
      const terminal = 'data:text/javascript,process.stdin.isTTY=true';
      const asking = start([process.execPath, '--import', terminal, CLI, 'resign', 'a'], { env });
      await asking.sees(/Resign a from harbour\?.*\[y\/N\]/);
      asking.child.stdin!.write(answer);
      return [(await asking.ended).code, a.told.length];
    }
    expect([await answering('\n'), await answering('y\n')]).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  const STUCK = `
    import { join } from '${join(ROOT, 'dist/index.js')}';
    await join({ name: 'stuck', federation: 'hang', lookahead: 1 }).then((one) => one.advanceTo(1));
    console.log('hanging');
    setInterval(() => undefined, 1000);`;

  async function hanging() {
    const file = `name: hang
stop: 10
federates:
  stuck: { command: [${process.execPath}, stuck.mjs] }
  other: { command: [${process.execPath}, other.mjs] }
`;
    const other = `
      import { join } from '${join(ROOT, 'dist/index.js')}';
      const one = await join({ name: 'other', federation: 'hang', lookahead: 1 });
      await one.advanceTo(10);
      console.log('finished');
      await one.leave();`;
    const cwd = folder({ 'hang.yaml': file, 'stuck.mjs': STUCK, 'other.mjs': other });
    const run = startDevsfed(['run', 'hang.yaml', '--port', '0', '--fedpro-port', '0'], { cwd });
    const [[url]] = await Promise.all([run.sees(/ws:\S+/), run.sees(/hanging/)]);
    return { run, url };
  }

  test('a run goes on without a resigned program, and says that it is incomplete', async () => {
    const { run, url } = await hanging();
    expect((await devsfed(['resign', 'stuck', '--yes', '--rti', url])).code).toBe(0);
    const { code, stderr } = await run.ended;
    expect(stderr).toMatch(/finished.*incomplete, because the RTI's operator made stuck resign/s);
    expect(code).toBe(1);
  });

  test('a run whose federation is destroyed fails', async () => {
    const { run, url } = await hanging();
    expect((await devsfed(['destroy', 'hang', '--yes', '--rti', url])).code).toBe(0);
    expect(await run.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('destroyed the federation hang'),
    });
  });

  test.each(['its own', 'another'])("a link's data type decodes a value on %s RTI", async (where) => {
    const file = `name: harbour
fom: harbour.xml
federates:
  idle: { command: [${process.execPath}, -e, 'console.log("idling"); setInterval(() => 0, 1000)'] }
links:
  - { from: { object: Ship, attribute: speed }, to: seen, type: HLAinteger16BE }
`;
    const cwd = folder({ 'harbour.yaml': file, 'harbour.xml': HARBOUR.content.toString() });
    const command = where === 'another' ? ['rti'] : ['run', 'harbour.yaml'];
    const host = await serving([...command, '--port', '0', '--fedpro-port', '0', '--monitor'], { cwd });
    const url = host.url.replace('http', 'ws');
    const run = where === 'another' ? startDevsfed(['run', 'harbour.yaml', '--rti', url], { cwd }) : host;
    await run.sees(/idling/);
    const { hla, ship, speed } = await sailor(url, 'a');
    await hla.publishObjectClassAttributes(ship, [speed]);
    await hla.updateAttributeValues(
      await hla.registerObjectInstance(ship),
      new Map([[speed, Uint8Array.of(1, 2)]]),
    );
    expect((await devsfed(['objects', '--rti', url])).stdout).toMatch(/speed +a +- +258\n/);
    expect((await host.state()).messages.at(-1)!.value).toBe('speed: 258');
  });

  test("the guide's hanging federation gives the answers that the guide shows", async () => {
    const guide = readPage('docs/guides/console.md');
    const files = [...guide.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```/gm)].map(([, name, text]) => [
      name,
      text,
    ]);
    const cwd = folder(Object.fromEntries(files));
    await devsfed(['init', 'airspace', 'airspace'], { cwd });
    const run = startDevsfed(['run', 'hang/federation.yaml', '--port', '0', '--fedpro-port', '0'], { cwd });
    const [[url]] = await Promise.all([run.sees(/ws:\S+/), run.sees(/"handover" waits/)]);
    const steps = [...guide.matchAll(/^\$ devsfed (.*)\n([^]*?)^```/gm)];
    const resigns = ([, command]: string[]) => Number(command.startsWith('resign'));
    expect(steps).toHaveLength(6);
    for (const [, command, output] of steps.sort((a, b) => resigns(a) - resigns(b)))
      expect((await devsfed([...command.split(' '), '--rti', url])).stdout).toBe(output);
    expect((await run.ended).code).toBe(1);
  });

  test('a run goes on without a resigned engine too', async () => {
    const run = await serving(['run', join(VENDING, 'federation.yaml'), '--paused']);
    await run.until(({ sentences }) => sentences[0].startsWith('time is paused'));
    await devsfed(['resign', 'customer', '--yes', '--rti', run.url.replace('http', 'ws')]);
    await run.command({ action: 'resume' });
    expect(await run.ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/incomplete, because .* made customer resign/),
    });
  });
});

test.skipIf(NO_CHROMIUM)(
  'in Chromium, each view is live and fits a phone, and an action is confirmed',
  async () => {
    const { url } = await serving(['rti', '--port', '0', '--monitor'], { env: { DEVSFED_TOKEN: 'sesame' } });
    const rti = url.replace('http', 'ws');
    const [a, b] = [await sailor(rti, 'a', 'sesame'), await sailor(rti, ODD, 'sesame')];
    await a.hla.publishObjectClassAttributes(a.ship, [a.speed, a.cargo]);
    await b.hla.subscribeObjectClassAttributes(b.tug, [b.speed]);
    await a.hla.registerFederationSynchronizationPoint('<b>go</b>');
    const ships = await Promise.all(Array.from({ length: 60 }, () => a.hla.registerObjectInstance(a.ship)));
    const page = await open(`${url}?token=sesame`, { width: 390, height: 800 });
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    async function leaveFor(name: string) {
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
      await page.getByRole('link', { name }).click();
    }

    await page.getByRole('link', { name: 'Objects' }).click();
    await textOf(page, '.paging span').toBe('1 to 50 of 60');
    await press('Next page');
    await press(await a.hla.getObjectInstanceName(ships[59]));
    await textOf(page, '.detail').toContain('no value has been sent');
    await a.hla.updateAttributeValues(ships[59], new Map([[a.cargo, integers(1, 9)]]));
    await textOf(page, '.detail code').toBe('{goods: "Grain", tons: 9}');

    await leaveFor('FOM');
    await page.getByRole('searchbox').fill('cargo');
    await textOf(page, '.tree tbody').not.toContain('Signal');
    await press('Ship');
    await page.getByLabel('Receiver').selectOption(ODD);
    await textOf(page, '.why p').toMatch(
      /^<img.* does not subscribe to Ship .* only to its subclass Ship.Tug\.$/,
    );
    await page.locator('.detail summary', { hasText: 'Cargo' }).click();
    await page.locator('.detail summary', { hasText: 'goods' }).click();
    await textOf(page, '.detail').toContain('Grain = 1');

    await leaveFor('Sync');
    await textOf(page, '.sync tbody').toMatch(/<b>go<\/b>.*<img/s);

    await leaveFor('Manage');
    await press('Resign a');
    await page.keyboard.press('Enter');
    await press('Resign a');
    expect(a.told).toEqual([]);
    await press('Resign');
    await textOf(page, '.manage output').toMatch(/has been resigned from harbour/);
    await press('Destroy the federation…');
    await press('Destroy');
    await expect
      .poll(() => [...a.told, ...b.told].map((line) => line.split(' ')[0]))
      .toEqual(['resigned', 'lost']);
  },
);
