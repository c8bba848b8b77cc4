// A federation's whole state as plain data, and the way back.
import { InputError } from '../../base/errors.js';
import type { FomModule } from '../../fom/module.js';
import { FIRST_NUMBERING, type Numbering } from '../../fom/numbering.js';
import { numberedModel, numberingOf, ObjectModel } from '../../fom/object-model.js';
import type { LogicalTime, TimeImplementation } from '../../hla/logical-time.js';
import type { Handle } from '../../hla/types.js';
import type { Region } from '../distribution/regions.js';
import type { FedExec } from '../fed-exec.js';
import { Federate } from '../federate.js';
import { weightOf } from '../time/message.js';
import type { ObjectInstance } from '../objects/instance.js';
import type { Retractable } from '../retractions.js';
import type { Session } from '../session.js';
import type { SavedPoint } from '../synchronization.js';
import type { Queued } from '../time/message-queue.js';
import type { Timeline } from '../time/timeline.js';
import { digest } from './file.js';
import type { SavePoint } from './saves.js';

const TIMELINE = [
  'now',
  'lookahead',
  'constrained',
  'asynchronous',
  'inRounds',
  'keyed',
  'sent',
  'hasOutsideInput',
  'request',
  'floor',
  'promise',
  'held',
  'delays',
  'horizon',
  'reached',
] as const;
const FEDERATE = [
  'handle',
  'name',
  'type',
  'switches',
  'declared',
  'tally',
  'moduleNames',
  'reporting',
] as const;

export interface SavedFederate extends Pick<Federate, (typeof FEDERATE)[number]> {
  readonly timeline: Pick<Timeline, (typeof TIMELINE)[number]>;
  /** `unpromised` marks a message whose sender did not regulate. Older saves lack it. */
  readonly queue: (Pick<Queued, 'at' | 'message'> & { readonly unpromised?: true })[];
  /** What it gave to storeFederateState. */
  readonly state: Uint8Array | undefined;
}

export interface Snapshot extends Pick<FedExec, 'switches' | 'sequence' | 'federateNames'> {
  readonly point: SavePoint;
  readonly timeImplementation: TimeImplementation;
  /** In the order of their merging, which decides the handles. */
  readonly modules: readonly FomModule[];
  /** Saves of release 0.1.0 lack these two. */
  readonly numbering?: Numbering;
  readonly lastFederate?: Handle;
  readonly handlesDigest: string;
  readonly federates: SavedFederate[];
  readonly departed: Map<string, LogicalTime>;
  readonly synchronization: SavedPoint[];
  readonly objects: ObjectInstance[];
  readonly lastObject: Handle;
  readonly reserved: Map<string, Handle>;
  readonly regions: Region[];
  readonly lastRegion: Handle;
  readonly retractions: Map<number, Retractable>;
}

function pick<T, K extends keyof T>(source: T, keys: readonly K[]): Pick<T, K> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<T, K>;
}

/** It shares objects with the federation, so encode it at once. */
export function capture(
  federation: FedExec,
  point: SavePoint,
  stateOf: (federate: Federate) => Uint8Array | undefined,
): Snapshot {
  const { model, objects, regions, senders } = federation;
  return {
    ...pick(federation, ['switches', 'sequence', 'federateNames', 'departed', 'lastFederate']),
    point,
    timeImplementation: federation.domain.name,
    modules: model.modules,
    numbering: numberingOf(model),
    handlesDigest: handlesDigest(model),
    federates: [...federation.federates.values()].map((federate) => ({
      ...pick(federate, FEDERATE),
      timeline: pick(federate.timeline, TIMELINE),
      queue: federate.timeline.queue.values().map(({ at, message }) => ({
        at,
        message,
        ...(senders.unpromised.has(message) && { unpromised: true }),
      })),
      state: stateOf(federate),
    })),
    synchronization: federation.synchronization.list(),
    objects: [...objects.all.values()],
    lastObject: objects.lastHandle,
    reserved: objects.reserved,
    regions: [...regions.all.values()],
    lastRegion: regions.lastHandle,
    retractions: federation.retractions.open,
  };
}

/** The saved model with its handles, extended by any modules that the federation has besides. */
export function modelOf(snapshot: Snapshot, { model }: FedExec): ObjectModel {
  const { modules, numbering = FIRST_NUMBERING } = snapshot;
  const saved = numberedModel(modules, numbering);
  if (handlesDigest(saved, numbering) === snapshot.handlesDigest) return saved.extend(model.modules);
  throw new InputError('this RTI numbers the saved FOM in another way; use the devsfed that wrote the save');
}

