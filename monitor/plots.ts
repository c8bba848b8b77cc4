// The numbers that messages carry, over the whole run.
import type { Traffic } from '../rti/tap.js';
import type { Decoder, Reading } from './decoder.js';
import type { Series, Snapshot } from './snapshot.js';
import { inTimeOrder } from './traffic.js';

const [SHOWN_SERIES, MOST_LINES] = [12, 16];
const [MOST_SAMPLES, MOST_TRACES, MOST_NUMBERS] = [512, 256, 64];
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

type Numbers = [name: string, value: number][];

/** An even sample of what one federate has sent of one interaction class or object, however much that is. */
export class Trace {
  samples: { readonly traffic: Traffic; readonly lot: number }[] = [];
  stride = 1;
  private count = 0;

  constructor(public last: Traffic) {}

  add(traffic: Traffic): void {
    this.last = traffic;
    // Every second message would miss five of ten rooms that report in turn. These lots have no period.
    const lot = (this.count++ * GOLDEN_RATIO) % 1;
    if (lot * this.stride >= 1 || this.samples.push({ traffic, lot }) < MOST_SAMPLES) return;
    this.stride *= 2;
    this.samples = this.samples.filter((one) => one.lot * this.stride < 1);
  }
}

/** Decodes a message only when a plot that is drawn from it is shown. */
export class Plots {
  /** Apart, so that a crowd of objects leaves room for the interactions. */
  private readonly traces = { interactions: [] as Trace[], objects: [] as Trace[] };
  private readonly numbers = new WeakMap<Traffic, Numbers>();

  constructor(
    private readonly decoder: Decoder,
    private readonly retracted: WeakSet<Traffic>,
  ) {}

  /** A trace for this message and its like, while there is room for one. */
  open(first: Traffic): Trace | undefined {
    const traces = first.object ? this.traces.objects : this.traces.interactions;
    if (traces.length === MOST_TRACES) return undefined;
    traces.push(new Trace(first));
    return traces.at(-1);
  }

  view(wanted: (traffic: Traffic, name: string) => boolean): Pick<Snapshot, 'series' | 'moreSeries'> {
    const series: Series[] = [];
    let moreSeries = 0;
    for (const trace of [...this.traces.interactions, ...this.traces.objects]) {
      const { samples, last } = trace;
      const probes = [...samples.slice(0, 4), ...samples.slice(-4)].map(({ traffic }) => traffic);
      const names = new Set([...probes, last].flatMap((one) => this.numbersOf(one).map(([name]) => name)));
      const fitting = [...names].filter((name) => wanted(last, name)).length;
      if (series.length >= SHOWN_SERIES) moreSeries += fitting;
      else if (fitting > 0) series.push(...this.seriesOf(trace).filter(({ name }) => wanted(last, name)));
    }
    return { moreSeries: moreSeries + series.splice(SHOWN_SERIES).length, series };
  }

  private seriesOf({ samples, last, stride }: Trace): Series[] {
    const series = new Map<string, Series>();
    for (const traffic of [...new Set([...samples.map((one) => one.traffic), last])].sort(inTimeOrder)) {
      if (this.retracted.has(traffic)) continue;
      for (const [name, value] of this.numbersOf(traffic)) {
        const one = series.get(name) ?? { name, from: traffic.sender, times: [], values: [], stride };
        series.set(name, one);
        one.times.push(Number(traffic.at.time));
        one.values.push(value);
      }
    }
    for (const first of [...series.values()].filter(isKey)) {
      const tuple = first.name.slice(0, -'0]'.length);
      const others = [...series.values()].filter((one) => one !== first && one.name.startsWith(tuple));
      if (others.length === 0 || others.some(({ times }) => times.length !== first.times.length)) continue;
      for (const other of others) series.set(other.name, { ...other, keys: first.values });
      series.delete(first.name);
    }
    return [...series.values()];
  }

  private numbersOf(traffic: Traffic): Numbers {
    let numbers = this.numbers.get(traffic);
    if (!numbers) this.numbers.set(traffic, (numbers = numbersIn(this.decoder.read(traffic))));
    return numbers;
  }
}

/** In [room, degrees], the first element says whose value follows: it is one of a few integers, several at a time. */
function isKey({ name, times, values }: Series): boolean {
  return (
    name.endsWith('[0]') &&
    values.every(Number.isInteger) &&
    new Set(values).size <= MOST_LINES &&
    times.some((time, index) => time === times[index + 1] && values[index] !== values[index + 1])
  );
}

/** The numbers in a message, also those inside tuples, arrays and records, each under the name of its plot. */
function numbersIn({ name, fields }: Reading): Numbers {
  const numbers: Numbers = [];
  const visit = (path: string, value: unknown, depth: number): void => {
    if (numbers.length === MOST_NUMBERS || depth > MOST_NUMBERS) return;
    if (typeof value === 'number' && Number.isFinite(value)) numbers.push([path, value]);
    else if (typeof value === 'object' && value !== null)
      for (const [key, part] of Object.entries(value))
        visit(Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, part, depth + 1);
  };
  for (const [member, text] of fields) visit(member === 'value' ? name : `${name}.${member}`, parse(text), 0);
  return numbers;
}

const numberIn = (text: string): number | null =>
  /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : null;

function parse(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return numberIn(text);
  // A CD++ tuple may hold what JSON lacks, as in [.5, ?, inf].
  const json = /["{]/.test(text) ? text : text.replace(/[^[\],\s]+/g, (one) => JSON.stringify(numberIn(one)));
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
