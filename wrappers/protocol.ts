import { formatTime, parseTime } from '../base/time-text.js';
import { KEY } from './keys.js';
import type { Bag, Horizon } from './leap.js';

/** How an engine wants times written. It may write either. */
export type TimeFormat = 'seconds' | 'cdpp';

/** One line of the engine protocol; docs/reference/engine-protocol.md gives the rules. */
export type EngineMessage =
  | { name: 'OutputAvailable'; time: number; port: string; value: string }
  | { name: 'TimeAdvanceRequest'; time: number }
  | { name: 'Reached'; time: number; round: number }
  | { name: 'Key'; key: string; inner: boolean }
  | { name: 'Done' }
  | { name: 'Extension'; extension: string };

export type WrapperMessage =
  | { name: 'NewEventArrived' | 'BagEvent'; time: number; port: string; value: string }
  | { name: 'TimeAdvanceGrant'; time: number }
  | { name: 'LaterRound'; time: number; round: number }
  | { name: 'Round'; time: number; round: number; horizon: Horizon }
  | { name: 'Done' };

/** A line that starts like a message but breaks a rule. */
export class ProtocolViolation extends Error {}

const FIELDS = /^\s*(\S+)(?:[ \t]+(\S+))?(?:[ \t]+(\S+))?[ \t]*(.*)$/s;
const INFINITY = /^(\+?inf(inity)?|\.\.\.|32767:59:59:999(:0)?)$/i;

function readTime(text: string | undefined): number {
  if (text === undefined) throw new ProtocolViolation('the time is missing');
  const time = INFINITY.test(text) ? Infinity : parseTime(text);
  if (time === undefined)
    throw new ProtocolViolation(`${text} is no time; write seconds from 0, or hh:mm:ss:ms`);
  return time < Number.MAX_VALUE ? time : Infinity;
}

function readRound(text = ''): number {
  if (!/^\d{1,9}$/.test(text)) throw new ProtocolViolation('the round must be a whole number');
  return Number(text);
}

function readPort(text: string | undefined): string {
  if (text === undefined) throw new ProtocolViolation('the port is missing');
  return text;
}

/** Undefined for a line that is no message: old simulators print banners and debug text. */
export function readEngineLine(line: string, leaps = false, keyed = false): EngineMessage | undefined {
  const [, name, first, second, value = ''] = FIELDS.exec(line) ?? [];
  switch (name) {
    case 'OutputAvailable':
      return { name, time: readTime(first), port: readPort(second), value };
    case 'TimeAdvanceRequest':
      return { name, time: readTime(first) };
    case 'Reached':
      return leaps ? { name, time: readTime(first), round: readRound(second) } : undefined;
    case 'Key':
      if (keyed && !KEY.test(first ?? ''))
        throw new ProtocolViolation('a key is a word of the characters # to }');
      return keyed ? { name, key: first!, inner: second === 'inner' } : undefined;
    case 'Done':
      return first === undefined ? { name } : undefined;
    case 'Extension':
      return first !== undefined && second === undefined ? { name, extension: first } : undefined;
    default:
      return undefined;
  }
}

export function readWrapperLine(line: string): WrapperMessage | undefined {
  const [, name, first, second, value = ''] = FIELDS.exec(line) ?? [];
  switch (name) {
    case 'NewEventArrived':
    case 'BagEvent':
      return { name, time: readTime(first), port: readPort(second), value };
    case 'TimeAdvanceGrant':
      return { name, time: readTime(first) };
    case 'LaterRound':
      return { name, time: readTime(first), round: readRound(second) };
    case 'Round': {
      const [quiet = 0, firm = 0] = value ? value.trim().split(/\s+/).map(readTime) : [];
      return { name, time: readTime(first), round: Number(second), horizon: { quiet, firm } };
    }
    case 'Done':
      return { name };
    case undefined:
      return undefined;
    default:
      throw new ProtocolViolation(`${name} is no message of the engine protocol`);
  }
}

export function writeTime(time: number, format: TimeFormat): string {
  return format === 'cdpp' ? formatTime(time) : String(time);
}

/** A line break in a value would start a message of its own. */
export const hasLineBreak = (value: string): boolean => /[\r\n]/.test(value);

export function writeEvent(name: string, time: string, port: string, value: string): string {
  if (hasLineBreak(value)) throw new ProtocolViolation(`a value for port ${port} holds a line break`);
  return `${name} ${time} ${port} ${value}\n`;
}

/** The inputs of later rounds. Their times are always in seconds, which lose no digits. */
export function writeBatch(batch: readonly Bag[] = []): string {
  let text = '';
  for (const { time, round, inputs } of batch) {
    for (const { port, value } of inputs) text += writeEvent('BagEvent', String(time), port, value);
    text += `LaterRound ${time} ${round}\n`;
  }
  return text;
}
