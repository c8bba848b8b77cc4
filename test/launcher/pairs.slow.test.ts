// Every pair of features works, or is refused before the start.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { devsfed, type Running, startDevsfed } from '../support/cli.js';
import { project, startRtiCommand } from '../support/combinations.js';
import { lacks } from '../support/tools.js';

const FACTORS = {
  kind: ['model', 'cpp', 'engine', 'command', 'replay', 'driver'],
  clock: ['logical', 'paced', 'free-running'],
  place: ['run', 'run --rti', 'join'],
  save: ['no', 'yes'],
  record: ['no', 'yes'],
  pause: ['no', 'yes'],
  time: ['float', 'integer'],
};
type Row = Record<keyof typeof FACTORS, string>;

function isRefused({ kind, clock, place, save, pause }: Row): boolean {
  const free = clock === 'free-running';
  if (save === 'yes' && (free || kind === 'driver' || kind === 'replay')) return true;
  if (save === 'yes' && place === 'join') return true;
  if (free) return pause === 'yes' || kind === 'replay';
  return kind === 'driver' && place !== 'run';
}

function pairsOf(row: Row): string[] {
  const cells = Object.entries(row).map(String);
  return cells.flatMap((cell, index) => cells.slice(index + 1).map((other) => `${cell} ${other}`));
}

/** Picks greedily. A refused run shows nothing of its other pairs, so those that work are picked first. */
function coveringArray(): Row[] {
  let all = [{}] as Row[];
  for (const [name, values] of Object.entries(FACTORS))
    all = all.flatMap((row) => values.map((value) => ({ ...row, [name]: value })));
  const open = new Set(all.flatMap(pairsOf));
  const gain = (row: Row) => pairsOf(row).filter((pair) => open.has(pair)).length;
  // Order keys count only where there are grants, so their pair with integer time must not be free-running.
  const keyed: Row = {
    kind: 'cpp',
    clock: 'logical',
    place: 'run',
    save: 'yes',
    record: 'yes',
    pause: 'no',
    time: 'integer',
  };
  const rows = [keyed];
  for (const pair of pairsOf(keyed)) open.delete(pair);
  const working = all.filter((row) => !isRefused(row));
  for (;;) {
    const best = working.reduce((a, b) => (gain(b) > gain(a) ? b : a));
    if (gain(best) === 0) break;
    rows.push(best);
    for (const pair of pairsOf(best)) open.delete(pair);
  }
  // One run for each refused pair, lest another refusal hide it.
  for (const pair of [...open]) {
    const alone = (row: Row) => pairsOf(row).includes(pair) && gain(row) === 1;
    rows.push(all.find(alone)!);
  }
  return rows;
}

// Each source sends 7 at 0.25 s, but for the driver, which sends it at once.
const FILES = {
  'source.ma': '[top]\ncomponents : s@Once\nout : out\nlink : out@s out\n',
  'relay.ma': '[top]\ncomponents : r@Relay\nin : in\nout : out\nlink : in in@r\nlink : out@r out\n',
  'models.js': `import { Atomic } from 'devsfed/devs';
    export class Once extends Atomic {
      out = this.outPort('out');
      initialize() { this.holdIn('busy', 0.25); }
      output() { this.out.send(7); }
    }
    export class Relay extends Atomic {
      in = this.inPort('in');
      out = this.outPort('out');
      externalTransition(bag) { this.value = bag[0].value; this.holdIn('busy', 0); }
      output() { this.out.send(this.value); }
    }`,
  'cpp/once.h': `#include "atomic.h"
    class Once : public Atomic {
    public:
      Once(const std::string &name = "Once") : Atomic(name), out(addOutputPort("out")) {}
      std::string className() const { return "Once"; }
    protected:
      Model &initFunction() { holdIn(active, Time(0, 0, 0, 250)); return *this; }
      Model &externalFunction(const ExternalMessage &) { return *this; }
      Model &internalFunction(const InternalMessage &) { passivate(); return *this; }
      Model &outputFunction(const InternalMessage &message) { sendOutput(message.time(), out, 7); return *this; }
    private:
      Port &out;
    };`,
  'cpp/once.cpp': '#include "message.h"\n#include "once.h"\n',
  'engine.sh':
    'echo TimeAdvanceRequest 0.25; read line; echo OutputAvailable 0.25 out 7; echo Done; read line',
  'driver.js': `export default () => ({ open(world) { world.post('out', 7); world.end(); } });`,
  'sender.mjs': `import { join } from 'devsfed';
    const [clock, time] = process.argv.slice(2);
    const at = (seconds) => (time === 'integer' ? BigInt(seconds * 1e6) : seconds);
    const callbacks = {
      initiateFederateSave: () => me.rti.federateSaveBegun().then(() => me.rti.federateSaveComplete()),
      initiateFederateRestore: () => me.rti.federateRestoreComplete(),
    };
    const me = await join({ lookahead: at(0.125), constrained: clock !== 'free-running', callbacks });
    await me.send('Ping', { n: 7 }, { time: at(0.25) });
    await me.advanceTo(at(1));
    await me.leave();`,
};

