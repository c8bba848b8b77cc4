// One C++ federate, on OpenRTI and through Pitch's Federate Protocol client on devsfed.
import { InputError } from '../base/errors.js';
import { announced, type Contender, cppFederate, openRti } from './rti/contenders.js';
import { measure } from './rti/measure.js';
import { DEVSFED } from './support/programs.js';
import { alternate, ratio, summarise } from './support/statistics.js';
import { type Cell, type Options, progress, type Report } from './support/suite.js';
import { judge } from './support/target.js';

const WORKLOADS = [
  { name: 'ping-pong', kind: 'ping-pong', federates: 2 },
  { name: 'steps-2', kind: 'steps', federates: 2 },
  { name: 'ring-2', kind: 'ring', federates: 2 },
] as const;
const TARGET = { atLeast: 0.333 };

async function throughClient(prefix: string): Promise<Contender> {
  const start = announced([...DEVSFED, 'rti', '--port', '0', '--fedpro-port', '0'], 'fedpro');
  const startHub: Contender['startHub'] = async () => {
    const { hub, url } = await start();
    const { hostname, port } = new URL(url);
    return { hub, url: `FedPro.connect.hostname=${hostname}\nFedPro.connect.port=${port}` };
  };
  return { name: 'fedpro', federate: await cppFederate(prefix), startHub };
}

export default async function cppClient({ runs, quick, wants }: Options): Promise<Report> {
  const { FEDPRO_PREFIX, OPENRTI_PREFIX } = process.env;
  if (!FEDPRO_PREFIX || !OPENRTI_PREFIX)
    throw new InputError('set FEDPRO_PREFIX and OPENRTI_PREFIX: see "Peers" in docs/performance.md');
  const contenders = [await throughClient(FEDPRO_PREFIX), await openRti(OPENRTI_PREFIX)];
  const size = quick ? { warmUpSeconds: 0.1, seconds: 0.2 } : { warmUpSeconds: 1, seconds: 1.5 };
  const rows: Cell[][] = [];
  for (const { name, ...workload } of WORKLOADS.filter((one) => wants(one.name))) {
    progress(`  ${name}`);
    const sides = await alternate(
      runs,
      contenders.map((contender) => () => measure(contender, { ...workload, ...size, messages: 0 })),
    );
    const [ours, theirs] = sides.map((samples) => summarise(samples.map(({ perSecond }) => perSecond)));
    rows.push([name, ours, theirs, ratio(ours, theirs), judge(ratio(ours, theirs), TARGET)]);
  }
  return {
    page: 'performance.md',
    tables: [{ columns: ['Per second', 'devsfed', 'OpenRTI', 'Ratio', 'Target'], rows }],
  };
}
