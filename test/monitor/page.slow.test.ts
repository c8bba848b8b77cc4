import { readFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { join } from '../../federates/join.js';
import { folder, ROOT } from '../support/cli.js';
import { VENDING } from '../support/vending.js';
import { NO_CHROMIUM, open, textOf } from './browser.js';
import { CHAT_FOM, isHeld, serving } from './support.js';

describe.skipIf(NO_CHROMIUM)('in Chromium', () => {
  test('the vending run is stepped, given a coin and resumed, all from the keyboard', async () => {
    const run = await serving(['run', joinPath(VENDING, 'federation.yaml'), '--paused']);
    const page = await open(run.url);
    await textOf(page, '.banner').toMatch(/^Time is paused/);
    await textOf(page, '.federates tbody').toMatch(/customer\s+waiting.*next message or 00:00:20:020/s);
    await expect(page.locator('.link title').allTextContents()).resolves.toContainEqual(
      expect.stringContaining('customer → interface: 0 of Insert_coin'),
    );
    // At 034 a model has an internal event, which sends nothing.
    for (const time of ['020', '031', '034', '036', '037']) {
      await page.keyboard.press('s');
      await textOf(page, '#time').toBe(`00:00:20:${time}`);
      await run.until(isHeld);
    }
    await textOf(page, '.what').toMatch(
      /^Insert_coin 1\s+interface.coin 1\s+controller.balance 1\s+display 1/,
    );

    await page.keyboard.press('i');
    await page.keyboard.type('interface.coin_in');
    await page.keyboard.press('Tab');
    await page.keyboard.type('s');
    await page.keyboard.press('Enter');
    await textOf(page, 'output').toBe('value: "s" is not a number.');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('0.5');
    await page.keyboard.press('Enter');
    await textOf(page, 'output').toBe('Sent to interface.coin_in at 00:00:20:037.');
    await textOf(page, '.injected .what').toBe('Insert_coin 0.5 injected');

    await page.keyboard.press('Escape');
    await page.keyboard.press('p');
    const { code, stdout } = await run.ended;
    expect(stdout).toMatch(/^00:00:20:037 out 1.00000\n00:00:20:054 out 1.50000\n00:00:26:017 out 1.75000\n/);
    expect(code).toBe(0);
    await textOf(page, '.phase').toMatch(/Ended|Offline/);
  });

  test('a stall among 30 federates is explained, names stay text, and a narrow window does not overflow', async () => {
    const { url } = await serving(['rti', '--port', '0', '--monitor'], { env: { DEVSFED_TOKEN: 'sesame' } });
    const page = await open(`${url}?token=sesame`);
    await textOf(page, '.banner').toMatch(/no federation yet/);
    const odd = 'z<img src=x onerror=alert(1)>';
    const names = [...Array.from({ length: 29 }, (_, index) => `f${index}`), odd];
    const options = { rti: url.replace('http', 'ws'), token: 'sesame', federation: 'chat', fom: [CHAT_FOM] };
    const all = await Promise.all(names.map((name) => join({ ...options, name, lookahead: 1 })));
    await Promise.all(all.map((one) => one.subscribe('Say', () => undefined)));
    await all[0].send('Say', { text: '<script>alert(1)</script>' }, { time: 2 });
    for (const one of all.slice(0, -1)) one.advanceTo(5).catch(() => undefined);

    await textOf(page, '.banner.warn').toContain(
      `and 24 more wait for ${odd}, which has not asked to advance`,
    );
    await textOf(page, '.federates tbody tr:first-child').toMatch(/^z<img.*\s+holds time back/);
    await textOf(page, '.what').toBe('Say text: <script>alert(1)</script>');
    expect(await page.locator('.node').count()).toBe(30);
    expect(await page.locator('img, body script').count()).toBe(0);
    await page.setViewportSize({ width: 360, height: 700 });
    await expect.poll(() => page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    for (const one of all) one.rti.close();
  });

  test('100 federates with similar names can be told apart, and nothing is cut off', async () => {
    const { url } = await serving(['rti', '--port', '0', '--monitor']);
    const names = Array.from(
      { length: 100 },
      (_, index) => `substation-northern-district-${index}-controller`,
    );
    const options = {
      rti: url.replace('http', 'ws'),
      federation: 'chat',
      fom: [CHAT_FOM],
      lookahead: 0.1 + 0.2,
    };
    const all = await Promise.all(names.map((name) => join({ ...options, name })));
    onTestFinished(() => all.forEach((one) => one.rti.close()));
    await Promise.all(all.slice(0, 25).map((one) => one.subscribe('Say', () => undefined)));
    await all[99].send('Say', { text: 'word '.repeat(20) }, { time: 126.28999999999999 });
    for (const one of all.slice(1)) one.advanceTo(126.28999999999999).catch(() => undefined);
    const page = await open(url);
    await textOf(page, '.federates tbody tr:first-child').toMatch(
      /^substation…0\s+holds time back\s+\S+\s+≈0.3\s+–\s+1\s+0\s+0$/,
    );
    await textOf(page, '.chart tbody').toMatch(/^≈00:02:06:290\s+substation…99 → 25 federates/);
    const differing = async (selector: string) =>
      new Set(await page.locator(selector).allTextContents()).size;
    expect([await differing('.federates tbody th'), await differing('.node text')]).toEqual([100, 50]);
    await page.getByRole('button', { name: 'substation…99' }).click();
    await expect.poll(() => differing('.names span')).toBe(26);
    expect(await differing('.node text')).toBe(26);
    const cutOff = `[...document.querySelectorAll('html, .scroll, td')].filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => [innerWidth, one.closest('section')?.className, one.className, one.scrollWidth].join())`;
    for (const width of [1280, 1024, 360]) {
      await page.setViewportSize({ width, height: 800 });
      await expect.poll(() => page.evaluate(cutOff), { timeout: 10_000 }).toEqual([]);
    }
    await page.getByLabel('Exact times').check();
    await textOf(page, 'td.when').toContain('00:02:06:289:0.99999999999');
  });

  test('the temperature example plots a line for each room', async () => {
    const run = await serving(['run', joinPath(ROOT, 'examples/temperature/federation.yaml'), '--paused']);
    const page = await open(run.url);
    await run.until(isHeld);
    for (let steps = 0; steps < 2; steps++) {
      await run.command({ action: 'step' });
      await run.until(isHeld);
    }
    await textOf(page, 'figure').toMatch(/rooms.temperature\[1\]\s+at 10\s+1: 14.95\s+2: 15.95.*10: 23.95/s);
    run.child.kill('SIGINT');
  });

  test('an engine that keeps silent is named, and the page says when the run has been stopped', async () => {
    const cwd = folder({
      'f.yaml': 'federates:\n  mute: { engine: [sh, -c, "echo TimeAdvanceRequest 3; cat >/dev/null"] }',
    });
    const run = await serving(['run', 'f.yaml', '--monitor'], { cwd });
    const page = await open(run.url);
    await textOf(page, '.banner.warn').toMatch(
      /for mute, whose engine has not answered "TimeAdvanceGrant 3"/,
    );
    run.child.kill('SIGINT');
    await textOf(page, '.banner.bad').toMatch(/Stopped by Ctrl-C|connection is lost/);
  });

  test('a recording is viewed, filtered and exported', async () => {
    const { url } = await serving(['view', joinPath(ROOT, 'test/monitor/vending-version-1.jsonl')]);
    const page = await open(url);
    await textOf(page, 'header').toMatch(/vending\s+Recording\s+Time\s+00:02:42:043\s+Messages\s+50/);
    await page.getByRole('button', { name: 'controller' }).press('Enter');
    await page.keyboard.press('/');
    await page.keyboard.type('item_out');
    await textOf(page, '.what').toBe('item_out 2\ncontroller.item_out 2\nitem_out 1\ncontroller.item_out 1');
    expect(await page.getByRole('img', { name: 'controller.item_out ranges from 1 to 2' }).count()).toBe(1);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Export CSV').click(),
    ]);
    expect(download.suggestedFilename()).toBe('vending.csv');
    expect(readFileSync(await download.path(), 'utf8')).toContain(
      '\r\n31.005,1,controller,customer,interaction,item_out,,value,2\r\n',
    );
  });

  test('a person buys a drink in real time, while the monitor shows the lateness', async () => {
    const run = await serving(['run', 'kiosk.yaml', '--page', 'page', '--realtime', '10', '--monitor'], {
      cwd: VENDING,
    });
    await run.until(({ phase }) => phase === 'running');
    const page = await open(`${run.url}page/`);
    await page.getByRole('button', { name: '$2' }).click();
    await textOf(page, '#balance').toBe('$2.00');
    await page.reload();
    await textOf(page, '#balance').toBe('$2.00');
    await page.getByRole('button', { name: 'Lemonade' }).click();
    await textOf(page, '#tray').toBe('Here is your lemonade.');
    await page.getByRole('button', { name: 'Change' }).click();
    await textOf(page, '#tray').toBe('Here is your change: $0.75.');
    await textOf(await open(run.url), 'header').toMatch(/Lateness at 10× real time\s+[\d.]+ ms p99/);
    run.child.kill('SIGINT');
    await textOf(page, '#status').toMatch(/^The machine is off/);
  });

  test("the standard's services work from a page", async () => {
    const pages = folder({ 'index.html': '<!doctype html><link rel="icon" href="data:,">' });
    const { url } = await serving(['rti', '--port', '0', '--page', pages]);
    const page = await open(url);
    const result = await page.evaluate(`(async () => {
      const { connect } = await import('/devsfed.js');
      let grant;
      const granted = new Promise((resolve) => (grant = resolve));
      const rti = await connect({ timeAdvanceGrant: grant });
      const content = new TextEncoder().encode(${JSON.stringify(String(CHAT_FOM.content))});
      await rti.createFederationExecution('chat', [{ name: 'chat.xml', content }], 'HLAinteger64Time');
      await rti.joinFederationExecution('page', 'page', 'chat');
      await rti.timeAdvanceRequest(2n ** 60n + 1n);
      return [String(await granted), await rti.getInteractionClassHandle('Sing').catch(({ name }) => name)];
    })()`);
    expect(result).toEqual(['1152921504606846977', 'NameNotFound']);
  });
});
