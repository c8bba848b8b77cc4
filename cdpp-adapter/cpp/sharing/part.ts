/** What a part knows of the other parts, and what its engine must therefore watch. */
import { InputError } from '../../../base/errors.js';
import { compareText } from '../../../base/text.js';
import { type Bond, refusal } from '../../partition.js';
import { type CoupledSpec, ELSEWHERE_KEY, instancesOf } from '../../spec.js';
import type { Built } from '../build.js';
import type { CppModel } from '../choose.js';
import { analyse, type Analysis } from './analysis.js';
import { type Atomic, bondsOf, type Member, membersOf, streamUsers } from './bonds.js';

const atomicsOf = (top: CoupledSpec): Atomic[] => instancesOf(top).filter((model) => model.kind === 'atomic');

/** The atomic models of the other parts. There are none if this is a whole model. */
function atomicsElsewhere(top: CoupledSpec): Atomic[] {
  return top.section.entries
    .filter(({ key }) => key.text === ELSEWHERE_KEY)
    .map(({ key, words }) => {
      const [path, type, section] = words.map(({ text }) => text);
      if (words.length !== 3)
        throw new InputError(`this ${ELSEWHERE_KEY} line is damaged: split the model again`, key.place);
      return { path: path!, type: type!, section: top.sections.get(section!) };
    });
}

/** The sources or the seed may have changed since the split, so the cut is judged again before each run. */
function checkPart(top: CoupledSpec, analysis: Analysis | undefined, seeded: boolean): void {
  const own = atomicsOf(top);
  const paths = new Set(own.map(({ path }) => path));
  const all = [...own, ...atomicsElsewhere(top)].sort((a, b) => compareText(a.path, b.path));
  const cut = bondsOf(analysis, all, seeded).filter(
    ({ members }) => new Set(members.map((path) => paths.has(path))).size > 1,
  );
  if (cut.length > 0)
    throw new InputError(refusal(cut, 'running them in different parts', 'Split the model again'));
}

interface Watch {
  readonly ownsSharedStream: boolean;
  /** For runtime/guard/guard.cpp. */
  readonly text: string;
}

/** `ledger` is a file that the parts of this run have in common. */
function watchOf(top: CoupledSpec, analysis: Analysis, ledger: string): Watch {
  const [own, others] = [membersOf(analysis, atomicsOf(top)), membersOf(analysis, atomicsElsewhere(top))];
  const users = streamUsers([...own, ...others]);
  // Code may choose a random distribution although its section names a constant one. The engine then fails,
  // unless no other part may draw.
  const mayDraw = ({ uses }: Member): boolean => uses.some((use) => /distribution|stock/i.test(use));
  const ownsSharedStream = users.length > 0 ? own.includes(users[0]!) : !others.some(mayDraw);
  const lines = [
    `ledger ${ledger}`,
    ...own.map(({ path }) => `model ${path}`),
    ...others.filter(({ uses }) => uses.includes('files')).map(({ path }) => `opens-files ${path}`),
    ...others.filter(({ uses }) => uses.includes('strtok')).map(({ path }) => `strtok ${path}`),
  ];
  for (const [index, { name, places }] of analysis.variables.entries()) {
    const [here, elsewhere] = [own, others].map((side) =>
      side.find(({ reaches }) => reaches.includes(index)),
    );
    const complaint = elsewhere
      ? `changes the variable ${name} or what it holds, which ${elsewhere.path} uses in another part. Put both in one part`
      : '';
    for (const { offset, size, flag } of places)
      lines.push(`variable ${offset} ${size} ${flag} ${here ? 1 : 0} ${elsewhere ? 1 : 0} ${complaint}`);
  }
  return { ownsSharedStream, text: `${lines.join('\n')}\n` };
}

/** What the atomic models of a whole model share. */
export function bondsIn({ spec, folder }: CppModel, built: Built, seed: number | undefined): Bond[] {
  return bondsOf(analyse(built, folder), atomicsOf(spec), seed !== undefined);
}

/** Refuses a part that must not run apart from the others. With no `ledger` it runs alone, and has nothing to watch. */
export function judgePart(
  { spec, folder }: CppModel,
  built: Built,
  seed: number | undefined,
  ledger: string | undefined,
): Watch | undefined {
  const analysis = analyse(built, folder);
  checkPart(spec, analysis, seed !== undefined);
  return analysis && ledger !== undefined ? watchOf(spec, analysis, ledger) : undefined;
}