/** It leaves out the built-in names that `known` lacks, which have the last handles. */
export function handlesDigest(model: ObjectModel, known = numberingOf(model)): string {
  const builtIn = numberingOf(ObjectModel.of([]));
  function only<T extends { handle: Handle }>(kind: keyof Numbering, entries: readonly T[]): T[] {
    const names = new Set(known[kind]);
    const last = numberingOf(model)[kind].length - builtIn[kind].filter((name) => !names.has(name)).length;
    return entries.filter(({ handle }) => handle <= last);
  }
  const objectClasses = only('objectClasses', model.objectClasses);
  const interactionClasses = only('interactionClasses', model.interactionClasses);
  const attributes = objectClasses.flatMap((one) => [...one.attributes.values()]);
  const parameters = interactionClasses.flatMap((one) => [...one.parameters.values()]);
  const all = [
    ...objectClasses,
    ...interactionClasses,
    ...only('dimensions', model.dimensions),
    ...only('attributes', attributes),
    ...only('parameters', parameters),
  ];
  return digest(all.map(({ handle, name }) => `${handle} ${name}`).join('\n'));
}

/** Replaces the federation's state. `sessions` gives the client that takes each saved federate's place. */
export function install(
  federation: FedExec,
  snapshot: Snapshot,
  model: ObjectModel,
  sessions: ReadonlyMap<SavedFederate, Session>,
): void {
  for (const federate of federation.federates.values()) federation.unseat(federate);
  federation.model = model;
  federation.sequence = snapshot.sequence;
  Object.assign(federation.switches, snapshot.switches);
  refill(federation.federateNames, snapshot.federateNames);
  refill(federation.departed, snapshot.departed);
  for (const saved of snapshot.federates) installFederate(federation, saved, sessions.get(saved)!);
  federation.synchronization.restore(snapshot.synchronization, federation.federates);
  installObjects(federation, snapshot);
  federation.lastFederate = snapshot.lastFederate ?? snapshot.federateNames.size;
  federation.departures.recount();
  federation.management.objects.restored();
}

function installFederate(federation: FedExec, saved: SavedFederate, session: Session): void {
  const federate = new Federate(federation, session, saved.handle, saved.name, saved.type);
  session.federate = Object.assign(federate, pick(saved, FEDERATE));
  Object.assign(federate.timeline, saved.timeline);
  federate.asked = federate.timeline.advancing ? federate.timeline.request : undefined;
  federate.timeBefore = federate.timeline.now.time;
  for (const message of federate.timeline.held) federate.timeline.heldBytes += weightOf(message);
  for (const { message, at, unpromised } of saved.queue) {
    federate.timeline.queue.add(message, at);
    if (unpromised) federation.senders.unpromised.add(message);
  }
  federation.seat(federate);
  if (federate.timeline.delays) federation.time.noteDelays(federate);
  federation.time.update(federate);
  for (const handle of saved.declared.subscribedAttributes.keys())
    federation.objectSubscribers.set(federate, handle, true);
  for (const handle of saved.declared.subscribedInteractions.keys())
    federation.interactionSubscribers.set(federate, handle, true);
}

function installObjects({ federates, objects, regions, retractions }: FedExec, snapshot: Snapshot): void {
  for (const region of regions.all.values()) regions.delete(region);
  for (const region of snapshot.regions) regions.add(region);
  regions.lastHandle = snapshot.lastRegion;
  objects.clear();
  objects.lastHandle = snapshot.lastObject;
  refill(objects.reserved, snapshot.reserved);
  for (const object of snapshot.objects) {
    objects.add(object);
    for (const [handle, knowledge] of object.known) {
      federates.get(handle)!.known.add(object);
      // The readings of another process's clock mean nothing here.
      knowledge.reflectedAt = undefined;
    }
  }
  refill(retractions.open, snapshot.retractions);
  for (const sent of retractions.open.values()) {
    // The file holds a copy of an object that is both in the table and in a deletion.
    const object = sent.deleted && objects.all.get(sent.deleted.object.handle);
    if (object) sent.deleted = { ...sent.deleted!, object };
  }
}

function refill<K, V>(map: Map<K, V>, entries: ReadonlyMap<K, V>): void {
  map.clear();
  for (const [key, value] of entries) map.set(key, value);
}
