// A ring of federates checks every message while connections are cut, and visitors join and are killed.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomStream } from '../../devs/random.js';
import { residentMegabytes } from '../support/memory.js';
import { compileScript, DEVSFED, pathOf, Process, scratch } from '../support/programs.js';
import { quantile } from '../support/statistics.js';
import { checkEqual, type Options, type Report } from '../support/suite.js';
import { FEDERATION, FOM, PER_STEP, RING } from './fom.js';
import { startRelay } from './relay.js';

const MESSAGES = 10_000_000;
const LIMIT_SECONDS = 900;
const TICK_MS = 200;

export default async function soak({ quick }: Options): Promise<Report> {
  const steps = MESSAGES / (quick ? 50 : 1) / RING / PER_STEP;
  const program = await compileScript(pathOf('federate.ts', import.meta.url));
  const fom = scratch(`${FEDERATION}.fed`);
  writeFileSync(fom, FOM);
  const rti = new Process({ command: [...DEVSFED, 'run', fom, '--port', '0'] }, LIMIT_SECONDS);
  const [, native, fedpro] = await rti.line(/(ws:\S+) and (fedpro:\S+)/);
  const start = (url: string, place: number): Process =>
    new Process({ command: [...program, url, ...[place, RING, steps].map(String)] }, LIMIT_SECONDS);
  const relays = await Promise.all(
    Array.from({ length: RING }, (_, place) => startRelay(place ? native! : fedpro!)),
  );
  const ring = relays.map(({ url }, place) => start(url, place));
  const counts = { cuts: 0, kills: 0 };
  const memory: number[] = [];
  const visitors: Process[] = [];
  let running = true;

  async function disturb(): Promise<void> {
    const random = randomStream(8, FEDERATION);
    while (await sleep(TICK_MS, running)) {
      memory.push(residentMegabytes(rti.child.process.pid!) ?? NaN);
      const chance = random();
      if (chance < 0.25) {
        relays[Math.floor(random() * RING)]!.cut();
        counts.cuts++;
      } else if (chance > 0.96) {
        if (visitors.at(-1)?.child.process.kill('SIGKILL')) counts.kills++;
        visitors.push(start(native!, RING + memory.length));
      }
    }
  }

  try {
    await Promise.all(ring.map((federate) => federate.line(/joined/)));
    const startedAt = performance.now();
    for (const { child } of ring) child.process.stdin!.write('go\n');
    const disturbing = disturb();
    const results = await Promise.all(ring.map((federate) => federate.result()));
    const seconds = (performance.now() - startedAt) / 1000;
    running = false;
    await disturbing;
    for (const lines of results)
      checkEqual("a federate's last line", lines.at(-1), `received ${steps * PER_STEP}`);
    // A visitor that sees a wrong message exits by itself.
    await visitors.find(({ child }) => child.process.exitCode)?.failure();
    const quarters = [0, 1, 2, 3].map((quarter) =>
      quantile(memory.slice((quarter * memory.length) / 4, ((quarter + 1) * memory.length) / 4), 0.5),
    );
    const rows = [
      ['messages, each received once and in order', RING * steps * PER_STEP],
      ['seconds', seconds],
      ['connections cut', counts.cuts],
      ['visitors killed', counts.kills],
      ["the RTI's median MB in each quarter", quarters.map(Math.round).join(', ')],
    ];
    return { page: 'internals/performance.md', tables: [{ columns: ['Soak', 'Result'], rows }] };
  } finally {
    running = false;
    await Promise.all([...visitors, ...ring, rti].map((one) => one.child.end()));
    for (const relay of relays) relay.close();
  }
}
