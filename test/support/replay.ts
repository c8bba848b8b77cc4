import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { compareText } from '../../base/text.js';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { parseEvents, type TimedEvent } from '../../cdpp-adapter/ev.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { ReplayEngine, type ReplayOptions } from '../../cdpp-adapter/replay/engine.js';
import type { Split } from '../../cdpp-adapter/split.js';
import type { Engine, PortEvent } from '../../devs/engine.js';
import { folder } from './cli.js';
import { trace } from './trace.js';

type Sent = PortEvent & { part?: string };

/** The output lines of engines that are moved through rounds in memory. They are stopped afterwards. */
export async function traceEngines(
  engines: Map<string, Engine>,
  links: Split['links'],
  events: TimedEvent[],
  stop: number,
): Promise<string[]> {
  const received = (sent: Sent[], part: string | undefined) =>
    sent
      .flatMap((event) =>
        links
          .filter(({ from, to }) => from.part === event.part && from.port === event.port && to.part === part)
          .map(({ to, order }) => ({ port: to.port, value: event.value, order, sender: event.part ?? '' })),
      )
      .sort((a, b) => a.order - b.order || compareText(a.sender, b.sender));
  const lines: string[] = [];
  try {
    const next = new Map<string, number>();
    for (const [name, engine] of engines) next.set(name, await engine.start());
    for (let waiting = events; ;) {
      const time = Math.min(waiting[0]?.time ?? Infinity, ...next.values());
      if (time > stop || time === Infinity) return lines;
      let sent: Sent[] = [];
      for (let round = 0; round === 0 || sent.length > 0 || [...next.values()].includes(time); round++) {
        const sending: Sent[] = round === 0 ? waiting.filter((event) => event.time === time) : [];
        for (const [part, engine] of engines) {
          const inputs = received(sent, part);
          if (inputs.length === 0 && next.get(part) !== time) continue;
          const turn = await engine.round(time, round, inputs);
          next.set(part, turn.next);
          sending.push(...turn.outputs.map((event) => ({ ...event, part })));
        }
        sent = sending;
        lines.push(...received(sent, undefined).map(({ port, value }) => formatOutput(time, port, value)));
      }
      waiting = waiting.filter((event) => event.time > time);
    }
  } finally {
    for (const engine of engines.values()) await engine.stop();
  }
}

/** The output lines of a split model with every part replayed by `command`. */
export function traceReplay(
  split: Split,
  command: string[],
  cwd: string,
  events: TimedEvent[],
  stop: number,
) {
  const engines = split.parts.map(({ name, text, inputs, outputs }) => {
    const model = join(cwd, `${name}.ma`);
    writeFileSync(model, text);
    const options = { name, model, command, cwd, linkedInputs: inputs, linkedOutputs: outputs, stop };
    return [name, new ReplayEngine({ ...options, log: () => undefined })] as const;
  });
  return traceEngines(new Map(engines), split.links, events, stop);
}

/** A model with one CPU between the ports `in` and `out`. */
export const cpu = (delay: number) =>
  `[top] components : c@CPU  in : in  out : out  link : in in@c  out@c out  [c] distribution : constant  value : ${delay}`;

/** An engine for a model with the ports `in` and `out`, stopped after the test. */
export function replayEngine(text: string, command: string[], options: Partial<ReplayOptions> = {}) {
  const cwd = folder({ 'part.ma': text });
  const ports = { linkedInputs: ['in'], linkedOutputs: ['out'] };
  const defaults = { name: 'part', model: join(cwd, 'part.ma'), stop: Infinity, log: () => undefined };
  const engine = new ReplayEngine({ ...defaults, ...ports, command, cwd, ...options });
  onTestFinished(() => engine.stop());
  return { engine, cwd };
}

/** Its cell sends twice each input from the external transition, and then the input itself as a usual output. */
export const SENDING_CELL = `[top] components : grid  in : in  out : echo out
  link : in in@grid  echo@grid echo  out@grid out
  [grid] type : cell  dim : (2,2)  delay : transport  defaultDelayTime : 0  border : nowrapped
  neighbors : grid(0,0)  initialValue : 0  in : in  out : echo out
  link : in in@grid(0,0)  echo@grid(0,0) echo  out@grid(0,0) out
  portInTransition : in@grid(0,0) take  localTransition : keep
  [take] rule : { portValue(thisPort) + send(echo, 2 * portValue(thisPort)) } 125 { t }
  [keep] rule : { (0,0) } 125 { t }`;

/** Every way to put the items into groups. */
export function groupings([first, ...rest]: string[]): string[][][] {
  if (first === undefined) return [[]];
  return groupings(rest).flatMap((groups) => [
    [[first], ...groups],
    ...groups.map((group, index) => groups.with(index, [first, ...group])),
  ]);
}

/** Whether the embedded engine gets through it in few rounds. */
export function isCalm(model: string, events: string, stop: number): boolean {
  const engine = new EmbeddedEngine(parseModel(model, 'm.ma'));
  const round = engine.round.bind(engine);
  let load = 0;
  engine.round = (time, index, inputs) => {
    if (index > 12) load = Infinity;
    const turn = load > 1000 ? { outputs: [], next: Infinity } : round(time, index, inputs);
    load += 1 + turn.outputs.length;
    return turn;
  };
  trace(engine, parseEvents(events, 'e.ev'), stop);
  return load <= 1000;
}
