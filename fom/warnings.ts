// What shows only once the modules are merged.
import { groupBy } from '../base/group.js';
import { warn, warningsAreHeard } from '../base/warnings.js';
import { encodingName } from './encode-arrays.js';
import { EncodingError, layoutFor } from './encoding.js';
import type { DataTypeDefinition } from './module.js';
import type { ObjectModel } from './object-model.js';
import { placeOf } from './places.js';
import { danglingReferences, typesIn } from './summary.js';
import { shorten } from './vocabulary.js';

export function warnOfModel(model: ObjectModel): void {
  if (!warningsAreHeard()) return;
  for (const warning of danglingReferences(model)) warn(undefined, warning);
  for (const module of model.modules) {
    for (const [name, [type, ...others]] of groupBy(module.dataTypes, ({ name }) => name)) {
      const place = placeOf(type!) ?? { file: module.name };
      for (const text of flawsOf(type!, model)) warn(place, text);
      for (const other of others.filter(({ kind }) => kind !== type!.kind))
        warn(placeOf(other), `the data type "${name}" is in two tables, and this one is passed over`);
    }
  }
}

function refusalOf(model: ObjectModel, name: string): string | undefined {
  try {
    layoutFor(model, name);
    return undefined;
  } catch (error) {
    if (error instanceof EncodingError) return error.message;
    throw error;
  }
}

function* flawsOf(type: DataTypeDefinition, model: ObjectModel): Generator<string> {
  const { name } = type;
  const refusal = refusalOf(model, name);
  if (refusal !== undefined) {
    // The warning stands at the type that is at fault, not at all that contain it.
    const isOwn =
      refusal.endsWith(` ${name} contains itself`) ||
      typesIn(type).every((inner) => inner === undefined || !refusalOf(model, inner));
    if (isOwn) yield refusal;
  } else if (type.kind === 'fixedRecord') {
    if (type.encoding && encodingName(type.encoding) !== 'fixedrecord')
      yield `the encoding "${shorten(type.encoding)}" of "${name}" is unknown, and is taken as HLAfixedRecord`;
    for (const [field, [first, second]] of groupBy(type.fields, ({ name }) => name)) {
      if (second && !layoutFor(model, first!.dataType ?? name).isPadding)
        yield `"${name}" has several fields named "${field}", which share one value`;
    }
  } else if (type.kind === 'array') {
    const { cardinality = 'Dynamic' } = type;
    if (
      !cardinality.split(',').every((one) => /^(dynamic|\[?\d+(\.\.\d+)?\]?)$/i.test(one.replace(/\s/g, '')))
    )
      yield `the cardinality "${shorten(cardinality)}" of "${name}" is taken as Dynamic`;
  } else if (type.kind === 'enumerated' && type.representation) {
    if (!['number', 'bigint'].includes(layoutFor(model, type.representation).kind)) return;
    const odd = type.enumerators.find(
      ({ values }) => values.length === 0 || values.some((one) => isNaN(+one)),
    );
    if (odd) yield `the enumerator "${odd.name}" of "${name}" has no number, so it cannot be sent`;
  }
}
