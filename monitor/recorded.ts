import { causeOf } from '../base/errors.js';
import { quietly } from '../base/warnings.js';
import { ObjectModel } from '../fom/object-model.js';
import { readFom } from '../fom/read.js';
import { NO_TAG } from '../hla/types.js';
import { lineage } from '../rti/declarations.js';
import type { Traffic } from '../rti/tap.js';
import { fromHex, type RecordedMessage } from '../wrappers/recording/format.js';
import { Recording } from '../wrappers/recording/read.js';
import { Decoder } from './decoder.js';
import { showTime } from './explain.js';
import { byName } from './federate-rows.js';
import { History, shownLinks } from './history.js';
import type { Query, Snapshot } from './snapshot.js';
import type { AnyClass } from './traffic.js';

const KEPT_MESSAGES = 200_000;

/** A recording with its FOM applied. */
export class RecordedFederation {
  readonly recording: Recording;
  readonly decoder: Decoder;
  model = ObjectModel.of([]);

  constructor(path: string) {
    this.recording = new Recording(path);
    this.decoder = new Decoder(this, this.recording.header.types);
  }

  /** Each goes to those who had subscribed to its class by then, or to the registrar of its object. */
  *messages(): Generator<Traffic> {
    const subscribers = new Map<string, Set<string>>();
    const registrars = new Map<string | undefined, string>();
    let modules: string[] = [];
    for (const line of this.recording.lines()) {
      if (line.kind === 'fom') {
        modules.push(line.xml);
        continue;
      }
      // A module may lean on one that follows it.
      if (modules.length > 0) this.extend(modules);
      modules = [];
      const { kind, from, time, round, object } = line;
      const ofClass = this.classOf(line);
      if (kind === 'register') registrars.set(object, from);
      if (kind === 'delete') registrars.delete(object);
      if (kind === 'subscribe') {
        subscribers.set(ofClass.name, (subscribers.get(ofClass.name) ?? new Set<string>()).add(from));
        continue;
      }
      const audience =
        kind === 'directed'
          ? [registrars.get(object) ?? from]
          : lineage(ofClass).flatMap(({ name }) => [...(subscribers.get(name) ?? [])]);
      yield {
        kind,
        sender: from,
        at: { time, round },
        retraction: line.order === 'timestamp' ? 0 : undefined,
        ofClass,
        object: object === undefined ? undefined : { name: object },
        values: new Map(line.values.map(([name, hex]) => [this.handleOf(ofClass, name), fromHex(hex)])),
        tag: NO_TAG,
        receivers: [...new Set(audience)].filter((name) => name !== from),
        injected: line.injected,
      };
    }
  }

  /** Reads it all, and returns what the page asks. */
  load(): (query: Query) => Snapshot {
    const history = new History(KEPT_MESSAGES, this.decoder);
    const { federation: name, federates } = this.recording.header;
    const lastSent = new Map<string, Traffic | undefined>(federates.map((one) => [one.name, undefined]));
    for (const traffic of this.messages()) {
      history.hear(traffic);
      lastSent.set(traffic.sender, traffic);
    }
    const links = history.links();
    const names = [...new Set([...lastSent.keys(), ...links.map(({ to }) => to)])].sort(byName);
    const sentences = [
      this.recording.warning ??
        'a recording of a whole run; its arrows lead to all who had subscribed to a class',
    ];
    if (history.end > KEPT_MESSAGES)
      sentences.push(
        `the chart has the last ${KEPT_MESSAGES.toLocaleString('en')} messages; the CSV has all`,
      );
    const rows = names.map((one) => {
      const last = lastSent.get(one);
      return {
        name: one,
        state: 'recorded' as const,
        time: last && showTime(last.at.time),
        sent: history.sentBy(one),
        received: links.reduce((sum, { to, count }) => (to === one ? sum + count : sum), 0),
      };
    });
    const [time, seconds] = [showTime(history.latest), Number(history.latest)];
    const fixed = { federations: [name], name, time, seconds, sentences, federates: rows, inputs: [] };
    return (query) => ({ ...fixed, phase: 'recording', ...history.view(query), ...shownLinks(links, query) });
  }

  private extend(modules: readonly string[]): void {
    try {
      this.model = this.model.extend(
        modules.map((xml) => quietly(() => readFom(Buffer.from(xml), 'its FOM'))),
      );
    } catch (error) {
      throw this.recording.error(`the FOM before this line is damaged: ${causeOf(error)}`);
    }
  }

  private classOf({ kind, class: name }: RecordedMessage): AnyClass {
    const { model } = this;
    const isInteraction = kind === 'interaction' || kind === 'directed';
    const found = isInteraction
      ? model.interactionClass(name)
      : (model.objectClass(name) ?? (kind === 'subscribe' ? model.interactionClass(name) : undefined));
    if (!found) throw this.recording.error(`the recording's FOM has no class ${name}`);
    return found;
  }

  private handleOf(ofClass: AnyClass, name: string): number {
    const member = 'parameter' in ofClass ? ofClass.parameter(name) : ofClass.attribute(name);
    if (!member) throw this.recording.error(`${ofClass.name} has no member ${name} in the recording's FOM`);
    return member.handle;
  }
}
