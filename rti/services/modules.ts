import { InputError } from '../../base/errors.js';
import { withholding } from '../../base/warnings.js';
import type { FomModule } from '../../fom/module.js';
import { FomConflict, ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import { warnOfModel } from '../../fom/warnings.js';
import { RtiException } from '../../hla/exceptions.js';
import type { FomFile, FomSource } from '../../hla/types.js';

/** The model with these modules merged in, or the standard's exception for what is wrong with them. */
export function withModules(model: ObjectModel | undefined, sources: readonly FomSource[]): ObjectModel {
  if (model && sources.length === 0) return model;
  try {
    const readings = sources.map((source) => withholding(() => read(source)));
    const modules = readings.map(({ value }) => value);
    const merged = model ? model.extend(modules) : ObjectModel.of(modules);
    // Every federate may bring the same modules again.
    if (merged === model) return model;
    for (const { value, release } of readings) if (merged.modules.includes(value)) release();
    warnOfModel(merged);
    return merged;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new RtiException(
      error instanceof FomConflict ? 'InconsistentFOM' : 'ErrorReadingFOM',
      error.message,
    );
  }
}

/** A model with a MIM of the user's, which adds to the standard one. */
export function withMim({ name, content }: FomFile): ObjectModel {
  if (name === 'HLAstandardMIM') {
    throw new RtiException('DesignatorIsHLAstandardMIM', 'the standard MIM is built in; leave it out');
  }
  try {
    return ObjectModel.of([readFom(content, name)]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new RtiException(error instanceof FomConflict ? 'InvalidMIM' : 'ErrorReadingMIM', error.message);
  }
}

function read(source: FomSource): FomModule {
  if (typeof source !== 'string') return readFom(source.content, source.name);
  throw new RtiException('CouldNotOpenFOM', `the RTI does not open ${source}; send the module's content`);
}
