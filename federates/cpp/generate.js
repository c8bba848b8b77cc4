// Writes the C++ core's services, callbacks, enumerations and records from the tables in hla/.
// Run it with `npm run cpp`, which needs clang-format.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { CALLBACKS, CALLS } from '../../dist/hla/services/table.js';
import * as hla from '../../dist/hla/types.js';

const ENUMERATIONS = {
  OrderType: hla.ORDER_TYPES,
  ResignAction: hla.RESIGN_ACTIONS,
  RestoreFailure: hla.RESTORE_FAILURES,
  RestoreStatus: hla.RESTORE_STATUSES,
  SaveFailure: hla.SAVE_FAILURES,
  SaveStatus: hla.SAVE_STATUSES,
  ServiceGroup: hla.SERVICE_GROUPS,
  SynchronizationFailure: hla.SYNCHRONIZATION_FAILURES,
};

/** The records of hla/types.ts, each after those that it holds. */
const RECORDS = {
  AttributeRegions: { attributes: 'Handles', regions: 'Handles' },
  ConveyedRange: { dimension: 'Handle', lower: 'std::uint32_t', upper: 'std::uint32_t' },
  FederateRestoreStatus: {
    preRestoreHandle: 'Handle',
    postRestoreHandle: 'Handle',
    restoreStatus: 'RestoreStatus',
  },
  FederateSaveStatus: { federateHandle: 'Handle', saveStatus: 'SaveStatus' },
  FederationInformation: {
    federationExecutionName: 'std::string',
    logicalTimeImplementationName: 'std::string',
  },
  FomFile: { name: 'std::string', content: 'OwnedBytes' },
  JoinResult: { federateHandle: 'Handle', logicalTimeImplementationName: 'std::string' },
  MemberInformation: { federateName: 'std::string', federateType: 'std::string' },
  Permit: {
    members: 'std::optional<Handles>',
    stamped: 'Handles',
    time: 'Time',
    floor: 'Time',
    floorIsClosed: 'bool',
    lookahead: 'std::optional<Time>',
    waiting: 'bool',
    nextRetraction: 'Retraction',
    lastRetraction: 'Retraction',
  },
  RangeBounds: { lower: 'std::uint32_t', upper: 'std::uint32_t' },
  SpaceDimension: { handle: 'Handle', name: 'std::string' },
  RoutingSpace: {
    handle: 'Handle',
    name: 'std::string',
    dimensions: 'std::vector<SpaceDimension>',
    attributes: 'Handles',
    interactionClasses: 'Handles',
  },
  Subscription: { subscribedClass: 'Handle', members: 'Handles' },
  RtiConfiguration: { additionalSettings: 'std::string' },
};

/** By kind. A service with a kind that is not here is of no use to the C++ APIs, and is left out. */
const TYPES = {
  text: 'std::string',
  texts: 'std::vector<std::string>',
  boolean: 'bool',
  unsigned: 'std::uint32_t',
  bytes: 'Bytes',
  handle: 'Handle',
  handles: 'Handles',
  values: 'Values',
  time: 'Time',
  interval: 'Time',
  timeQuery: 'Time',
  retraction: 'Retraction',
  modules: 'std::vector<FomFile>',
  module: 'FomFile',
  real: 'double',
  rangeBounds: 'RangeBounds',
  attributesAndRegions: 'std::vector<AttributeRegions>',
  serviceGroup: 'ServiceGroup',
  orderType: 'OrderType',
  resignAction: 'ResignAction',
  synchronizationFailure: 'SynchronizationFailure',
  saveFailure: 'SaveFailure',
  restoreFailure: 'RestoreFailure',
  saveStatuses: 'std::vector<FederateSaveStatus>',
  restoreStatuses: 'std::vector<FederateRestoreStatus>',
  conveyedRegions: 'std::vector<std::vector<ConveyedRange>>',
  joinResult: 'JoinResult',
  federations: 'std::vector<FederationInformation>',
  members: 'std::vector<MemberInformation>',
  permit: 'Permit',
  subscription: 'Subscription',
  routingSpaces: 'std::vector<RoutingSpace>',
};
const SMALL = new Set([
  ...['bool', 'std::uint32_t', 'Bytes', 'Handle', 'Time', 'Retraction', 'double'],
  ...Object.keys(ENUMERATIONS),
]);

const isTyped = ({ parameters, result }) =>
  [...parameters, ...(result ? [result] : [])].every(({ kindName }) => kindName in TYPES);
const calls = Object.values(CALLS).filter(isTyped);
const callbacks = Object.values(CALLBACKS).filter(isTyped);

const lines = (items, write) => items.map(write).join('\n');
const names = (parameters) => parameters.map(({ name }) => name);
const typeOf = ({ kindName, optional }) => (optional ? `std::optional<${TYPES[kindName]}>` : TYPES[kindName]);
const passed = (one) => (SMALL.has(TYPES[one.kindName]) ? typeOf(one) : `const ${typeOf(one)}&`);
const resultOf = ({ result }) => (result ? typeOf(result).replace('Bytes', 'OwnedBytes') : 'void');
const ids = (services) => lines(Object.values(services), ({ name, id }) => `${name} = ${id},`);

function file(name, purpose, includes, body) {
  const head = `// ${purpose} Written by generate.js; do not edit.\n${name.endsWith('.h') ? '#pragma once\n\n' : ''}`;
  const included = lines(includes, (header) => `#include "${header}"`);
  return [name, `${head}${included}\n\nnamespace devsfed {\n\n${body}\n\n}  // namespace devsfed\n`];
}

function callDeclaration(service) {
  const declared = service.parameters.map((one, index, all) => {
    const omissible = all.slice(index).every(({ optional }) => optional);
    return `${passed(one)} ${one.name}${omissible ? ' = {}' : ''}`;
  });
  return `${resultOf(service)} ${service.name}(${declared.join(', ')});`;
}

