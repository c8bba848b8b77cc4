import { basename } from 'node:path';
import { writeAll } from '../base/blocking-io.js';
import { causeOf, RunError } from '../base/errors.js';
import { OutputFile } from '../base/output-file.js';
import { compareText } from '../base/text.js';
import type { FomModule } from '../fom/module.js';
import { ObjectModel } from '../fom/object-model.js';
import { writeXml } from '../fom/write-xml.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FedExec } from '../rti/fed-exec.js';
import type { Tap, Traffic } from '../rti/tap.js';
import { earlier, type Instant, isBefore } from '../hla/instant.js';
import { FORMAT, type Header, toHex, VERSION, type WrittenLine } from '../wrappers/recording/format.js';
import { classIn, inTimeOrder, membersOf, sizeOf } from './traffic.js';

const FLUSH_MS = 200;
const FLUSH_MESSAGES = 2048;
/** Beyond either, messages are written although earlier ones might still come. */
const [MOST_MESSAGES, MOST_BYTES] = [250_000, 2 ** 27];

const jsonTime = (time: LogicalTime): number | string => (typeof time === 'bigint' ? String(time) : time);

/** Writes a federation's messages to a file, in an order that does not depend on when they came. */
export class Recorder implements Tap {
  private file: OutputFile | undefined;
  private hasMessages = false;
  private federation: FedExec | undefined;
  private timer: NodeJS.Timeout | undefined;
  private waiting: Traffic[] = [];
  private waitingBytes = 0;
  private flushAt = FLUSH_MESSAGES;
  private readonly retractions = new Set<number | undefined>();
  /** Made of the modules that have been written. */
  private model: ObjectModel | undefined;
  /** The RTI numbers objects as they come, so the recording numbers each federate's own. */
  private readonly names = new WeakMap<object, string>();
  private readonly registered = new Map<string, number>();

  constructor(
    private readonly path: string,
    private readonly known: Pick<Header, 'federates' | 'types'>,
    private readonly fail: (error: Error) => void,
    private readonly say: (line: string) => void = () => undefined,
  ) {
    this.file = new OutputFile(path);
  }

  listenTo(federation: FedExec): void {
    const { name, domain } = (this.federation = federation);
    federation.taps.add(this);
    const header: Header = {
      format: FORMAT,
      version: VERSION,
      federation: name,
      time: domain.name,
      ...this.known,
    };
    this.guarded(() => this.write([header]));
    this.timer = setInterval(() => this.guarded(() => this.flush(this.settled())), FLUSH_MS).unref();
  }

  hear(traffic: Traffic): void {
    const { kind, sender, object } = traffic;
    this.hasMessages ||= kind !== 'subscribe';
    if (kind === 'register' && object!.name.startsWith('HLA')) {
      const number = (this.registered.get(sender) ?? 0) + 1;
      this.registered.set(sender, number);
      this.names.set(object!, `HLAobject-${sender}-${number}`);
    }
    this.waitingBytes += sizeOf(traffic);
    const full = this.waiting.push(traffic) > MOST_MESSAGES || this.waitingBytes > MOST_BYTES;
    if (full || this.waiting.length >= this.flushAt)
      this.guarded(() => this.flush(full ? undefined : this.settled()));
  }

  retracted(retraction: number): void {
    this.retractions.add(retraction);
  }

  close(failed: boolean): void {
    this.guarded(() => {
      if (!this.federation) return;
      this.flush(undefined);
      this.write([{ kind: 'end', ...(failed && { failure: true }) }]);
    });
    this.release(failed || !this.federation);
  }

  /** Nothing more will come that belongs before this. */
  private settled(): Instant {
    const { time, federates } = this.federation!;
    if (time.onHold) return time.horizons.start;
    let settled = time.horizons.lowerBound;
    // A message in receive order has its sender's time, which may lie behind the horizon.
    for (const { timeline } of federates.values()) {
      const { request, constrained, lookahead, now } = timeline;
      if (constrained || lookahead !== undefined)
        settled = earlier(settled, request ? timeline.target(request) : now);
    }
    return settled;
  }

  private flush(before: Instant | undefined): void {
    const { retractions } = this;
    // The sort is stable, which keeps each sender's own order.
    const all = this.waiting.filter(({ retraction }) => !retractions.has(retraction)).sort(inTimeOrder);
    retractions.clear();
    const first = before ? all.findIndex(({ at }) => !isBefore(at, before)) : -1;
    this.waiting = first < 0 ? [] : all.splice(first);
    this.waitingBytes = this.waiting.reduce((sum, one) => sum + sizeOf(one), 0);
    this.flushAt = 2 * this.waiting.length + FLUSH_MESSAGES;
    let lines: WrittenLine[] = [];
    for (const traffic of all) {
      if (!this.isDescribed(traffic)) lines.push(...this.newModules());
      if (lines.push(this.lineOf(traffic)) < FLUSH_MESSAGES) continue;
      this.write(lines);
      lines = [];
    }
    this.write(lines);
  }

  private isDescribed({ ofClass }: Traffic): boolean {
    const described = this.model && classIn(this.model, ofClass);
    return described !== undefined && membersOf(described).size >= membersOf(ofClass).size;
  }

  private newModules(): WrittenLine[] {
    const { model } = this.federation!;
    const written = this.model?.modules ?? [];
    this.model = model;
    const xmlOf = (module: FomModule): string =>
      writeXml({ ...module, name: basename(module.name) }, { edition: '1516-2025' });
    const texts = model.modules.filter((module) => !written.includes(module)).map(xmlOf);
    return texts.sort(compareText).map((xml) => ({ kind: 'fom', xml }));
  }

  private lineOf(traffic: Traffic): WrittenLine {
    const { kind, at, ofClass, object, values, tag, stamp } = traffic;
    const members = membersOf(ofClass);
    const named = [...values].map(([handle, bytes]) => [members.get(handle)!.name, toHex(bytes)] as const);
    return {
      kind,
      time: jsonTime(at.time),
      round: at.round,
      from: traffic.sender,
      class: ofClass.name,
      object: object && (this.names.get(object) ?? object.name),
      values: named.length > 0 ? Object.fromEntries(named.sort(([a], [b]) => compareText(a, b))) : undefined,
      tag: tag.length > 0 ? toHex(tag) : undefined,
      order: orderOf(traffic),
      stamp: stamp === undefined ? undefined : jsonTime(stamp),
      injected: traffic.injected,
    };
  }

  private write(lines: readonly (Header | WrittenLine)[]): void {
    writeAll(this.file!.fd, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  }

  /** The first failure ends the recording. What has been written by then can be read. */
  private guarded(work: () => void): void {
    try {
      if (this.file) work();
    } catch (error) {
      this.release(true);
      this.fail(new RunError(`cannot write ${this.path}: ${causeOf(error)}`));
    }
  }

  private release(failed: boolean): void {
    clearInterval(this.timer);
    this.federation?.taps.delete(this);
    const { file } = this;
    this.file = undefined;
    if (failed) file?.abandon(this.say, !this.hasMessages);
    else file?.keep();
  }
}

/** Nothing stands for time-stamp order. */
function orderOf({ kind, retraction, live }: Traffic): 'live' | 'receive' | undefined {
  if (retraction !== undefined) return undefined;
  return live && kind !== 'register' && kind !== 'subscribe' ? 'live' : 'receive';
}
