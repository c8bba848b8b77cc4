// The entries of an HLA 1.3 OMT file.
import { InputError } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import { entries, keyword, type List, warnOfEntry } from './lists.js';

const VALUE = 'datatype cardinality units resolution accuracy accuracycondition description';
const DELIVERY = 'routingspace deliverycategory messageordering';

/** What each entry may hold. Any other holds only words. */
const CONTENTS = new Map(
  Object.entries({
    objectmodel: `name versionnumber type purpose applicationdomain sponsororgname pochonorificname pocfirstname
      poclastname pocorgname pocphone pocemail modificationdate momversion fedname description
      class interaction complexdatatype enumerateddatatype routingspace note`,
    class: 'id name momclass pscapabilities description superclass attribute',
    attribute: `name momattribute ${VALUE} updatetype updatecondition transferaccept updatereflect ${DELIVERY}`,
    interaction: `id name mominteraction isrtype description superinteraction parameter ${DELIVERY}`,
    parameter: `name momparameter ${VALUE}`,
    complexdatatype: 'name momcomplexdatatype description complexcomponent',
    complexcomponent: `fieldname ${VALUE}`,
    enumerateddatatype: 'name momenumerateddatatype description autosequence startvalue enumeration',
    enumeration: 'enumerator representation description',
    routingspace: 'name description dimension',
    note: 'notenumber notetext',
  }).map(([name, words]) => [name, new Set(words.split(/\s+/))]),
);

export function warnOfStrayEntries(list: List): void {
  const seen = new Set<string>();
  for (const entry of list.lists) {
    const word = keyword(entry);
    if (!CONTENTS.get(keyword(list))?.has(word)) warnOfEntry(entry, list);
    else if (word === 'dimension') continue;
    else if (seen.has(word) && !CONTENTS.has(word))
      warn(entry.place, `"(${entry.words[0]}" is given again: the first counts`);
    else warnOfStrayEntries(entry);
    seen.add(word);
  }
}

/** The value of `(word value)`, without the numbers of notes that may follow it. */
export function property(list: List, word: string): string | undefined {
  const value = entries(list, word)[0]?.words[1]?.trim();
  return value && !/^N\/?A$/i.test(value) ? value : undefined;
}

export function required(list: List, word: string): string {
  const value = entries(list, word.toLowerCase())[0]?.words[1]?.trim();
  if (!value) throw new InputError(`this ${list.words[0]} needs (${word} ...)`, list.place);
  return value;
}
