import * as v from 'valibot';
import type { FedExec } from '../../rti/fed-exec.js';
import { HEADER, type Header } from '../../wrappers/recording/format.js';
import { typesOf } from '../decoder.js';
import { plansOf } from './serve.js';

/** The data types that a federation file's links give to members. A launcher elsewhere sends them with its terms. */
export function linkTypesOf(federation: FedExec): Header['types'] {
  const described = v.safeParse(v.pick(HEADER, ['types']), federation.terms?.described);
  return described.success ? described.output.types : typesOf(plansOf.get(federation)?.values() ?? []);
}
