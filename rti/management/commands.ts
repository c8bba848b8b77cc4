// The HLAadjust and HLAservice interactions, by which one federate acts in another's name.
import { RtiException } from '../../hla/exceptions.js';
import { type CallName, CALLS } from '../../hla/services/table.js';
import { type Handle, RTI_HANDLE } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { PRIVILEGE } from '../objects/instance.js';
import { askAgain, setOwner } from '../objects/ownership.js';
import { requirePublished, select } from '../services/lookup.js';
import { each } from '../services/ownership.js';
import { setSwitch } from '../services/switches.js';
import type { SwitchName } from '../switches.js';
import { FEDERATE_SWITCHES } from './attributes.js';
import { type Given, ParameterError } from './given.js';
import type { Answers } from './requests.js';

const reporting = (name: SwitchName) => (federate: Federate, given: Given) =>
  setSwitch(federate, name, given.flag('reportingState') ?? given.needed('reportingState'));

export const FEDERATE_ADJUSTMENTS: Answers<Federate> = {
  setTiming(federate, given) {
    const period = given.needed<number>('reportPeriod');
    if (period < 0) throw new ParameterError('HLAreportPeriod must not be negative');
    federate.federation.management.setPeriod(federate, period);
  },

  setServiceReporting: reporting('serviceReporting'),
  setExceptionReporting: reporting('exceptionReporting'),

  setSwitches(federate, given) {
    const wanted = FEDERATE_SWITCHES.map((name) => [name, given.flag(name)] as const);
    const action = given.optional('automaticResignAction');
    if (action !== undefined) federate.session.perform(CALLS.setAutomaticResignDirective, [action]);
    for (const [name, value] of wanted) if (value !== undefined) setSwitch(federate, name, value);
  },

  /** Neither the old owner nor the new one is told. */
  modifyAttributeState(federate, given) {
    const handle = given.needed<Handle>('attribute');
    const owned = given.needed('attributeState') === 'Owned';
    const selection = select(federate, given.needed('objectInstance'), [handle]);
    const { owner } = selection.attributes[0]!;
    if (owner === RTI_HANDLE) throw new RtiException('AttributeNotOwned', 'the RTI owns that attribute');
    if (owned === (owner === federate.handle)) return;
    if (owned) requirePublished(federate, selection.knownClass, [handle]);
    each(federate, selection, (attribute, notices) => {
      setOwner(federate.federation, selection.object, attribute, owned ? federate.handle : undefined);
      askAgain(attribute, notices);
    });
  },
};

export const FEDERATION_ADJUSTMENTS: Answers<FedExec> = {
  setSwitches({ switches }, given) {
    switches.autoProvide = given.flag('autoProvide') ?? given.needed('autoProvide');
  },
};

/** The parameter that gives a call's argument, where their names differ. */
const PARAMETERS: Record<string, string> = {
  attributes: 'attributeList',
  interactionClasses: 'interactionClassList',
  userSuppliedTag: 'tag',
  time: 'timeStamp',
  transportationType: 'transportation',
  orderType: 'sendOrder',
};

/** The call that is meant instead when a flag is false. */
const OTHERWISE: Partial<Record<CallName, [flag: string, call: CallName]>> = {
  federateSaveComplete: ['successIndicator', 'federateSaveNotComplete'],
  federateRestoreComplete: ['successIndicator', 'federateRestoreNotComplete'],
  subscribeObjectClassAttributes: ['active', 'subscribeObjectClassAttributesPassively'],
  subscribeInteractionClass: ['active', 'subscribeInteractionClassPassively'],
};

export function callFor(federate: Federate, name: CallName, given: Given): void {
  const other = OTHERWISE[name];
  const service = CALLS[other && given.flag(other[0]) === false ? other[1] : name];
  const args = service.parameters.map(({ name, optional }) =>
    given[optional ? 'optional' : 'needed'](PARAMETERS[name] ?? name),
  );
  federate.session.perform(service, args);
  if (name === 'resignFederationExecution')
    federate.notify('federateResigned', ['another federate made it resign, through the MOM']);
}

/** In HLA 1.3 the attributes that a federate publishes or subscribes to replace those that it had. */
export function callFor13(federate: Federate, name: CallName, given: Given): void {
  callFor(federate, name, given);
  const publishes = name === 'publishObjectClassAttributes';
  if (!publishes && name !== 'subscribeObjectClassAttributes') return;
  const objectClass = given.needed<Handle>('objectClass');
  const listed = given.needed<Handle[]>('attributeList');
  const kept = publishes && listed.length > 0 ? [PRIVILEGE, ...listed] : listed;
  const table = federate.declared[publishes ? 'publishedAttributes' : 'subscribedAttributes'];
  const others = [...(table.get(objectClass)?.keys() ?? [])].filter((handle) => !kept.includes(handle));
  const undo = publishes ? CALLS.unpublishObjectClassAttributes : CALLS.unsubscribeObjectClassAttributes;
  federate.session.perform(undo, [objectClass, others]);
}
