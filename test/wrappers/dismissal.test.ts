import { expect, onTestFinished, test } from 'vitest';
import { ObjectModel } from '../../fom/object-model.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { LiveFederate } from '../../wrappers/real-time/live-federate.js';

test('a federate with no time management stops waiting when it is made to resign', async () => {
  const core = new RtiExec();
  const model = ObjectModel.of([]);
  const federation = core.create('f', model);
  const setting = { rti: { connect: (client) => core.connect(client) }, federation: 'f', modules: [], model };
  const federate = new LiveFederate({ name: 'a', inlets: [], outlets: [], loops: [] }, setting as any);
  await federate.join('test');
  onTestFinished(() => federate.rti.close());
  const waiting = federate.unlessFailed(new Promise(() => undefined));
  federation.federateNamed('a')!.notify('federateResigned', ['it was stuck']);
  core.dispatch();
  await expect(waiting).rejects.toThrow('it was made to resign: it was stuck');
});
