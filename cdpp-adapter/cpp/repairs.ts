import type { Diagnostic } from './diagnostics.js';

const CLASH =
  /is ambiguous|redeclared as (a )?different kind|redefinition of|conflicting declaration|conflicts with|ambiguating new|previous declaration/;
const UNKNOWN_NAME =
  /was not declared|has not been declared|does not name a (template )?type|undeclared identifier|unknown type name|no template named/;

/**
 * What old sources need beyond the prelude. They were written for a compiler with no namespace std and for
 * smaller headers, and which of the two hurts shows only in today's compiler's errors.
 */
export class Repairs {
  standard = '-std=gnu++14';
  private opensStd = false;
  /** Users' global names that our headers, or the standard ones, have too. */
  private readonly renamed = new Set<string>();

  /** The lines between the prelude and the user's source. */
  get preamble(): string[] {
    return [
      ...(this.opensStd ? ['using namespace std;'] : []),
      // A helper file may have a test program of its own.
      ...['main', ...this.renamed].map((name) => `#define ${name} devsfed_own_${name}`),
    ];
  }

  /** Returns whether these errors gave a reason to compile again. */
  learnFrom(errors: readonly Diagnostic[]): boolean {
    const before = this.state();
    for (const { text, notesForeign, notesOwn } of errors) {
      const name = /'[^'(]*?(\w+)\s*[[(']/.exec(text)?.[1];
      const isOwn = notesOwn || !text.includes('is ambiguous');
      if (name && !name.startsWith('devsfed') && CLASH.test(text) && notesForeign && isOwn)
        this.renamed.add(name);
      if (/(namespace|member of) 'std'/.test(text)) this.standard = '-std=gnu++17';
    }
    if (this.state() === before && errors[0] && UNKNOWN_NAME.test(errors[0].text)) this.opensStd = true;
    return this.state() !== before;
  }

  private state(): string {
    return [this.standard, ...this.preamble].join('\n');
  }
}
