// What the pages of the reference have in common.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path) => readFileSync(ROOT + path, 'utf8');

/** The entries that were found to have no sentence. */
export const undescribed = new Set();

/** A description as Markdown on one line. If there is none, that is noted under the name of the entry. */
export function sentence(text, entry) {
  if (!text?.trim()) undescribed.add(entry);
  const line = (text ?? '').trim().replace(/\s+/g, ' ');
  const escaped = line.replace(/(`[^`]*`)|[<*]/g, (mark, quoted) => quoted ?? `\\${mark}`);
  return /[.?]$/.test(escaped) ? escaped : `${escaped}.`;
}

export const code = (text) => `\`${text.replace(/\s+/g, ' ')}\``;
export const codes = (texts) => texts.map((text) => code(String(text))).join(', ');
export const fenced = (language, text) => `\`\`\`${language}\n${text.trim()}\n\`\`\``;
export const bullets = (lines) => lines.map((line) => `- ${line}`).join('\n');

/** A link to a heading of the same page. */
export const linkTo = (heading) =>
  `[${heading}](#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;

export function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [head, head.map(() => '---'), ...rows].map(line).join('\n') : '';
}

/** Joins paragraphs, which may come in nested lists, and drops the empty ones. */
export function page(title, source, ...paragraphs) {
  const notice = `<!-- Written by "npm run reference" from ${source}. Do not edit. -->`;
  return `${[`# ${title}`, notice, ...paragraphs.flat(Infinity)].filter(Boolean).join('\n\n')}\n`;
}
