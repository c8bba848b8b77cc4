// Between the RTI's own values and those of HLA 1.3's MOM, which are all text that ends in a zero byte.
// A value's key is its name in later editions, without `HLA`.
import type { LogicalTime } from '../../hla/logical-time.js';

/** Each value of an enumeration with its word, and with the number that is understood in the word's place. */
type Words = [value: unknown, word: string, number?: number][];

const BOOLEAN: Words = [
  [true, 'true', 1],
  [false, 'false', 0],
];

const WORDS: Record<string, Words> = {
  active: BOOLEAN,
  reportingState: BOOLEAN,
  successIndicator: BOOLEAN,
  attributeState: [
    ['Owned', 'Owned', 1],
    ['Unowned', 'Unowned', 0],
  ],
  federateState: [
    ['ActiveFederate', 'Running'],
    ['FederateSaveInProgress', 'Saving'],
    ['FederateRestoreInProgress', 'Restoring'],
  ],
  timeManagerState: [
    ['TimeGranted', 'Idle'],
    ['TimeAdvancing', 'Advance pending'],
  ],
  transportation: [
    [1, 'Reliable', 1],
    [2, 'Best effort', 2],
  ],
  sendOrder: [
    ['receive', 'Receive', 1],
    ['timestamp', 'Timestamp', 2],
  ],
  resignAction: [
    ['unconditionallyDivestAttributes', 'Release attributes', 1],
    ['deleteObjects', 'Delete objects', 2],
    ['deleteObjectsThenDivest', 'Delete objects and release attributes', 3],
    ['noAction', 'No action', 4],
  ],
  // An undefined bound holds nothing back.
  GALT: [[undefined, 'Infinity']],
  LITS: [[undefined, 'Infinity']],
};

type Plain = string | LogicalTime | boolean | undefined;

/** A list has commas between its items, and a pair in it a slash. */
export function encodeText(key: string, value: unknown): Uint8Array {
  const item = (one: Plain | Plain[]): string => (Array.isArray(one) ? one.join('/') : String(one ?? ''));
  const word = WORDS[key]?.find(([ours]) => ours === value)?.[1];
  return Buffer.from(`${word ?? ([value].flat() as (Plain | Plain[])[]).map(item).join(',')}\0`);
}

export function decodeText(key: string, bytes: Uint8Array): unknown {
  if (key === 'tag') return bytes;
  const whole = new TextDecoder().decode(bytes).split('\0', 1)[0]!;
  if (key === 'label') return whole;
  const text = whole.trim();
  if (key === 'attributeList')
    return text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(integerIn);
  if (key === 'timeStamp' || key === 'lookahead') return text === '' ? undefined : timeIn(text);
  const words = WORDS[key];
  return words ? valueIn(text, words) : integerIn(text);
}

function integerIn(text: string): number {
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw new Error('write a whole number as text');
}

function timeIn(text: string): LogicalTime {
  if (/^\d{16,19}$/.test(text)) return BigInt(text);
  const time = /^\+?inf(inity)?$/i.test(text) ? Infinity : Number(text);
  if (Number.isNaN(time)) throw new Error('write a time as a number in text');
  return time;
}

const squeezed = (word: string): string => word.toLowerCase().replace(/[\s_]/g, '');

function valueIn(text: string, words: Words): unknown {
  const meant = words.find(([, word, number]) => squeezed(word) === squeezed(text) || `${number}` === text);
  if (!meant) throw new Error(`write one of ${words.map(([, word]) => word).join(', ')}`);
  return meant[0];
}
