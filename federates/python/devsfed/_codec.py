"""Turns arguments into what the native protocol carries, and results and callbacks back."""

from __future__ import annotations

import numbers
import operator
import os
import re
from typing import Any, Callable, Iterable

from . import _table, enums, exceptions, records
from ._msgpack import pack

_MAX_CALL_BYTES = 64 * 2**20
_TIME_KINDS = ("time", "interval", "timeQuery")
_Convert = Callable[[Any], Any]


class Service:
    def __init__(self, name: str, number: int, result: str, specs: list[str]) -> None:
        self.name = name
        self.number = number
        self.result = result
        self.names = [spec.partition(":")[0] for spec in specs]
        self.kinds = [spec.partition(":")[2].rstrip("?") for spec in specs]
        self.optional = [spec.endswith("?") for spec in specs]

    def argument(self, name: str, args: Any) -> Any:
        return args[self.names.index(name)] if name in self.names else None


CALLS = {name: Service(name, *row) for name, row in _table.CALLS.items()}
CALLBACKS = {row[0]: Service(name, *row) for name, row in _table.CALLBACKS.items()}


def _only(kind: type) -> _Convert:
    def check(value: object) -> object:
        if not isinstance(value, kind):
            raise TypeError(f"it must be a {kind.__name__}, not {type(value).__name__}")
        return value
    return check


def _unsigned(value: Any) -> int:
    number = operator.index(value)
    if not 0 <= number < 2**32:
        raise ValueError(f"{number} is not from 0 to 2**32 - 1")
    return number


def _real(value: Any) -> float:
    if not isinstance(value, numbers.Number):
        raise TypeError(f"it must be a number, not {type(value).__name__}")
    number: Any = value
    return float(number)


def _integer_time(value: Any) -> float:
    """Whether any other number is a time is for the RTI to say."""
    return int(value) if isinstance(value, numbers.Integral) and abs(int(value)) < 2**63 else _real(value)


def _bytes(value: Any) -> bytes:
    return value if isinstance(value, bytes) else bytes(memoryview(value))


def _each(convert: _Convert) -> _Convert:
    def convert_all(values: Iterable[object]) -> list[object]:
        if isinstance(values, (str, bytes, records.FomFile)):
            raise TypeError("it must be a list")
        return [convert(value) for value in values]
    return convert_all


def _module(source: records.FomSource) -> dict[str, object]:
    if isinstance(source, records.FomFile):
        return {"name": source.name, "content": _bytes(source.content)}
    with open(os.fspath(source), "rb") as file:
        return {"name": os.path.basename(source), "content": file.read()}


def _camel(name: str) -> str:
    return re.sub("_(.)", lambda match: match[1].upper(), name)


def _fields(record: Any) -> dict[str, object]:
    return {_camel(name): value for name, value in record._asdict().items()}


def _record(kind: Any, **converters: _Convert) -> _Convert:
    fields = [(_camel(name), converters.get(name, _same)) for name in kind._fields]
    return lambda given: kind(*(convert(given[key]) for key, convert in fields))


def _same(value: object) -> object:
    return value


_handles = _each(_unsigned)

_TO_WIRE: dict[str, _Convert] = {
    "text": _only(str),
    "texts": _each(_only(str)),
    "boolean": _only(bool),
    "unsigned": _unsigned,
    "bytes": _bytes,
    "handle": _unsigned,
    "handles": _handles,
    "values": lambda values: {_unsigned(handle): _bytes(value) for handle, value in values.items()},
    # It may exceed 32 bits, and must not arrive as a bigint.
    "retraction": lambda handle: float(operator.index(handle)),
    "modules": _each(_module),
    "module": _module,
    "real": _real,
    "reals": _each(_real),
    "rangeBounds": lambda bounds: _fields(records.RangeBounds(*_handles(bounds))),
    "attributesAndRegions": _each(
        lambda pair: {"attributes": _handles(pair[0]), "regions": _handles(pair[1])}
    ),
    "configuration": _fields,
    "credentials": _fields,
    "serviceGroup": enums.ServiceGroup,
    "orderType": enums.OrderType,
    "resignAction": enums.ResignAction,
}

#: The standard's exception for a value of another shape, where it has one.
_REFUSALS = {
    "time": exceptions.InvalidLogicalTime,
    "interval": exceptions.InvalidLookahead,
    "retraction": exceptions.InvalidMessageRetractionHandle,
    "modules": exceptions.CouldNotOpenFOM,
    "module": exceptions.CouldNotOpenMIM,
    "rangeBounds": exceptions.InvalidRangeBound,
    "credentials": exceptions.InvalidCredentials,
    "serviceGroup": exceptions.InvalidServiceGroup,
    "orderType": exceptions.InvalidOrderType,
    "resignAction": exceptions.InvalidResignAction,
}

_FROM_WIRE: dict[str, _Convert] = {
    "retraction": int,
    "real": float,
    "rangeBounds": _record(records.RangeBounds),
    "orderType": enums.OrderType,
    "resignAction": enums.ResignAction,
    "synchronizationFailure": enums.SynchronizationFailure,
    "saveFailure": enums.SaveFailure,
    "restoreFailure": enums.RestoreFailure,
    "saveStatuses": _each(_record(records.FederateSaveStatus, save_status=enums.SaveStatus)),
    "restoreStatuses": _each(_record(records.FederateRestoreStatus, restore_status=enums.RestoreStatus)),
    "configurationResult": _record(records.ConfigurationResult),
    "conveyedRegions": _each(_each(_record(records.ConveyedRange))),
    "joinResult": _record(records.JoinResult),
    "federations": _each(_record(records.FederationInformation)),
    "members": _each(_record(records.MemberInformation)),
}

#: By callback: the place and kind of each argument that does not stay as it is on the wire.
_CONVERTED = {
    number: [(index, kind) for index, kind in enumerate(service.kinds) if kind in (*_FROM_WIRE, *_TIME_KINDS)]
    for number, service in CALLBACKS.items()
}


class Codec:
    """Times are floats, or ints once the federate has joined a federation with HLAinteger64Time."""

    def __init__(self) -> None:
        self.integer_time = False

    def encode(self, service: Service, args: Iterable[object]) -> bytearray:
        item: list[object] = [service.number]
        time = _integer_time if self.integer_time else _real
        for name, kind, optional, value in zip(service.names, service.kinds, service.optional, args):
            convert = time if kind in _TIME_KINDS else _TO_WIRE[kind]
            try:
                item.append(None if optional and value is None else convert(value))
            except (TypeError, ValueError, AttributeError, LookupError, OverflowError, OSError) as error:
                refusal = _REFUSALS.get(kind, exceptions.RTIinternalError)
                raise refusal(f"{service.name}: {name}: {error}") from None
        out = bytearray()
        pack(item, out)
        if len(out) > _MAX_CALL_BYTES:
            raise exceptions.RTIinternalError(f"{service.name} is over the limit of 64 MiB for one call")
        return out

    def decode(self, kind: str, value: Any) -> Any:
        if value is None:
            return None
        if kind in _TIME_KINDS:
            return value if self.integer_time else float(value)
        return _FROM_WIRE.get(kind, _same)(value)

    def arguments(self, service: Service, values: list[object]) -> list[Any]:
        count = len(service.kinds)
        args = values[:count] + [None] * (count - len(values))
        for index, kind in _CONVERTED[service.number]:
            args[index] = self.decode(kind, args[index])
        return args


def exception(name: str, text: str) -> exceptions.RtiException:
    kind: type[exceptions.RtiException] = getattr(exceptions, name, exceptions.RTIinternalError)
    return kind(text)
