"""Converts between plain values and the bytes of a FOM's data types."""

from __future__ import annotations

from typing import Any, Iterable

from . import arrays, records, scalars
from .octets import Definition, Layout, Misfit, Reader, encoding_name, round_up

__all__ = ["Codec", "DataTypes", "EncodingError"]

_MAX_DEPTH = 200


class EncodingError(ValueError):
    """A value or bytes that do not fit a data type, or a data type that cannot be encoded."""


class Codec:
    """Converts between plain values and the bytes of one data type of a FOM."""

    def __init__(self, name: str, layout: Layout) -> None:
        #: The name of the data type.
        self.name = name
        self._layout = layout

    def encode(self, value: object) -> bytes:
        """Gives the bytes of a value. It raises EncodingError if the value does not fit the data type."""
        out = bytearray()
        try:
            self._layout.write(out, value)
        except Misfit as misfit:
            raise EncodingError(f"cannot encode {self.name}{misfit.path}: {misfit}") from None
        return bytes(out)

    def decode(self, data: bytes) -> Any:
        """Gives the value that the bytes hold. It raises EncodingError if they do not fit the data type."""
        source = Reader(data)
        try:
            value = self._layout.read(source)
            # Some encoders pad the end. More than that means that the sender had another type in mind.
            if len(data) > round_up(source.offset, self._layout.boundary):
                raise Misfit(f"{source.left} bytes are left over")
        except Misfit as misfit:
            raise EncodingError(f"cannot decode {self.name}{misfit.path}: {misfit}") from None
        return value


class DataTypes:
    """The data types of a federation, as the RTI describes them."""

    def __init__(self, definitions: Iterable[Definition]) -> None:
        self._definitions = {definition["name"]: definition for definition in definitions}
        self._layouts = {"HLAASCIIchar": scalars.character(1), "HLAunicodeChar": scalars.character(2)}
        self._open: set[str] = set()

    def codec(self, name: str) -> Codec:
        try:
            return Codec(name, self._layout(name, name))
        except Misfit as misfit:
            raise EncodingError(f"cannot use data type {name}: {misfit}") from None

    def _layout(self, name: str | None, user: str) -> Layout:
        if name is None:
            raise Misfit(f"{user} names no data type")
        if name in self._layouts:
            return self._layouts[name]
        if name not in self._definitions:
            raise Misfit(f"no module defines {name}; add the module that does")
        if name in self._open:
            raise Misfit(f"{name} contains itself")
        if len(self._open) >= _MAX_DEPTH:
            raise Misfit(f"it is nested over {_MAX_DEPTH} levels deep")
        self._open.add(name)
        try:
            return self._layouts.setdefault(name, self._compile(self._definitions[name]))
        finally:
            self._open.remove(name)

    def _compile(self, definition: Definition) -> Layout:
        kind, name = definition["kind"], definition["name"]
        if kind == "basic":
            return scalars.basic(definition)
        if kind == "array":
            boundary = arrays.PADDINGS.get(encoding_name(definition.get("encoding", "")))
            if boundary:
                return arrays.padding(boundary)
            return arrays.array(definition, self._layout(definition.get("dataType"), name))
        if kind == "fixedRecord":
            return records.fixed_record([self._field(name, one["name"], one) for one in definition["fields"]])
        if kind == "variantRecord":
            return self._variant(definition)
        base = self._layout(definition.get("representation"), name)
        if kind == "simple":
            return base
        if scalars.is_boolean(definition):
            return scalars.boolean(base)
        return scalars.enumerated(definition, base)

    def _field(self, owner: str, name: str, entry: Definition) -> records.Field:
        path = f"{owner}.{name}"
        layout = self._layout(entry.get("dataType"), path)
        encoding = self._definitions.get(entry["dataType"], {}).get("encoding", "")
        size = records.RPR_SIZES.get(path) if "lengthless" in encoding.lower() else None
        return records.Field(name, layout, size)

    def _variant(self, definition: Definition) -> Layout:
        name = definition["name"]
        discriminant = self._field(name, definition.get("discriminant", "discriminant"), definition)
        enumeration = self._definitions.get(definition["dataType"], {})
        cases: dict[object, records.Field | None] = {}
        for one in definition["alternatives"]:
            field = self._field(name, one.get("name", "value"), one) if "dataType" in one else None
            cases.update(dict.fromkeys(records.selectors(one["enumerator"], enumeration), field))
        return records.variant_record(definition, discriminant, cases)
