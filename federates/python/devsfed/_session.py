"""A session of the native protocol (docs/reference/protocol.md), which outlives a connection that drops.

A thread of its own does all the reading and keeps all the counts. So the RTI hears from a federate that
computes, and a KeyboardInterrupt never falls in the middle of a frame. Waking that thread costs more than a
write, so while it sleeps it lends the connection to the next caller.
"""

from __future__ import annotations

import collections
import json
import selectors
import socket
import struct
import sys
import threading
import time
from typing import Any, Callable

from ._msgpack import unpack_all
from ._settings import Settings
from ._websocket import Closed, WebSocket

_DATA, _RECEIPT, _PING, _HELLO = range(4)
_HEADER = struct.Struct(">BI")
_COUNTS = 2**31
_RECEIPT_BYTES = 256 * 1024
#: What a waiting message is reckoned to cost beyond its content.
OVERHEAD_BYTES = 128
_SILENCE_LIMIT = 60
#: Seconds without an answer to a ping, after which a new connection is tried beside the old one.
_DOUBT = 3
_REDIAL_SECONDS = 0.1
_DIAL_SECONDS = 8

#: Is given the answer to a call, as it is on the wire.
Answer = Callable[[list[Any]], None]


class _Call:
    def __init__(self, content: bytearray, answer: Answer) -> None:
        self.content = content
        self.answer = answer
        #: The message that the caller may write itself. The thread empties this list when it takes over.
        self.offer: list[bytes] = []
        #: How many bytes of that message the caller has written, if it has.
        self.written: list[int] = []


