/** Which atomic models of a model have to run in one process. */
import type { Bond } from '../../partition.js';
import type { Section } from '../../sections.js';
import { RANDOM_DISTRIBUTIONS } from '../../spec.js';
import type { Analysis, Footprint } from './analysis.js';
import type { Service } from './library.js';

export interface Atomic {
  readonly path: string;
  readonly type: string;
  readonly section: Section | undefined;
}

export interface Member extends Atomic, Footprint {}

/** Of a type that is not registered. The engine says so when it starts. */
const NOTHING: Footprint = { reaches: [], writes: [], uses: [], usesInConstructor: [], usesLater: [] };

export function membersOf({ types }: Analysis, atomics: readonly Atomic[]): Member[] {
  const known = new Map(Object.entries(types));
  return atomics.map(({ path, type, section }) => ({ path, type, section, ...(known.get(type) ?? NOTHING) }));
}

const has = (services: readonly Service[], ...wanted: Service[]): boolean =>
  wanted.some((service) => services.includes(service));

/** A section that names no distribution leaves the choice to the code, so that may be a random one. */
function hasOnlyConstants({ section }: Atomic): boolean {
  const words = section?.entries.flatMap((entry) => entry.words.map(({ text }) => text)) ?? [];
  return words.includes('constant') && !words.some((word) => RANDOM_DISTRIBUTIONS.includes(word));
}

function draws(member: Member, services: readonly Service[]): boolean {
  return has(services, 'random') || (has(services, 'distribution', 'stock') && !hasOnlyConstants(member));
}

/**
 * Those that need the stream that all share in a run without a seed. Each new distribution restarts it, which
 * matters only if numbers have been drawn by then.
 */
export function streamUsers(members: readonly Member[]): Member[] {
  if (!members.some((member) => draws(member, member.uses))) return [];
  const drawnEarly = members.some((member) =>
    draws(
      member,
      member.usesInConstructor.filter((service) => service !== 'stock'),
    ),
  );
  const namesOne = members.some(({ section }) =>
    section?.entries.some(({ words }) =>
      ['constant', ...RANDOM_DISTRIBUTIONS].includes(words[0]?.text ?? ''),
    ),
  );
  return members.filter(
    (member) =>
      draws(member, member.uses) ||
      has(member.usesLater, 'newDistribution') ||
      ((drawnEarly || !namesOne) && has(member.uses, 'newDistribution', 'stock')),
  );
}

export function bondsOf(analysis: Analysis | undefined, atomics: readonly Atomic[], seeded: boolean): Bond[] {
  const bond = (members: readonly Atomic[], shared: string, remedy?: string): Bond[] =>
    members.length > 1 ? [{ members: members.map(({ path }) => path), shared, remedy }] : [];
  if (!analysis)
    return bond(
      atomics,
      'a program that devsfed can check for shared variables only on 64-bit Linux, without -s or -flto',
    );
  const members = membersOf(analysis, atomics);
  const users = (...services: Service[]): Member[] => members.filter(({ uses }) => has(uses, ...services));
  const written = new Set(members.flatMap(({ writes }) => writes));
  return [
    ...[...written].flatMap((index) =>
      bond(
        members.filter(({ reaches }) => reaches.includes(index)),
        `the variable ${analysis.variables[index]!.name}`,
      ),
    ),
    ...bond(
      seeded ? [] : streamUsers(members),
      'the random stream',
      'give --seed, so that each atomic model has a stream of its own',
    ),
    ...bond(users('mrand48'), 'the stream of mrand48'),
    ...bond(users('setenv').length > 0 ? users('setenv', 'getenv') : [], 'the environment variables'),
  ];
}
