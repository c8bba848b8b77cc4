"""Encodes and decodes the cases on standard input. A result is null where the encoders refuse."""

import json
import math
import sys
from typing import Any, Callable

from devsfed.encoding import DataTypes, EncodingError

TAGS: dict[str, Callable[[str], object]] = {"$bytes": bytes.fromhex, "$int": int, "$float": float}


def revive(entries: dict[str, Any]) -> object:
    return next((read(entries[tag]) for tag, read in TAGS.items() if tag in entries), entries)


def comparable(value: object) -> object:
    if isinstance(value, bytes):
        return {"$bytes": value.hex()}
    if isinstance(value, float) and not math.isfinite(value):
        return {"$float": json.dumps(value)}
    if isinstance(value, (int, float)) and not isinstance(value, bool) and value == int(value):
        return {"$int": str(int(value))}
    if isinstance(value, dict):
        return {key: comparable(one) for key, one in value.items()}
    return [comparable(one) for one in value] if isinstance(value, list) else value


def attempt(name: str, verb: str, given: object) -> object:
    try:
        return comparable(getattr(types.codec(name), verb)(given))
    except EncodingError:
        return None


definitions, cases = json.loads(sys.stdin.buffer.read(), object_hook=revive)
types = DataTypes(definitions)
print(json.dumps([attempt(*case) for case in cases]))
