import { folder, startDevsfed } from './cli.js';

export const timeFom = (
  semantics = 'Microseconds',
) => `<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass><name>Ping</name><order>TimeStamp</order>
  <parameter><name>n</name><dataType>HLAinteger32BE</dataType></parameter></interactionClass></interactionClass></interactions>
  <time><timeStamp><dataType>HLAinteger64Time</dataType><semantics>${semantics}</semantics></timeStamp></time></objectModel>`;

export const generator = (period: number) =>
  `[top]\ncomponents : g@Generator\nout : out\nlink : out@g out\n[g]\ndistribution : constant\nvalue : ${period}\n`;

/** A folder with f.yaml, a FOM with integer time, and gen.ma, which counts from 0 at 0, 0.25, 0.5 and so on. */
export const project = (yaml: string, more = {}) => ({
  cwd: folder({ 'f.yaml': yaml, 'micro.xml': timeFom(), 'gen.ma': generator(0.25), ...more }),
});

export async function startRtiCommand(args: string[], place: { cwd: string }) {
  const rti = startDevsfed(['rti', '--port', '0', ...args], place);
  const [, url] = await rti.sees(/listens on (\S+)/);
  const stop = () => (rti.child.kill('SIGINT'), rti.ended);
  return { ...rti, url, stop };
}
