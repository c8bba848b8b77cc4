"""Where the RTI is and how to get in, from the arguments of connect() or else from the environment."""

from __future__ import annotations

import codecs
import os
import ssl
from urllib.parse import quote, urlsplit

_DEFAULT_URL = "ws://127.0.0.1:15160"


def _file_named_by(variable: str) -> str | None:
    path = os.environ.get(variable)
    if not path:
        return None
    with open(path, "rb") as file:
        data = file.read()
    try:
        wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return data.decode("utf-16" if wide else "utf-8-sig").strip()
    except UnicodeDecodeError:
        return data.decode("latin-1").strip()


def _silence_limit(given: float | None) -> float | None:
    text = str(given) if given is not None else os.environ.get("DEVSFED_SILENCE_LIMIT")
    try:
        if not text or float(text) > 0:
            return float(text) if text else None
    except ValueError:
        pass
    name = "DEVSFED_SILENCE_LIMIT" if given is None else "silence_limit"
    raise ValueError(f"{name} must be a number of seconds above 0")


class Settings:
    """Raises ValueError or OSError for a setting that cannot be used."""

    def __init__(self, url: str | None, token: str | None, ca: str | None, silence: float | None) -> None:
        self.url = url or os.environ.get("DEVSFED_RTI") or _DEFAULT_URL
        parts = urlsplit(self.url)
        if "@" in parts.netloc or parts.query or parts.fragment:
            raise ValueError(
                "an RTI address holds only a host, a port and a path; put the token in DEVSFED_TOKEN"
            )
        if parts.scheme not in ("ws", "wss") or not parts.hostname:
            raise ValueError(f"{self.url} is no RTI address for Python; write ws://HOST:PORT or wss://...")
        secure = parts.scheme == "wss"
        self.host = parts.hostname
        self.port = parts.port or (443 if secure else 80)
        self.authority = parts.netloc
        self.path = quote(parts.path or "/", safe="/%")
        if token is None:
            token = os.environ.get("DEVSFED_TOKEN") or _file_named_by("DEVSFED_TOKEN_FILE")
        self.token = token
        self.tls = _trusting(ca or _file_named_by("DEVSFED_CA")) if secure else None
        self.silence_limit = _silence_limit(silence)


def _trusting(ca: str | None) -> ssl.SSLContext:
    try:
        # The text between certificates may be of any script, which ssl does not take.
        return ssl.create_default_context(cadata=ca and ca.encode("ascii", "replace").decode())
    except ssl.SSLError:
        raise ValueError("ca, or the file that DEVSFED_CA names, must hold certificates in PEM") from None
