import { type Handle, type HandleSet, NO_TAG, RTI_HANDLE } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { acquirerOf, type InstanceAttribute, NONE } from '../objects/instance.js';
import { Notices } from '../objects/notices.js';
import { acquire, askAgain, askToConfirm, divest, withdraw } from '../objects/ownership.js';
import { review } from '../objects/scope.js';
import type { Handlers } from './handlers.js';
import { refuseAny, requirePublished, select, type Selection, selectOwned } from './lookup.js';

export const ownershipServices = {
  unconditionalAttributeOwnershipDivestiture(federate, handle, attributes, tag = NO_TAG) {
    each(federate, selectOwned(federate, handle, attributes), (attribute, notices) =>
      divest(attribute, tag, notices),
    );
  },

  negotiatedAttributeOwnershipDivestiture(federate, handle, attributes, tag = NO_TAG) {
    const selection = selectOwned(federate, handle, attributes);
    refuseAny(selection, ({ offer }) => offer, 'AttributeAlreadyBeingDivested', 'is being divested already');
    each(federate, selection, (attribute, notices) => {
      attribute.offer = { tag, asked: [federate.handle] };
      const [first] = attribute.acquirers;
      if (first) askToConfirm(attribute, first.tag, notices);
    });
  },

  confirmDivestiture(federate, handle, attributes, tag = NO_TAG) {
    const selection = selectDivesting(federate, handle, attributes);
    refuseAny(
      selection,
      ({ acquirers }) => acquirers.length === 0,
      'NoAcquisitionPending',
      'is wanted by nobody',
    );
    each(federate, selection, (attribute, notices) => divest(attribute, tag, notices));
  },

  cancelNegotiatedAttributeOwnershipDivestiture(federate, handle, attributes) {
    each(federate, selectDivesting(federate, handle, attributes), (attribute, notices) => {
      attribute.offer = undefined;
      askAgain(attribute, notices);
    });
  },

  attributeOwnershipDivestitureIfWanted(federate, handle, attributes, tag = NO_TAG) {
    const selection = selectOwned(federate, handle, attributes);
    const wanted = selection.attributes.filter(({ acquirers }) => acquirers.length > 0);
    each(federate, { ...selection, attributes: wanted }, (attribute, notices) =>
      divest(attribute, tag, notices),
    );
    return wanted.map((attribute) => attribute.handle);
  },

  attributeOwnershipReleaseDenied(federate, handle, attributes, tag = NO_TAG) {
    each(federate, selectOwned(federate, handle, attributes), (attribute, notices) => {
      for (const one of attribute.acquirers)
        notices.add(one.federate, 'attributeOwnershipUnavailable', attribute.handle, tag);
      attribute.acquirers = NONE;
    });
  },

  attributeOwnershipAcquisition: (federate, handle, attributes, tag = NO_TAG) =>
    ask(federate, handle, attributes, tag, false),
  attributeOwnershipAcquisitionIfAvailable: (federate, handle, attributes, tag = NO_TAG) =>
    ask(federate, handle, attributes, tag, true),

  cancelAttributeOwnershipAcquisition(federate, handle, attributes) {
    const selection = select(federate, handle, attributes);
    refuseAny(
      selection,
      ({ owner }) => owner === federate.handle,
      'AttributeAlreadyOwned',
      'has been acquired already',
    );
    refuseAny(
      selection,
      (one) => !insists(federate, one),
      'AttributeAcquisitionWasNotRequested',
      'was not asked for',
    );
    each(federate, selection, (attribute, notices) => {
      withdraw(attribute, federate.handle);
      notices.add(federate.handle, 'confirmAttributeOwnershipAcquisitionCancellation', attribute.handle);
    });
  },

  queryAttributeOwnership(federate, instance, handles) {
    const { object, attributes } = select(federate, instance, handles);
    const notices = new Notices(federate.federation, object);
    for (const { handle, owner } of attributes) {
      if (owner === undefined) notices.add(federate.handle, 'attributeIsNotOwned', handle);
      else if (owner === RTI_HANDLE) notices.add(federate.handle, 'attributeIsOwnedByRTI', handle);
      else notices.add(federate.handle, 'informAttributeOwnership', handle, owner);
    }
    notices.send();
  },

  isAttributeOwnedByFederate: (federate, handle, attribute) =>
    select(federate, handle, [attribute]).attributes[0]!.owner === federate.handle,
} satisfies Partial<Handlers>;

/** Takes a step for each attribute, and then tells everybody what follows from it. */
export function each(
  { federation }: Federate,
  { object, attributes }: Selection,
  step: (attribute: InstanceAttribute, notices: Notices) => void,
): void {
  const notices = new Notices(federation, object);
  for (const attribute of attributes) step(attribute, notices);
  notices.send();
  review(federation, object);
}

function selectDivesting(federate: Federate, handle: Handle, attributes: HandleSet): Selection {
  const selection = selectOwned(federate, handle, attributes);
  refuseAny(selection, ({ offer }) => !offer, 'AttributeDivestitureWasNotRequested', 'is not being divested');
  return selection;
}

function insists({ handle }: Federate, attribute: InstanceAttribute): boolean {
  return acquirerOf(attribute, handle)?.ifAvailable === false;
}

function ask(
  federate: Federate,
  handle: Handle,
  attributes: HandleSet,
  tag: Uint8Array,
  ifAvailable: boolean,
): void {
  const selection = select(federate, handle, attributes);
  requirePublished(federate, selection.knownClass, attributes);
  refuseAny(
    selection,
    ({ owner }) => owner === federate.handle,
    'FederateOwnsAttributes',
    'is owned by this federate',
  );
  refuseAny(
    selection,
    (one) => ifAvailable && insists(federate, one),
    'AttributeAlreadyBeingAcquired',
    'is being acquired already',
  );
  each(federate, selection, (attribute, notices) =>
    acquire(attribute, { federate: federate.handle, tag, ifAvailable }, notices),
  );
}
