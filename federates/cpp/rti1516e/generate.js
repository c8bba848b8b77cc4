// Writes the ambassadors' headers, and the part of their code that only translates types, from signatures.js,
// hla/services/ and the exceptions that each service declares. Run it with `npm run cpp`.
import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import * as table from '../../../dist/hla/services/table.js';
import { DECLARED, NEAREST, OF_STATE } from '../../../dist/rti/listeners/evolved-exceptions.js';
import { formatted } from '../generate.js';
import { BY_REFERENCE, BY_VALUE, CALLBACKS, SERVICES } from './signatures.js';

const LINE = /^(\* )?(\w+)\((.*)\)( const)?(?:: (\w+))?(?: -> (\w+))?$/;
const ARGUMENT = /^(&|const |copied )?(\w+)(?: = (.*))?$/;
const lines = (items, write) => items.map(write).join('\n');
const typeOf = (name) => BY_VALUE[name] ?? BY_REFERENCE[name];

function parseArgument(text) {
  const [, mark, name, preset] = ARGUMENT.exec(text);
  const isResult = mark === '&';
  const isReference = mark === 'const ' || (name in BY_REFERENCE && !mark);
  return { name, preset, isResult, type: typeOf(name) + (isResult ? '&' : isReference ? ' const&' : '') };
}

function parse(line) {
  const [, byHand, name, list, qualifier = '', result, row = name] = LINE.exec(line);
  return {
    byHand,
    name,
    qualifier,
    result,
    row,
    parameters: list ? list.split(', ').map(parseArgument) : [],
  };
}

const isSignature = (line) => /^[*\w]/.test(line);
const forwardedIn = (list) =>
  list
    .split('\n')
    .filter(isSignature)
    .map(parse)
    .filter(({ byHand }) => !byHand);

const head = ({ name, parameters, qualifier, result }, write) =>
  `${result ? typeOf(result) : 'void'} ${name}(${parameters.map(write).join(', ')})${qualifier}`;
const named = ({ type, name }) => `${type} ${name}`;

const pure = (list) =>
  lines(list.trim().split('\n'), (line) =>
    isSignature(line)
      ? `virtual ${head(parse(line), (one) => named(one) + (one.preset ? ` = ${one.preset}` : ''))} = 0;`
      : line.replace('#', '//'),
  );

/** How an argument goes to the core, where `toCore` will not do. */
const TO_CORE = {
  time: 'to->timeOf(time)',
  lookahead: 'to->intervalOf(lookahead)',
  attributeValues: 'to->valuesOf(attributeValues).list()',
  parameterValues: 'to->valuesOf(parameterValues).list()',
  fomModules: 'readModules(fomModules)',
  updateRateDesignator: 'toCoreUnlessEmpty(updateRateDesignator)',
  logicalTimeImplementationName: 'toCoreUnlessEmpty(logicalTimeImplementationName)',
  active: 'active',
  successfully: 'successfully',
};

function coreCall(row, parameters) {
  const given = table.CALLS[row].parameters.map(({ name, optional }) => {
    if (!parameters.some((one) => one.name === name && !one.isResult)) return '{}';
    return (name === 'updateRateDesignator' && !optional ? undefined : TO_CORE[name]) ?? `toCore(${name})`;
  });
  return `to->core.${row}(${given.slice(0, given.findLastIndex((one) => one !== '{}') + 1).join(', ')})`;
}

function serviceBody({ row, parameters, result }) {
  const call = coreCall(row, parameters);
  const out = parameters.find(({ isResult }) => isResult);
  const passive = `${row}Passively`;
  if (passive in table.CALLS) return `active ? ${call} : ${coreCall(passive, parameters)};`;
  if (out?.name === 'divestedAttributes') return `${out.name} = fromCore<${typeOf(out.name)}>(${call});`;
  if (out) return `${result ? 'return ' : ''}assign(${out.name}, ${call});`;
  return result ? `return fromCore<${typeOf(result)}>(${call});` : `${call};`;
}

const forwardedService = (service) => `\
${head(service, named)} override try {
auto const to = connection();
${serviceBody(service)}
} catch (Refusal const& refusal) { raise(Call::${service.row}, refusal); }
`;

