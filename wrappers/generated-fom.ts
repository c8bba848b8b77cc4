import {
  createModule,
  type FomModule,
  type InteractionClassDefinition,
  type Sharing,
} from '../fom/module.js';
import type { ObjectModel } from '../fom/object-model.js';
import { portKey } from './plan.js';

/** Values pass between engines as text, so that nothing is lost on the way. */
export const TEXT_TYPE = 'HLAunicodeString';
const EVENT_TYPE = 'DEVSevent';

const EVENT_RECORD = {
  kind: 'fixedRecord' as const,
  name: EVENT_TYPE,
  fields: [
    { name: 'eventTime', dataType: 'HLAfloat64BE' },
    { name: 'eventPort', dataType: TEXT_TYPE },
    { name: 'eventValue', dataType: TEXT_TYPE },
  ],
};

/** `per-port`: a class `federate.port` for each port. `per-federate`: one class `federate_DEVS` for each wrapper. */
export type ClassStyle = 'per-port' | 'per-federate';

/** The class that carries a port's values. */
export interface Carrier {
  readonly interaction: string;
  /** With `eventPort`: the class holds records of time, port and value. */
  readonly dataType?: string;
  readonly eventPort?: string;
}

/** Collects the interaction classes that links need and a given model lacks. */
export class GeneratedFom {
  private readonly classes: InteractionClassDefinition[] = [];
  private readonly byPath = new Map<string, InteractionClassDefinition>();
  private hasEvents = false;

  constructor(
    private readonly style: ClassStyle,
    private readonly given?: ObjectModel,
  ) {}

  addPort(federate: string, port: string, options: ClassOptions = {}): Carrier {
    const name = className(federate);
    if (this.style === 'per-port') return this.addClass(`${name}.${className(portKey(port))}`, options);
    this.hasEvents = true;
    const carrier = this.addClass(`${name}_DEVS`, {
      ...options,
      dataType: EVENT_TYPE,
      parameter: `${name}_output`,
    });
    return { ...carrier, dataType: EVENT_TYPE, eventPort: portKey(port) };
  }

  addClass(
    interaction: string,
    { dataType = TEXT_TYPE, parameter = 'value', sharing }: ClassOptions,
  ): Carrier {
    if (this.given?.interactionClass(interaction)) return { interaction };
    let siblings = this.classes;
    let definition: InteractionClassDefinition | undefined;
    let path = '';
    for (const name of interaction.replace(/^(HLA)?interactionRoot\./i, '').split('.')) {
      definition = this.byPath.get((path += `.${name}`));
      if (!definition) siblings.push((definition = { name, ...DELIVERY, parameters: [], subclasses: [] }));
      this.byPath.set(path, definition);
      siblings = definition.subclasses;
    }
    if (definition?.parameters.length === 0)
      Object.assign(definition, { sharing, parameters: [{ name: parameter, dataType }] });
    return { interaction };
  }

  get isEmpty(): boolean {
    return this.classes.length === 0 && !this.hasEvents;
  }

  module(name: string): FomModule {
    return createModule(name, {
      interactionClasses: this.classes,
      dataTypes: this.hasEvents ? [EVENT_RECORD] : [],
    });
  }
}

interface ClassOptions {
  readonly dataType?: string;
  readonly parameter?: string;
  readonly sharing?: Sharing;
}

const DELIVERY = { order: 'timestamp', transportation: 'HLAreliable' } as const;

/** A name that every FOM format accepts. */
function className(name: string): string {
  const plain = name.replace(/^~/, '_').replace(/[^\w-]/gu, (odd) => `_${odd.codePointAt(0)!.toString(16)}_`);
  return /^[\d-]|^hla/i.test(plain) ? `_${plain}` : plain;
}
