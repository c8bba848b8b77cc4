import type { Suite } from '../support/suite.js';
import { measureLateness } from './lateness.js';
import { measureChip } from './network-on-chip.js';
import { measureWindow } from './window.js';

const EXPERIMENTS = { lateness: measureLateness, window: measureWindow, chip: measureChip };

/** Each experiment runs once, whatever `--runs` says: it takes its samples within one long run. */
const suite: Suite = async ({ quick, wants }) => {
  const results = [];
  for (const [name, measure] of Object.entries(EXPERIMENTS))
    if (wants(name)) results.push(await measure(quick));
  return {
    page: 'internals/real-time-figures.md',
    tables: [
      { columns: ['figure', 'measured', 'target'], rows: results.flatMap(({ targets }) => targets) },
      ...results.flatMap(({ tables }) => tables),
    ],
    plots: results.flatMap(({ plots = [] }) => plots),
  };
};

export default suite;
