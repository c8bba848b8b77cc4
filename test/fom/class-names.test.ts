import { expect, test } from 'vitest';
import { usersClasses } from '../../fom/class-names.js';

const PATHS = ['Staff', 'Staff.Waiter', 'Staff.HeadWaiter', 'Robot', 'Robot.Waiter'];
const CLASSES = ['', '.HLAmanager', ...PATHS.map((path) => `.${path}`)].map((path) => ({
  name: `HLAobjectRoot${path}`,
}));

test.each([
  ['Waiter', ['Staff.Waiter', 'Robot.Waiter']],
  ['headwaiter', ['Staff.HeadWaiter']],
  ['staff', ['Staff']],
  ['Cook', PATHS],
])('the unknown class %s is offered %j', (unknown, offered) => {
  expect(usersClasses(CLASSES, unknown)).toEqual(offered);
});
