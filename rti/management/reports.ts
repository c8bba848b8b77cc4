// The interactions that the RTI itself sends.
import { laterName } from '../../fom/management-1.3.js';
import type { InteractionClass, Parameter } from '../../fom/object-model.js';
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
import { classes13 } from './classes-1.3.js';
import { encodeText } from './values-1.3.js';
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

/** Fields that are the same for all also go out in HLA 1.3's report, if it has one. */
export function reportOn(federate: Federate, name: string, content: Content, group?: ServiceGroup): void {
  const { federation, handle } = federate;
  const point = { HLAfederate: handle, ...(group && { HLAserviceGroup: SERVICE_GROUPS.indexOf(group) }) };
  const regions = [pointRegion(federation, point)];
  send(federation, `HLAfederate.HLAreport.HLAreport${name}`, content, { federate: handle }, regions);
  if (typeof content !== 'function') reportIn13(federate, `report${name}`, content);
}

export function reportIn13({ federation, handle }: Federate, name: string, content: Fields): void {
  const sent = classes13(federation.model).reports.get(name);
  if (!sent) return;
  const fields: Fields = { federate: handle, ...content };
  post(federation, sent, [], () => (parameter) => {
    const key = laterName(parameter.name);
    return key && fields[key] !== undefined ? encodeText(key, fields[key]) : undefined;
  });
}

/** HLA 1.3 has this one report for all that goes wrong. */
export function alert(
  federate: Federate,
  alertSeverity: string,
  alertID: string,
  alertDescription: string,
): void {
  reportIn13(federate, 'alert', { alertSeverity, alertID, alertDescription });
}

function send(federation: FedExec, path: string, content: Content, common: Fields, regions: Region[]): void {
  post(federation, federation.model.interactionClass(`HLAmanager.${path}`)!, regions, (receiver) => {
    const fields = { ...common, ...(typeof content === 'function' ? content(receiver) : content) };
    return ({ name, dataType }) => {
      const key = shortName(name);
      const given = name.startsWith('HLA') && Object.hasOwn(fields, key) && fields[key] !== undefined;
      return given ? encodeFor(receiver, dataType!, fields[key]) : undefined;
    };
  });
}

function post(
  federation: FedExec,
  sent: InteractionClass,
  regions: Region[],
  encoderFor: (receiver: Federate) => (parameter: Parameter) => Uint8Array | undefined,
): void {
  for (const { receivedAs, federates } of federation.interactionSubscribers.audiences(sent, regions)) {
    for (const receiver of federates) {
      const encode = encoderFor(receiver);
      const values = new Map<Handle, Uint8Array>();
      for (const parameter of receivedAs.parameters.values()) {
        const bytes = encode(parameter);
        if (bytes) values.set(parameter.handle, bytes);
      }
      const args = [receivedAs.handle, values, NO_TAG, RELIABLE, RTI_HANDLE];
      federation.time.post(
        receiver,
        messageOf('receiveInteraction', args, rtiStamp(federation), sent.handle),
      );
    }
  }
}
