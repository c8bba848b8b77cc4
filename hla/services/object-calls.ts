import type { Rows } from './row.js';

// prettier-ignore
export const declaration = {
  /** Declares that the federate may register objects of a class, and own and update these attributes. */
  publishObjectClassAttributes: { id: 35, args: ['objectClass', 'attributes'] },
  /**
   * Ends the publication of every attribute of a class. The federate stops owning them in the objects of that
   * class.
   */
  unpublishObjectClass: { id: 36, args: ['objectClass'] },
  /**
   * Ends the publication of some attributes of a class. The federate stops owning them in the objects of that
   * class.
   */
  unpublishObjectClassAttributes: { id: 37, args: ['objectClass', 'attributes'] },
  /** Declares that the federate may send interactions of a class. */
  publishInteractionClass: { id: 38, args: ['interactionClass'] },
  /** Declares that the federate will send no more interactions of a class. */
  unpublishInteractionClass: { id: 39, args: ['interactionClass'] },
  /** Declares that the federate may address interactions of these classes to objects of a class. */
  publishObjectClassDirectedInteractions: { id: 40, args: ['objectClass', 'interactionClasses'] },
  /** Ends the publication of the given directed interactions for an object class, or of all of them. */
  unpublishObjectClassDirectedInteractions: { id: 41, args: ['objectClass', 'interactionClasses?'] },
  /** Asks to discover the objects of a class, and to get the updates of these attributes. */
  subscribeObjectClassAttributes: { id: 43, args: ['objectClass', 'attributes', 'updateRateDesignator?'] },
  /**
   * Subscribes as `subscribeObjectClassAttributes` does, but publishers are not advised that somebody
   * listens.
   */
  subscribeObjectClassAttributesPassively: { id: 45, args: ['objectClass', 'attributes', 'updateRateDesignator?'] },
  /** Ends the subscription to every attribute of a class. */
  unsubscribeObjectClass: { id: 47, args: ['objectClass'] },
  /** Ends the subscription to some attributes of a class. */
  unsubscribeObjectClassAttributes: { id: 48, args: ['objectClass', 'attributes'] },
  /** Asks to get the interactions of a class and of its subclasses. */
  subscribeInteractionClass: { id: 49, args: ['interactionClass'] },
  /** Subscribes as `subscribeInteractionClass` does, but publishers are not advised that somebody listens. */
  subscribeInteractionClassPassively: { id: 50, args: ['interactionClass'] },
  /** Ends the subscription to an interaction class. */
  unsubscribeInteractionClass: { id: 51, args: ['interactionClass'] },
  /**
   * Asks to get these interactions when they are addressed to an object of the class, and the federate owns
   * an attribute of that object.
   */
  subscribeObjectClassDirectedInteractions: { id: 52, args: ['objectClass', 'interactionClasses'] },
  /**
   * Asks to get these interactions when they are addressed to any object of the class that the federate
   * knows, whoever owns it.
   */
  subscribeObjectClassDirectedInteractionsUniversally: { id: 53, args: ['objectClass', 'interactionClasses'] },
  /** Ends the subscription to the given directed interactions for an object class, or to all of them. */
  unsubscribeObjectClassDirectedInteractions: { id: 54, args: ['objectClass', 'interactionClasses?'] },
} as const satisfies Rows;

