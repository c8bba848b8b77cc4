// Writes the Python library's services, callbacks, enumerations and exceptions from the tables in hla/.
// Run it with `npm run python`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import process from 'node:process';
import { EXCEPTION_SENTENCES, SERVICE_SENTENCES } from '../../api/reference/read-services.js';
import { CALLBACKS, CALLS } from '../../dist/hla/services/table.js';
import * as hla from '../../dist/hla/types.js';

const WIDTH = 110;

const ENUMERATIONS = {
  OrderType: [hla.ORDER_TYPES, 'Whether messages are delivered as they arrive or by their times.'],
  ResignAction: [hla.RESIGN_ACTIONS, "What becomes of a federate's objects and attributes when it resigns."],
  RestoreFailure: [hla.RESTORE_FAILURES, 'Why a restore has failed.'],
  RestoreStatus: [hla.RESTORE_STATUSES, 'The steps that a federate goes through in a restore.'],
  SaveFailure: [hla.SAVE_FAILURES, 'Why a save has failed.'],
  SaveStatus: [hla.SAVE_STATUSES, 'The steps that a federate goes through in a save.'],
  ServiceGroup: [hla.SERVICE_GROUPS, "The standard's seven groups of services."],
  SynchronizationFailure: [hla.SYNCHRONIZATION_FAILURES, 'Why a synchronization point could not be set up.'],
};

/** By kind: the type that the RTI gives, and the type that it takes if that is wider. */
const TYPES = {
  text: ['str'],
  texts: ['list[str]', 'Iterable[str]'],
  boolean: ['bool'],
  unsigned: ['int'],
  bytes: ['bytes'],
  handle: ['int'],
  handles: ['list[int]', 'Iterable[int]'],
  values: ['dict[int, bytes]', 'Mapping[int, bytes]'],
  time: ['float'],
  interval: ['float'],
  timeQuery: ['float'],
  retraction: ['int'],
  modules: ['Iterable[records.FomSource]'],
  module: ['records.FomSource'],
  real: ['float'],
  reals: ['Iterable[float]'],
  rangeBounds: ['records.RangeBounds', 'tuple[int, int]'],
  attributesAndRegions: ['Iterable[tuple[Iterable[int], Iterable[int]]]'],
  configuration: ['records.RtiConfiguration'],
  credentials: ['records.Credentials'],
  serviceGroup: ['enums.ServiceGroup'],
  orderType: ['enums.OrderType'],
  resignAction: ['enums.ResignAction'],
  synchronizationFailure: ['enums.SynchronizationFailure'],
  saveFailure: ['enums.SaveFailure'],
  restoreFailure: ['enums.RestoreFailure'],
  saveStatuses: ['list[records.FederateSaveStatus]'],
  restoreStatuses: ['list[records.FederateRestoreStatus]'],
  configurationResult: ['records.ConfigurationResult'],
  conveyedRegions: ['list[list[records.ConveyedRange]]'],
  joinResult: ['records.JoinResult'],
  federations: ['list[records.FederationInformation]'],
  members: ['list[records.MemberInformation]'],
  routingSpaces: ['list[dict[str, Any]]'],
  permit: ['dict[str, Any]'],
  subscription: ['dict[str, Any]'],
  status: ['dict[str, Any]'],
};

export const snake = (name) =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/DDM(?=S)/, 'DDM_')
    .toLowerCase();
const quoted = (text) => `"${text}"`;
const typeOf = ({ kindName, optional }, end) => TYPES[kindName].at(end) + (optional ? ' | None' : '');
const header = (text) => `"""${text}\n\nWritten by generate.js; do not edit.\n"""\n`;

/** On one line if that fits, or else with a line for each item. */
function list(indent, open, items, close) {
  const line = indent + open + items.join(', ') + close;
  if (line.length <= WIDTH) return `${line}\n`;
  return `${indent}${open}\n${items.map((item) => `${indent}    ${item},\n`).join('')}${indent}${close}\n`;
}

