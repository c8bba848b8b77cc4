"""The engine kit, whose source is wrappers/kits/devsfed.py. A wheel has that file in place of this one."""

import os
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    def __getattr__(name: str) -> Any: ...

_ROOT = os.path.join(os.path.dirname(os.path.realpath(__file__)), "..", "..", "..")
with open(os.path.normpath(os.path.join(_ROOT, "wrappers", "kits", "devsfed.py")), "rb") as _source:
    exec(compile(_source.read(), _source.name, "exec"))
