"""The federation's classes by name, with the encoders of their members."""

from __future__ import annotations

import contextlib
import json
from typing import Any, Callable, Iterable, Mapping

from .. import exceptions
from ..encoding import Codec, DataTypes, EncodingError
from ..encoding.octets import Definition, choices
from ..encoding.scalars import BYTES
from .link import Link

PRIVILEGE_TO_DELETE = "HLAprivilegeToDeleteObject"


class FomClass:
    """An interaction or object class, which turns plain values into bytes and back."""

    def __init__(self, catalogue: Catalogue, name: str) -> None:
        self.name = name
        self.handle = 0
        self._catalogue = catalogue
        self._handles: dict[str, int] = {}
        self._members: dict[int, Definition] = {}
        self._codecs: dict[int, Codec | None] = {}

    def define(self, definition: Definition) -> None:
        """A later module may add members, and a restore may bring other handles."""
        self.handle = definition["handle"]
        self._members = {member["handle"]: member for member in definition["members"]}
        self._handles = {member["name"]: handle for handle, member in self._members.items()}
        self._codecs = {}

    def handles(self, names: Iterable[str] | None = None) -> list[int]:
        """By default, those of all members."""
        if isinstance(names, str):
            raise TypeError(f"give a list of names, such as [{names!r}]")
        return list(self._handles.values()) if names is None else [self._handle(name) for name in names]

    def names(self, handles: Iterable[int]) -> list[str]:
        return [self._members[handle]["name"] for handle in handles if handle in self._members]

    def encode(self, values: object) -> dict[int, bytes]:
        if not isinstance(values, Mapping):
            raise TypeError(f"the values of {self.name} must be a dict, not {type(values).__name__}")
        encoded = {}
        for name, value in values.items():
            handle = self._handle(name)
            codec = self._codec(handle)
            if not codec and not isinstance(value, BYTES):
                raise EncodingError(f"{name} of {self.name} has no data type in the FOM, so give bytes")
            try:
                encoded[handle] = codec.encode(value) if codec else bytes(value)
            except EncodingError as error:
                raise EncodingError(f"{name} of {self.name}: {error}") from None
        return encoded

    def decode(self, encoded: Mapping[int, bytes], sender: int = 0, subject: str = "") -> dict[str, Any]:
        """Leaves out each value that does not decode, and reports it."""
        values = {}
        for handle in [handle for handle in encoded if handle in self._members]:
            name, codec = self._members[handle]["name"], self._codec(handle)
            try:
                values[name] = codec.decode(encoded[handle]) if codec else encoded[handle]
            except EncodingError as error:
                self._catalogue.report(sender, f"{name} of {subject or self.name}", error)
        return values

    def _handle(self, name: str) -> int:
        if name not in self._handles:
            self._catalogue.refresh()
        if name not in self._handles:
            raise exceptions.NameNotFound(f"{self.name} has no member {name}; {choices(self._handles)}")
        return self._handles[name]

    def _codec(self, handle: int) -> Codec | None:
        """None where the FOM gives no data type that can be encoded; the value is then bytes."""
        if handle not in self._codecs:
            self._codecs[handle] = None
            with contextlib.suppress(EncodingError):
                self._codecs[handle] = self._catalogue.types.codec(self._members[handle].get("dataType", ""))
        return self._codecs[handle]


class Catalogue:
    def __init__(self, link: Link, federation: str, on_bad_value: Callable[[EncodingError], object]) -> None:
        self.types = DataTypes([])
        self._link = link
        self._federation = federation
        self._on_bad_value = on_bad_value
        self._text = ""
        self._model: Definition = {}
        #: By kind, and by the qualified name and each other name that the user has given.
        self._classes: dict[tuple[str, str], FomClass] = {}

    def find(self, kind: str, name: str) -> FomClass:
        """`kind` is "object" or "interaction"."""
        if (kind, name) in self._classes:
            return self._classes[kind, name]
        rti = self._link.rti
        look_up = rti.get_object_class_handle if kind == "object" else rti.get_interaction_class_handle
        try:
            handle = self._link.call(look_up, name)
        except exceptions.NameNotFound:
            handle = 0
        self.refresh()
        definitions = self._model[f"{kind}Classes"]
        definition = next((one for one in definitions if one["handle"] == handle), None)
        if not definition:
            paths = (one["name"].partition(".")[2] for one in definitions)
            names = [path for path in paths if path and not path.startswith("HLAmanager")]
            # The list of a large FOM would cut off the classes that the name could mean.
            meant = [path for path in names if f".{path}".lower().endswith(f".{name.lower()}")]
            known = choices(meant or names)
            raise exceptions.NameNotFound(f"the FOM has no {kind} class {name}; {known}")
        found = self._classes.setdefault((kind, definition["name"]), FomClass(self, definition["name"]))
        found.define(definition)
        return self._classes.setdefault((kind, name), found)

    def refresh(self) -> None:
        """Takes on the modules of later federates."""
        text = self._link.rti.query_merged_model(self._federation)
        if text == self._text:
            return
        self._text, self._model = text, json.loads(text)
        self.types = DataTypes(self._model["dataTypes"])
        for (kind, _), known in self._classes.items():
            same = (one for one in self._model[f"{kind}Classes"] if one["name"] == known.name)
            # A restore may have taken its module away.
            known.define(next(same, {"handle": 0, "members": []}))

    def report(self, sender: int, what: str, cause: EncodingError) -> None:
        try:
            name = self._link.rti.get_federate_name(sender)
        except exceptions.RtiException:
            name = f"federate {sender}"
        self._on_bad_value(EncodingError(f"passed over {what}, as sent by {name}: {cause}"))
