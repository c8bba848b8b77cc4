import { expect, test, vi } from 'vitest';
import { encodeService } from '../../hla/native-codec.js';
import { bytes, federation } from '../support/federation.js';

vi.mock('../../hla/native-codec.js', { spy: true });

test('a message in receive order is encoded once for all its receivers', async () => {
  const { join } = await federation('native');
  const [sender, ...receivers] = await Promise.all([...'abcde'].map((name) => join(name)));
  const untimed = await sender.getInteractionClassHandle('Untimed');
  await Promise.all(receivers.map((one) => one.subscribeInteractionClass(untimed)));
  await sender.publishInteractionClass(untimed);
  await sender.sendInteraction(untimed, new Map(), bytes(7));
  for (const one of receivers)
    expect((await one.heard()).map(([name]) => name)).toContain('receiveInteraction');
  const encoded = vi.mocked(encodeService).mock.calls.filter(([{ name }]) => name === 'receiveInteraction');
  expect(encoded).toHaveLength(1);
});

test('so is each time-stamped message, although they reach each receiver several to a grant', async () => {
  const { join } = await federation('native');
  const [sender, ...receivers] = await Promise.all([...'abcde'].map((name) => join(name)));
  const timed = await sender.getInteractionClassHandle('Timed');
  await Promise.all([sender.publishInteractionClass(timed), sender.enableTimeRegulation(1)]);
  for (const one of receivers)
    await Promise.all([one.subscribeInteractionClass(timed), one.enableTimeConstrained()]);
  vi.mocked(encodeService).mockClear();
  for (const time of [1, 2, 3]) await sender.sendInteraction(timed, new Map(), bytes(time), time);
  await sender.timeAdvanceRequest(5);
  for (const one of receivers) {
    await one.timeAdvanceRequest(5);
    expect((await one.heard()).filter(([name]) => name === 'receiveInteraction')).toHaveLength(3);
  }
  const encoded = vi.mocked(encodeService).mock.calls.filter(([{ name }]) => name === 'receiveInteraction');
  expect(encoded).toHaveLength(3);
});
