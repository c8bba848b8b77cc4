// The interactions that the RTI itself sends.
import {
  type Handle,
  NO_TAG,
  RELIABLE,
  RTI_HANDLE,
  SERVICE_GROUPS,
  type ServiceGroup,
} from '../../hla/types.js';
import type { Region } from '../distribution/regions.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { messageOf, type Stamp } from '../time/message.js';
import { encodeFor, type Fields, shortName } from './values.js';

export function rtiStamp(federation: FedExec): Stamp {
  return {
    sender: '',
    sequence: ++federation.sequence,
    at: undefined,
    time: federation.domain.zero,
    timing: [],
  };
}

/** A region of the RTI's, with one value in each named dimension. */
export function pointRegion({ model }: FedExec, point: Record<string, number>, handle = 0): Region {
  const box = new Map(
    Object.entries(point).map(([name, lower]) => [
      model.dimension(name)!.handle,
      { lower, upper: lower + 1 },
    ]),
  );
  return {
    handle,
    owner: RTI_HANDLE,
    dimensions: [...box.keys()],
    draft: box,
    committed: box,
    objects: new Set(),
  };
}

/** A function gives the fields where they depend on the receiver. One that is undefined is left out. */
type Content = Fields | ((receiver: Federate) => Fields);

export function reportOnFederation(federation: FedExec, name: string, content: Content): void {
  send(federation, `HLAfederation.HLAreport.HLAreport${name}`, content, {}, []);
}

export function reportOn(
  { federation, handle }: Federate,
  name: string,
  content: Content,
  group?: ServiceGroup,
): void {
  const point = { HLAfederate: handle, ...(group && { HLAserviceGroup: SERVICE_GROUPS.indexOf(group) }) };
  const regions = [pointRegion(federation, point)];
  send(federation, `HLAfederate.HLAreport.HLAreport${name}`, content, { federate: handle }, regions);
}

function send(federation: FedExec, path: string, content: Content, common: Fields, regions: Region[]): void {
  const sent = federation.model.interactionClass(`HLAmanager.${path}`)!;
  for (const { receivedAs, federates } of federation.interactionSubscribers.audiences(sent, regions)) {
    for (const receiver of federates) {
      const fields = { ...common, ...(typeof content === 'function' ? content(receiver) : content) };
      const values = new Map<Handle, Uint8Array>();
      for (const { handle, name, dataType } of receivedAs.parameters.values()) {
        const key = shortName(name);
        if (name.startsWith('HLA') && Object.hasOwn(fields, key) && fields[key] !== undefined)
          values.set(handle, encodeFor(receiver, dataType!, fields[key]));
      }
      const args = [receivedAs.handle, values, NO_TAG, RELIABLE, RTI_HANDLE];
      federation.time.post(
        receiver,
        messageOf('receiveInteraction', args, rtiStamp(federation), sent.handle),
      );
    }
  }
}
