import { showWarnings } from '../../base/show-warnings.js';
import { hearWarnings } from '../../base/warnings.js';

/** The warnings of some reading, without the folders of their files. */
export function warningsOf(read: () => unknown, most?: number): string[] {
  const lines: string[] = [];
  showWarnings((line) => lines.push(line.replace(/^[^:]*\//, '')), most);
  try {
    read();
  } finally {
    hearWarnings(undefined);
  }
  return lines;
}
