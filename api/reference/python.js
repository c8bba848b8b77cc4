// The page of the Python library and the engine kit.
import { execFileSync } from 'node:child_process';
import { bullets, code, codes, fenced, linkTo, page, ROOT, sentence } from './markdown.js';

const SEE_ALSO = {
  RtiAmbassador: 'It has a method for each [service](services.md), and also these:',
  FederateAmbassador: '[Callbacks](services.md#callbacks) lists them all.',
  RtiException:
    '[Exceptions](services.md#exceptions) lists the subclasses, which are in `devsfed.exceptions`.',
};

/** A paragraph whose words are lined up in columns keeps its layout. */
function paragraphs(doc, entry) {
  const [first, ...rest] = (doc ?? '').split('\n\n');
  const others = rest.map((text) => (/\S {2,}\S/.test(text) ? fenced('text', text) : sentence(text, entry)));
  return [sentence(first, entry), ...others];
}

/** A long signature gets a line for each parameter. */
const folded = (head) =>
  head.length <= 100
    ? head
    : head.replace(/(?:^(\w+\()|(,) )(?=\w+: |\*)/g, '$1$2\n    ').replace(/\) ->/, ',\n) ->');

function entry({ name, file, head, doc, members }) {
  const member = (one) => `${code(one.head)}  \n  ${sentence(one.doc, `${file}: ${name}.${one.name}`)}`;
  const listed = file.endsWith('/enums.py')
    ? `Its members are ${codes(members.map((one) => one.name))}.`
    : name !== 'FederateAmbassador' && bullets(members.map(member));
  return [
    `### ${name}`,
    paragraphs(doc, `${file}: ${name}`),
    SEE_ALSO[name] ?? fenced('python', folded(head)),
    listed,
  ];
}

export function pythonPage() {
  const output = execFileSync('python3', [`${ROOT}api/reference/read_python.py`], { encoding: 'utf8' });
  const { library, kit, records, enums } = JSON.parse(output);
  const inModules = new Set([...records, ...enums].map(({ name }) => name));
  const sections = [
    [
      'The library',
      `Import these from \`devsfed\`. It also exports ${library
        .filter(({ name }) => inModules.has(name))
        .map(({ name }) => linkTo(name))
        .join(', ')}, and all of the engine kit.`,
      library.filter(({ name }) => !inModules.has(name)),
    ],
    [
      'The engine kit',
      'These make a simulator speak the engine protocol. They are in the package, and in the one file that `devsfed kit python` copies.',
      kit,
    ],
    ['Records', 'The services take and give these named tuples, which are in `devsfed.records`.', records],
    ['Enumerations', 'These are in `devsfed.enums`.', enums],
  ];
  return page(
    'Python reference',
    'the docstrings of the source',
    'This page lists all that the Python package exports. [Python federates](../guides/python.md) and ' +
      '[Engine kits](../guides/engine-kits.md) show how to use it. For example:',
    fenced(
      'python',
      'import devsfed\n\nwith devsfed.join("shop", "clock", lookahead=1) as federate:\n    federate.advance_to(10)',
    ),
    bullets(sections.map(([title]) => linkTo(title))),
    sections.map(([title, purpose, entries]) => [`## ${title}`, purpose, entries.map(entry)]),
  );
}
