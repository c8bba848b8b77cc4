// A page for each C++ API, with the methods of its two ambassadors.
import { CALLBACKS, CALLS } from '../../dist/hla/services/table.js';
import { fenced, page, sentence } from './markdown.js';
import { cppNames } from './read-cpp.js';
import { SERVICE_SENTENCES } from './read-services.js';

const SERVICES = Object.keys({ ...CALLS, ...CALLBACKS });

/** The sentence of the service, with the names that this API has for the services that it mentions. */
function describe(api, method, service) {
  const own = api.local[method] ?? api.differs[method];
  if (own) return own;
  const [, verb] = /^(enable|disable)\w+Switch$/.exec(method) ?? [];
  return SERVICE_SENTENCES.get(service)
    ?.replace(/`(\w+)`/g, (_, name) => `\`${cppNames(api, name)[0] ?? name}\``)
    .replace(/^Chooses whether the federate gets/, (all) =>
      verb ? `Turns ${verb === 'enable' ? 'on' : 'off'} the callbacks` : all,
    );
}

function entry(api, [method, declarations]) {
  const services = SERVICES.filter((service) => cppNames(api, service).includes(method));
  const service = services.includes(method) ? method : services[0];
  return [
    `### ${method}`,
    sentence(describe(api, method, service), `api/reference/read-cpp.js: ${method} of ${api.title}`) +
      (service ? ` See [${service}](services.md#${service.toLowerCase()}).` : ''),
    fenced('cpp', declarations.map((text) => `${text};`).join('\n')),
  ];
}

export function cppPage(api) {
  const { standard, namespace, manual, names, local, differs, calls, callbacks } = api;
  const unknown = [...Object.values(names).flat(), ...Object.keys({ ...local, ...differs })].find(
    (method) => !calls.has(method) && !callbacks.has(method),
  );
  if (unknown)
    throw new Error(`api/reference/read-cpp.js names ${unknown}, which ${api.title} does not have`);
  return page(
    `Methods of the C++ API of ${standard}`,
    'the C++ headers and hla/services/',
    `A federate calls the methods of \`${namespace}::RTIambassador\`, and overrides those of \`${namespace}::FederateAmbassador\`. ` +
      `[The description of this API](${manual}) says how it behaves, and [C++ federates](../guides/cpp-federates.md) how to build a federate.`,
    '## RTIambassador',
    [...calls].map((method) => entry(api, method)),
    '## FederateAmbassador',
    [...callbacks].map((method) => entry(api, method)),
  );
}
