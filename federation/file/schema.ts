import * as v from 'valibot';
import { isSeed, SEED_FORM } from '../../base/seed.js';
import { Tick, TICK_FORMS } from '../../base/ticks.js';
import { parseTime } from '../../base/time-text.js';
import { APIS } from '../../federates/sdk/editions.js';
import { isMapping } from './yaml-content.js';

// Each message ends the sentence "KEY must be ...". Scalars arrive as text.

export const FORMAT_VERSION = '1';

type From<Input, Output = Input> = v.GenericSchema<Input, Output>;

const text = (what: string): From<string> => v.string(what);
const path = text('the path of a file');
const oneOf = <const T extends readonly string[]>(...options: T): From<string, T[number]> =>
  v.pipe(text(options.join(' or ')), v.toLowerCase(), v.picklist(options, options.join(' or ')));
const flag = v.pipe(
  oneOf('true', 'false'),
  v.transform((word) => word === 'true'),
);
const whole = v.pipe(text('a whole number'), v.regex(/^-?\d{1,15}$/, 'a whole number'), v.transform(Number));
const seed = v.pipe(
  text(SEED_FORM),
  v.regex(/^-?\d+$/, SEED_FORM),
  v.transform(Number),
  v.check(isSeed, SEED_FORM),
);
const TIME = 'a time, in seconds or as hh:mm:ss:ms';
const time = v.pipe(text(TIME), v.transform(parseTime), v.number(TIME));
const span = v.pipe(time, v.finite(TIME));
const POSITIVE = 'a number above 0';
const positive = v.pipe(
  text(POSITIVE),
  v.transform(Number),
  v.number(POSITIVE),
  v.finite(POSITIVE),
  v.gtValue(0, POSITIVE),
);
const COMMAND = 'a list of the program and its arguments, such as [./engine, --flag]; no shell is used';
const command = v.union(
  [
    v.pipe(
      v.array(text(COMMAND)),
      v.check((words) => Boolean(words[0]) && !words.join().includes('\0'), COMMAND),
    ),
    v.pipe(
      text(COMMAND),
      v.regex(/^[^\s\0]+$/, COMMAND),
      v.transform((word) => [word]),
    ),
  ],
  COMMAND,
);
const mapping = (what: string): From<Record<string, unknown>> =>
  v.custom<Record<string, unknown>>(isMapping, what);
const table = (what: string): From<Record<string, unknown>, Map<string, string>> =>
  v.pipe(
    mapping(what),
    v.check((entries) => Object.values(entries).every((entry) => typeof entry === 'string'), what),
    v.transform((entries) => new Map(Object.entries(entries as Record<string, string>))),
  );

export const REAL_TIME = v.strictObject(
  {
    mode: v.optional(oneOf('paced', 'free-running'), 'paced'),
    scale: v.optional(positive, '1'),
    'max-lateness': v.optional(span),
    dispatch: v.optional(oneOf('rate-monotonic', 'most-urgent-first'), 'rate-monotonic'),
  },
  'a mapping, such as { mode: paced, scale: 10 }',
);

export const FEDERATION = v.strictObject(
  {
    version: v.optional(v.literal(FORMAT_VERSION, `${FORMAT_VERSION}; a later file needs a later devsfed`)),
    name: v.optional(text('a name')),
    fom: v.optional(v.union([path, v.array(path)], 'the path of a FOM file, or a list of them')),
    inputs: v.optional(path),
    models: v.optional(path),
    stop: v.optional(time),
    seed: v.optional(seed),
    classes: v.optional(oneOf('per-port', 'per-federate'), 'per-port'),
    'max-rounds': v.optional(
      v.pipe(whole, v.minValue(1, 'at least 1'), v.maxValue(1e9, 'at most 1000000000')),
      '100000',
    ),
    apart: v.optional(flag, 'false'),
    'cut-off': v.optional(span),
    time: v.optional(oneOf('float', 'integer')),
    'time-unit': v.optional(
      v.pipe(
        text(TICK_FORMS),
        v.transform((given) => Tick.parse(given)),
        v.instance(Tick, TICK_FORMS),
      ),
    ),
    realtime: v.optional(mapping(REAL_TIME.message)),
    federates: mapping('a mapping from names to entries, such as "plant: { model: plant.ma }"'),
    links: v.optional(v.array(v.unknown(), 'a list, with entries such as "- a.out -> b.in"'), []),
  },
  'a federation file is a mapping with the keys name, federates and links; see docs/reference/federation-file.md',
);

const HOST = 'a host as ssh takes it, such as node1, me@node1 or node1:/folder/of/this/file';

export const FEDERATE = v.strictObject(
  {
    model: v.optional(path),
    models: v.optional(path),
    order: v.optional(oneOf('classic', 'parallel')),
    folder: v.optional(text('the path of a folder')),
    cdpp: v.optional(
      v.union(
        [
          v.pipe(
            path,
            v.transform((binary) => [binary]),
          ),
          command,
        ],
        `the path of cd++, or ${COMMAND}`,
      ),
    ),
    engine: v.optional(command),
    command: v.optional(command),
    ready: v.optional(oneOf('advance', 'joined')),
    api: v.optional(oneOf(...APIS)),
    creator: v.optional(flag),
    replay: v.optional(path),
    driver: v.optional(text('the name of a driver, or the path of a file')),
    listen: v.optional(text('a port, or host:port')),
    connect: v.optional(text('a port, or host:port')),
    peer: v.optional(command),
    format: v.optional(oneOf('events', 'raw')),
    options: v.optional(table('a mapping from names to values')),
    window: v.optional(span),
    pipe: v.optional(oneOf('stdio', 'fifo')),
    time: v.optional(oneOf('seconds', 'cdpp')),
    env: v.optional(table('a mapping from variable names to values')),
    host: v.optional(
      v.pipe(
        text(HOST),
        v.regex(/^\w[\w.@-]*(:[^\0]+)?$/, HOST),
        v.transform((given) => ({ name: given.split(':')[0]!, folder: given.split(':').slice(1).join(':') })),
      ),
    ),
    optional: v.optional(flag, 'false'),
    apart: v.optional(flag),
    late: v.optional(flag),
  },
  'a federate is a mapping with model, engine, command, driver or replay, such as { model: plant.ma }',
);

const END =
  'federate.port, a port of the federation, { interaction: CLASS } or { object: CLASS, attribute: NAME }';
const end = v.union([text(END), mapping(END)], END);

export const LINK = v.strictObject(
  {
    from: end,
    to: end,
    order: v.optional(whole, '0'),
    delay: v.optional(span, '0'),
    validity: v.optional(span),
    period: v.optional(v.pipe(span, v.gtValue(0, 'above 0'))),
    wcet: v.optional(span),
    criticality: v.optional(whole),
    importance: v.optional(whole),
    parameter: v.optional(text('the name of a parameter')),
    type: v.optional(text('the name of a data type')),
    values: v.optional(table('a mapping from values to their replacements, such as { 0: -1 }')),
  },
  'a link is "a.out -> b.in", or a mapping with from and to',
);

export const INTERACTION_END = v.strictObject({ interaction: text('the name of an interaction class') }, END);

export const OBJECT_END = v.strictObject(
  {
    object: text('the name of an object class'),
    attribute: text('the name of an attribute'),
    instance: v.optional(text('the name of an object instance')),
  },
  END,
);
