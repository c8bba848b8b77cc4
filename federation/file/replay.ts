import { choices, InputError, type Place } from '../../base/errors.js';
import type { TimeImplementation } from '../../hla/logical-time.js';
import { Recording } from '../../wrappers/recording/read.js';

export interface Replay {
  readonly kind: 'replay';
  readonly recording: string;
  /** The recorded federate was a wrapped one. */
  readonly ports: boolean;
  readonly recordedTime: TimeImplementation;
}

export function readReplay(name: string, path: string, place: Place): Replay {
  const recording = new Recording(path, place);
  const { federates, time: recordedTime } = recording.header;
  const listed = federates.find((one) => one.name === name);
  const replay = { kind: 'replay', recording: path, ports: listed?.ports ?? false, recordedTime } as const;
  if (listed) return replay;
  // It may have joined from outside.
  const names = new Set(federates.map((one) => one.name));
  for (const line of recording.lines()) {
    if (line.kind === 'fom' || line.from.startsWith('~')) continue;
    if (line.from === name) return replay;
    names.add(line.from);
  }
  throw new InputError(`${path} has no federate ${name}; ${choices(names)}`, place);
}
