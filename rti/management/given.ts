import { causeOf } from '../../base/errors.js';
import { laterName } from '../../fom/management-1.3.js';
import type { InteractionClass, Parameter } from '../../fom/object-model.js';
import type { HandleValueMap } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { decodeText } from './values-1.3.js';
import { decodeFrom } from './values.js';

/** A parameter of a management interaction is missing or makes no sense. */
export class ParameterError extends Error {}

/** The parameters of a management interaction, by their names without `HLA`. */
export class Given {
  constructor(
    private readonly sender: Federate,
    protected readonly sent: InteractionClass,
    private readonly values: HandleValueMap,
  ) {}

  optional<T>(name: string): T | undefined {
    const parameter = this.parameter(name);
    const bytes = parameter && this.values.get(parameter.handle);
    try {
      return bytes && (this.decode(bytes, parameter) as T);
    } catch (error) {
      throw this.fault(name, `: ${causeOf(error)}`);
    }
  }

  needed<T>(name: string): T {
    const value = this.optional<T>(name);
    if (value === undefined) throw this.fault(name, ' is missing');
    return value;
  }

  /** A switch or a boolean, whose bytes may hold any number. */
  flag(name: string): boolean | undefined {
    const value = this.optional(name);
    if (value === undefined || typeof value === 'boolean') return value;
    throw this.fault(name, ' must be 0 or 1');
  }

  protected parameter(name: string): Parameter | undefined {
    return this.sent.parameter(`HLA${name}`);
  }

  protected decode(bytes: Uint8Array, { dataType }: Parameter): unknown {
    return decodeFrom(this.sender, dataType!, bytes);
  }

  private fault(name: string, problem: string): ParameterError {
    return new ParameterError((this.parameter(name)?.name ?? name) + problem);
  }
}

/** Those of an HLA 1.3 interaction, by their names in later editions. */
export class Given13 extends Given {
  protected override parameter(name: string): Parameter | undefined {
    return [...this.sent.parameters.values()].find((parameter) => laterName(parameter.name) === name);
  }

  protected override decode(bytes: Uint8Array, { name }: Parameter): unknown {
    return decodeText(laterName(name)!, bytes);
  }
}
