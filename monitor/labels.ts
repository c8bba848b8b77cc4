// Short labels for long names. Names often differ only far from their start, as in substation-north-017.

/** A word with the punctuation that follows it. A capital or a digit starts a new word. */
const WORD = /(\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{N}+|.)[^\p{L}\p{N}]*/gsu;

const wordsOf = (name: string): string[] => name.match(WORD) ?? [];
const lengthOf = (text: string): number => [...text].length;

/** A label of at most `most` characters for each name. No two are the same. */
export function labelsOf(names: readonly string[], most: number): Map<string, string> {
  const labels = new Map<string, string>();
  const families = new Map<string, string[]>();
  for (const name of new Set(names)) {
    const [first = ''] = wordsOf(name);
    if (lengthOf(name) <= most) labels.set(name, name);
    else families.set(first, [...(families.get(first) ?? []), name]);
  }
  const taken = new Set(labels.values());
  for (const family of families.values()) {
    const shared = family.map(wordsOf).reduce((all, words) => all.filter((word) => words.includes(word)));
    for (const name of family) {
      const short = family.length > 1 ? withoutWords(name, shared, most) : name;
      let label = clipMiddle(short, most);
      for (let number = 2; taken.has(label); number++)
        label = `${clipMiddle(short, most - `#${number}`.length)}#${number}`;
      taken.add(label);
      labels.set(name, label);
    }
  }
  return labels;
}

/** Leaves out the words that the whole family has, and keeps as much of the first as there is room for. */
function withoutWords(name: string, shared: readonly string[], most: number): string {
  const [first = '', ...words] = wordsOf(name);
  const tidy = (text: string): string => text.replace(/[^\p{L}\p{N}]*…/gu, '…').replace(/…$/, '');
  let rest = tidy(`…${words.map((word) => (shared.includes(word) ? '…' : word)).join('')}`);
  if (lengthOf(rest) >= most) rest = tidy(rest.replace(/(\p{L}{3})\p{L}{2,}[^\p{L}\p{N}]*/gu, '$1…'));
  const start = [...first].slice(0, Math.max(most - lengthOf(rest), 0)).join('');
  return rest ? tidy(start + rest) : name;
}

function clipMiddle(text: string, most: number): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  const tail = Math.floor((most - 1) / 2);
  return `${letters.slice(0, most - 1 - tail).join('')}…${letters.slice(letters.length - tail).join('')}`;
}