/** The sentence from the tables in hla/, with Python's names for the services and arguments that it mentions. */
function docstring(indent, name, sentences) {
  if (!sentences.get(name)) throw new Error(`${name} needs a comment in hla/ that says what it does`);
  const text = sentences.get(name).replace(/\b[a-z]+[A-Z]\w*/g, snake);
  const line = `${indent}"""${text}"""`;
  if (line.length <= WIDTH) return `${line}\n`;
  const lines = `"""${text}`.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)`, 'g'));
  return [...lines, '"""'].map((one) => `${indent}${one}\n`).join('');
}

function signature({ name, parameters }, end, result) {
  const declared = parameters.map((parameter, index) => {
    const omissible = parameters.slice(index).every(({ optional }) => optional);
    return `${snake(parameter.name)}: ${typeOf(parameter, end)}${omissible ? ' = None' : ''}`;
  });
  const head = list('    ', `def ${snake(name)}(`, ['self', ...declared], `) -> ${result}:`);
  return head + docstring(' '.repeat(8), name, SERVICE_SENTENCES);
}

function call(service) {
  const args = [quoted(snake(service.name)), ...service.parameters.map(({ name }) => snake(name))];
  const indent = ' '.repeat(8);
  if (!service.result) return signature(service, -1, 'None') + list(indent, 'self._call(', args, ')');
  const type = typeOf(service.result, 0);
  const body = list(indent, `result: ${type} = self._call(`, args, ')');
  return `${signature(service, -1, type)}${body}${indent}return result\n`;
}

function callback(service) {
  const body = service === CALLBACKS.connectionLost ? '        raise NotConnected(fault_description)\n' : '';
  return signature(service, 0, 'None') + body;
}

function row({ id, name, parameters, result }) {
  const specs = parameters.map((one) =>
    quoted(`${snake(one.name)}:${one.kindName}${one.optional ? '?' : ''}`),
  );
  return list('    ', `"${snake(name)}": (${id}, "${result?.kindName ?? ''}", [`, specs, ']),');
}

function enumeration([name, [values, sentence]]) {
  const members = values.map((value) => `    ${snake(value).toUpperCase()} = "${value}"\n`);
  return `\n\nclass ${name}(str, enum.Enum):\n    """${sentence}"""\n\n${members.join('')}`;
}

const each = (services, write, gap) => Object.values(services).map(write).join(gap);

/** The text of each generated file, by its name in the package. */
export function generate() {
  const exceptions = [...EXCEPTION_SENTENCES.keys()];
  return {
    'exceptions.py': `${header('The exceptions of IEEE 1516.1-2025.')}

class RtiException(Exception):
    """A refused call. Each subclass has the standard's name."""
${exceptions.map((name) => `\n\nclass ${name}(RtiException):\n${docstring('    ', name, EXCEPTION_SENTENCES)}`).join('')}`,

    'enums.py': `${header("The standard's enumerations.")}
import enum
${Object.entries(ENUMERATIONS).map(enumeration).join('')}`,

    '_table.py': `${header("Each service's id, the kind of its result, and its arguments as name:kind, with ? if optional.")}
CALLS: dict[str, tuple[int, str, list[str]]] = {
${each(CALLS, row, '')}}

CALLBACKS: dict[str, tuple[int, str, list[str]]] = {
${each(CALLBACKS, row, '')}}
`,

    '_services.py': `${header('A method for each service.')}
from __future__ import annotations

import abc
from typing import Any, Iterable, Mapping

from . import enums, records


class Services(abc.ABC):
    @abc.abstractmethod
    def _call(self, name: str, *args: object) -> Any:
        """Returns the result of the service, or raises its exception."""

${each(CALLS, call, '\n')}`,

    'callbacks.py': `${header('A method for each callback.')}
from __future__ import annotations

from . import enums, records
from .exceptions import NotConnected


class FederateAmbassador:
    """Override the callbacks that you need. Arguments are passed by position, and None stands for absent."""

${each(CALLBACKS, callback, '\n')}`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [name, text] of Object.entries(generate()))
    writeFileSync(new URL(`devsfed/${name}`, import.meta.url), text);
