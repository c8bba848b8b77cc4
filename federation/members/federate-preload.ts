// For `node --import` in a `command` federate. On Node 20 each module that is loaded after the hooks
// costs a trip to their thread, so the client comes first.
import { optimiseSooner } from '../../base/tiering.js';
import '../../federates/join.js';
import '../../fom/standard-codec.js';
import '../../federates/websocket.js';

await import('../../base/loader-preload.js');
optimiseSooner('federate');
