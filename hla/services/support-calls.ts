import type { Rows } from './row.js';

// prettier-ignore
export const support = {
  /** Gives the handle of the federate with this name. */
  getFederateHandle: { id: 124, args: ['federateName'], result: 'federate', during: 'both' },
  /** Gives the name of the federate with this handle. */
  getFederateName: { id: 125, args: ['federate'], result: 'name', during: 'both' },
  /** Gives the handle of the object class with this name. */
  getObjectClassHandle: { id: 126, args: ['name'], result: 'objectClass', during: 'both' },
  /** Gives the full name of an object class. */
  getObjectClassName: { id: 127, args: ['objectClass'], result: 'name', during: 'both' },
  /** Gives the class as which this federate has registered or discovered an object. */
  getKnownObjectClassHandle: { id: 128, args: ['objectInstance'], result: 'objectClass', during: 'both' },
  /** Gives the handle of the object with this name, which the federate must know. */
  getObjectInstanceHandle: { id: 129, args: ['objectInstanceName'], result: 'objectInstance', during: 'both' },
  /** Gives the name of an object that the federate knows. */
  getObjectInstanceName: { id: 130, args: ['objectInstance'], result: 'name', during: 'both' },
  /** Gives the handle of the attribute with this name in an object class. */
  getAttributeHandle: { id: 131, args: ['objectClass', 'name'], result: 'attribute', during: 'both' },
  /** Gives the name of an attribute of an object class. */
  getAttributeName: { id: 132, args: ['objectClass', 'attribute'], result: 'name', during: 'both' },
  /** Gives the most updates a second that a named update rate of the FOM allows. */
  getUpdateRateValue: { id: 133, args: ['updateRateDesignator'], result: 'rate', during: 'both' },
  /**
   * Gives the most updates a second that this federate's subscription allows for an attribute of an object,
   * or 0 if there is no limit.
   */
  getUpdateRateValueForAttribute: { id: 134, args: ['objectInstance', 'attribute'], result: 'rate', during: 'both' },
  /** Gives the handle of the interaction class with this name. */
  getInteractionClassHandle: { id: 135, args: ['name'], result: 'interactionClass', during: 'both' },
  /** Gives the full name of an interaction class. */
  getInteractionClassName: { id: 136, args: ['interactionClass'], result: 'name', during: 'both' },
  /** Gives the handle of the parameter with this name in an interaction class. */
  getParameterHandle: { id: 137, args: ['interactionClass', 'name'], result: 'parameter', during: 'both' },
  /** Gives the name of a parameter of an interaction class. */
  getParameterName: { id: 138, args: ['interactionClass', 'parameter'], result: 'name', during: 'both' },
  /** Gives the order type with this name, which is `Receive` or `TimeStamp`. */
  getOrderType: { id: 139, args: ['name'], result: 'orderType', during: 'both' },
  /** Gives the name of an order type. */
  getOrderName: { id: 140, args: ['orderType'], result: 'name', during: 'both' },
  /** Gives the handle of the transportation type with this name, such as `HLAreliable`. */
  getTransportationTypeHandle: { id: 141, args: ['name'], result: 'transportationType', during: 'both' },
  /** Gives the name of a transportation type. */
  getTransportationTypeName: { id: 142, args: ['transportationType'], result: 'name', during: 'both' },
  /** Gives the dimensions that regions may use with an object class. */
  getAvailableDimensionsForObjectClass: { id: 143, args: ['objectClass'], result: 'dimensions', during: 'both' },
  /** Gives the dimensions that regions may use with an interaction class. */
  getAvailableDimensionsForInteractionClass: { id: 144, args: ['interactionClass'], result: 'dimensions', during: 'both' },
  /** Gives the handle of the dimension with this name. */
  getDimensionHandle: { id: 145, args: ['name'], result: 'dimension', during: 'both' },
  /** Gives the name of a dimension. */
  getDimensionName: { id: 146, args: ['dimension'], result: 'name', during: 'both' },
  /** Gives the size of a dimension: its ranges lie between 0 and this number. */
  getDimensionUpperBound: { id: 147, args: ['dimension'], result: 'upperBound', during: 'both' },
  /** Gives the dimensions of a region. */
  getDimensionHandleSet: { id: 148, args: ['region'], result: 'dimensions' },
  /** Gives the range that a region covers in one dimension. */
  getRangeBounds: { id: 149, args: ['region', 'dimension'], result: 'rangeBounds' },
  /**
   * Sets the range that a region covers in one dimension. It takes effect with `commitRegionModifications`.
   */
  setRangeBounds: { id: 150, args: ['region', 'dimension', 'rangeBounds'] },
  /** Gives the number that stands for a group of services in the range of a region. */
  normalizeServiceGroup: { id: 151, args: ['serviceGroup'], result: 'normalized', during: 'both' },
  /** Gives the number that stands for a federate in the range of a region. */
  normalizeFederateHandle: { id: 152, args: ['federate'], result: 'normalized', during: 'both' },
  /** Gives the number that stands for an object class in the range of a region. */
  normalizeObjectClassHandle: { id: 153, args: ['objectClass'], result: 'normalized', during: 'both' },
  /** Gives the number that stands for an interaction class in the range of a region. */
  normalizeInteractionClassHandle: { id: 154, args: ['interactionClass'], result: 'normalized', during: 'both' },
  /** Gives the number that stands for an object in the range of a region. */
  normalizeObjectInstanceHandle: { id: 155, args: ['objectInstance'], result: 'normalized', during: 'both' },
  /**
   * Tells whether the federate gets `startRegistrationForObjectClass` and `stopRegistrationForObjectClass`.
   */
  getObjectClassRelevanceAdvisorySwitch: { id: 156, args: [], result: 'value' },
  /**
   * Chooses whether the federate gets `startRegistrationForObjectClass` and `stopRegistrationForObjectClass`.
   */
  setObjectClassRelevanceAdvisorySwitch: { id: 157, args: ['value'] },
  /**
   * Tells whether the federate gets `turnUpdatesOnForObjectInstance` and `turnUpdatesOffForObjectInstance`.
   */
  getAttributeRelevanceAdvisorySwitch: { id: 158, args: [], result: 'value' },
  /**
   * Chooses whether the federate gets `turnUpdatesOnForObjectInstance` and `turnUpdatesOffForObjectInstance`.
   */
  setAttributeRelevanceAdvisorySwitch: { id: 159, args: ['value'] },
  /** Tells whether the federate gets `attributesInScope` and `attributesOutOfScope`. */
  getAttributeScopeAdvisorySwitch: { id: 160, args: [], result: 'value' },
  /** Chooses whether the federate gets `attributesInScope` and `attributesOutOfScope`. */
  setAttributeScopeAdvisorySwitch: { id: 161, args: ['value'] },
  /** Tells whether the federate gets `turnInteractionsOn` and `turnInteractionsOff`. */
  getInteractionRelevanceAdvisorySwitch: { id: 162, args: [], result: 'value' },
  /** Chooses whether the federate gets `turnInteractionsOn` and `turnInteractionsOff`. */
  setInteractionRelevanceAdvisorySwitch: { id: 163, args: ['value'] },
  /** Tells whether the messages that the federate receives come with the sender's regions. */
  getConveyRegionDesignatorSetsSwitch: { id: 164, args: [], result: 'value' },
  /** Chooses whether the messages that the federate receives come with the sender's regions. */
  setConveyRegionDesignatorSetsSwitch: { id: 165, args: ['value'] },
  /** Gives the resign action that the RTI takes for this federate if its connection is lost. */
  getAutomaticResignDirective: { id: 166, args: [], result: 'resignAction' },
  /** Chooses the resign action that the RTI takes for this federate if its connection is lost. */
  setAutomaticResignDirective: { id: 167, args: ['resignAction'] },
  /** Tells whether the RTI reports this federate's service calls as interactions of the MOM. */
  getServiceReportingSwitch: { id: 168, args: [], result: 'value' },
  /** Chooses whether the RTI reports this federate's service calls as interactions of the MOM. */
  setServiceReportingSwitch: { id: 169, args: ['value'] },
  /** Tells whether the RTI reports this federate's refused calls as interactions of the MOM. */
  getExceptionReportingSwitch: { id: 170, args: [], result: 'value' },
  /** Chooses whether the RTI reports this federate's refused calls as interactions of the MOM. */
  setExceptionReportingSwitch: { id: 171, args: ['value'] },
  /**
   * Tells whether this federate has asked for its service reports to go to a file. The switch has no effect
   * in devsfed.
   */
  getSendServiceReportsToFileSwitch: { id: 172, args: [], result: 'value' },
  /**
   * Asks for this federate's service reports to go to a file. The switch has no effect in devsfed, where
   * reports are always interactions.
   */
  setSendServiceReportsToFileSwitch: { id: 173, args: ['value'] },
  /** Tells whether the RTI asks owners for the current values whenever a federate discovers an object. */
  getAutoProvideSwitch: { id: 174, args: [], result: 'value' },
  /** Tells whether subscriptions are checked when a message is delivered, rather than when it is sent. */
  getDelaySubscriptionEvaluationSwitch: { id: 175, args: [], result: 'value' },
  /**
   * Tells whether advisories go by the class as which a subscriber knows an object, rather than by its
   * subscriptions alone.
   */
  getAdvisoriesUseKnownClassSwitch: { id: 176, args: [], result: 'value' },
  /**
   * Tells whether the FOM lets regions match that do not quite overlap. The switch has no effect in devsfed.
   */
  getAllowRelaxedDDMSwitch: { id: 177, args: [], result: 'value' },
  /**
   * Tells whether the FOM lets a constrained federate advance while nobody regulates. devsfed always lets it.
   */
  getNonRegulatedGrantSwitch: { id: 178, args: [], result: 'value' },
} as const satisfies Rows;
