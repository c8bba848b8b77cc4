// Inputs that a user sends by hand.
import { causeOf, InputError } from '../base/errors.js';
import { compareText } from '../base/text.js';
import type { InteractionClass } from '../fom/object-model.js';
import type { LogicalTime } from '../hla/logical-time.js';
import { type Handle, NO_TAG, RELIABLE, RTI_HANDLE } from '../hla/types.js';
import { promoted } from '../rti/delivery.js';
import type { FedExec } from '../rti/fed-exec.js';
import { isManagement } from '../rti/management/management.js';
import { messageOf, type Stamp } from '../rti/time/message.js';
import { mappingFor } from '../wrappers/mapping.js';
import type { Channel, WrapperPlan } from '../wrappers/plan.js';
import { fromHex } from '../wrappers/recording/format.js';
import type { Decoder } from './decoder.js';
import { reachedBy } from './pause.js';
import type { InputForm } from './snapshot.js';
import { shortName } from './traffic.js';

const HEX = 'bytes in hex';
/** The sender of what nobody publishes. */
const USER = '~monitor';

interface Field {
  readonly name: string;
  readonly type: string;
  readonly eventPort?: string;
}

/** An interaction that somebody subscribes to, and the federate from which that one expects it. */
export interface Input extends InputForm {
  readonly ofClass: InteractionClass;
  readonly sender: string | undefined;
  readonly fields: readonly Field[];
}

/** The input ports of wrapped federates, and then the classes that no port takes. */
export function inputsOf(federation: FedExec, plans: readonly WrapperPlan[], decoder: Decoder): Input[] {
  const { model, federates, interactionSubscribers } = federation;
  const inputs = new Map<string, Input>();
  const sourceOf = ({ className, eventPort }: Channel): string | undefined =>
    plans.find(({ outlets }) =>
      outlets.some(({ channel }) => channel.className === className && channel.eventPort === eventPort),
    )?.name;
  for (const { name, inlets } of plans.filter((plan) => !plan.name.startsWith('~'))) {
    for (const { port, channel, onlyFrom } of inlets) {
      const { kind, className, member, dataType, eventPort } = channel;
      const ofClass = model.interactionClass(className);
      if (kind === 'object' || !ofClass || inputs.has(`${name}.${port}`)) continue;
      const fields = member === undefined ? [] : [{ name: member, type: dataType, eventPort }];
      const label = `${name}.${port}`;
      inputs.set(label, { label, ofClass, sender: onlyFrom ?? sourceOf(channel), fields });
    }
  }
  const linked = new Set(
    plans.flatMap(({ inlets, outlets }) => [...inlets, ...outlets].map(({ channel }) => channel.className)),
  );
  const senders = [...federates.values()].sort((a, b) => compareText(a.name, b.name));
  for (const ofClass of model.interactionClasses) {
    const { handle, name, parameters } = ofClass;
    if (linked.has(name) || interactionSubscribers.of(handle).size === 0 || isManagement(ofClass)) continue;
    const sender = senders.find(({ declared }) => declared.publishedInteractions.has(handle))?.name;
    const fields = [...parameters.values()].map((one) => ({
      name: one.name,
      type: decoder.typeOf(ofClass, one) ?? HEX,
    }));
    if (!inputs.has(shortName(ofClass)))
      inputs.set(shortName(ofClass), { label: shortName(ofClass), ofClass, sender, fields });
  }
  return [...inputs.values()];
}

/** Sends it to all subscribers, at the first instant that is in nobody's past. Returns that time. */
export function inject(federation: FedExec, input: Input, texts: readonly string[]): LogicalTime {
  const { time, domain, federateNames, interactionSubscribers } = federation;
  const { ofClass, sender = USER } = input;
  if (time.onHold) throw new InputError('time has not started; wait until all federates are ready');
  if (time.frozen) throw new InputError('a save or restore is in progress; wait for it to end');
  const at = time.arrivals.present(reachedBy(federation));
  if (at.time === domain.final)
    throw new InputError('a federate has been promised that nothing more will come; start with --paused');
  const values = encode(federation, input, texts, Number(at.time));
  const from = [...federateNames].findLast(([, name]) => name === sender)?.[0] ?? RTI_HANDLE;
  const sequence = ++federation.sequence;
  const stamp: Stamp = {
    sender,
    sequence,
    at,
    time: at.time,
    timing: [at.time, 'timestamp', 'timestamp', sequence],
  };
  const receivers = [];
  for (const { receivedAs, federates } of interactionSubscribers.audiences(ofClass, [])) {
    const args = [receivedAs.handle, promoted(values, receivedAs), NO_TAG, RELIABLE, from];
    const message = messageOf('receiveInteraction', args, stamp, ofClass.handle);
    for (const receiver of federates.filter(({ handle }) => handle !== from)) {
      time.post(receiver, message);
      receivers.push(receiver.name);
    }
  }
  const traffic = {
    sender,
    at,
    retraction: sequence,
    ofClass,
    values,
    tag: NO_TAG,
    receivers,
    injected: true,
  };
  for (const tap of federation.taps) tap.hear({ kind: 'interaction', ...traffic });
  federation.settle();
  federation.rti.dispatch();
  return at.time;
}

/** A field that is left empty is left out, unless it is the only one. */
function encode(
  { model }: FedExec,
  { ofClass, fields }: Input,
  texts: readonly string[],
  time: number,
): Map<Handle, Uint8Array> {
  const values = new Map<Handle, Uint8Array>();
  fields.forEach(({ name, type, eventPort }, index) => {
    const text = texts[index] ?? '';
    if (text === '' && fields.length > 1) return;
    try {
      if (text.trim() === '') throw new Error('give a value');
      // A line break would end an engine's message early.
      if (/[\r\n]/.test(text)) throw new Error('a value has no line break');
      if (type === HEX && !/^(0x)?([0-9a-f]{2})*$/i.test(text)) throw new Error('write pairs of hex digits');
      const bytes =
        type === HEX
          ? fromHex(text.replace(/^0x/i, ''))
          : mappingFor(model, { dataType: type, eventPort }).encode(text, time);
      values.set(ofClass.parameter(name)!.handle, bytes);
    } catch (error) {
      throw new InputError(`${name}: ${causeOf(error)}`);
    }
  });
  return values;
}
