import { choices } from '../../base/errors.js';
import { portKey } from '../../wrappers/plan.js';
import type { FederateEntry, FederationFile, ModelEntry } from './types.js';

/** Looks up the federates and ports that links name. */
export class Directory {
  private readonly folded: Map<string, FederateEntry>;
  private readonly ports = new Map<readonly string[], Set<string>>();

  constructor(readonly federates: FederationFile['federates']) {
    this.folded = new Map([...federates.values()].reverse().map((one) => [one.name.toLowerCase(), one]));
  }

  find(name: string): FederateEntry | undefined {
    return this.federates.get(name) ?? this.folded.get(name.toLowerCase());
  }

  /** What is wrong with this end of a link, if anything. */
  unknownPort(
    { name, model, inputs, outputs }: ModelEntry,
    port: string,
    side: 'from' | 'to',
  ): string | false {
    const [ports, direction] = side === 'from' ? [outputs, 'output'] : [inputs, 'input'];
    if (!this.ports.has(ports)) this.ports.set(ports, new Set(ports));
    const known = this.ports.get(ports)!.has(portKey(port));
    return !known && `${name} (${model}) has no ${direction} port ${port}; ${choices(ports)}`;
  }
}
