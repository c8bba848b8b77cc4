// How the time for object management and for routing by regions grows with the size of a federation.
import { connect, type FederateAmbassador, type RtiAmbassador, startRti } from 'devsfed';
import { alternate, summarise } from './support/statistics.js';
import { type Cell, checkEqual, progress, type Suite } from './support/suite.js';

const FOM = `<objectModel xmlns="http://standards.ieee.org/IEEE1516-2025">
  <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Unit</name>
    <dimensions><dimension>x</dimension><dimension>y</dimension></dimensions>
    <attribute><name>position</name><order>Receive</order></attribute>
  </objectClass></objectClass></objects>
  <dimensions><dimension><name>x</name></dimension><dimension><name>y</name></dimension></dimensions>
</objectModel>`;
const CALLS_IN_FLIGHT = 1000;
const CELL = 10;

interface Federation {
  readonly sender: RtiAmbassador;
  readonly receiver: RtiAmbassador;
  readonly unit: number;
  readonly position: number;
}

interface Workload {
  readonly name: string;
  readonly size: number;
  run(federation: Federation, size: number): Promise<void>;
  expected(size: number): { discovered: number; reflected: number };
}

async function repeat(count: number, step: (index: number) => Promise<unknown>): Promise<void> {
  for (let first = 0; first < count; first += CALLS_IN_FLIGHT) {
    const length = Math.min(CALLS_IN_FLIGHT, count - first);
    await Promise.all(Array.from({ length }, (_, index) => step(first + index)));
  }
}

async function register({ sender, receiver, unit, position }: Federation, size: number): Promise<void> {
  await receiver.subscribeObjectClassAttributes(unit, [position]);
  await repeat(size, () => sender.registerObjectInstance(unit));
}

/** Each side has half the regions, one to a cell of a square map. In every second cell the two overlap. */
async function route({ sender, receiver, unit, position }: Federation, size: number): Promise<void> {
  const axes = await Promise.all(['x', 'y'].map((name) => sender.getDimensionHandle(name)));
  const side = Math.ceil(Math.sqrt(size / 2));
  async function place(
    client: RtiAmbassador,
    cell: number,
    offset: number,
  ): Promise<{ attributes: number[]; regions: number[] }[]> {
    const region = await client.createRegion(axes);
    const corner = [cell % side, Math.floor(cell / side)].map((index) => CELL * index + offset);
    await Promise.all([
      ...corner.map((lower, axis) => client.setRangeBounds(region, axes[axis]!, { lower, upper: lower + 4 })),
      client.commitRegionModifications([region]),
    ]);
    return [{ attributes: [position], regions: [region] }];
  }
  const objects: number[] = [];
  await repeat(size / 2, async (cell) =>
    objects.push(await sender.registerObjectInstanceWithRegions(unit, await place(sender, cell, 0))),
  );
  await repeat(size / 2, async (cell) =>
    receiver.subscribeObjectClassAttributesWithRegions(unit, await place(receiver, cell, cell % 2 ? 5 : 2)),
  );
  const values = new Map([[position, new Uint8Array(16)]]);
  await repeat(size / 2, (index) => sender.updateAttributeValues(objects[index]!, values));
}

const WORKLOADS: Workload[] = [
  { name: 'objects', size: 100_000, run: register, expected: (size) => ({ discovered: size, reflected: 0 }) },
  {
    name: 'regions',
    size: 10_000,
    run: route,
    expected: (size) => ({ discovered: size / 4, reflected: size / 4 }),
  },
];

async function milliseconds(workload: Workload, size: number): Promise<number> {
  const rti = await startRti();
  const counts = { discovered: 0, reflected: 0 };
  const counting: FederateAmbassador = {
    discoverObjectInstance: () => counts.discovered++,
    reflectAttributeValues: () => counts.reflected++,
  };
  const [sender, receiver] = [await connect({}, rti.url), await connect(counting, rti.url)];
  try {
    await sender.createFederationExecution('bench', [{ name: 'units.xml', content: Buffer.from(FOM) }]);
    for (const client of [sender, receiver])
      await client.joinFederationExecution(undefined, 'bench', 'bench');
    const unit = await sender.getObjectClassHandle('Unit');
    const position = await sender.getAttributeHandle(unit, 'position');
    await sender.publishObjectClassAttributes(unit, [position]);
    const start = performance.now();
    await workload.run({ sender, receiver, unit, position }, size);
    // An answer comes after every callback that was caused before its call.
    await receiver.queryLogicalTime();
    await new Promise(setImmediate);
    const elapsed = performance.now() - start;
    checkEqual(
      `what ${size} ${workload.name} gave`,
      JSON.stringify(counts),
      JSON.stringify(workload.expected(size)),
    );
    return elapsed;
  } finally {
    for (const client of [sender, receiver]) client.close();
    await rti.close();
  }
}

const suite: Suite = async ({ runs, quick, wants }) => {
  const rows: Cell[][] = [];
  for (const workload of WORKLOADS.filter(({ name }) => wants(name))) {
    const size = quick ? workload.size / 25 : workload.size;
    progress(`${size} ${workload.name}`);
    // Without a warm start the small size would pay for the compiler, and growth would look better than it is.
    await milliseconds(workload, size);
    const samples = await alternate(
      runs,
      [size / 10, size].map((each) => () => milliseconds(workload, each)),
    );
    const [tenth, whole] = samples.map(summarise);
    rows.push([workload.name, size, tenth, whole, whole!.median / tenth!.median]);
  }
  const columns = ['Workload', 'Count', 'A tenth, ms', 'All, ms', 'Growth (10 is linear)'];
  return { page: 'internals/performance.md', tables: [{ columns, rows }] };
};

export default suite;