// prettier-ignore
export const object = {
  /**
   * Claims a name for an object that the federate will register. A callback says whether the name was free.
   */
  reserveObjectInstanceName: { id: 56, args: ['objectInstanceName'] },
  /** Gives up a reserved name, so that any federate can reserve it. */
  releaseObjectInstanceName: { id: 57, args: ['objectInstanceName'] },
  /** Claims several names for objects in one call. A callback says whether that has succeeded. */
  reserveMultipleObjectInstanceNames: { id: 58, args: ['objectInstanceNames'] },
  /** Gives up several reserved names in one call. */
  releaseMultipleObjectInstanceNames: { id: 59, args: ['objectInstanceNames'] },
  /**
   * Creates an object of a published class, which subscribers then discover. The federate owns the attributes
   * that it publishes. Without a name, the RTI chooses one.
   */
  registerObjectInstance: { id: 60, args: ['objectClass', 'objectInstanceName?'], result: 'objectInstance' },
  /** Sends new values of attributes that the federate owns to their subscribers. */
  updateAttributeValues: { id: 62, args: ['objectInstance', 'attributeValues', 'userSuppliedTag?', 'time?'], result: 'retraction?' },
  /** Sends an interaction to the subscribers of its class. */
  sendInteraction: { id: 64, args: ['interactionClass', 'parameterValues', 'userSuppliedTag?', 'time?'], result: 'retraction?' },
  /** Sends an interaction that is addressed to one object. */
  sendDirectedInteraction: { id: 66, args: ['interactionClass', 'objectInstance', 'parameterValues', 'userSuppliedTag?', 'time?'], result: 'retraction?' },
  /**
   * Removes an object from the federation. The federate must own its attribute `HLAprivilegeToDeleteObject`.
   */
  deleteObjectInstance: { id: 68, args: ['objectInstance', 'userSuppliedTag?', 'time?'], result: 'retraction?' },
  /**
   * Makes this federate forget an object, which it may then discover again. Other federates notice nothing.
   */
  localDeleteObjectInstance: { id: 70, args: ['objectInstance'] },
  /** Asks the owners of some attributes of one object to send their current values. */
  requestAttributeValueUpdate: { id: 71, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  // An overload of the one above in Java, where a class handle can be told from an instance handle.
  /** Asks the owners to send the current values of some attributes, for every object of a class. */
  requestClassAttributeValueUpdate: { id: 72, args: ['objectClass', 'attributes', 'userSuppliedTag?'] },
  /**
   * Chooses the transportation type, such as reliable or best effort, for this federate's updates of some
   * attributes of one object.
   */
  requestAttributeTransportationTypeChange: { id: 73, args: ['objectInstance', 'attributes', 'transportationType'] },
  /**
   * Chooses the transportation type that attributes of a class start with when this federate comes to own
   * them.
   */
  changeDefaultAttributeTransportationType: { id: 74, args: ['objectClass', 'attributes', 'transportationType'] },
  /**
   * Asks which transportation type an attribute of an object has. The callback
   * `reportAttributeTransportationType` answers.
   */
  queryAttributeTransportationType: { id: 75, args: ['objectInstance', 'attribute'] },
  /** Chooses the transportation type for the interactions of a class that this federate sends. */
  requestInteractionTransportationTypeChange: { id: 76, args: ['interactionClass', 'transportationType'] },
  /**
   * Asks with which transportation type a federate sends an interaction class. The callback
   * `reportInteractionTransportationType` answers.
   */
  queryInteractionTransportationType: { id: 77, args: ['federate', 'interactionClass'] },
} as const satisfies Rows;

// prettier-ignore
export const ownership = {
  /** Gives up attributes of an object at once, whether or not another federate takes them. */
  unconditionalAttributeOwnershipDivestiture: { id: 78, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /**
   * Offers attributes of an object to other federates, and keeps them until one wants them. The callback
   * `requestDivestitureConfirmation` then comes.
   */
  negotiatedAttributeOwnershipDivestiture: { id: 79, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /** Hands over the offered attributes, in answer to `requestDivestitureConfirmation`. */
  confirmDivestiture: { id: 80, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /** Asks to own attributes of an object. Their owners are asked to release them. */
  attributeOwnershipAcquisition: { id: 81, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /**
   * Asks to own attributes of an object only if nobody owns them or their owner offers them. For the others,
   * `attributeOwnershipUnavailable` comes.
   */
  attributeOwnershipAcquisitionIfAvailable: { id: 82, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /** Refuses to release attributes, in answer to `requestAttributeOwnershipRelease`. */
  attributeOwnershipReleaseDenied: { id: 83, args: ['objectInstance', 'attributes', 'userSuppliedTag?'] },
  /** Hands over those of the attributes that another federate has asked for, and gives the list of them. */
  attributeOwnershipDivestitureIfWanted: { id: 84, args: ['objectInstance', 'attributes', 'userSuppliedTag?'], result: 'attributes' },
  /** Withdraws the offer of attributes, which the federate keeps. */
  cancelNegotiatedAttributeOwnershipDivestiture: { id: 85, args: ['objectInstance', 'attributes'] },
  /**
   * Withdraws a request to own attributes. The callback `confirmAttributeOwnershipAcquisitionCancellation`
   * confirms.
   */
  cancelAttributeOwnershipAcquisition: { id: 86, args: ['objectInstance', 'attributes'] },
  /**
   * Asks who owns attributes of an object. The answer is `informAttributeOwnership`, `attributeIsNotOwned` or
   * `attributeIsOwnedByRTI`.
   */
  queryAttributeOwnership: { id: 87, args: ['objectInstance', 'attributes'] },
  /** Tells whether this federate owns an attribute of an object. */
  isAttributeOwnedByFederate: { id: 88, args: ['objectInstance', 'attribute'], result: 'owned' },
} as const satisfies Rows;

// prettier-ignore
export const distribution = {
  /**
   * Makes a region with these dimensions. Set each range with `setRangeBounds`, and commit the region before
   * you use it.
   */
  createRegion: { id: 109, args: ['dimensions'], result: 'region' },
  /** Puts into effect the ranges that `setRangeBounds` has given to these regions. */
  commitRegionModifications: { id: 110, args: ['regions'] },
  /** Removes a region that no subscription and no attribute uses any more. */
  deleteRegion: { id: 111, args: ['region'] },
  /** Registers an object, and ties the updates of its attributes to regions in the same step. */
  registerObjectInstanceWithRegions: { id: 112, args: ['objectClass', 'attributesAndRegions', 'objectInstanceName?'], result: 'objectInstance' },
  /**
   * Ties attributes of an object to regions. Their updates then reach only subscribers whose regions overlap
   * those.
   */
  associateRegionsForUpdates: { id: 114, args: ['objectInstance', 'attributesAndRegions'] },
  /** Unties attributes of an object from regions. */
  unassociateRegionsForUpdates: { id: 115, args: ['objectInstance', 'attributesAndRegions'] },
  /** Subscribes to attributes of a class, but only to the updates whose regions overlap the given ones. */
  subscribeObjectClassAttributesWithRegions: { id: 116, args: ['objectClass', 'attributesAndRegions', 'updateRateDesignator?', 'active?'] },
  /** Takes regions out of the subscription to attributes of a class. */
  unsubscribeObjectClassAttributesWithRegions: { id: 118, args: ['objectClass', 'attributesAndRegions'] },
  /** Subscribes to the interactions of a class whose regions overlap the given ones. */
  subscribeInteractionClassWithRegions: { id: 119, args: ['interactionClass', 'regions', 'active?'] },
  /** Takes regions out of the subscription to an interaction class. */
  unsubscribeInteractionClassWithRegions: { id: 120, args: ['interactionClass', 'regions'] },
  /** Sends an interaction to the subscribers whose regions overlap the given ones. */
  sendInteractionWithRegions: { id: 121, args: ['interactionClass', 'parameterValues', 'regions', 'userSuppliedTag?', 'time?'], result: 'retraction?' },
  /**
   * Asks the owners to send the current values of those attributes of a class whose regions overlap the given
   * ones.
   */
  requestAttributeValueUpdateWithRegions: { id: 123, args: ['objectClass', 'attributesAndRegions', 'userSuppliedTag?'] },
  // The Federate Protocol has no numbers for these: it sends 116 and 119 with `active` false.
  /**
   * Subscribes as `subscribeObjectClassAttributesWithRegions` does, but publishers are not advised that
   * somebody listens.
   */
  subscribeObjectClassAttributesPassivelyWithRegions: { id: 1116, args: ['objectClass', 'attributesAndRegions', 'updateRateDesignator?'] },
  /**
   * Subscribes as `subscribeInteractionClassWithRegions` does, but publishers are not advised that somebody
   * listens.
   */
  subscribeInteractionClassPassivelyWithRegions: { id: 1119, args: ['interactionClass', 'regions'] },
} as const satisfies Rows;
