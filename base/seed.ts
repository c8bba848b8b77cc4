/** A run's seed is a whole number within this of 0, so that a double holds it exactly. */
export const LARGEST_SEED = 1e15;

export const SEED_FORM = `a whole number from ${-LARGEST_SEED} to ${LARGEST_SEED}`;

export const isSeed = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= LARGEST_SEED;
