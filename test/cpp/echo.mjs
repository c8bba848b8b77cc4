// An engine that answers each of its first ten inputs at once.
import { createInterface } from 'node:readline';

let left = 10;
console.log('Done');
for await (const line of createInterface({ input: process.stdin })) {
  const [name, time, , value] = line.split(' ');
  if (name === 'Done') process.exit();
  if (left-- > 0) console.log(`OutputAvailable ${time} out ${value - (value % 8) + 2}`);
  console.log('Done');
}
