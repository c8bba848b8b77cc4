import { onTestFinished } from 'vitest';
import { connect, startRti, type StartOptions } from '../../index.js';
import { askView } from '../../launcher/console/ask.js';
import type { Question, Views } from '../../monitor/console/views.js';

const attribute = (name: string, type: string) =>
  `<attribute><name>${name}</name><dataType>${type}</dataType><order>TimeStamp</order>
   <dimensions><dimension>X</dimension></dimensions></attribute>`;
const interaction = (name: string, parameter: string, inner = '') =>
  `<interactionClass><name>${name}</name><order>TimeStamp</order><dimensions><dimension>X</dimension></dimensions>
   <parameter><name>${parameter}</name><dataType>HLAinteger32BE</dataType></parameter>${inner}</interactionClass>`;

export const HARBOUR = {
  name: 'harbour.xml',
  content: Buffer.from(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects><objectClass><name>HLAobjectRoot</name>
    <objectClass><name>Ship</name><directedInteraction><name>HLAinteractionRoot.Signal</name></directedInteraction>
      ${attribute('speed', 'HLAinteger32BE')}${attribute('cargo', 'Cargo')}
      <objectClass><name>Tug</name>${attribute('pull', 'HLAinteger32BE')}</objectClass>
    </objectClass></objectClass></objects>
  <interactions><interactionClass><name>HLAinteractionRoot</name>
    ${interaction('Signal', 'code', interaction('Horn', 'pitch') + interaction('Flag', 'colour'))}
  </interactionClass></interactions>
  <dimensions><dimension><name>X</name><upperBound>100</upperBound></dimension></dimensions>
  <dataTypes><enumeratedDataTypes><enumeratedData><name>Goods</name><representation>HLAinteger32BE</representation>
    <enumerator><name>Coal</name><value>0</value></enumerator><enumerator><name>Grain</name><value>1</value></enumerator>
  </enumeratedData></enumeratedDataTypes>
  <fixedRecordDataTypes><fixedRecordData><name>Cargo</name><encoding>HLAfixedRecord</encoding>
    <field><name>goods</name><dataType>Goods</dataType></field><field><name>tons</name><dataType>HLAinteger32BE</dataType></field>
  </fixedRecordData></fixedRecordDataTypes></dataTypes></objectModel>`),
};

export const integers = (...all: number[]) => Uint8Array.from(all.flatMap((one) => [0, 0, 0, one]));

/** Joins the federation "harbour", and creates it if need be. */
export async function sailor(rti: Parameters<typeof connect>[1], name: string, token?: string) {
  const told: string[] = [];
  const note = (what: string) => (detail: unknown) => void told.push(`${what} ${String(detail)}`);
  const callbacks = {
    federateResigned: note('resigned'),
    connectionLost: note('lost'),
    timeAdvanceGrant: note('granted'),
    federationSynchronized: note('synchronized'),
  };
  const hla = await connect(callbacks, rti, { token });
  onTestFinished(() => hla.close());
  await hla.createFederationExecution('harbour', [HARBOUR]).catch(() => undefined);
  await hla.joinFederationExecution(name, 'sailor', 'harbour');
  const [ship, tug] = await Promise.all(['Ship', 'Ship.Tug'].map((one) => hla.getObjectClassHandle(one)));
  const [speed, cargo, pull] = await Promise.all(
    ['speed', 'cargo', 'pull'].map((one) => hla.getAttributeHandle(tug, one)),
  );
  const [signal, horn, flag] = await Promise.all(
    ['Signal', 'Signal.Horn', 'Signal.Flag'].map((one) => hla.getInteractionClassHandle(one)),
  );
  async function region(lower: number, upper: number) {
    const x = await hla.getDimensionHandle('X');
    const handle = await hla.createRegion([x]);
    await hla.setRangeBounds(handle, x, { lower, upper });
    await hla.commitRegionModifications([handle]);
    return handle;
  }
  return { hla, told, region, ship, tug, speed, cargo, pull, signal, horn, flag };
}

/** An RTI as the library starts it, with the federates a and b. */
export async function harbour(options?: StartOptions) {
  const rti = await startRti(options);
  onTestFinished(() => rti.close());
  const [a, b] = [await sailor(rti, 'a'), await sailor(rti, 'b')];
  const ask = <V extends keyof Views>(view: V, question: Question = {}) => askView(rti.url, view, question);
  return { ...a, rti, a, b, ask };
}
