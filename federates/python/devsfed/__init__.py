"""HLA federates and DEVS engines for devsfed. docs/python.md and docs/engine-kits.md are the manuals."""

from . import enums, exceptions, records
from ._connect import connect
from .ambassador import CallbackModel, RtiAmbassador
from .callbacks import FederateAmbassador
from .enums import OrderType, ResignAction
from .exceptions import RtiException
from .kit import NEVER, Event, Kind, Message, output, receive, request, serve, serve_bags
from .records import FomFile

__all__ = [
    "CallbackModel", "FederateAmbassador", "FomFile", "OrderType", "ResignAction", "RtiAmbassador",
    "RtiException", "connect", "enums", "exceptions", "records",
    "NEVER", "Event", "Kind", "Message", "output", "receive", "request", "serve", "serve_bags",
]
