import type { ArrayType } from './module.js';
import { expected, type Layout, Misfit, Reader, type Value, within, Writer } from './octets.js';
import { shorten } from './vocabulary.js';

/** RPR's drafts, which are still in use, write its encodings with the prefix HLA or with none. */
export const encodingName = (encoding: string): string => encoding.toLowerCase().replace(/^(hla|rpr)/, '');

const PADDINGS = new Map([
  ['paddingto16array', 2],
  ['paddingto32array', 4],
  ['paddingto64array', 8],
]);

/** The elements of an array, apart from how their number is told. */
interface Run {
  kind: Layout['kind'];
  boundary: number;
  /** Checks the value's type and gives its length. */
  length(value: unknown): number;
  write(out: Writer, value: unknown): void;
  /** Reads to the end of the bytes if there is no count. */
  read(source: Reader, count?: number): Value;
}

export const isPadding = (type: ArrayType): boolean => PADDINGS.has(encodingName(type.encoding ?? ''));

export function paddingLayout(type: ArrayType): Layout {
  const boundary = PADDINGS.get(encodingName(type.encoding!))!;
  return {
    kind: 'bytes',
    boundary: 1,
    isPadding: true,
    write: (out) => out.align(boundary),
    read(source) {
      source.align(boundary);
      return new Uint8Array();
    },
  };
}

/** An array of several dimensions is an array of arrays. */
export function arrayLayout(type: ArrayType, element: Layout): Layout {
  const run = encodingName(type.encoding ?? '').startsWith('unpadded') ? unpaddedRunOf : runOf;
  return (type.cardinality ?? 'Dynamic')
    .split(',')
    .reduceRight((inner, cardinality) => oneDimension(type, cardinality.trim(), run(inner)), element);
}

function oneDimension(type: ArrayType, cardinality: string, run: Run): Layout {
  const [, least = '0', most] = /^\[?\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?\]?$/.exec(cardinality) ?? [];
  const isFixed = /^\d+$/.test(cardinality);
  const bounded = withBounds(run, Number(least), isFixed ? Number(least) : Number(most ?? Infinity));
  switch (encodingName(type.encoding ?? (isFixed ? 'HLAfixedArray' : 'HLAvariableArray'))) {
    case 'fixedarray':
      return isFixed ? fixed(run, Number(least)) : lengthless(bounded);
    case 'variablearray':
      return counted(bounded);
    case 'lengthlessarray':
    case 'lengthlessvararray':
    case 'unpaddedlengthlessvararray':
      return isFixed ? fixed(run, Number(least)) : lengthless(bounded);
    case 'nullterminatedarray':
      return nullTerminated(run);
    default:
      throw new Misfit(
        `${type.name} has an encoding of its own ("${shorten(type.encoding!)}"); send it as bytes`,
      );
  }
}

function withBounds(run: Run, least: number, most: number): Run {
  const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return {
    ...run,
    length(value) {
      const length = run.length(value);
      if (length < least || length > most) throw new Misfit(`expected ${wanted} elements, got ${length}`);
      return length;
    },
  };
}

function counted(run: Run): Layout {
  return {
    kind: run.kind,
    boundary: Math.max(4, run.boundary),
    write(out, value) {
      out.count(run.length(value));
      run.write(out, value);
    },
    read(source) {
      const count = source.count();
      if (count > source.left)
        throw new Misfit(`claims ${count} elements, but ${source.left} bytes are left`);
      return run.read(source, count);
    },
  };
}

/** Text that is shorter than its array is filled up with zeros. */
function fixed(run: Run, count: number): Layout {
  const exact = withBounds(run, count, count);
  return {
    kind: run.kind,
    boundary: run.boundary,
    write(out, value) {
      const full = typeof value === 'string' && run.kind === 'string' ? value.padEnd(count, '\0') : value;
      exact.length(full);
      run.write(out, full);
    },
    read(source) {
      const value = run.read(source, count);
      if (typeof value !== 'string') return value;
      let end = value.length;
      while (value[end - 1] === '\0') end--;
      return value.slice(0, end);
    },
  };
}

