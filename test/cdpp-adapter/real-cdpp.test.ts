import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { parseEvents } from '../../cdpp-adapter/ev.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { flattenSpec } from '../../cdpp-adapter/spec.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { formatTime } from '../../base/time-text.js';
import { folder } from '../support/cli.js';
import { randomCase } from '../support/random-model.js';
import { normalise, trace, traceText } from '../support/trace.js';

const CDPP_BIN = process.env.CDPP_BIN ?? '';
const CASES = Number(process.env.CDPP_CASES ?? 60);

function runCdpp(cwd: string, model: string, events: string, stop: number): string[] {
  writeFileSync(join(cwd, 'm.ma'), model);
  writeFileSync(join(cwd, 'e.ev'), events);
  const args = ['-mm.ma', '-ee.ev', '-oo.out', `-t${formatTime(stop)}`, '-s'];
  const { stderr } = spawnSync(CDPP_BIN, args, { cwd, encoding: 'utf8', timeout: 20_000 });
  // Only a run that really reached its end closes with the time of its last event.
  expect(stderr, model).toMatch(/\n\d+:\d+:\d+:\d+:0\n$/);
  return normalise(readFileSync(join(cwd, 'o.out'), 'utf8'));
}

/** Whether some instant CPUs feed each other, which would go on for ever. */
function hasInstantCycle(model: string): boolean {
  let { routes } = flattenSpec(parseModel(model, 'm.ma'));
  routes = routes.filter(({ from }) => from.model.section?.words('value')[0]?.text === '0');
  for (let before = Infinity; routes.length < before;) {
    before = routes.length;
    const senders = new Set(routes.map(({ from }) => from.model));
    routes = routes.filter(({ to }) => senders.has(to.model));
  }
  return routes.length > 0;
}

describe.skipIf(!CDPP_BIN)('against the CD++ binary in CDPP_BIN', () => {
  test('random stock models and their parts give the same lines in the same order', () => {
    const dir = folder();
    let lines = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const { model, events, stop, parts } = randomCase(seed, { stock: true });
      if (hasInstantCycle(model)) continue;
      const ours = traceText(model, events, { stop });
      expect(ours, `seed ${seed}`).toEqual(runCdpp(dir, model, events, stop));
      lines += ours.length;
      const [part] = splitModel(parseModel(model, 'm.ma'), parts).parts;
      // Between whole steps, so that no input ties with one from inside.
      const inputs = part.inputs.map((port, index) => `0:0:0:${index + 1} ${port} ${index}\n`).join('');
      const engine = new EmbeddedEngine(parseModel(part.text, 'part.ma'));
      if (part.inputs.length === 0 || part.mixedInputs.length === 0) {
        expect(trace(engine, parseEvents(inputs, 'e.ev'), stop)).toEqual(
          runCdpp(dir, part.text, inputs, stop),
        );
      } else runCdpp(dir, part.text, inputs, stop);
    }
    expect(lines).toBeGreaterThan(10 * CASES);
  }, 600_000);

  test('a transducer agrees when several messages share a bag', () => {
    const model = `[top] components : t@Transducer  in : a s  out : rate load
      link : a arrived@t  s solved@t  throughput@t rate  cpuusage@t load
      [t] frecuence : 0:0:7:0  timeUnit : 0:0:3:0\n`;
    const events =
      '0:0:1:0 a 1\n0:0:2:0 a 2\n0:0:2:0 s 1\n0:0:2:0 a 3\n0:0:7:0 s 2\n0:0:7:0 a 4\n0:0:9:1 s 4\n';
    expect(traceText(model, events, { stop: 30 })).toEqual(runCdpp(folder(), model, events, 30));
  });
});
