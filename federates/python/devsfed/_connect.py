"""connect(), which serves both federates and engines."""

from __future__ import annotations

from typing import overload

from . import exceptions, kit
from ._settings import Settings
from ._websocket import Closed, Refused
from .ambassador import CallbackModel, RtiAmbassador
from .callbacks import FederateAmbassador


@overload
def connect() -> None: ...


@overload
def connect(
    callbacks: FederateAmbassador,
    url: str | None = None,
    *,
    callback_model: CallbackModel | str = CallbackModel.EVOKED,
    token: str | None = None,
    ca: str | None = None,
    silence_limit: float | None = None,
) -> RtiAmbassador: ...


def connect(
    callbacks: FederateAmbassador | None = None,
    url: str | None = None,
    *,
    callback_model: CallbackModel | str = CallbackModel.EVOKED,
    token: str | None = None,
    ca: str | None = None,
    silence_limit: float | None = None,
) -> RtiAmbassador | None:
    """Connects a federate to an RTI. With no arguments it is the engine kit's connect().

    url            ws://HOST:PORT or wss://HOST:PORT; by default DEVSFED_RTI, or else ws://127.0.0.1:15160
    token          by default DEVSFED_TOKEN, or the content of DEVSFED_TOKEN_FILE
    ca             the certificates to trust, in PEM; by default the content of DEVSFED_CA, or the system's
    silence_limit  seconds after which a silent RTI counts as lost; by default DEVSFED_SILENCE_LIMIT, or 60
    """
    if callbacks is None and (url, token, ca, silence_limit) == (None,) * 4:
        kit.connect()
        return None
    if not isinstance(callbacks, FederateAmbassador):
        raise TypeError("the first argument of connect() must be an instance of devsfed.FederateAmbassador")
    try:
        model = CallbackModel(callback_model)
    except ValueError:
        raise exceptions.UnsupportedCallbackModel('callback_model must be "evoked" or "immediate"') from None
    try:
        settings = Settings(url, token, ca, silence_limit)
    except (ValueError, OSError) as error:
        raise exceptions.ConnectionFailed(str(error)) from None
    try:
        return RtiAmbassador(callbacks, settings, model)
    except (OSError, Closed, ValueError) as error:
        unauthorized = isinstance(error, Refused) and error.status == "401"
        refusal = exceptions.Unauthorized if unauthorized else exceptions.ConnectionFailed
        raise refusal(f"cannot reach an RTI at {settings.url}: {error}") from None
