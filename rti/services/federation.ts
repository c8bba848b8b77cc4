import { RtiException } from '../../hla/exceptions.js';
import { type FomFile, type FomSource, NO_TAG } from '../../hla/types.js';
import { editionIn } from '../edition.js';
import { withManager } from '../management/classes-1.3.js';
import type { FedExec } from '../fed-exec.js';
import { checkResign } from '../objects/resign.js';
import { switchesOf } from '../switches.js';
import type { Handlers } from './handlers.js';
import { withMim, withModules } from './modules.js';

/** Adds what the creator brings to a federation that a launcher has made on its behalf. */
function completeCreation(
  federation: FedExec,
  modules: readonly FomSource[],
  timeName: string | undefined,
  mim: FomFile | undefined,
): void {
  const { name, domain } = federation;
  if (timeName && timeName !== domain.name) {
    const message = `${name} has ${domain.name}, not ${timeName}; set "time" in the federation file to match`;
    throw new RtiException('CouldNotCreateLogicalTimeFactory', message);
  }
  // A faulty MIM has exceptions of its own.
  if (mim) withMim(mim);
  federation.model = withModules(federation.model, mim ? [mim, ...modules] : modules);
  Object.assign(federation.switches, switchesOf(federation.model.switches));
  federation.awaitsCreator = federation.seemsDestroyed = false;
}

export const federationServices = {
  connect(session, configuration) {
    if (session.greeted) throw new RtiException('AlreadyConnected', 'connect has been called already');
    session.greeted = true;
    const edition = editionIn(configuration?.additionalSettings ?? '');
    if (edition) session.edition = edition;
    return {
      configurationUsed: false,
      addressUsed: false,
      additionalSettingsResultCode: edition ? 'applied' : 'ignored',
      message: '',
    };
  },

  createFederationExecution({ rti }, name, modules, timeName, mim) {
    const existing = rti.federations.get(name);
    if (existing?.awaitsCreator || existing?.seemsDestroyed)
      return completeCreation(existing, modules, timeName, mim);
    if (existing) {
      throw new RtiException('FederationExecutionAlreadyExists', `a federation named ${name} exists already`);
    }
    rti.create(name, withModules(mim && withMim(mim), modules), timeName);
  },

  destroyFederationExecution(session, name) {
    const { rti } = session;
    const federation = rti.federation(name);
    // Some creators first clear away what an earlier run may have left.
    if (federation.awaitsCreator) return;
    const members = [...federation.federates.values()].map((federate) => federate.name);
    if (members.length > 0) {
      throw new RtiException('FederatesCurrentlyJoined', `still joined to ${name}: ${members.join(', ')}`);
    }
    if (federation.gate.isHeldByOtherThan(session)) federation.seemsDestroyed = true;
    else rti.federations.delete(name);
  },

  listFederationExecutions(session) {
    const report = [...session.rti.federations.values()].map(({ name, domain }) => ({
      federationExecutionName: name,
      logicalTimeImplementationName: domain.name,
    }));
    session.notify('reportFederationExecutions', [report]);
  },

  listFederationExecutionMembers(session, federationName) {
    const members = session.rti.federations.get(federationName)?.federates.values();
    if (!members) return session.notify('reportFederationExecutionDoesNotExist', [federationName]);
    const report = [...members].map(({ name, type }) => ({ federateName: name, federateType: type }));
    session.notify('reportFederationExecutionMembers', [federationName, report]);
  },

  joinFederationExecution(session, name, type, federationName, modules = []) {
    if (session.federate) {
      const message = `already joined to ${session.federate.federation.name} as ${session.federate.name}`;
      throw new RtiException('FederateAlreadyExecutionMember', message);
    }
    const federation = session.rti.federation(federationName);
    federation.requireActive('joinFederationExecution');
    const model = withModules(federation.model, modules);
    session.federate = federation.join(
      session,
      name,
      type,
      session.edition === 1.3 ? withManager(model) : model,
    );
    session.federate.moduleNames = modules.map((module) =>
      typeof module === 'string' ? module : module.name,
    );
    return { federateHandle: session.federate.handle, logicalTimeImplementationName: federation.domain.name };
  },

  resignFederationExecution(federate, action = federate.switches.automaticResignAction) {
    checkResign(federate, action);
    federate.session.leave(federate, action);
  },

  disconnect(session) {
    if (session.federate) throw new RtiException('FederateIsExecutionMember', 'resign before you disconnect');
    session.connected = false;
  },

  registerFederationSynchronizationPoint(federate, label, tag = NO_TAG, set = []) {
    const { federation } = federate;
    const unknown = set.find((handle) => !federation.hasIssued(handle));
    if (unknown !== undefined)
      throw new RtiException('InvalidFederateHandle', `no federate has handle ${unknown}`);
    federation.synchronization.register(federate, label, tag, set);
  },

  synchronizationPointAchieved(federate, label, successfully = true) {
    federate.federation.synchronization.achieve(federate, label, successfully);
  },
} satisfies Partial<Handlers>;
