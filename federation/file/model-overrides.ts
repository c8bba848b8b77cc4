// Which of a run's overrides go to the model of which federate.
import { InputError } from '../../base/errors.js';
import { quietly } from '../../base/warnings.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { advice, latestOf, type Override, placeOf, sectionNames } from '../../cdpp-adapter/overrides.js';
import { excerpt } from '../../cdpp-adapter/sections.js';
import type { CoupledSpec } from '../../cdpp-adapter/spec.js';
import type { FederateEntry, ModelEntry } from './types.js';

/** `FEDERATE.SECTION.KEY` is for one federate. `SECTION.KEY` is for every model that has the section. */
export class ModelOverrides {
  private readonly all: readonly Override[];

  constructor(given: readonly Override[], federates: readonly string[]) {
    this.all = latestOf(given).map((override) => addressed(override, federates));
  }

  /** The model of a federate with its overrides. `plain` is the model as its file has it. */
  applyTo(federate: string, model: string, plain: CoupledSpec): Pick<ModelEntry, 'spec' | 'set'> {
    if (this.all.length === 0) return { spec: plain, set: [] };
    const own = this.all.filter((one) => one.federate === federate);
    // The federate's own come last, and so count.
    const fitting = ({ sections }: CoupledSpec): Override[] => {
      const known = sectionNames(sections);
      return latestOf([...this.all.filter((one) => !one.federate && known.has(one.section)), ...own]);
    };
    const read = (set: readonly Override[]): CoupledSpec =>
      set.length === 0 ? plain : quietly(() => readModel(model, undefined, set));
    const first = fitting(plain);
    // Other components may bring other sections.
    const set = first.some(({ key }) => key === 'components') ? fitting(read(first)) : first;
    return { spec: read(set), set };
  }

  refuseStrays(federates: ReadonlyMap<string, FederateEntry>): void {
    if (this.all.length === 0) return;
    const models = [...federates.values()].filter((entry) => entry.kind === 'model');
    const known = new Set(models.flatMap(({ spec }) => [...sectionNames(spec.sections)]));
    for (const override of this.all) {
      const { federate, section } = override;
      const refusal = (text: string): InputError => new InputError(text, placeOf(override));
      if (federate !== undefined) {
        if (federates.get(federate)!.kind === 'model') continue;
        throw refusal(
          `${federate} has no model file to change; give it its settings by env: or by arguments`,
        );
      }
      if (known.has(section)) continue;
      const [first = '', rest] = section.split('.');
      const names = models.map(({ name }) => name);
      if (models.length === 0) throw refusal('no federate has a model file to change');
      if (rest !== undefined)
        throw refusal(`there is no federate ${excerpt(first)}: ${advice(first, names)}`);
      const isFederate = names.some((name) => name.toLowerCase() === section);
      const help = isFederate ? 'for one federate, write FEDERATE.SECTION.KEY=VALUE' : advice(section, known);
      throw refusal(`no model has a section [${excerpt(section)}]: ${help}`);
    }
  }
}

/** The name of a federate has no dot. */
function addressed(override: Override, federates: readonly string[]): Override {
  const [federate, twin] = federates.filter((name) => override.section.startsWith(`${name.toLowerCase()}.`));
  if (federate === undefined) return override;
  if (twin !== undefined)
    throw new InputError(`${federate} and ${twin} differ only in letter case; rename one`, placeOf(override));
  return { ...override, federate, section: override.section.slice(override.section.indexOf('.') + 1) };
}
