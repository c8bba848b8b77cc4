import type { SubjectOptions } from './messages.js';
import type { Subject } from './subject.js';

/** A worker that runs a model does not load the RTI. */
export async function openSubject(options: SubjectOptions): Promise<Subject> {
  if (options.kind === 'model') return new (await import('./model-subject.js')).ModelSubject(options);
  return new (await import('./federation-subject.js')).FederationSubject(options);
}