function fileOf({ kind, clock, time }: Row): string {
  const source = {
    model: 'model: source.ma, models: models.js',
    cpp: 'model: source.ma, models: cpp, order: classic',
    engine: 'engine: [sh, engine.sh]',
    command: `command: [node, sender.mjs, ${clock}, ${time}]`,
    replay: 'replay: earlier.jsonl',
    driver: 'driver: ./driver.js',
  }[kind];
  return `name: f\nstop: 1\nfom: micro.xml\ntime: ${time}
${clock === 'logical' ? '' : `realtime: { mode: ${clock} }`}
federates: { relay: { model: relay.ma, models: models.js }, source: { ${source} } }
links: [source.${kind === 'command' ? 'Ping' : 'out'} -> relay.in, relay.out -> out]`;
}

/** Resumes once the monitor has the federation, and it has been seen to wait. */
async function resume(host: Running, printer: Running): Promise<void> {
  let printed = '';
  printer.child.stdout!.on('data', (text) => (printed += text));
  const [, address] = await host.sees(/the monitor is at (\S+)/);
  const args = ['status', '--json', '--rti', address.replace('http', 'ws')];
  const started = async () => {
    const [status] = JSON.parse((await devsfed(args)).stdout).federations;
    return status?.paused && status.federates.length > 0 && status.awaited.length === 0;
  };
  await expect.poll(started, { timeout: 90_000, interval: 300 }).toBe(true);
  expect(printed).toBe('');
  const headers = { 'content-type': 'application/json', origin: new URL(address).origin };
  const answer = await fetch(`${address}command?federation=f`, {
    method: 'POST',
    headers,
    body: '{"action":"resume"}',
  });
  expect(answer.ok, await answer.text()).toBe(true);
}

test.for(
  coveringArray().map(
    (row) =>
      [
        Object.entries(row)
          .map((cell) => cell.join('='))
          .join(' '),
        row,
      ] as const,
  ),
)('%s', { timeout: 180_000 }, async ([, row], { skip }) => {
  skip(row.kind === 'cpp' && lacks('g++'), 'it needs a C++ compiler');
  const earlier = fileOf({ ...row, kind: 'engine', clock: 'logical' });
  const place = project(fileOf(row), { ...FILES, 'earlier.yaml': earlier });
  if (row.kind === 'replay') await devsfed(['run', 'earlier.yaml', '--record', 'earlier.jsonl'], place);
  const flags = (key: keyof Row, ...words: string[]) => (row[key] === 'yes' ? words : []);
  const watch = [...flags('record', '--record', 'run.jsonl'), ...flags('pause', '--paused')];
  const save = flags('save', '--save', 'early', '--save-at', '0.125');
  const rti = row.place === 'run' ? undefined : await startRtiCommand([...watch, '--saves', 'saves'], place);
  const where = rti ? ['--rti', rti.url] : watch;
  const commands =
    row.place === 'join' ? ['relay', 'source'].map((name) => ['join', 'f.yaml', name]) : [['run', 'f.yaml']];
  const runs = commands.map((command) => startDevsfed([...command, ...where, ...save], place));
  if (row.pause === 'yes' && !isRefused(row)) await resume(rti ?? runs[0], runs[0]);
  const endings = await Promise.all(runs.map(({ ended }) => ended));
  if (isRefused(row)) {
    for (const ending of endings) expect(ending).toMatchObject({ code: 2, stdout: '' });
    expect(endings[0].stderr).toMatch(/cannot|replay|driver|unknown option '--save'/);
    expect(existsSync(`${place.cwd}/saves`)).toBe(false);
    return;
  }
  for (const { code, stderr } of endings) expect(code, stderr).toBe(0);
  const exact = row.kind !== 'driver' && row.clock !== 'free-running';
  expect(endings[0].stdout).toMatch(
    exact ? /^00:00:00:250 out 7(\.0+)?\n$/ : /^00:00:00:\S+ out 7(\.0+)?\n$/,
  );
  if (row.save === 'yes') {
    const again = row.place === 'run' ? undefined : await startRtiCommand(['--saves', 'saves'], place);
    const args = ['run', 'f.yaml', '--restore', 'early', ...(again ? ['--rti', again.url] : [])];
    const restored = await devsfed(args, place);
    expect(restored, restored.stderr).toMatchObject({ code: 0, stdout: endings[0].stdout });
  }
  await rti?.stop();
  if (row.record === 'no') return;
  const lines = readFileSync(`${place.cwd}/run.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines[0].time).toBe(row.time === 'integer' ? 'HLAinteger64Time' : 'HLAfloat64Time');
  expect(lines[0].federates).toContainEqual({ name: 'relay', ports: true });
  expect(lines.filter(({ kind }) => kind === 'interaction')).toHaveLength(2);
  expect(lines.at(-1)).toEqual({ kind: 'end' });
});
