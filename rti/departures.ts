import { CALLBACKS } from '../hla/services/table.js';
import type { Handle } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';
import type { Message } from './time/message.js';

/** The latest to leave are remembered in any case: a receiver may yet ask who sent what it has just got. */
const REMEMBERED = 128;

/** Forgets the federates that have left, once nothing refers to them. */
export class Departures {
  /** Oldest first. */
  private gone: Handle[] = [];
  private sweepAt = 2 * REMEMBERED;

  constructor(private readonly federation: FedExec) {}

  add({ handle, name, timeline }: Federate): void {
    this.federation.departed.set(name, timeline.now.time);
    if (this.gone.push(handle) >= this.sweepAt) this.sweep();
  }

  /** After a restore. */
  recount(): void {
    const { federateNames, federates } = this.federation;
    this.gone = [...federateNames.keys()].filter((handle) => !federates.has(handle));
  }

  private sweep(): void {
    const { federateNames, departed, gate, objects, federates } = this.federation;
    const needed = this.needed();
    const old = this.gone.splice(0, this.gone.length - REMEMBERED);
    for (const handle of old) {
      if (needed.has(handle)) this.gone.push(handle);
      else federateNames.delete(handle);
    }
    const names = new Set(federateNames.values());
    for (const name of departed.keys()) {
      if (names.has(name)) continue;
      departed.delete(name);
      gate.forget(name);
    }
    for (const { attributes } of objects.all.values()) {
      for (const attribute of attributes.values()) {
        const { offer } = attribute;
        if (offer) attribute.offer = { ...offer, asked: offer.asked.filter((one) => federates.has(one)) };
      }
    }
    this.sweepAt = 2 * this.gone.length;
  }

  /** The senders of waiting messages, the registrars of objects, and those that a launcher has named. */
  private needed(): Set<Handle> {
    const { federateNames, gate, objects, federates } = this.federation;
    const latest = new Map([...federateNames].map(([handle, name]) => [name, handle]));
    const needed = new Set<Handle>();
    for (const [name, handle] of latest) if (gate.expects(name)) needed.add(handle);
    for (const { registrar } of objects.all.values()) needed.add(registrar);
    for (const { timeline } of federates.values()) {
      for (const message of timeline.held) needed.add(producerOf(message));
      for (const { message } of timeline.queue.values()) needed.add(producerOf(message));
    }
    return needed;
  }
}

function producerOf({ callback, args }: Message): Handle {
  return args[CALLBACKS[callback].parameters.findIndex(({ name }) => name === 'producingFederate')] as Handle;
}
