import type * as Xml2js from 'xml2js';
import { causeOf, InputError, type Place } from '../base/errors.js';
import { requirePackage } from '../base/require.js';
import { warn } from '../base/warnings.js';
import { checkDepth } from './vocabulary.js';

/** An element as xml2js gives it: attributes under `$`, text under `_`, children under their names. */
interface Node {
  $: Record<string, string>;
  _?: string;
  [child: string]: unknown;
}

/** The part of xml2js's tokenizer that gives positions, which xml2js itself drops. */
interface Sax {
  line: number;
  onopentag(tag: { name: string; attributes: Record<string, string> }): void;
  onclosetag(name: string): void;
  onerror(error: Error): void;
}

/** No XML attribute can have these names. */
const LINE = '#line';
const TAG = '#tag';

export class XmlElement {
  constructor(
    private readonly node: Node,
    private readonly file: string,
  ) {}

  get place(): Place {
    return { file: this.file, line: Number(this.node.$[LINE]) };
  }

  get tag(): string {
    return localName(this.node.$[TAG]!);
  }

  get namespace(): string | undefined {
    const [prefix, local] = this.node.$[TAG]!.split(':');
    return this.attribute(local ? `xmlns:${prefix}` : 'xmlns');
  }

  get text(): string | undefined {
    return this.node._?.trim() || undefined;
  }

  /** Those with no prefix. */
  get attributeNames(): string[] {
    return Object.keys(this.node.$).filter((name) => !/^#|:|^xmlns$/.test(name));
  }

  get children(): XmlElement[] {
    return Object.keys(this.node).flatMap((tag) => (tag === '$' || tag === '_' ? [] : this.all(tag)));
  }

  /** Whether it is in another namespace, by its prefix or by a declaration of its own. */
  isForeignTo(root: XmlElement): boolean {
    const prefixOf = ({ node, tag }: XmlElement): string => node.$[TAG]!.slice(0, -tag.length);
    return this.namespace ? this.namespace !== root.namespace : prefixOf(this) !== prefixOf(root);
  }

  /** Whether it has `key`. Rows of `NA` are what editors leave in unused tables, and only others get a warning. */
  isRowWith(key: string, value = this.applicable(key)): boolean {
    if (value !== undefined) return true;
    const filled = ['name', 'dataType', 'representation', 'size', 'value', 'values', 'upperBound', 'rate'];
    if (
      filled.some((property) => this.applicable(property)) ||
      this.all('field').some((one) => one.applicable('name'))
    )
      warn(this.place, `this <${this.tag}> has no ${key}, and is passed over`);
    return false;
  }

  attribute(name: string): string | undefined {
    return this.node.$[name]?.trim() || undefined;
  }

  /** The elements at the end of this path of tags. */
  all(tag: string, ...below: string[]): XmlElement[] {
    const children = ((this.node[tag] ?? []) as Node[]).map((child) => new XmlElement(child, this.file));
    const [next, ...rest] = below;
    return next ? children.flatMap((child) => child.all(next, ...rest)) : children;
  }

  /** A property, which 1516-2000 writes as an XML attribute and later editions as a child element. */
  get(name: string): string | undefined {
    return this.attribute(name) ?? this.all(name)[0]?.text;
  }

  /** Like `get`, for a property where `NA` means that there is none. */
  applicable(name: string): string | undefined {
    const value = this.get(name);
    return value === undefined || /^N\/?A$/i.test(value) ? undefined : value;
  }

  name(): string {
    const name = this.get('name');
    if (!name) throw new InputError(`this <${this.tag}> needs a name`, this.place);
    return name;
  }
}

const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

/** The tokenizer knows only the predefined entities, and never opens a DTD. */
export function parseXml(text: string, file: string): XmlElement {
  const { Parser } = requirePackage('xml2js') as typeof Xml2js;
  const parser = new Parser({ explicitRoot: false });
  const sax = (parser as unknown as { saxParser: Sax }).saxParser;
  const place = (): Place => ({ file, line: sax.line + 1 });
  watch(sax, place);
  let root: Node | null | undefined;
  parser.on('end', (result: Node | null) => (root ??= result));
  try {
    parser.parseString(text);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the XML is not well formed: ${explain(causeOf(error))}`, place());
  }
  if (!root) throw new InputError('the XML has no complete <objectModel> element', place());
  return new XmlElement(root, file);
}

function watch(sax: Sax, place: () => Place): void {
  const { onopentag, onclosetag } = sax;
  let depth = 0;
  let roots = 0;
  sax.onopentag = ({ name, attributes }) => {
    if (depth === 0 && ++roots > 1)
      throw new InputError('a second root element; give each module its own file', place());
    checkDepth(++depth, place());
    attributes[LINE] = String(sax.line + 1);
    attributes[TAG] = name;
    // Elements named like xml2js's own keys would overwrite them.
    onopentag({ name: localName(name).replace(/^[_$]$/, 'unknown'), attributes });
  };
  sax.onclosetag = (name) => {
    depth--;
    onclosetag(name);
  };
  sax.onerror = (error) => {
    throw error;
  };
}

function explain(message: string): string {
  const cause = message.split('\n')[0]!.replace(/\.$/, '').toLowerCase();
  if (cause.includes('entity')) return `${cause}; write "&" as "&amp;" (entities of a DTD are not expanded)`;
  return cause.includes('unclosed root') ? 'the file ends before </objectModel>' : cause;
}
