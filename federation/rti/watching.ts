import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import * as v from 'valibot';
import { causeOf, InputError } from '../../base/errors.js';
import { refuseToOverwriteInput } from '../../base/files.js';
import { Monitor } from '../../monitor/monitor.js';
import { Recorder } from '../../monitor/recorder.js';
import { handlerFor } from '../../monitor/server.js';
import { HEADER } from '../../wrappers/recording/format.js';
import { Recording } from '../../wrappers/recording/read.js';
import type { FederationFile } from '../file/types.js';
import { describeRun } from '../plan/terms.js';
import type { Wiring } from '../plan/wiring.js';
import type { EngineState } from '../../monitor/explain.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import type { Log } from '../log.js';
import { PAGE_ASSETS } from '../package.js';
import type { ListenOptions, WatchOptions } from '../plan/options.js';
import type { Listening } from './listen.js';

/** The one federation that this process is there for. */
export interface Subject {
  readonly name: string;
  readonly file?: FederationFile;
  readonly wiring?: Wiring;
  readonly engineState?: EngineState;
}

interface Watched {
  readonly core: RtiExec;
  readonly log: Log;
  handler: ListenOptions['handler'];
  access(): Promise<Listening>;
}

/** The monitor, the user's pages and the recorder of an RTI in this process. Make it before any federation. */
export class Watching {
  /** Aborts if the recording cannot be written. */
  private readonly failure = new AbortController();
  private readonly monitor: Monitor | undefined;
  private recorder: Recorder | undefined;
  /** Begins a recording that still waits for its first message. */
  private ensureHeader: (() => void) | undefined;
  private address = '';

  constructor(
    private readonly rti: Watched,
    private readonly options: WatchOptions,
    private readonly subject?: Subject,
  ) {
    const { monitor, paused, page } = options;
    if (page !== undefined && !(existsSync(page) && statSync(page).isDirectory()))
      throw new InputError(`--page: ${page} is not a folder`);
    const own = subject && {
      name: subject.name,
      hosted: !subject.file,
      plans: [...(subject.wiring?.plans.values() ?? [])],
      stop: subject.file?.stop,
      engineState: (name: string) => subject.engineState?.(name),
    };
    if (monitor) this.monitor = new Monitor(rti.core, { own, paused });
    rti.handler = handlerFor({ assets: PAGE_ASSETS, source: this.monitor, pages: page });
  }

  async begin(): Promise<void> {
    const { monitor, paused, page, record } = this.options;
    const { say } = this.rti.log;
    if (monitor || page !== undefined) {
      const { url, environment } = await this.rti.access();
      this.address = `${url.replace(/^ws/, 'http')}/`;
      const hint = environment.DEVSFED_TOKEN ? ' (add ?token= and the token)' : '';
      if (monitor)
        say(`the monitor is at ${this.address}${hint}${paused ? ' and holds time until you resume' : ''}`);
      if (page !== undefined) say(`your page is at ${this.address}page/${hint}`);
    }
    if (record !== undefined) await this.record(record, this.subject ?? {});
  }

  /** Does the work, which must stop at the signal that it is given, and shows how it has ended. */
  async attend(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const unwritable = this.failure.signal;
    let failure: string | undefined;
    try {
      await work(AbortSignal.any([unwritable, signal ?? unwritable]));
      this.ensureHeader?.();
      this.recorder?.close(false);
      unwritable.throwIfAborted();
    } catch (error) {
      this.ensureHeader?.();
      this.recorder?.close(true);
      failure = causeOf(error);
      throw error;
    } finally {
      await this.monitor?.end(failure);
      if (signal && !signal.aborted) await this.linger(signal, failure);
    }
  }

  /** A short run would be gone before its page has been seen. Scripts must not wait, though. */
  private async linger(signal: AbortSignal, failure: string | undefined): Promise<void> {
    if (!this.monitor || !process.stdout.isTTY || !process.stderr.isTTY || process.env.CI) return;
    const ending = failure === undefined ? 'ended' : 'failed, and the page says why';
    this.rti.log.say(`the run has ${ending}; the monitor stays at ${this.address} until Ctrl-C`);
    await once(signal, 'abort');
  }

  private async record(path: string, { name, file, wiring }: Partial<Subject>): Promise<void> {
    const { say } = this.rti.log;
    const entries = [...(file?.federates.values() ?? [])];
    refuseToOverwrite(
      path,
      entries.flatMap((entry) => (entry.kind === 'replay' ? [entry.recording] : [])),
    );
    const known = file ? await describeRun(file, wiring!) : { federates: [], types: [] };
    const recorder = (this.recorder = new Recorder(path, known, (error) => this.failure.abort(error), say));
    const { watchers } = this.rti.core;
    const beforeClose = (action: () => void): void => void (this.ensureHeader = action);
    watchers.add(function first(federation) {
      if (federation.name !== (name ?? federation.name)) return;
      watchers.delete(first);
      if (file) return recorder.listenTo(federation);
      if (name === undefined)
        watchers.add((next) => say(`${next.name} is not recorded: ${path} holds one federation`));
      // A launcher describes its run after it has created the federation, and before the first message.
      const start = (): void => {
        federation.taps.delete(opener);
        const described = v.safeParse(v.pick(HEADER, ['federates', 'types']), federation.terms?.described);
        if (described.success) Object.assign(known, described.output);
        recorder.listenTo(federation);
      };
      const opener = { hear: start };
      federation.taps.add(opener);
      beforeClose(() => federation.taps.has(opener) && start());
    });
  }
}

function refuseToOverwrite(path: string, replayed: readonly string[]): void {
  const old = existsSync(path) ? statSync(path) : undefined;
  if (!old?.isFile() || old.size === 0) return refuseToOverwriteInput(path);
  if (replayed.map((one) => statSync(one)).some(({ dev, ino }) => dev === old.dev && ino === old.ino))
    throw new InputError(`--record: this run replays ${path}; choose another file`);
  try {
    new Recording(path);
  } catch {
    throw new InputError(`--record: ${path} exists and is no recording; choose another file, or remove it`);
  }
}
