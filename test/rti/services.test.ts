import './services/federation.js';
import './services/time.js';
import './services/objects.js';
import './services/ownership.js';
import './services/distribution.js';
import './services/delivery.js';
import './services/support.js';
import './services/save.js';
import './services/management.js';
import './services/extensions.js';
import './services/permits.js';
import './services/horizons.js';
// Last, as it checks what the others have exercised.
import './services/coverage.js';