/** The core's own declarations have the types. */
function forwardedCallback(declarations, { name, parameters }) {
  const has = (wanted) => parameters.some((one) => one.name === wanted);
  const row = table.CALLBACKS[name].parameters.map((one) => one.name);
  // HLA 4 tells of several attributes at once.
  const each = has('attribute') && row.includes('attributes');
  const declared = new RegExp(`void ${name}\\(([^)]*)\\)`)
    .exec(declarations)[1]
    .replace('FederateRestoreStatus', 'devsfed::$&')
    .replace(/\/\* (\w+) \*\//g, (_, one) => (has(one) || each ? one : ''));
  const given = parameters.map((one) =>
    one.name === 'time' ? 'StandardTime(time).get()' : `fromCore<${typeOf(one.name)}>(${one.name})`,
  );
  return `void ${name}(${declared}) override try {
${each ? 'for (Handle attribute : attributes) ' : ''}receiver.${name}(${given.join(', ')});
} catch (...) { failed("${name}"); }
`;
}

function exceptionTables() {
  const declared = Object.entries(DECLARED).map(([call, names]) => [call, names.split(/\s+/)]);
  const all = [...new Set([...OF_STATE, ...declared.flatMap(([, names]) => names)])].sort();
  return `\
/** Each name in these two lists stands between spaces. */
constexpr std::string_view exceptionsOfState = " ${OF_STATE.join(' ')} ";

inline std::string_view exceptionsOf(Call service) {
switch (service) {
${lines(declared, ([call, names]) => `case Call::${call}: return " ${names.join(' ')} ";`)}
default: return "";
}
}

/** What may stand in for an exception that a service does not declare. */
constexpr std::pair<char const*, char const*> nearestExceptions[] = {
${lines(Object.entries(NEAREST), ([name, nearest]) => `{"${name}", "${nearest}"},`)}
};

template <class Kind>
void throwAs(std::wstring const& message) { throw Kind(message); }

constexpr std::pair<char const*, void (*)(std::wstring const&)> exceptionThrowers[] = {
${lines(all, (name) => `{"${name}", throwAs<${name}>},`)}
};`;
}

const included = (headers) => lines(headers, (name) => `#include ${name}`);
const NOTE = '// Written by generate.js; do not edit.';

const publicHeader = (name, purpose, headers, body) => [
  `include/RTI/${name}.h`,
  `// ${purpose}\n${NOTE}\n#ifndef RTI_${name}_h\n#define RTI_${name}_h\n
${included(headers.map((header) => `<RTI/${header}.h>`))}\n
${body}\n\n#include <devsfed-exception-specifications.h>\n\n#endif\n`,
];

const privateHeader = (name, purpose, header, body) => [
  `${name}.h`,
  `// ${purpose}\n${NOTE}\n#pragma once\n\n#include "rti1516e/${header}.h"\n
namespace devsfed::evolved {\n\n${body}\n\n}  // namespace devsfed::evolved\n`,
];

const inStandard = (body) => `namespace rti1516e {\n\n${body}\n\n}  // namespace rti1516e`;

const RTI_AMBASSADOR = `\
class FederateAmbassador;

class RTI_EXPORT RTIambassador {
protected:
RTIambassador() {}

public:
virtual ~RTIambassador() {}

${pure(SERVICES)}
};`;

const FEDERATE_AMBASSADOR = `\
// The arguments of a callback last until it returns.
class RTI_EXPORT FederateAmbassador {
protected:
FederateAmbassador() {}

public:
virtual ~FederateAmbassador() {}

${pure(CALLBACKS)}
};`;

const NULL_AMBASSADOR = `\
class RTI_EXPORT NullFederateAmbassador : public FederateAmbassador {
public:
NullFederateAmbassador() {}

${lines(CALLBACKS.split('\n').filter(isSignature), (line) => `virtual ${head(parse(line), ({ type }) => type)} {}`)}
};`;

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** The text of each generated file, by its path from this folder. */
export function generate() {
  const declarations = read('../core/callbacks.h');
  const services = `\
constexpr wchar_t version[] = L"${JSON.parse(read('../../../package.json')).version}";

class ForwardedServices : public Connectable {
public:
${lines(forwardedIn(SERVICES), forwardedService)}
};`;
  const callbacks = `\
class ForwardedCallbacks : public Recipient {
public:
using Recipient::Recipient;

${lines(forwardedIn(CALLBACKS), (callback) => forwardedCallback(declarations, callback))}
};`;
  const files = [
    publicHeader(
      'RTIambassador',
      'The services that a federate calls.',
      ['Exception', 'LogicalTimeFactory', 'RangeBounds', 'Typedefs'],
      `RTI_BEGIN_AUTO_PTR\n${inStandard(RTI_AMBASSADOR)}\nRTI_END_AUTO_PTR`,
    ),
    publicHeader(
      'FederateAmbassador',
      'The callbacks that the RTI makes.',
      ['Exception', 'LogicalTime', 'Typedefs'],
      inStandard(FEDERATE_AMBASSADOR),
    ),
    publicHeader(
      'NullFederateAmbassador',
      'Passes over every callback. A federate derives from it, and overrides those that it needs.',
      ['FederateAmbassador'],
      inStandard(NULL_AMBASSADOR),
    ),
    privateHeader(
      'forwarded-services',
      'The services that differ only in their types.',
      'connection',
      services,
    ),
    privateHeader(
      'forwarded-callbacks',
      'The callbacks that differ only in their types.',
      'recipient',
      callbacks,
    ),
    privateHeader('declared-exceptions', 'The exceptions of each service.', 'translation', exceptionTables()),
  ];
  return Object.fromEntries(files.map(([name, text]) => [name, formatted(`rti1516e/${name}`, text)]));
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [name, text] of Object.entries(generate())) writeFileSync(new URL(name, import.meta.url), text);
