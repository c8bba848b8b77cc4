"""MessagePack without its extension types, as the native protocol uses it."""

from __future__ import annotations

import struct
from typing import Any, Iterator

_CONSTANTS = {0xC0: None, 0xC2: False, 0xC3: True}
_NUMBERS = {code: struct.Struct(">" + letter) for code, letter in zip(range(0xCA, 0xD4), "fdBHIQbhiq")}
#: By code: the type, and the bytes that hold its length.
_SIZED: dict[int, tuple[type, int]] = {
    0xC4: (bytes, 1), 0xC5: (bytes, 2), 0xC6: (bytes, 4), 0xD9: (str, 1), 0xDA: (str, 2), 0xDB: (str, 4),
    0xDC: (list, 2), 0xDD: (list, 4), 0xDE: (dict, 2), 0xDF: (dict, 4),
}


def pack(value: object, out: bytearray) -> None:
    """An integer beyond 32 bits reaches the RTI as a bigint."""
    if value is None:
        out.append(0xC0)
    elif isinstance(value, bool):
        out.append(0xC3 if value else 0xC2)
    elif isinstance(value, int):
        if 0 <= value < 0x80:
            out.append(value)
        else:
            code = 0xCE if 0 <= value < 2**32 else 0xD3
            out.append(code)
            out += _NUMBERS[code].pack(value)
    elif isinstance(value, float):
        out += struct.pack(">Bd", 0xCB, value)
    elif isinstance(value, bytes):
        _begin(0xC5, len(value), out)
        out += value
    elif isinstance(value, str):
        octets = value.encode()
        _begin(0xDA, len(octets), out)
        out += octets
    elif isinstance(value, list):
        _begin(0xDC, len(value), out)
        for member in value:
            pack(member, out)
    elif isinstance(value, dict):
        _begin(0xDE, len(value), out)
        for key, member in value.items():
            pack(key, out)
            pack(member, out)
    else:
        raise TypeError(f"MessagePack cannot hold a {type(value).__name__}")


def _begin(code: int, length: int, out: bytearray) -> None:
    """`code` is that of the form with a 16-bit length; the next has 32 bits."""
    out += struct.pack(">BH", code, length) if length < 2**16 else struct.pack(">BI", code + 1, length)


def unpack_all(data: bytes, position: int = 0) -> Iterator[tuple[Any, int]]:
    """Gives each value, and the bytes that it took."""
    while position < len(data):
        value, end = _unpack(data, position)
        if end > len(data):
            raise ValueError("it is cut short")
        yield value, end - position
        position = end


def _unpack(data: bytes, position: int) -> tuple[Any, int]:
    code = data[position]
    position += 1
    kind: type
    if code < 0x80:
        return code, position
    if code >= 0xE0:
        return code - 0x100, position
    if code < 0xA0:
        kind, length = dict if code < 0x90 else list, code & 0x0F
    elif code < 0xC0:
        kind, length = str, code & 0x1F
    elif code in _CONSTANTS:
        return _CONSTANTS[code], position
    elif code in _NUMBERS:
        number = _NUMBERS[code]
        return number.unpack_from(data, position)[0], position + number.size
    elif code in _SIZED:
        kind, size = _SIZED[code]
        length = int.from_bytes(data[position:position + size], "big")
        position += size
    else:
        raise ValueError("it holds an extension type")
    if kind is bytes or kind is str:
        octets = data[position:position + length]
        return octets if kind is bytes else octets.decode(errors="replace"), position + length
    members = []
    for _ in range(2 * length if kind is dict else length):
        # Most members are handles, which are not worth a call.
        member = data[position]
        if member < 0x80:
            position += 1
        else:
            member, position = _unpack(data, position)
        members.append(member)
    return members if kind is list else dict(zip(members[::2], members[1::2])), position
