"""The standard's RTI ambassador: it makes calls, and hands callbacks to the federate."""

from __future__ import annotations

import _thread
import atexit
import collections
import enum
import math
import signal
import threading
import traceback
from time import monotonic
from typing import Any, Callable

from . import _codec, exceptions
from ._pending import REQUESTS, SENDS, Pending
from ._services import Services
from ._session import Session
from ._settings import Settings
from ._websocket import Closed
from .callbacks import FederateAmbassador

#: With this much waiting, the federate slows those that send to it, until half of it is left.
_FULL_BYTES = 4 * 2**20
#: On Windows, Ctrl-C is noticed only between waits.
_LONGEST_WAIT = 0.25
_SECONDS_TO_NOTICE = 1
_NOT_WITHIN_CALLBACK = {"connect", "disconnect", "join_federation_execution", "resign_federation_execution"}


class CallbackModel(str, enum.Enum):
    """When, and on which thread, the callbacks of a federate run."""

    #: Callbacks run within evoke_callback(), evoke_multiple_callbacks() and wait_until().
    EVOKED = "evoked"
    #: Callbacks run as they come, one after another, on a thread of the library.
    IMMEDIATE = "immediate"


class RtiAmbassador(Services):
    """Calls the RTI's services, from any thread. Each call waits for its answer, or raises its exception."""

    def __init__(self, callbacks: FederateAmbassador, settings: Settings, model: CallbackModel) -> None:
        #: The callback model that was given to connect().
        self.callback_model = model
        self._callbacks = callbacks
        self._codec = _codec.Codec()
        self._pending = Pending()
        #: Guards the fields below and `_pending`. `_changed` is notified of each change.
        self._lock = threading.RLock()
        self._changed = threading.Condition(self._lock)
        self._inbox: collections.deque[tuple[str, list[Any], int]] = collections.deque()
        self._inbox_bytes = 0
        self._full = False
        self._enabled = True
        #: The thread that is running a callback, and how many callbacks have run.
        self._running: int | None = None
        self._finished = 0
        self._ended: str | None = None
        self._failure: BaseException | None = None
        #: Set once the program knows of the end, because a call has raised it or it has closed.
        self._told = threading.Event()
        self._thread = threading.Thread(target=self._run_callbacks, name="devsfed callbacks", daemon=True)
        self._session = Session(settings, self._receive, self._lose, self._lock)
        self._session.start()
        atexit.register(self.close)
        if model is CallbackModel.IMMEDIATE:
            self._thread.start()

    def __enter__(self) -> RtiAmbassador:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Drops the connection. If the federate is still joined, the others are told that it was lost."""
        atexit.unregister(self.close)
        unreported = self._failure and not self._told.is_set()
        self._told.set()
        self._end("it dropped its connection")
        if unreported:
            self._require_connection()

    def disconnect(self) -> None:
        """Ends the session with the RTI, and closes the connection. The federate must have resigned."""
        super().disconnect()
        self._end("it has disconnected")
        self.close()

    def evoke_callback(self, approximate_minimum_seconds: float = 0) -> bool:
        """Runs one callback, and waits this long for one if need be. Tells whether more are waiting."""
        self._refuse_within_callback("evoke_callback")
        if self.callback_model is CallbackModel.IMMEDIATE:
            return self.evoke_multiple_callbacks(approximate_minimum_seconds)
        self._run_next(monotonic() + approximate_minimum_seconds)
        return bool(self._inbox)

    def evoke_multiple_callbacks(
        self, approximate_minimum_seconds: float = 0, approximate_maximum_seconds: float = math.inf
    ) -> bool:
        """Runs callbacks for the minimum time, and up to the maximum while any wait. True if more wait."""
        self._refuse_within_callback("evoke_multiple_callbacks")
        if self.callback_model is CallbackModel.IMMEDIATE:
            return self.wait_until(lambda: False, approximate_minimum_seconds)
        start = monotonic()
        end = start + max(approximate_minimum_seconds, approximate_maximum_seconds)
        while self._run_next(start + approximate_minimum_seconds) and monotonic() < end:
            pass
        return bool(self._inbox)

    def wait_until(self, condition: Callable[[], object], timeout: float = math.inf) -> bool:
        """Lets callbacks run until one makes the condition true. False if the seconds run out first.

        It works in both callback models, and raises NotConnected if the RTI is lost.
        """
        self._refuse_within_callback("wait_until")
        deadline = monotonic() + timeout
        while True:
            finished = self._finished
            if condition():
                return True
            if self.callback_model is CallbackModel.EVOKED:
                self._run_next(min(deadline, monotonic() + _LONGEST_WAIT))
            else:
                with self._lock:
                    if self._finished == finished:
                        self._require_more()
                        self._changed.wait(min(deadline - monotonic(), _LONGEST_WAIT))
            if monotonic() >= deadline:
                return bool(condition())

    def enable_callbacks(self) -> None:
        """Lets callbacks run again after disable_callbacks()."""
        with self._lock:
            self._enabled = True
            self._changed.notify_all()

    def disable_callbacks(self) -> None:
        """Callbacks are kept until enable_callbacks(). One that is running goes on."""
        with self._lock:
            self._enabled = False

    def _call(self, name: str, *args: object) -> Any:
        service = _codec.CALLS[name]
        if name in _NOT_WITHIN_CALLBACK:
            self._refuse_within_callback(name)
        call = self._codec.encode(service, args)
        time = service.argument("time", args)
        with self._lock:
            self._require_connection()
            pending = self._pending
            pending.check(name)
            if name == "query_logical_time" and pending.waits and pending.time is not None:
                return pending.time
            request = pending.early_request
        if name in SENDS and time is not None and request:
            self._check_stamp(time, *request)
        if name in REQUESTS and pending.time is None:
            pending.time = self.query_logical_time()
        answers: list[Any] = []

        def take(answer: list[Any]) -> None:
            # This runs before the callbacks that the call causes are read.
            with self._lock:
                answers.append(self._accept(service, time, answer))
                self._changed.notify_all()

        self._session.call(call, take)
        with self._lock:
            while not answers:
                self._require_connection()
                self._changed.wait(_LONGEST_WAIT)
        if isinstance(answers[0], exceptions.RtiException):
            raise answers[0]
        return answers[0]

    def _accept(self, service: _codec.Service, time: float | None, answer: list[Any]) -> Any:
        if answer[0] < 0:
            return _codec.exception(answer[1], answer[2])
        result = self._codec.decode(service.result, answer[1] if len(answer) > 1 else None)
        if service.name in REQUESTS:
            self._pending.accepted(service.name, time)
        elif service.name == "join_federation_execution":
            self._codec.integer_time = result.logical_time_implementation_name == "HLAinteger64Time"
            self._pending = Pending(self._codec.decode("time", 0))
        elif service.name == "resign_federation_execution":
            self._pending = Pending()
            self._keep_only(lambda name: name.startswith("report_federation_execution"))
        return result

    def _check_stamp(self, time: float, request: str, requested: float) -> None:
        try:
            lookahead = self.query_lookahead()
        except exceptions.TimeRegulationIsNotEnabled:
            return
        first = requested + lookahead
        if time < first or (time == first and lookahead == 0 and request == "next_message_request"):
            raise exceptions.InvalidLogicalTime(
                f"{time} is too early while {request}({requested}) is under way with lookahead {lookahead}"
            )

    def _refuse_within_callback(self, name: str) -> None:
        if self._running == threading.get_ident():
            raise exceptions.CallNotAllowedFromWithinCallback(f"{name} may not be called within a callback")

    def _require_connection(self) -> None:
        if self._ended is None:
            return
        if threading.current_thread() is not self._thread:
            self._told.set()
        if self._failure:
            raise exceptions.FederateInternalError(self._ended) from self._failure
        raise exceptions.NotConnected(self._ended)

    def _require_more(self) -> None:
        """Raises if no callback will ever run again."""
        if self._running is None and not (self._inbox and self._enabled):
            self._require_connection()

    def _receive(self, item: list[Any], size: int) -> None:
        # A later RTI may have callbacks that this library has never heard of.
        service = _codec.CALLBACKS.get(item[0])
        if service and service.name == "connection_lost":
            raise Closed(item[1])
        if service:
            self._enqueue(service.name, self._codec.arguments(service, item[1:]), size)

    def _enqueue(self, name: str, args: list[Any], size: int) -> None:
        with self._lock:
            if self._ended is None:
                self._inbox.append((name, args, size))
                self._count(size)
                self._changed.notify_all()

    def _keep_only(self, wanted: Callable[[str], bool]) -> None:
        self._inbox = collections.deque(callback for callback in self._inbox if wanted(callback[0]))
        self._count(sum(callback[2] for callback in self._inbox) - self._inbox_bytes)

    def _count(self, size: int) -> None:
        self._inbox_bytes += size
        full = self._inbox_bytes > (_FULL_BYTES / 2 if self._full else _FULL_BYTES)
        if full != self._full:
            self._full = full
            self._session.withhold(full)

    def _lose(self, reason: str) -> None:
        with self._lock:
            self._enqueue("connection_lost", [reason], 0)
            self._ended = self._ended or reason

    def _end(self, reason: str) -> None:
        with self._lock:
            self._ended = self._ended or reason
            self._inbox.clear()
            self._changed.notify_all()
        self._session.close(reason)

    def _run_next(self, deadline: float) -> bool:
        """Runs the next callback, if one comes by then."""
        thread = threading.get_ident()
        try:
            with self._lock:
                while not (self._inbox and self._enabled and self._running is None):
                    self._require_more()
                    if monotonic() >= deadline:
                        return False
                    self._changed.wait(min(deadline - monotonic(), _LONGEST_WAIT))
                self._running = thread
                name, args, size = self._inbox.popleft()
                self._count(-size)
                self._pending.given(name, args)
            getattr(self._callbacks, name)(*args)
            return True
        finally:
            with self._lock:
                if self._running == thread:
                    self._running = None
                    self._finished += 1
                    self._changed.notify_all()

    def _may_have_more(self) -> bool:
        with self._lock:
            return self._ended is None or (self._enabled and bool(self._inbox))

    def _run_callbacks(self) -> None:
        try:
            while self._may_have_more():
                try:
                    self._run_next(math.inf)
                except exceptions.NotConnected as error:
                    if self._ended is None or _is_unhandled_loss(error):
                        raise
        except BaseException as error:
            if self._ended is None:
                # The federate has missed a callback, so it may not go on as if it had not.
                with self._lock:
                    self._failure, self._ended = error, f"a callback raised {error!r}"
            self._end(self._ended)
            if not self._told.wait(_SECONDS_TO_NOTICE):
                self._told.set()
                traceback.print_exc()
                _interrupt_main_thread()


def _is_unhandled_loss(error: BaseException) -> bool:
    frames = traceback.walk_tb(error.__traceback__)
    return any(frame.f_code is FederateAmbassador.connection_lost.__code__ for frame, _ in frames)


def _interrupt_main_thread() -> None:
    """It may be waiting, outside the library, for a callback that will never come."""
    main = threading.main_thread()
    if not main.is_alive():
        return
    if main.ident and hasattr(signal, "pthread_kill"):
        signal.pthread_kill(main.ident, signal.SIGINT)
    else:
        _thread.interrupt_main()
