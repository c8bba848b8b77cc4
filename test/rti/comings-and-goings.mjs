// Prints how many objects stay on the heap for each federate or federation that has come and gone.
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapSnapshot } from 'node:v8';
import { connect, startRti } from '../../dist/index.js';

const [protocol, what] = process.argv.slice(2);
const rti = await startRti();
const content = Buffer.from(`(FED (Federation f) (FEDversion v1.3) (spaces)
  (objects (class ObjectRoot (class Car (attribute fuel reliable receive))))
  (interactions (class InteractionRoot reliable receive)))`);
const modules = [{ name: 'car.fed', content }];
const host = await connect({}, rti.url);
await host.createFederationExecution('lasting', modules);
await host.joinFederationExecution('host', 'test', 'lasting');
const car = await host.getObjectClassHandle('Car');
const fuel = [await host.getAttributeHandle(car, 'fuel')];
await host.subscribeObjectClassAttributes(car, fuel);

let visits = 0;
async function visit() {
  const name = `visitor${++visits}`;
  const federation = what === 'federations' ? name : 'lasting';
  const client = await connect({}, rti[protocol]);
  if (what === 'federations') await client.createFederationExecution(name, modules);
  await client.joinFederationExecution(name, 'test', federation);
  const ownCar = await client.getObjectClassHandle('Car');
  await client.publishObjectClassAttributes(ownCar, [await client.getAttributeHandle(ownCar, 'fuel')]);
  await Promise.all([client.enableTimeRegulation(1), client.registerObjectInstance(ownCar)]);
  await client.resignFederationExecution('deleteObjects');
  if (what === 'federations') await client.destroyFederationExecution(name);
  await client.disconnect();
}

/** Compiled code and V8's own nodes come and go with the optimizer, and are left out. */
async function countAfter(more) {
  for (let count = 0; count < more; count++) await visit();
  await sleep(1000);
  const { snapshot, nodes } = JSON.parse(await text(getHeapSnapshot()));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  let count = 0;
  for (let index = 0; index < nodes.length; index += fields.length)
    if (/object|string|closure|number/.test(types[0][nodes[index]])) count++;
  return count;
}

await countAfter(256);
const before = await countAfter(0);
const MORE = 2048;
let kept = ((await countAfter(MORE)) - before) / MORE;
// Connections that are still closing go in the end. What has leaked never does.
for (let tries = 0; kept >= 0.5 && tries < 10; tries++) kept = ((await countAfter(0)) - before) / MORE;
console.log(kept);
host.close();
await rti.close();
