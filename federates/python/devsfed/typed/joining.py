"""Connects and joins."""

from __future__ import annotations

import contextlib
import os
import sys
from typing import Callable, Iterable

from .. import exceptions
from .._connect import connect
from ..callbacks import FederateAmbassador
from ..encoding import EncodingError
from ..records import FomFile, FomSource
from .catalogue import Catalogue
from .federate import Federate
from .link import Inbox, Link
from .timeline import Timeline


def _warn(error: EncodingError) -> None:
    print(f"warning: {error}", file=sys.stderr)


def join(
    federation: str | None = None,
    name: str | None = None,
    *,
    rti: str | None = None,
    fom: FomSource | Iterable[FomSource] = (),
    lookahead: float | None = None,
    constrained: bool | None = None,
    integer_time: bool = False,
    save: Callable[[], bytes] | None = None,
    restore: Callable[[bytes], object] | None = None,
    callbacks: FederateAmbassador | None = None,
    on_bad_value: Callable[[EncodingError], object] = _warn,
    token: str | None = None,
    ca: str | None = None,
    silence_limit: float | None = None,
) -> Federate:
    """Connects and joins. A federate that devsfed starts finds its settings in its environment.

    fom            modules to create the federation from if it does not exist, or else to add to it
    lookahead      makes it regulate time
    constrained    whether it receives in time-stamp order; by default it does if it has a lookahead
    integer_time   creates the federation with HLAinteger64Time
    save, restore  give and take the program's own state; without them it fails every save
    callbacks      standard callbacks, which run after the federate's own
    on_bad_value   hears of each received value that does not decode, and is left out

    `rti` is the url of connect(), and `token`, `ca` and `silence_limit` are as there.
    """
    federation = federation or os.environ.get("DEVSFED_FEDERATION")
    if not federation:
        raise exceptions.FederationExecutionDoesNotExist(
            "join needs a federation: give its name, or start this federate from a federation file"
        )
    if (save is None) != (restore is None):
        raise TypeError("join takes save and restore together, or neither")
    modules = [fom] if isinstance(fom, (str, os.PathLike, FomFile)) else list(fom)
    inbox = Inbox()
    ambassador = connect(inbox, rti, token=token, ca=ca, silence_limit=silence_limit)
    try:
        if modules:
            with contextlib.suppress(exceptions.FederationExecutionAlreadyExists):
                time_name = "HLAinteger64Time" if integer_time else None
                ambassador.create_federation_execution(federation, modules, time_name)
        name = name or os.environ.get("DEVSFED_FEDERATE") or None
        joined = ambassador.join_federation_execution(name, "federate", federation, modules)
        link = Link(ambassador, inbox, callbacks)
        timeline = Timeline(link, joined.logical_time_implementation_name == "HLAinteger64Time")
        name = name or ambassador.get_federate_name(joined.federate_handle)
        federate = Federate(link, Catalogue(link, federation, on_bad_value), timeline, name, save, restore)
        timeline.manage(lookahead, lookahead is not None if constrained is None else constrained)
        return federate
    except BaseException:
        ambassador.close()
        raise
