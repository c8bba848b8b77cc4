// The program of one free-running node. Its argument is a NodeOrder in JSON, and DEVSFED_RTI names its RTI.
import { causeOf, InputError } from '../../base/errors.js';
import { type FederationFile, readFederationFile } from '../../federation/file/read.js';
import { settingOf } from '../../federation/members/setting.js';
import { say } from '../terminal.js';
import { wire } from '../../federation/plan/wiring.js';
import { LocalNode } from '../../federation/members/free-running.js';

/** What the command line may have changed is passed on; the rest is read from the file again. */
export interface NodeOrder extends Pick<FederationFile, 'path' | 'seed' | 'models' | 'realTime'> {
  readonly name: string;
  /** JSON has no Infinity. */
  readonly stop: string;
}

async function main({ name, path, seed, models, realTime, stop }: NodeOrder): Promise<void> {
  const file = { ...readFederationFile(path, models), seed, realTime, stop: Number(stop) };
  const wiring = wire(file);
  const log = (line: string): void => void process.stderr.write(`${line}\n`);
  const setting = settingOf(file, wiring, name, process.env.DEVSFED_RTI!, log);
  const node = new LocalNode(file, wiring, wiring.plans.get(name)!, setting, () => undefined, log);
  await node.run().finally(() => node.stop());
}

try {
  await main(JSON.parse(process.argv[2]!) as NodeOrder);
} catch (error) {
  say(causeOf(error));
  process.exitCode = error instanceof InputError ? 2 : 1;
}
