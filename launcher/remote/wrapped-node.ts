import { deferred } from '../../base/turn.js';
import type { Engine } from '../../devs/engine.js';
import { EndlessRounds, Wrapper } from '../../wrappers/wrapper.js';
import type { Control } from '../../federation/rti/control.js';
import type { FederationFile } from '../../federation/file/read.js';
import { openControl } from '../../federation/rti/open-control.js';
import { startEngine, type WrappedEntry } from '../../federation/members/engines/start.js';
import { settingOf } from '../../federation/members/setting.js';
import { explainLoop, StallWatch } from '../../federation/run/stall.js';
import type { Wiring } from '../../federation/plan/wiring.js';

/** Runs a model or engine in a node, until it is finished or `ended` comes. The launcher supervises the rest. */
export async function runWrapped(
  file: FederationFile,
  wiring: Wiring,
  name: string,
  log: (line: string) => void,
  ended: Promise<void>,
): Promise<void> {
  const plan = wiring.plans.get(name)!;
  const setting = settingOf(file, wiring, name, process.env.DEVSFED_RTI!, log);
  if (file.realTime?.mode === 'free-running') {
    const { LocalNode } = await import('../../federation/members/free-running.js');
    const node = new LocalNode(file, wiring, plan, setting, () => undefined, log);
    return Promise.race([node.run(), ended]).finally(() => node.stop());
  }

  const failure = deferred<never>();
  const start = (): Engine =>
    startEngine(file, file.federates.get(name) as WrappedEntry, plan, failure.reject);
  let engine = start();
  const freshEngine = async (): Promise<Engine> => {
    await engine.stop();
    return (engine = start());
  };
  let control: Control | undefined;
  // Only here is it known what the engine is doing.
  const stalls = new StallWatch((one) => (one === name ? engine.busyWith : undefined));
  const look = async (): Promise<void> => {
    const status = await control?.status();
    const { busyWith } = engine;
    for (const sentence of status ? stalls.look(status) : [])
      if (busyWith && sentence.endsWith(busyWith)) log(sentence);
  };
  const timer = setInterval(() => void look().catch(failure.reject), 1000);
  const run = async (): Promise<void> => {
    const ignore = (): void => undefined;
    control = await openControl(
      setting.rti,
      file.name,
      { federateLost: ignore, connectionLost: ignore },
      wiring,
      false,
    );
    await (await Wrapper.join(plan, engine, { ...setting, freshEngine })).run();
  };
  try {
    await Promise.race([run(), failure.promise, ended]);
  } catch (error) {
    throw error instanceof EndlessRounds ? explainLoop(error, await control?.status(), wiring.tick) : error;
  } finally {
    clearInterval(timer);
    await engine.stop();
  }
}
