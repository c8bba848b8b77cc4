// The page of the RTI's services, callbacks and exceptions.
import { CALL_GROUPS } from '../../dist/hla/services/calls.js';
import { CALLBACKS, CALLS } from '../../dist/hla/services/table.js';
import { snake } from '../../federates/python/generate.js';
import { bullets, code, codes, fenced, linkTo, page, sentence, table } from './markdown.js';
import { CPP_APIS, cppNames } from './read-cpp.js';
import {
  ARGUMENT_SENTENCES,
  ARGUMENT_TYPES,
  EXCEPTION_SENTENCES,
  SERVICE_SENTENCES,
} from './read-services.js';

const GROUP_TITLES = {
  federation: 'Federation management',
  declaration: 'Declaration management',
  object: 'Object management',
  ownership: 'Ownership management',
  time: 'Time management',
  distribution: 'Data distribution management',
  support: 'Support services',
  extension: 'Services that devsfed adds',
};

const argument = ({ name, optional }) => `${code(name)}${optional ? ' (optional)' : ''}`;

function entry({ name, parameters, result }) {
  const inCpp = CPP_APIS.map((api) => {
    const links = cppNames(api, name).map(
      (method) => `[${code(method)}](${api.file}#${method.toLowerCase()})`,
    );
    return `${api.title}: ${links.join(', ') || 'none'}`;
  });
  return [
    `### ${name}`,
    sentence(SERVICE_SENTENCES.get(name), `hla/services/: ${name}`),
    bullets([
      `Arguments: ${parameters.map(argument).join(', ') || 'none'}`,
      ...(result ? [`Result: ${argument(result)}`] : []),
      `Python: ${code(snake(name))}`,
      ...inCpp,
    ]),
  ];
}

export function servicesPage() {
  const sections = [
    ...Object.entries(CALL_GROUPS).map(([group, rows]) => [
      GROUP_TITLES[group],
      Object.keys(rows).map((name) => entry(CALLS[name])),
    ]),
    ['Callbacks', Object.values(CALLBACKS).map(entry)],
    [
      'Arguments and results',
      "The types are [TypeScript's](typescript.md). Python has the same names with underscores, such as `object_class`.",
      table(
        ['Name', 'Type', 'Meaning'],
        [...ARGUMENT_TYPES]
          .sort(([a], [b]) => a.localeCompare(b, 'en'))
          .map(([name, type]) => [
            code(name),
            code(type),
            sentence(ARGUMENT_SENTENCES.get(name), `hla/arguments.ts: ${name}`),
          ]),
      ),
    ],
    [
      'Exceptions',
      `A refused call fails with one of these. In TypeScript it is the \`name\` of an \`RtiException\`, and in Python a class in ${codes(['devsfed.exceptions'])}. The C++ APIs throw the exceptions of their own editions of the standard.`,
      table(
        ['Name', 'Meaning'],
        [...EXCEPTION_SENTENCES].map(([name, text]) => [
          code(name),
          sentence(text, `hla/exceptions.ts: ${name}`),
        ]),
      ),
    ],
  ];
  return page(
    'Services and callbacks',
    'hla/services/, hla/arguments.ts and hla/exceptions.ts',
    'A service is a call that a federate makes to the RTI. A callback is a call that the RTI makes to a federate. ' +
      'Each heading below is the name in TypeScript, and the entry gives the names in the other languages. ' +
      'The [glossary](glossary.md) explains the terms, and [Conformance](conformance.md) says where RTIs differ.',
    'For example, a TypeScript federate asks for time 10 with a service, and is granted it by a callback:',
    fenced(
      'ts',
      "const rti = await connect({ timeAdvanceGrant: (time) => console.log('now at', time) });\n" +
        "await rti.joinFederationExecution('clock', 'example', 'shop');\nawait rti.timeAdvanceRequest(10);",
    ),
    bullets(sections.map(([title]) => linkTo(title))),
    sections.map(([title, ...body]) => [`## ${title}`, body]),
  );
}