function callDefinition(service) {
  const { name, parameters, result } = service;
  const declared = parameters.map((one) => `${passed(one)} ${one.name}`);
  const call = `call(encodeCall(${[`Call::${name}`, ...names(parameters)].join(', ')}))`;
  const body = result ? `return Reader(${call}).get<${resultOf(service)}>()` : call;
  return `${resultOf(service)} Services::${name}(${declared.join(', ')}) { ${body}; }\n`;
}

function callbackDeclaration({ name, parameters }) {
  return `virtual void ${name}(${parameters.map((one) => `${passed(one)} /* ${one.name} */`).join(', ')}) {}`;
}

function callbackCase({ name, parameters }) {
  const call = `return to.${name}(${names(parameters).join(', ')});`;
  const reads = lines(parameters, (one) => `const auto ${one.name} = in.get<${typeOf(one)}>();`);
  return `case Callback::${name}: ${reads ? `{\n${reads}\n${call}\n}` : call}`;
}

const conversions = (type) =>
  `void write(Writer& out, const ${type}& value);\nvoid read(Reader& in, ${type}& value);\n`;

const enumerationCode = ([type, values]) => `\
constexpr const char* namesOf${type}[] = {${values.map((value) => `"${value}"`).join(', ')}};

void write(Writer& out, const ${type}& value) { out.text(namesOf${type}[static_cast<int>(value)]); }

void read(Reader& in, ${type}& value) {
value = static_cast<${type}>(readEnumerator(in, namesOf${type}, ${values.length}));
}
`;

const recordCode = ([type, fields]) => `\
void write(Writer& out, const ${type}& value) {
out.map(${Object.keys(fields).length});
${lines(Object.keys(fields), (field) => `out.text("${field}");\nwrite(out, value.${field});`)}
}

void read(Reader& in, ${type}& value) {
for (std::size_t left = in.map(); left > 0; left--) {
const Bytes name = in.content();
Reader field(in.skip());
${lines(Object.keys(fields), (field) => `if (name == "${field}") read(field, value.${field});`)}
}
}
`;

const enumerationType = ([type, values]) =>
  `enum class ${type} { ${values.join(', ')} };\n${conversions(type)}`;

const recordType = ([type, fields]) =>
  `struct ${type} {\n${lines(Object.entries(fields), ([name, of]) => `${of} ${name}{};`)}\n};\n${conversions(type)}`;

const SERVICES = `\
enum class Call : std::uint32_t {
${ids(CALLS)}
};

const char* nameOf(Call service);

/** A call as it is sent. */
struct EncodedCall {
Call service;
std::string bytes;
};

template <class... Arguments>
EncodedCall encodeCall(Call service, const Arguments&... arguments) {
Writer out;
out.array(1 + sizeof...(arguments));
write(out, static_cast<std::uint32_t>(service));
(write(out, arguments), ...);
return {service, std::move(out.bytes)};
}

/** Each method returns the result of its service, or throws its Refusal. */
class Services {
public:
${lines(calls, callDeclaration)}

protected:
~Services() = default;

/** Returns the encoded result, which is empty if there is none. */
virtual std::string call(const EncodedCall& encoded) = 0;
};`;

const CALLBACK_CLASS = `\
enum class Callback : std::uint32_t {
${ids(CALLBACKS)}
};

class Callbacks {
public:
${lines(callbacks, callbackDeclaration)}

protected:
~Callbacks() = default;
};

/** Reads a callback's arguments, and calls its method. One that is not known is passed over. */
void dispatch(Callback service, Reader& in, Callbacks& to);

/** Whether its first argument is an object instance. */
bool isAboutObject(Callback service);`;

const aboutObjects = callbacks.filter(({ parameters }) => parameters[0]?.name === 'objectInstance');

const CALLBACK_CODE = `\
void dispatch(Callback service, Reader& in, Callbacks& to) {
switch (service) {
${lines(callbacks, callbackCase)}
}
}

bool isAboutObject(Callback service) {
switch (service) {
${lines(aboutObjects, ({ name }) => `case Callback::${name}:`)}
return true;
default:
return false;
}
}`;

const SERVICE_CODE = `\
const char* nameOf(Call service) {
switch (service) {
${lines(Object.keys(CALLS), (name) => `case Call::${name}: return "${name}";`)}
}
return "a service";
}

${lines(calls, callDefinition)}`;

const declarations = (enumeration, record) =>
  `${lines(Object.entries(ENUMERATIONS), enumeration)}\n${lines(Object.entries(RECORDS), record)}`;

export function formatted(name, input) {
  const path = fileURLToPath(new URL(name, import.meta.url));
  return execFileSync('clang-format', [`--assume-filename=${path}`], { input, encoding: 'utf8' });
}

/** The text of each generated file, by its path from this folder. */
export function generate() {
  const records = "The standard's enumerations, in its order, and records.";
  const files = [
    file('records.h', records, ['message-pack.h'], declarations(enumerationType, recordType)),
    file('records.cpp', records, ['records.h'], declarations(enumerationCode, recordCode)),
    file('services.h', 'A method for each service.', ['records.h'], SERVICES),
    file('services.cpp', 'A method for each service.', ['services.h'], SERVICE_CODE),
    file('callbacks.h', 'A method for each callback.', ['records.h'], CALLBACK_CLASS),
    file('callbacks.cpp', 'A method for each callback.', ['callbacks.h'], CALLBACK_CODE),
  ];
  return Object.fromEntries(files.map(([name, text]) => [`core/${name}`, formatted(`core/${name}`, text)]));
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [name, text] of Object.entries(generate())) writeFileSync(new URL(name, import.meta.url), text);
