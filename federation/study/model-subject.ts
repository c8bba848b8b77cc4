import { readBytes } from '../../base/files.js';
import { formatTime } from '../../base/time-text.js';
import type { Built } from '../../cdpp-adapter/cpp/build.js';
import { type CppModel, cppModelOf } from '../../cdpp-adapter/cpp/choose.js';
import type { Sources } from '../../cdpp-adapter/cpp/sources.js';
import { loadEmbedded, type Measure } from '../../cdpp-adapter/embedded.js';
import { readEvents, type TimedEvent } from '../../cdpp-adapter/ev.js';
import { type KeysRead, UnreadOverride } from '../../cdpp-adapter/keys-read.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { parseOverride } from '../../cdpp-adapter/overrides.js';
import type { CoupledSpec } from '../../cdpp-adapter/spec.js';
import { checkPorts } from '../../cdpp-adapter/standalone.js';
import type { Violation } from '../../devs/host.js';
import { ModelGuard } from '../model/guard.js';
import type { RunOrder, SubjectOptions, Success } from './messages.js';
import { refuseLongWarmUp, type Subject } from './subject.js';

/** The model under one setting. */
interface Variant {
  readonly spec: CoupledSpec;
  readonly cpp: CppModel | undefined;
  /** Of its first run. Those of later runs are not looked for, which saves their time. */
  warnings?: string[];
}

const MOST_VARIANTS = 256;
const ignore = (): void => undefined;

/** A `.ma` file, which runs as under `devsfed simulate`: with no RTI. */
export class ModelSubject implements Subject {
  private readonly variants = new Map<string, Variant>();
  private readonly sources = new Map<string, Sources | undefined>();
  private events: readonly TimedEvent[] | undefined;
  private built: Built | undefined;

  constructor(private readonly options: SubjectOptions) {}

  check(set: readonly string[]): readonly string[] {
    refuseLongWarmUp(this.options.warmUp, this.options.stop);
    return this.variant(set).spec.outputs;
  }

  async prepare(set: readonly string[], say: (line: string) => void): Promise<void> {
    const { cpp } = this.variant(set);
    if (cpp) await this.build(cpp, say);
  }

  async run({ set, seed }: RunOrder, measure: Measure): Promise<Omit<Success, 'ports'>> {
    const variant = this.variant(set);
    const { spec, cpp } = variant;
    const violations: string[] = [];
    const onViolation = ({ source, time, message }: Violation): void => {
      violations[0] ??= `warning: timing error: ${source} at ${formatTime(time)}: ${message}`;
    };
    const keysRead = await (cpp
      ? this.runCpp(cpp, seed, measure)
      : this.runEmbedded(spec, seed, measure, onViolation));
    const warnings = [...(variant.warnings ??= keysRead.warnings(spec)), ...violations];
    return { unread: unreadOverride(keysRead, spec), warnings: warnings.length > 0 ? warnings : undefined };
  }

  private variant(set: readonly string[]): Variant {
    const key = JSON.stringify(set);
    const known = this.variants.get(key);
    if (known) return known;
    const { file: model, events, models, order } = this.options;
    const spec = readModel(model, undefined, set.map(parseOverride));
    const cpp = cppModelOf(spec, { model, models, order, known: this.sources });
    if (!cpp && models !== undefined) readBytes(models);
    checkPorts(spec, (this.events ??= events === undefined ? [] : readEvents(events)));
    const variant = { spec, cpp };
    if (this.variants.size < MOST_VARIANTS) this.variants.set(key, variant);
    return variant;
  }

  private async build({ sources }: CppModel, say: (line: string) => void): Promise<Built> {
    return (this.built ??= await (await import('../../cdpp-adapter/cpp/build.js')).buildEngine(sources, say));
  }

  private async runCpp(model: CppModel, seed: number, measure: Measure): Promise<KeysRead> {
    const { simulateCpp } = await import('../../cdpp-adapter/cpp/standalone.js');
    const { stop = Infinity } = this.options;
    const built = await this.build(model, ignore);
    return simulateCpp(model, { events: this.events!, stop, seed, built, say: ignore, log: ignore }, measure);
  }

  private runEmbedded(
    model: CoupledSpec,
    seed: number,
    measure: Measure,
    onViolation: (violation: Violation) => void,
  ): Promise<KeysRead> {
    const { models, stop = Infinity } = this.options;
    return ModelGuard.around(async (guard) => {
      const engine = await loadEmbedded(
        { model, models, seed, fresh: true, loaded: guard.loaded },
        { onViolation, measure },
      );
      engine.keysRead.refuseUnreadable(model);
      await guard.simulate(engine, this.events!, stop, ignore);
      return engine.keysRead;
    });
  }
}

function unreadOverride(keysRead: KeysRead, spec: CoupledSpec): string | undefined {
  try {
    keysRead.refuseUnread(spec);
    return undefined;
  } catch (error) {
    if (error instanceof UnreadOverride) return error.message;
    throw error;
  }
}
