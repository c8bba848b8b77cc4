"""The client's side of a WebSocket (RFC 6455) for binary messages. One thread uses it at a time."""

from __future__ import annotations

import base64
import hashlib
import os
import selectors
import socket
import ssl
import struct

from ._settings import Settings

_PROTOCOL = "devsfed.1"
_ACCEPT_SUFFIX = b"258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
_CONTINUATION, _BINARY, _CLOSE, _PING, _PONG = 0, 2, 8, 9, 10
_NORMAL, _DROPPED = 1000, 4000
_CHUNK_BYTES = 2**18
_NO_MASK = bytes(4)
_NOT_NOW = (BlockingIOError, ssl.SSLWantReadError, ssl.SSLWantWriteError)
_REFUSALS = {
    "401": "it needs its token in DEVSFED_TOKEN",
    "403": "it does not go by that host name",
    "503": "it has reached its limit of connections",
}


class Closed(Exception):
    """The RTI has ended the session, so that there is nothing to resume. An accident is an OSError."""


class Refused(OSError):
    def __init__(self, status: str) -> None:
        super().__init__(_REFUSALS.get(status, "that port speaks another protocol or version"))
        self.status = status


class WebSocket:
    def __init__(self, settings: Settings, timeout: float, local_name: str | None = None) -> None:
        """With a name it connects to the RTI's local socket, which has no handshake and no masking."""
        self._masks = local_name is None
        #: recv() would have the system map and unmap this much memory for each message.
        self._chunk = memoryview(bytearray(_CHUNK_BYTES))
        self._incoming = bytearray()
        self._fragments = bytearray()
        self.unsent = bytearray()
        if local_name is None:
            self.socket = socket.create_connection((settings.host, settings.port), timeout)
        else:
            self.socket = socket.socket(socket.AF_UNIX)
        try:
            if local_name is not None:
                self.socket.settimeout(timeout)
                self.socket.connect("\0" + local_name)
                return
            self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            if settings.tls:
                self.socket = settings.tls.wrap_socket(self.socket, server_hostname=settings.host)
            self._shake_hands(settings)
        except BaseException:
            self.socket.close()
            raise

    def _shake_hands(self, settings: Settings) -> None:
        key = base64.b64encode(os.urandom(16))
        token = f", token.{settings.token.encode().hex()}" if settings.token else ""
        self.socket.sendall((
            f"GET {settings.path} HTTP/1.1\r\nHost: {settings.authority}\r\n"
            "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
            f"Sec-WebSocket-Key: {key.decode()}\r\nSec-WebSocket-Protocol: {_PROTOCOL}{token}\r\n\r\n"
        ).encode())
        while b"\r\n\r\n" not in self._incoming:
            if len(self._incoming) > 2**16:
                raise Refused("")
            self.read()
        head, _, self._incoming = self._incoming.partition(b"\r\n\r\n")
        status = head[9:12].decode("latin-1")
        proof = base64.b64encode(hashlib.sha1(key + _ACCEPT_SUFFIX).digest())
        if status != "101" or proof not in head or _PROTOCOL.encode() not in head:
            raise Refused(status)

    def exchange(self, message: bytes) -> bytes:
        """Sends the first message and waits for the first answer. From then on nothing blocks."""
        self.send(message)
        self.write()
        while (answer := self.next_message()) is None:
            self.read()
        self.socket.setblocking(False)
        return answer

    def send(self, payload: bytes, opcode: int = _BINARY) -> None:
        self.unsent += self.wrap(payload, opcode)

    def wrap(self, payload: bytes, opcode: int = _BINARY) -> bytes:
        """The message as it goes over this connection."""
        size = len(payload)
        if size < 126:
            head = struct.pack(">BB", 0x80 | opcode, 0x80 | size)
        elif size < 2**16:
            head = struct.pack(">BBH", 0x80 | opcode, 0x80 | 126, size)
        else:
            head = struct.pack(">BBQ", 0x80 | opcode, 0x80 | 127, size)
        if not self._masks:
            return head + _NO_MASK + payload
        mask = os.urandom(4)
        # One large integer is masked far sooner than its bytes one by one.
        masked = int.from_bytes(payload, "little") ^ int.from_bytes((mask * (size // 4 + 1))[:size], "little")
        return head + mask + masked.to_bytes(size, "little")

    def write(self) -> None:
        try:
            while self.unsent:
                del self.unsent[:self.socket.send(self.unsent[:_CHUNK_BYTES])]
        except _NOT_NOW:
            pass

    def read(self) -> None:
        """A chunk is larger than a TLS record, so nothing stays behind where a selector does not see it."""
        try:
            size = self.socket.recv_into(self._chunk)
        except _NOT_NOW:
            return
        if not size:
            raise ConnectionError("its connection closed")
        self._incoming += self._chunk[:size]

    @property
    def events(self) -> int:
        return selectors.EVENT_READ | (selectors.EVENT_WRITE if self.unsent else 0)

    def next_message(self) -> bytes | None:
        """The next message, if all of it has been read."""
        data = self._incoming
        while len(data) >= 2:
            last, opcode, size = data[0] & 0x80, data[0] & 0x0F, data[1] & 0x7F
            start = 2 if size < 126 else 4 if size == 126 else 10
            end = start + (size if start == 2 else int.from_bytes(data[2:start], "big"))
            if len(data) < end:
                break
            payload = bytes(data[start:end])
            del data[:end]
            if opcode == _BINARY and last:
                return payload
            if opcode == _CLOSE:
                reason = payload[2:].decode(errors="replace") or "its connection closed"
                raise (ConnectionError if int.from_bytes(payload[:2], "big") == _DROPPED else Closed)(reason)
            if opcode == _PING:
                self.send(payload, _PONG)
            elif opcode in (_BINARY, _CONTINUATION):
                self._fragments += payload
                if last:
                    message, self._fragments = bytes(self._fragments), bytearray()
                    return message
        return None

    def close(self, reason: str) -> None:
        """Tells the RTI that the session is over, if that can be done within a second."""
        self.send(struct.pack(">H", _NORMAL) + reason.encode("ascii", "replace")[:120], _CLOSE)
        try:
            self.socket.settimeout(1)
            self.write()
        except OSError:
            pass
        self.socket.close()
