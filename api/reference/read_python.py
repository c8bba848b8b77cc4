"""Prints the public names of the Python library and the engine kit as JSON. It runs none of their code."""

from __future__ import annotations

import ast
import json
import re
from pathlib import Path
from typing import Any, Iterator

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "federates/python/devsfed"
KIT = ROOT / "wrappers/kits/devsfed.py"

Entry = dict[str, Any]


class Module:
    def __init__(self, path: Path) -> None:
        self.file = str(path.relative_to(ROOT))
        self.lines = path.read_text(encoding="utf-8").splitlines()
        self.tree = ast.parse("\n".join(self.lines))

    def exported(self) -> list[str]:
        listed = next(node for node in self.tree.body if name_of(node) == "__all__")
        return list(ast.literal_eval(listed.value))

    def entries(self, body: list[ast.stmt] | None = None) -> dict[str, Entry]:
        """Of two definitions of one name, such as overloads, the last counts."""
        named = ((name_of(node), node) for node in body or self.tree.body)
        return {name: self.entry(name, node) for name, node in named if name and not name.startswith("_")}

    def entry(self, name: str, node: ast.stmt) -> Entry:
        entry: Entry = {"name": name, "file": self.file, "members": []}
        if isinstance(node, ast.FunctionDef):
            return {**entry, "head": signature(node), "doc": ast.get_docstring(node)}
        if isinstance(node, ast.ClassDef):
            bases = ", ".join(map(ast.unparse, node.bases))
            members = {**self.attributes(node), **self.entries(node.body)}
            head = f"class {name}({bases})" if bases else f"class {name}"
            return {**entry, "head": head, "doc": ast.get_docstring(node), "members": list(members.values())}
        return {**entry, "head": ast.unparse(node), "doc": self.comment_above(node)}

    def attributes(self, owner: ast.ClassDef) -> dict[str, Entry]:
        """Those that __init__ sets."""
        body = next((node.body for node in owner.body if name_of(node) == "__init__"), [])
        own = [node for node in body if ast.unparse(node).startswith("self.") and name_of(node)]
        return {name: {**entry, "head": name} for name, entry in self.entries(own).items()} if own else {}

    def comment_above(self, node: ast.stmt) -> str:
        """A variable is described by lines that begin with `#:`, as for Sphinx."""
        first = last = node.lineno - 1
        while self.lines[first - 1].lstrip().startswith("#:"):
            first -= 1
        return " ".join(line.lstrip()[2:].strip() for line in self.lines[first:last])


def name_of(node: ast.stmt) -> str | None:
    if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
        return node.name
    if isinstance(node, (ast.Assign, ast.AnnAssign)):
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        return getattr(target, "id", None) or getattr(target, "attr", None)
    return None


def signature(node: ast.FunctionDef) -> str:
    result = ast.unparse(node.returns) if node.returns else "None"
    if any(ast.unparse(decorator).endswith("property") for decorator in node.decorator_list):
        return f"{node.name}: {result}"
    arguments = re.sub(r"=(?=\S)", " = ", ast.unparse(node.args)).removeprefix("self").removeprefix(", ")
    return f"{node.name}({arguments}) -> {result}"


def library() -> Iterator[Entry]:
    """What __init__.py imports from the modules of the library."""
    for node in Module(PACKAGE / "__init__.py").tree.body:
        if isinstance(node, ast.ImportFrom) and node.module not in (None, "kit"):
            path = PACKAGE / node.module.replace(".", "/")
            entries = Module(path / "__init__.py" if path.is_dir() else path.with_suffix(".py")).entries()
            yield from (entries[alias.name] for alias in node.names)


if __name__ == "__main__":
    kit = Module(KIT)
    modules = {name: Module(PACKAGE / f"{name}.py").entries() for name in ("records", "enums")}
    print(json.dumps({
        "library": list(library()),
        "kit": [entry for name, entry in kit.entries().items() if name in kit.exported()],
        **{name: list(entries.values()) for name, entries in modules.items()},
    }))
