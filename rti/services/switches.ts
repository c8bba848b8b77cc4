import { RtiException } from '../../hla/exceptions.js';
import type { Handle } from '../../hla/types.js';
import { advisePublisher } from '../advisories.js';
import type { Federate } from '../federate.js';
import { inOrder } from '../objects/instance.js';
import { review } from '../objects/scope.js';
import type { SwitchName } from '../switches.js';
import { isServiceReport } from './declaration.js';
import type { Handlers } from './handlers.js';

const own = (name: SwitchName) => (federate: Federate) => federate.switches[name];
const shared = (name: SwitchName) => (federate: Federate) => federate.federation.switches[name];
const setter = (name: SwitchName) => (federate: Federate, value: boolean) => setSwitch(federate, name, value);

export const switchServices = {
  getObjectClassRelevanceAdvisorySwitch: own('objectClassRelevanceAdvisory'),
  setObjectClassRelevanceAdvisorySwitch: setter('objectClassRelevanceAdvisory'),
  getAttributeRelevanceAdvisorySwitch: own('attributeRelevanceAdvisory'),
  setAttributeRelevanceAdvisorySwitch: setter('attributeRelevanceAdvisory'),
  getAttributeScopeAdvisorySwitch: own('attributeScopeAdvisory'),
  setAttributeScopeAdvisorySwitch: setter('attributeScopeAdvisory'),
  getInteractionRelevanceAdvisorySwitch: own('interactionRelevanceAdvisory'),
  setInteractionRelevanceAdvisorySwitch: setter('interactionRelevanceAdvisory'),
  getConveyRegionDesignatorSetsSwitch: own('conveyRegionDesignatorSets'),
  setConveyRegionDesignatorSetsSwitch: setter('conveyRegionDesignatorSets'),
  getServiceReportingSwitch: own('serviceReporting'),
  setServiceReportingSwitch: setter('serviceReporting'),
  getExceptionReportingSwitch: own('exceptionReporting'),
  setExceptionReportingSwitch: setter('exceptionReporting'),
  getSendServiceReportsToFileSwitch: own('sendServiceReportsToFile'),
  setSendServiceReportsToFileSwitch: setter('sendServiceReportsToFile'),

  getAutoProvideSwitch: shared('autoProvide'),
  getDelaySubscriptionEvaluationSwitch: shared('delaySubscriptionEvaluation'),
  getAdvisoriesUseKnownClassSwitch: shared('advisoriesUseKnownClass'),
  getAllowRelaxedDDMSwitch: shared('allowRelaxedDDM'),
  getNonRegulatedGrantSwitch: shared('nonRegulatedGrant'),

  getAutomaticResignDirective: ({ switches }) => switches.automaticResignAction,
  setAutomaticResignDirective({ switches }, action) {
    switches.automaticResignAction = action;
  },
} satisfies Partial<Handlers>;

/** A federate that turns a relevance advisory on is told what it has missed. */
export function setSwitch(federate: Federate, name: SwitchName, value: boolean): void {
  const { federation, declared } = federate;
  const isReport = (handle: Handle): boolean => isServiceReport(federation.model.interactionClass(handle)!);
  if (name === 'serviceReporting' && value && [...declared.subscribedInteractions.keys()].some(isReport)) {
    throw new RtiException(
      'ReportServiceInvocationsAreSubscribed',
      `${federate.name} subscribes to the reports that it would cause`,
    );
  }
  federate.switches[name] = value;
  advisePublisher(federate);
  if (name !== 'attributeRelevanceAdvisory') return;
  for (const object of inOrder(federate.known)) review(federation, object, federate);
}
