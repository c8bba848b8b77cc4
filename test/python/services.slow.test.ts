import { describe } from 'vitest';
import { useWayIn } from '../support/federation.js';
import { lacks } from '../support/tools.js';

describe.skipIf(lacks('python3'))('the service groups (needs Python)', async () => {
  useWayIn('python');
  await import('../rti/services.test.js');
});
