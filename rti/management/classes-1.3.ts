// Which of HLA 1.3's Manager classes a model has.
import { laterName, managerModule } from '../../fom/management-1.3.js';
import { classInAnyCase } from '../../fom/names-1.3.js';
import type { InteractionClass, ObjectClass, ObjectModel } from '../../fom/object-model.js';

export interface Classes13 {
  readonly federate: ObjectClass | undefined;
  readonly federation: ObjectClass | undefined;
  /** By their names in later editions, such as `reportObjectClassPublication`. */
  readonly reports: ReadonlyMap<string | undefined, InteractionClass>;
}

const found = new WeakMap<ObjectModel, Classes13>();

export function classes13(model: ObjectModel): Classes13 {
  let classes = found.get(model);
  if (classes) return classes;
  const reports = classInAnyCase(model.interactionClasses, 'Manager.Federate.Report')?.subclasses ?? [];
  classes = {
    federate: classInAnyCase(model.objectClasses, 'Manager.Federate'),
    federation: classInAnyCase(model.objectClasses, 'Manager.Federation'),
    reports: new Map(reports.map((one) => [laterName(one.name.split('.').at(-1)!), one])),
  };
  found.set(model, classes);
  return classes;
}

/** XML modules seldom declare the Manager classes, so an HLA 1.3 federate brings them. A FED file has its own say. */
export function withManager(model: ObjectModel): ObjectModel {
  const decided =
    model.modules.some(({ dialect }) => dialect === '1.3') ||
    classInAnyCase(model.objectClasses, 'Manager') ||
    classInAnyCase(model.interactionClasses, 'Manager');
  return decided ? model : model.extend([managerModule()]);
}
