// The page of the TypeScript entry points.
import { bullets, code, fenced, linkTo, page, sentence } from './markdown.js';
import { readTypeScript } from './read-typescript.js';

const PURPOSES = {
  devsfed: 'For programs in Node that join a federation, run a model or a federation, or host an RTI.',
  'devsfed/devs': 'For writing DEVS models and running them. [Models](../guides/models.md) is the guide.',
  'devsfed/browser': 'For federates in a web page. [Browser](../guides/browser.md) is the guide.',
};

const SEE_ALSO = {
  RtiAmbassador: 'It has a method for each [service](services.md), and also these:',
  FederateAmbassador: '[Callbacks](services.md#callbacks) lists them all.',
  ExceptionName: '[Exceptions](services.md#exceptions) lists them all.',
};

function entry({ name, file, doc, head, members }) {
  const member = ({ name, place, doc, signatures }) =>
    `${signatures.map(code).join(', ')}  \n  ${sentence(doc, `${place}.${name}`)}`;
  return [
    `### ${name}`,
    sentence(doc, `${file}: ${name}`),
    SEE_ALSO[name] ?? fenced('ts', head),
    bullets(members.map(member)),
  ];
}

const byName = (entries) => entries.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));

export function typeScriptPage() {
  const { modules, others } = readTypeScript();
  const listed = new Set();
  const sections = modules.map(({ name, entries }) => {
    const shared = entries.filter((one) => listed.has(one));
    const own = entries.filter((one) => !listed.has(one));
    for (const one of own) listed.add(one);
    return [
      `## ${name}`,
      sentence(PURPOSES[name], `api/reference/typescript.js: ${name}`),
      shared.length > 0 &&
        `It also exports ${byName(shared)
          .map((one) => linkTo(one.name))
          .join(', ')}.`,
      byName(own).map(entry),
    ];
  });
  return page(
    'TypeScript reference',
    'the doc comments of the source',
    'This page lists all that the package exports. [Federates](../guides/federates.md) shows how to use it. ' +
      'Each section is named after the module from which you import:',
    fenced('ts', "import { join, runModel } from 'devsfed';\nimport { Atomic } from 'devsfed/devs';"),
    bullets([...modules.map(({ name }) => name), 'Other types'].map(linkTo)),
    sections,
    '## Other types',
    'The declarations above and the [services](services.md) mention these types. You cannot import them by name.',
    byName(others).map(entry),
  );
}
