/** The edition of the standard that a client follows: HLA 1.3, IEEE 1516-2010 (Evolved) or IEEE 1516-2025 (HLA 4). */
export type Edition = 1.3 | 2010 | 2025;

/** The older edition that a client states in the additional settings of `connect`, if any. */
export function editionIn(additionalSettings: string): Edition | undefined {
  const stated = /(?:^|[\n,])\s*API\.version=(IEEE 1516-2010|HLA 1\.3)/.exec(additionalSettings)?.[1];
  if (stated === undefined) return undefined;
  return stated === 'HLA 1.3' ? 1.3 : 2010;
}
