"""What the encoders of all data types share."""

from __future__ import annotations

import re
import reprlib
from typing import Any, Callable, Iterable, Mapping, NamedTuple

#: A data type as the RTI describes it.
Definition = Mapping[str, Any]


class Misfit(Exception):
    """A value or bytes that do not fit. Records and arrays add to the path as it passes through them."""

    path = ""


def expected(what: str, value: object) -> Misfit:
    return Misfit(f"expected {what}, got {'nothing' if value is None else reprlib.repr(value)}")


def choices(names: Iterable[str], most: int = 12) -> str:
    listed = list(names)
    more = f" and {len(listed) - most} more" if len(listed) > most else ""
    return f"choose from {', '.join(listed[:most])}{more}" if listed else "there are none"


def encoding_name(encoding: str) -> str:
    """RPR's drafts, which are still in use, write its encodings with the prefix HLA or with none."""
    return re.sub("^(hla|rpr)", "", encoding.lower())


def round_up(offset: int, boundary: int) -> int:
    return offset + -offset % boundary


def pad(out: bytearray, boundary: int) -> None:
    out += bytes(-len(out) % boundary)


class Reader:
    def __init__(self, data: bytes | memoryview) -> None:
        self.data = memoryview(data)
        self.offset = 0
        self.end = len(data)

    @property
    def left(self) -> int:
        return self.end - self.offset

    def rest(self) -> memoryview:
        return self.data[self.offset:self.end]

    def take(self, size: int) -> bytes:
        if not 0 <= size <= self.left:
            raise Misfit(f"needs {size} bytes at offset {self.offset}, but {self.left} are left")
        self.offset += size
        return bytes(self.data[self.offset - size:self.offset])

    def align(self, boundary: int) -> None:
        """Padding that nothing follows may be missing."""
        self.offset = min(round_up(self.offset, boundary), self.end)

    def count(self) -> int:
        return int.from_bytes(self.take(4), "big")


class Layout(NamedTuple):
    """How one data type lies in a buffer. Whoever calls `write` or `read` has aligned to `boundary`."""

    kind: str
    boundary: int
    write: Callable[[bytearray, Any], None]
    read: Callable[[Reader], Any]
    #: "byte" or "character" if an array of this type is given as bytes or text.
    unit: str = ""
