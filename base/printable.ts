const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');

/** Spells out control characters, which a terminal would obey. Tabs and line ends stay. */
export function spellControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Another program's message, fit for a terminal. Its colours are dropped. */
export const printable = (text: string): string =>
  spellControls(text.replace(COLOUR, '').replace(/\r(?=\n|$)/g, ''));

/** For a command that the user may paste into a shell. */
export const shellWord = (word: string): string =>
  /^[\w./:=,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
