"""Arrays, which are lists, bytes or text."""

from __future__ import annotations

import math
import re
from typing import Any, Callable, NamedTuple, Optional, Sequence

from .octets import Definition, Layout, Misfit, Reader, encoding_name, expected, pad
from .scalars import BYTES

PADDINGS = {"paddingto16array": 2, "paddingto32array": 4, "paddingto64array": 8}
_LENGTHLESS = ("fixedarray", "lengthlessarray", "lengthlessvararray", "unpaddedlengthlessvararray")


class _Run(NamedTuple):
    """The elements of an array, apart from how their number is told."""

    kind: str
    boundary: int
    #: Checks the value's type and gives its length.
    length: Callable[[Any], int]
    write: Callable[[bytearray, Any], None]
    #: Reads to the end of the bytes if there is no count.
    read: Callable[[Reader, Optional[int]], Any]


def padding(boundary: int) -> Layout:
    def read(source: Reader) -> bytes:
        source.align(boundary)
        return b""

    return Layout("padding", 1, lambda out, _: pad(out, boundary), read)


def array(definition: Definition, element: Layout) -> Layout:
    """An array of several dimensions is a list of lists."""
    unpadded = encoding_name(definition.get("encoding", "")).startswith("unpadded")
    for cardinality in reversed(definition.get("cardinality", "Dynamic").split(",")):
        if element.unit:
            run = _octets() if element.unit == "byte" else _text(element.boundary)
        else:
            run = _elements(_unaligned(element) if unpadded else element)._replace(boundary=element.boundary)
        element = _dimension(definition, cardinality.strip(), run)
    return element


def _dimension(definition: Definition, cardinality: str, run: _Run) -> Layout:
    bounds = re.fullmatch(r"\[?\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?\]?", cardinality)
    least = int(bounds[1]) if bounds else 0
    is_fixed = cardinality.isdecimal()
    most = least if is_fixed else int(bounds[2]) if bounds and bounds[2] else math.inf
    encoding = definition.get("encoding", "HLAfixedArray" if is_fixed else "HLAvariableArray")
    name = encoding_name(encoding)
    if name in _LENGTHLESS:
        return _fixed(run, least) if is_fixed else _lengthless(run, least, most)
    if name == "variablearray":
        return _counted(run, least, most)
    if name == "nullterminatedarray":
        return _null_terminated(run)
    raise Misfit(f'{definition["name"]} has an encoding of its own ("{encoding[:40]}"); send it as bytes')


def _within(length: int, least: int, most: float) -> int:
    if not least <= length <= most:
        wanted = least if least == most else f"at least {least}" if most == math.inf else f"{least} to {most}"
        raise Misfit(f"expected {wanted} elements, got {length}")
    return length


def _counted(run: _Run, least: int, most: float) -> Layout:
    def write(out: bytearray, value: object) -> None:
        out += _within(run.length(value), least, most).to_bytes(4, "big")
        run.write(out, value)

    def read(source: Reader) -> object:
        count = source.count()
        if count > source.left:
            raise Misfit(f"claims {count} elements, but {source.left} bytes are left")
        return run.read(source, count)

    return Layout(run.kind, max(4, run.boundary), write, read)


def _fixed(run: _Run, count: int) -> Layout:
    """Text that is shorter than its array is filled up with zeros."""
    def write(out: bytearray, value: Any) -> None:
        if run.kind == "text":
            missing = count - run.length(value)
            value += "\0" * missing
        _within(run.length(value), count, count)
        run.write(out, value)

    def read(source: Reader) -> object:
        value = run.read(source, count)
        return value.rstrip("\0") if run.kind == "text" else value

    return Layout(run.kind, run.boundary, write, read)


def _lengthless(run: _Run, least: int, most: float) -> Layout:
    def write(out: bytearray, value: object) -> None:
        _within(run.length(value), least, most)
        run.write(out, value)

    return Layout(run.kind, run.boundary, write, lambda source: run.read(source, None))


def _null_terminated(run: _Run) -> Layout:
    if run.kind == "list" or run.boundary > 1:
        raise Misfit("a null-terminated array must hold octets")

    def write(out: bytearray, value: object) -> None:
        start = len(out)
        run.length(value)
        run.write(out, value)
        if 0 in out[start:]:
            raise expected("no zero before the end", value)
        out.append(0)

    def read(source: Reader) -> object:
        count = bytes(source.rest()).find(0)
        if count < 0:
            raise Misfit("the closing zero is missing")
        value = run.read(source, count)
        source.take(1)
        return value

    return Layout(run.kind, 1, write, read)


def _unaligned(element: Layout) -> Layout:
    """Each element starts where the last one ends, and is aligned from its own start."""
    def write(out: bytearray, value: object) -> None:
        own = bytearray()
        element.write(own, value)
        out += own

    def read(source: Reader) -> object:
        own = Reader(source.rest())
        value = element.read(own)
        source.offset += own.offset
        return value

    return Layout(element.kind, 1, write, read)


def _octets() -> _Run:
    def length(value: object) -> int:
        if not isinstance(value, BYTES):
            raise expected("bytes", value)
        return len(bytes(value))

    return _Run("bytes", 1, length, lambda out, value: out.extend(bytes(value)),
                lambda source, count: source.take(source.left if count is None else count))


def _text(width: int) -> _Run:
    """Lengths count UTF-16 code units, so a character beyond 16 bits counts twice."""
    charset = "latin-1" if width == 1 else "utf-16-be"

    def encode(value: object) -> bytes:
        if not isinstance(value, str):
            raise expected("a string", value)
        try:
            return value.encode(charset, "surrogatepass")
        except UnicodeEncodeError:
            raise expected("ASCII text", value) from None

    def read(source: Reader, count: int | None) -> str:
        units = source.left // width if count is None else count
        return source.take(units * width).decode(charset, "surrogatepass")

    return _Run("text", width, lambda value: len(encode(value)) // width,
                lambda out, value: out.extend(encode(value)), read)


def _elements(element: Layout) -> _Run:
    def length(value: object) -> int:
        if not isinstance(value, Sequence) or isinstance(value, (str, *BYTES)):
            raise expected("a list", value)
        return len(value)

    def write(out: bytearray, items: Sequence[object]) -> None:
        for index, item in enumerate(items):
            try:
                pad(out, element.boundary)
                element.write(out, item)
            except Misfit as misfit:
                misfit.path = f"[{index}]{misfit.path}"
                raise

    def read(source: Reader, count: int | None) -> list[object]:
        items: list[object] = []
        try:
            while len(items) != count:
                source.align(element.boundary)
                start = source.offset
                if count is None and source.left == 0:
                    break
                item = element.read(source)
                # Otherwise a few bytes could stand for any number of elements.
                if source.offset == start:
                    raise Misfit("an element takes up no bytes")
                items.append(item)
        except Misfit as misfit:
            misfit.path = f"[{len(items)}]{misfit.path}"
            raise
        return items

    return _Run("list", element.boundary, length, write, read)
