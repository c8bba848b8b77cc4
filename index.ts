export { InputError, RunError } from './base/errors.js';
export type { FederateAmbassador, RtiAmbassador } from './federates/ambassador.js';
export { connect } from './federates/connect.js';
export { join, type JoinOptions } from './federates/join.js';
export type { ConnectOptions } from './federates/open-url.js';
export type { Federate } from './federates/typed/federate.js';
export type { ObjectInstance } from './federates/typed/object-instance.js';
export type { Region } from './federates/typed/region.js';
export {
  type FederationSettings,
  type ModelSettings,
  type PortValue,
  runFederation,
  runModel,
  type RunSettings,
} from './federation/library/index.js';
export type { Codec } from './fom/encoding.js';
export { standardCodec } from './fom/standard-codec.js';
export { type ExceptionName, RtiException } from './hla/exceptions.js';
export type { LogicalTime } from './hla/logical-time.js';
export type { FomSource, Handle, HandleSet, HandleValueMap, OrderType, ResignAction } from './hla/types.js';
export type { SaveStore } from './rti/save/store.js';
export type { Rti, StartOptions } from './rti/start.js';
export { startRti } from './federation/library/start-rti.js';
