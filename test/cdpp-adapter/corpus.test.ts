import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadEmbedded } from '../../cdpp-adapter/embedded.js';
import { readEvents } from '../../cdpp-adapter/ev.js';
import { parseModel, readModel, summariseModel } from '../../cdpp-adapter/ma.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { parseTime } from '../../base/time-text.js';
import { modelWarnings } from '../../cdpp-adapter/warnings.js';
import { CORPUS } from '../support/cli.js';
import { traceSplit } from '../support/rounds.js';
import { normalise, trace } from '../support/trace.js';

const text = (...path: string[]) => readFileSync(join(CORPUS, ...path), 'utf8');

describe.skipIf(!CORPUS)('published files', () => {
  test('every model has the counts of the CD++ loader, and splits into parts that load', () => {
    const expected = JSON.parse(text('cdpp/expected.json'));
    expect(expected.length).toBeGreaterThan(0);
    for (const { file, atomics, coupled, links, cellDevs } of expected) {
      const top = readModel(join(CORPUS, 'cdpp', file));
      expect(summariseModel(top), file).toEqual({ atomics, coupled, links, cellDevs });
      for (const warning of modelWarnings(top)) expect(warning).toMatch(/:\d+: /);
      const parts = splitModel(top).parts.map((part) => summariseModel(parseModel(part.text, file)));
      expect(parts.reduce((sum, part) => sum + part.atomics, 0)).toBe(atomics);
    }
  });

  test('every event file loads, with an event for each line that starts with a digit', () => {
    const names = readdirSync(join(CORPUS, 'cdpp'), { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => /\.ev$/i.test(name));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const lines = text('cdpp', file).match(/^\s*\d+:/gm) ?? [];
      expect(readEvents(join(CORPUS, 'cdpp', file)), file).toHaveLength(lines.length);
    }
  });

  test('every stock case gives the output of CD++, whole and split', async () => {
    const cases = readdirSync(join(CORPUS, 'cdpp-stock'));
    expect(cases.length).toBeGreaterThan(0);
    for (const name of cases) {
      const engine = await loadEmbedded({ model: join(CORPUS, 'cdpp-stock', name, 'model.ma') });
      const events = readEvents(join(CORPUS, 'cdpp-stock', name, 'input.ev'));
      const stop = parseTime(text('cdpp-stock', name, 'stop').trim());
      const expected = normalise(text('cdpp-stock', name, 'expected.out'));
      expect(trace(engine, events, stop), name).toEqual(expected);
      expect(traceSplit(splitModel(engine.spec), events, { stop }), name).toEqual(expected);
    }
  });
});
