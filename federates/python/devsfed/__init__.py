"""HLA federates and DEVS engines for devsfed.

docs/guides/python.md and docs/guides/engine-kits.md are the manuals.
"""

from . import enums, exceptions, records
from ._connect import connect
from .ambassador import CallbackModel, RtiAmbassador
from .callbacks import FederateAmbassador
from .encoding import Codec, EncodingError
from .enums import OrderType, ResignAction
from .exceptions import RtiException
from .kit import NEVER, Event, Kind, Message, output, receive, request, serve, serve_bags, serve_simpy
from .records import FomFile
from .typed.federate import Federate, Participant
from .typed.instance import ObjectInstance
from .typed.joining import join
from .typed.link import Delivery
from .typed.region import Region

__all__ = [
    "Codec", "Delivery", "EncodingError", "Federate", "ObjectInstance", "Participant", "Region", "join",
    "CallbackModel", "FederateAmbassador", "FomFile", "OrderType", "ResignAction", "RtiAmbassador",
    "RtiException", "connect", "enums", "exceptions", "records",
    "NEVER", "Event", "Kind", "Message", "output", "receive", "request", "serve", "serve_bags", "serve_simpy",
]
