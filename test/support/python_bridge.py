"""Makes the calls that python-bridge.ts asks for through the Python library; a thread for each client."""

from __future__ import annotations

import json
import queue
import re
import sys
import threading
from typing import Any

import devsfed
from devsfed import _codec, records

PRINTING = threading.Lock()
RECORDS = {
    frozenset(kind._fields): kind
    for kind in (records.FomFile, records.RangeBounds, records.Credentials)
}


def snake(name: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])|(?<=DDM)", "_", name).lower()


def from_json(given: dict[str, Any]) -> object:
    for tag, convert in (("$bytes", bytes.fromhex), ("$map", dict), ("$int", int), ("$float", float)):
        if tag in given:
            return convert(given[tag])
    fields = {snake(name): value for name, value in given.items()}
    if set(fields) == {"attributes", "regions"}:
        return fields["attributes"], fields["regions"]
    if set(fields) <= set(records.RtiConfiguration._fields):
        return records.RtiConfiguration(**fields)
    return RECORDS[frozenset(fields)](**fields) if frozenset(fields) in RECORDS else given


def to_json(value: Any, kind: str = "") -> object:
    if isinstance(value, bytes):
        return {"$bytes": value.hex()}
    if isinstance(value, float):
        return {"$float": json.dumps(value)}
    if isinstance(value, int) and kind in ("time", "interval", "timeQuery"):
        return {"$int": str(value)}
    if kind == "values":
        return {"$map": [[handle, to_json(octets)] for handle, octets in value.items()]}
    if isinstance(value, tuple):
        value = _codec._fields(value)
    if isinstance(value, dict):
        return {name: to_json(field) for name, field in value.items()}
    return [to_json(member) for member in value] if isinstance(value, list) else value


def tell(*message: object) -> None:
    with PRINTING:
        print(json.dumps(message), flush=True)


def serve(client: int, url: str, calls: queue.Queue[list[Any]]) -> None:
    callbacks = devsfed.FederateAmbassador()
    for callback in _codec.CALLBACKS.values():
        def forward(*args: object, service: _codec.Service = callback) -> None:
            tell(client, "callback", service.number, list(map(to_json, args, service.kinds)))
        setattr(callbacks, callback.name, forward)
    rti = devsfed.connect(callbacks, url)
    while True:
        name, *args = calls.get()
        if name == "close":
            return rti.close()
        service = _codec.CALLS[snake(name)]
        try:
            # The tests take a callback as given once the RTI has sent it.
            if rti._pending.waits or service.name == "resign_federation_execution":
                rti.query_clock()
                rti.evoke_multiple_callbacks()
            needed = service.optional.count(False)
            result = getattr(rti, service.name)(*args, *[None] * (needed - len(args)))
            answer = ["result", to_json(result, service.result)]
        except devsfed.RtiException as error:
            answer = ["refusal", type(error).__name__, str(error)]
        except Exception as error:
            answer = ["refusal", "PythonError", repr(error)]
        try:
            rti.evoke_multiple_callbacks()
        except devsfed.exceptions.NotConnected:
            pass
        tell(client, *answer)


def main() -> None:
    clients: dict[int, queue.Queue[list[Any]]] = {}
    for line in sys.stdin:
        client, *call = json.loads(line, object_hook=from_json)
        if client not in clients:
            clients[client] = queue.Queue()
            threading.Thread(target=serve, args=(client, sys.argv[1], clients[client]), daemon=True).start()
        clients[client].put(call)


main()