function lengthless(run: Run): Layout {
  return {
    kind: run.kind,
    boundary: run.boundary,
    write(out, value) {
      run.length(value);
      run.write(out, value);
    },
    read: (source) => run.read(source),
  };
}

function nullTerminated(run: Run): Layout {
  if (run.kind === 'array' || run.boundary > 1) throw new Misfit('a null-terminated array must hold octets');
  return {
    kind: run.kind,
    boundary: 1,
    write(out, value) {
      const start = out.offset;
      run.length(value);
      run.write(out, value);
      if (out.bytes.subarray(start, out.offset).includes(0)) throw expected('no zero before the end', value);
      out.append(Uint8Array.of(0));
    },
    read(source) {
      const count = source.bytes.subarray(source.offset, source.end).indexOf(0);
      if (count < 0) throw new Misfit('the closing zero is missing');
      const value = run.read(source, count);
      source.take(1);
      return value;
    },
  };
}

function runOf(element: Layout): Run {
  if (element.unit === 'byte') return BYTES;
  return element.unit === 'character' ? text(element.boundary) : elements(element);
}

/** Each element starts where the last one ends, and is aligned from its own start. */
function unpaddedRunOf(element: Layout): Run {
  if (element.unit) return runOf(element);
  const packed = elements({
    kind: element.kind,
    boundary: 1,
    write(out, value) {
      const own = new Writer();
      element.write(own, value);
      out.append(own.bytes.subarray(0, own.offset));
    },
    read(source) {
      const own = new Reader(source.bytes.subarray(source.offset, source.end));
      const value = element.read(own);
      source.take(own.offset);
      return value;
    },
  });
  return { ...packed, boundary: element.boundary };
}

const BYTES: Run = {
  kind: 'bytes',
  boundary: 1,
  length(value) {
    if (!(value instanceof Uint8Array)) throw expected('a Uint8Array', value);
    return value.length;
  },
  write: (out, value) => out.append(value as Uint8Array),
  read: (source, count) => source.copy(count ?? source.left),
};

function text(width: number): Run {
  return {
    kind: 'string',
    boundary: width,
    length(value) {
      if (typeof value !== 'string') throw expected('a string', value);
      return value.length;
    },
    write(out, value) {
      const string = value as string;
      const start = out.claim(string.length * width);
      for (let index = 0; index < string.length; index++) {
        const code = string.charCodeAt(index);
        if (width === 2) out.view.setUint16(start + 2 * index, code);
        else if (code > 0xff) throw expected('ASCII text', value);
        else out.bytes[start + index] = code;
      }
    },
    read(source, count = Math.floor(source.left / width)) {
      let string = '';
      for (let at = source.take(count * width); at < source.offset; at += width) {
        string += String.fromCharCode(width === 2 ? source.view.getUint16(at) : source.bytes[at]!);
      }
      return string;
    },
  };
}

function elements(element: Layout): Run {
  return {
    kind: 'array',
    boundary: element.boundary,
    length(value) {
      if (!Array.isArray(value)) throw expected('an array', value);
      return value.length;
    },
    write(out, value) {
      const items = value as unknown[];
      let index = 0;
      try {
        for (; index < items.length; index++) {
          out.align(element.boundary);
          element.write(out, items[index]);
        }
      } catch (error) {
        throw within(`[${index}]`, error);
      }
    },
    read(source, count) {
      const items: Value[] = [];
      try {
        while (items.length !== count) {
          source.align(element.boundary);
          const start = source.offset;
          if (count === undefined && source.left === 0) break;
          const item = element.read(source);
          // Otherwise a few bytes could stand for any number of elements.
          if (source.offset === start) throw new Misfit('an element takes up no bytes');
          items.push(item);
        }
      } catch (error) {
        throw within(`[${items.length}]`, error);
      }
      return items;
    },
  };
}
