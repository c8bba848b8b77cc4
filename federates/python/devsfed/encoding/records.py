"""Fixed and variant records, which are dicts."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Mapping, NamedTuple, Optional

from .octets import Definition, Layout, Misfit, Reader, encoding_name, expected, pad
from .scalars import is_boolean

Record = Mapping[str, Any]

#: RPR's two lengthless arrays that something follows. Only its prose says which field has their length.
RPR_SIZES: dict[str, Callable[[Record], int]] = {
    "SilentEntityStruct.EntityAppearance": lambda record: 4 * int(record["NumberOfAppearanceRecords"]),
    "SphericalHarmonicAntennaStruct.Coefficients": lambda record: 4 * (int(record["Order"]) + 1) ** 2,
}


class Field(NamedTuple):
    name: str
    layout: Layout
    #: In bytes, where earlier fields of the record tell it.
    size: Optional[Callable[[Record], int]]

    def write(self, out: bytearray, record: Record) -> None:
        try:
            pad(out, self.layout.boundary)
            start = len(out)
            self.layout.write(out, record.get(self.name))
            written = len(out) - start
            if self.size and self.size(record) != written:
                raise Misfit(f"has {written} bytes, but the fields before it call for {self.size(record)}")
        except Misfit as misfit:
            misfit.path = f".{self.name}{misfit.path}"
            raise

    def read(self, source: Reader, record: dict[str, Any]) -> None:
        try:
            source.align(self.layout.boundary)
            value = self.layout.read(Reader(source.take(self.size(record))) if self.size else source)
        except Misfit as misfit:
            misfit.path = f".{self.name}{misfit.path}"
            raise
        if self.layout.kind != "padding":
            record[self.name] = value


def _as_record(value: object) -> Record:
    if not isinstance(value, Mapping):
        raise expected("a dict", value)
    return value


def _widest(fields: Iterable[Field | None]) -> int:
    return max((field.layout.boundary for field in fields if field), default=1)


def fixed_record(fields: list[Field]) -> Layout:
    def write(out: bytearray, value: object) -> None:
        record = _as_record(value)
        for field in fields:
            field.write(out, record)

    def read(source: Reader) -> Record:
        record: dict[str, Any] = {}
        for field in fields:
            field.read(source, record)
        return record

    return Layout("record", _widest(fields), write, read)


def selectors(enumerator: str, discriminant: Definition) -> list[object]:
    """The plain values that select an alternative. `[A .. C]` is a stretch of the enumeration as listed."""
    names = [one["name"] for one in discriminant.get("enumerators", [])]
    keys: list[str] = []
    for part in (part.strip() for part in enumerator.split(",")):
        if not (part.startswith("[") and part.endswith("]")):
            keys.append(part)
            continue
        ends = [end.strip() for end in part[1:-1].split("..")]
        if ends[0] not in names or ends[-1] not in names:
            raise Misfit(f"the range {part} names an unknown enumerator")
        keys += names[names.index(ends[0]):names.index(ends[-1]) + 1]
    truths = ("true", "false") if names and is_boolean(discriminant) else ()
    return [key.lower().endswith("true") if key.lower().endswith(truths) else key for key in keys]


def variant_record(definition: Definition, discriminant: Field, cases: dict[object, Field | None]) -> Layout:
    """The value is a dict with the discriminant and the alternative that it selects, if there is one."""
    encoding = definition.get("encoding", "HLAvariantRecord")
    widest = _widest(cases.values())
    known = encoding_name(encoding)
    boundary = {
        "variantrecord": widest,
        "extendablevariantrecord": 8,
        "extendedvariantrecord": max(4, widest),
        "exthlavariantrecord": max(4, widest),
    }.get(known, 0)
    if not boundary:
        raise Misfit(f'{definition["name"]} has an encoding of its own ("{encoding}"); send it as bytes')
    # The alternative's length comes first, so that a reader can pass over one that it does not know.
    sized = known != "variantrecord"

    def choose(key: object) -> Field | None:
        return cases[key] if isinstance(key, (str, bool)) and key in cases else cases.get("HLAother")

    def write(out: bytearray, value: object) -> None:
        record = _as_record(value)
        start = len(out)
        discriminant.write(out, record)
        key = record.get(discriminant.name)
        if not isinstance(key, str) or key not in cases:
            # An enumerator given by number selects as its name does.
            key = discriminant.layout.read(Reader(bytes(out[start:])))
        if sized:
            pad(out, 4)
            out += bytes(4)
        after_length = len(out)
        pad(out, boundary)
        start = len(out)
        if field := choose(key):
            field.write(out, record)
        if sized:
            out[after_length - 4:after_length] = (len(out) - start).to_bytes(4, "big")

    def read(source: Reader) -> Record:
        record: dict[str, Any] = {}
        discriminant.read(source, record)
        end = source.end
        if sized:
            source.align(4)
            length = source.count()
            source.align(boundary)
            source.take(length)
            source.offset, source.end = source.offset - length, source.offset
        source.align(boundary)
        if field := choose(record.get(discriminant.name)):
            field.read(source, record)
        if sized:
            source.offset, source.end = source.end, end
        return record

    return Layout("record", max(discriminant.layout.boundary, boundary), write, read)