class Session:
    def __init__(
        self,
        settings: Settings,
        on_callback: Callable[[list[Any], int], None],
        on_lost: Callable[[str], None],
        lock: threading.RLock,
    ) -> None:
        """Callers release `lock` while they wait for an answer, so a signal handler may make calls too."""
        self._settings = settings
        self._on_callback = on_callback
        self._on_lost = on_lost
        self._calls: collections.deque[_Call] = collections.deque()
        #: The connection, while the thread sleeps with nothing left to write.
        self._lent: WebSocket | None = None
        self._lock = lock
        self._answers: collections.deque[Answer] = collections.deque()
        #: The data frames that the RTI has not confirmed, and the number of those that it has.
        self._history: collections.deque[bytes] = collections.deque()
        self._forgotten = 0
        self._received = self._confirmed = self._unconfirmed_bytes = 0
        self._withholding = False
        self._hello: dict[str, Any] = {}
        self._farewell: str | None = None
        #: Counted in ticks, so that a process that was stopped blames nobody for it.
        self._silent_seconds = 0
        self._doubt = _DOUBT
        self._wire = self._dial()
        self._bell, self._ringer = socket.socketpair()
        self._ringer.setblocking(False)
        self._selector = selectors.DefaultSelector()
        self._selector.register(self._bell, selectors.EVENT_READ)
        self._selector.register(self._wire.socket, selectors.EVENT_READ)
        self._thread = threading.Thread(target=self._run, name="devsfed connection", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def call(self, content: bytearray, answer: Answer) -> None:
        call = _Call(content, answer)
        sent = False
        try:
            with self._lock:
                if wire := self._lent:
                    call.offer.append(wire.wrap(self._header(_DATA) + content))
                self._calls.append(call)
                if wire and wire is self._lent and len(self._calls) == 1:
                    # One step of the interpreter, so that no signal comes between the write and its count.
                    call.written.extend(map(wire.socket.send, call.offer))
                    sent = call.written == [len(message) for message in call.offer]
        except OSError as error:
            # The thread meets the socket's fault again. An error of a signal handler is the caller's.
            if error.errno is None:
                raise
        finally:
            if not sent:
                self._wake()

    def withhold(self, withholding: bool) -> None:
        """Confirming nothing more is how a client tells the RTI that it cannot keep up."""
        self._withholding = withholding
        self._wake()

    def close(self, reason: str) -> None:
        self._farewell = reason
        self._wake()
        self._thread.join(1)

    def _wake(self) -> None:
        try:
            self._ringer.send(b"!")
        except OSError:
            pass  # It has been rung enough already, or the session is over.

    def _run(self) -> None:
        reason = ""
        try:
            while self._farewell is None:
                try:
                    self._serve()
                except OSError as fault:
                    self._resume(fault)
        except Exception as error:
            reason = str(error) if isinstance(error, Closed) else f"a bad frame: {error!r}"
            self._on_lost(f"lost the RTI at {self._settings.url}: {reason}")
        finally:
            self._wire.close(self._farewell or reason)
            self._selector.close()
            self._bell.close()
            self._ringer.close()

    def _serve(self) -> None:
        next_tick = time.monotonic() + 1
        while self._farewell is None:
            wire = self._wire
            while (frame := wire.next_message()) is not None:
                self._take(frame)
            self._take_calls()
            if self._unconfirmed_bytes >= _RECEIPT_BYTES and not self._withholding:
                wire.send(self._header(_RECEIPT))
            wire.write()
            self._selector.modify(wire.socket, wire.events)
            for key, events in self._sleep(next_tick - time.monotonic()):
                if key.fileobj is self._bell:
                    self._bell.recv(4096)
                    continue
                # A large frame that is still going out or coming in is a sign of life too.
                self._silent_seconds = 0
                if events & selectors.EVENT_READ:
                    wire.read()
            if time.monotonic() >= next_tick:
                self._tick()
                next_tick = time.monotonic() + 1

    def _sleep(self, seconds: float) -> list[tuple[selectors.SelectorKey, int]]:
        # A write with TLS is several steps of the interpreter.
        if not (self._wire.unsent or self._settings.tls):
            self._lent = self._wire
        try:
            return self._selector.select(seconds)
        finally:
            # What has come may already answer a call that its caller wrote.
            self._take_calls()

    def _take_calls(self) -> None:
        with self._lock:
            self._lent = None
            while self._calls:
                call = self._calls.popleft()
                self._answers.append(call.answer)
                self._history.append(self._header(_DATA) + call.content)
                if call.written:
                    self._wire.unsent += call.offer[0][call.written[0]:]
                else:
                    self._wire.send(self._history[-1])
                call.offer.clear()

    def _take(self, frame: bytes) -> None:
        kind, count = _HEADER.unpack_from(frame)
        self._confirm(count)
        self._doubt = _DOUBT
        if kind == _PING:
            self._wire.send(self._header(_RECEIPT))
        if kind != _DATA:
            return
        self._received = (self._received + 1) % _COUNTS
        self._unconfirmed_bytes += len(frame) + OVERHEAD_BYTES
        for item, size in unpack_all(frame, _HEADER.size):
            if item[0] > 0:
                self._on_callback(item, size + OVERHEAD_BYTES)
            else:
                self._answers.popleft()(item)

    def _confirm(self, count: int) -> bool:
        """False for a count that is out of date, as that of a frame which is sent again."""
        frames = (count - self._forgotten) % _COUNTS
        if frames > len(self._history):
            return False
        for _ in range(frames):
            self._history.popleft()
        self._forgotten = count
        return True

    def _header(self, kind: int) -> bytes:
        if not self._withholding:
            self._confirmed = self._received
            self._unconfirmed_bytes = 0
        return _HEADER.pack(kind, self._confirmed)

    @property
    def _grace(self) -> float:
        return float(self._hello["graceSeconds"])

    @property
    def _limit(self) -> float:
        return self._settings.silence_limit or max(_SILENCE_LIMIT, self._grace)

    def _tick(self) -> None:
        if self._silent_seconds >= self._limit:
            raise Closed(f"no answer for {self._limit:g} s")
        self._silent_seconds += 1
        self._wire.send(self._header(_PING))
        if self._silent_seconds <= self._doubt:
            return
        self._doubt *= 2
        failure = self._redial()
        if isinstance(failure, socket.timeout):
            self._silent_seconds += int(self._dial_seconds)

    @property
    def _dial_seconds(self) -> float:
        left = self._limit - self._silent_seconds if self._hello else _DIAL_SECONDS
        return min(_DIAL_SECONDS, max(1, left))

    def _resume(self, fault: OSError) -> None:
        """A try that gets no answer does not use up the grace: the RTI may just be busy."""
        self._silent_seconds = 0
        tries = 0
        while self._farewell is None and (failure := self._redial()):
            if isinstance(failure, socket.timeout):
                self._silent_seconds += int(self._dial_seconds)
            else:
                tries += 1
            if tries * _REDIAL_SECONDS > self._grace or self._silent_seconds >= self._limit:
                raise Closed(fault.strerror or str(fault))
            time.sleep(_REDIAL_SECONDS)

    def _redial(self) -> OSError | None:
        try:
            wire = self._dial()
        except OSError as failure:
            return failure
        self._selector.unregister(self._wire.socket)
        self._wire.socket.close()
        self._wire = wire
        self._selector.register(wire.socket, selectors.EVENT_READ)
        self._silent_seconds = 0
        return None

    def _dial(self) -> WebSocket:
        wire = self._greet()
        if name := self._hello.get("localSocket"):
            try:
                wire, first = self._greet(name), wire
                first.socket.close()
            except (OSError, Closed):
                pass  # The port serves as well.
        for frame in self._history:
            wire.send(frame)
        return wire

    def _greet(self, local_name: str | None = None) -> WebSocket:
        wire = WebSocket(self._settings, self._dial_seconds, local_name)
        try:
            hello = {"session": self._hello["session"]} if self._hello else {}
            if sys.platform == "linux" and not (local_name or self._settings.tls):
                hello["ownPort"] = wire.socket.getsockname()[1]
            self._confirmed = self._received
            answer = wire.exchange(_HEADER.pack(_HELLO, self._received) + json.dumps(hello).encode())
            kind, count = _HEADER.unpack_from(answer)
            if kind != _HELLO or not self._confirm(count):
                raise Closed("it does not go on where the session left off")
            self._hello = json.loads(answer[_HEADER.size:])
        except BaseException:
            wire.socket.close()
            raise
        return wire
