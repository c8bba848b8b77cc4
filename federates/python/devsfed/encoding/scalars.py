"""Numbers, characters and enumerations."""

from __future__ import annotations

import numbers
import re
import struct
from typing import Any

from .octets import Definition, Layout, Misfit, Reader, choices, expected

BYTES = (bytes, bytearray, memoryview)


def basic(definition: Definition) -> Layout:
    """A basic type is described in prose, so what it is has to be told from its name and that prose."""
    name, bits = definition["name"], definition.get("size") or 0
    little = definition.get("endian") == "Little"
    prose = f"{definition.get('encoding', '')} {definition.get('interpretation', '')}".lower()
    if bits <= 0 or bits % 8:
        raise Misfit(f"{name} needs a size that is a whole number of bytes")
    if bits in (32, 64) and re.search("float|double|ieee.*754|-precision", name.lower() + prose):
        return _float(bits // 8, little)
    if bits not in (8, 16, 32, 64):
        return _block(bits // 8)
    unsigned = re.search("unsigned|octet|uint", name.lower()) or re.search(r"unsigned|\[\s*0\s*,", prose)
    signed = not unsigned and (bits > 8 or bool(re.search(r"signed|\[\s*-", prose)))
    return _integer(bits // 8, signed, little)


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _float(size: int, little: bool) -> Layout:
    form = struct.Struct(("<" if little else ">") + ("f" if size == 4 else "d"))

    def write(out: bytearray, value: Any) -> None:
        if not _is_number(value):
            raise expected("a number", value)
        try:
            out += form.pack(float(value))
        except OverflowError:
            raise expected(f"a number that fits {8 * size} bits", value) from None

    return Layout("float", size, write, lambda source: form.unpack(source.take(size))[0])


def _integer(size: int, signed: bool, little: bool) -> Layout:
    code = {1: "b", 2: "h", 4: "i", 8: "q"}[size]
    form = struct.Struct(("<" if little else ">") + (code if signed else code.upper()))
    least = -(1 << 8 * size - 1) if signed else 0
    most = least + (1 << 8 * size) - 1

    def write(out: bytearray, value: Any) -> None:
        if not _is_number(value) or not least <= value <= most or value != int(value):
            raise expected(f"a whole number from {least} to {most}", value)
        out += form.pack(int(value))

    unit = "byte" if size == 1 and not signed else ""
    return Layout("integer", size, write, lambda source: form.unpack(source.take(size))[0], unit)


def _block(size: int) -> Layout:
    """A basic type of a size that no number has."""
    def write(out: bytearray, value: object) -> None:
        if not isinstance(value, BYTES) or len(bytes(value)) != size:
            raise expected(f"{size} bytes", value)
        out += value

    return Layout("bytes", 1 << (size - 1).bit_length(), write, lambda source: source.take(size))


def character(size: int) -> Layout:
    """One UTF-16 code unit. An "ASCII" character may be any of Latin-1, as it may in other encoders."""
    def write(out: bytearray, value: object) -> None:
        if not isinstance(value, str) or len(value) != 1 or ord(value) >> 8 * size:
            raise expected("one ASCII character" if size == 1 else "one 16-bit character", value)
        out += ord(value).to_bytes(size, "big")

    def read(source: Reader) -> str:
        return chr(int.from_bytes(source.take(size), "big"))

    return Layout("text", size, write, read, "character")


def is_boolean(definition: Definition) -> bool:
    """HLAboolean, RPRboolean and their like: false is 0 and true is 1."""
    entries = [(one["name"].lower().removeprefix("hla"), one["values"]) for one in definition["enumerators"]]
    return sorted(entries) == [("false", ["0"]), ("true", ["1"])]


def boolean(base: Layout) -> Layout:
    def write(out: bytearray, value: object) -> None:
        if not isinstance(value, bool):
            raise expected("True or False", value)
        base.write(out, int(value))

    return Layout("boolean", base.boundary, write, lambda source: base.read(source) != 0)


def enumerated(definition: Definition, base: Layout) -> Layout:
    """Real federates send values that are newer than their FOM, so one without a name passes as it is."""
    values: dict[str, object] = {}
    names: dict[object, str] = {}
    for enumerator in definition["enumerators"]:
        for text in enumerator["values"]:
            values.setdefault(enumerator["name"], _literal(text, base))
            names.setdefault(_literal(text, base), enumerator["name"])

    def write(out: bytearray, value: object) -> None:
        if isinstance(value, str) and value in values:
            value = values[value]
        elif not _is_number(value) and base.kind != "text":
            raise expected(f"an enumerator ({choices(values)})", value)
        base.write(out, value)

    def read(source: Reader) -> object:
        value = base.read(source)
        return value if isinstance(value, (list, dict)) else names.get(value, value)

    return Layout("enum", base.boundary, write, read)


def _literal(text: str, base: Layout) -> object:
    if base.kind not in ("integer", "float"):
        return text
    try:
        if re.match("0[xob]", text, re.IGNORECASE):
            return int(text, 0)
        return int(text) if re.fullmatch(r"[-+]?\d+", text) else float(text)
    except ValueError:
        return text
