"""The command knows a node by a text. These go there and back."""

from __future__ import annotations

import datetime
import decimal
import math
import numbers
import os
from collections.abc import Iterable
from typing import Any


class Names:
    """Each node's ``str()``, with a number where another node has that."""

    def __init__(self, nodes: Iterable[Any] = ()) -> None:
        self.of_node: dict[Any, str] = {}
        self.nodes: dict[str, Any] = {}
        self._repeats: dict[str, int] = {}
        # Text comes first, so that it is always its own name.
        for node in sorted(nodes, key=lambda node: not isinstance(node, str)):
            self.add(node)

    def add(self, node: Any) -> str:
        if node not in self.of_node:
            name = text = str(node) or repr(node)
            while name in self.nodes:
                self._repeats[text] = self._repeats.get(text, 1) + 1
                name = f"{text} #{self._repeats[text]}"
            self.of_node[node] = name
            self.nodes[name] = node
        return self.of_node[node]

    def name(self, node: Any) -> str:
        """A value that is no node, such as a group, is its own name."""
        return self.of_node.get(node) or str(node)


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_missing(value: Any) -> bool:
    if isinstance(value, float):
        return math.isnan(value)
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def scalar(value: Any) -> str | float | None:
    """The value as JSON holds it, or None for a missing or complex one."""
    if isinstance(value, (str, int)):
        return value
    if is_missing(value):
        return None
    if isinstance(value, datetime.date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, (numbers.Real, decimal.Decimal)):
        return float(value) if math.isfinite(value) else str(value)
    is_numpy_scalar = getattr(value, "shape", None) == ()
    return scalar(value.item()) if is_numpy_scalar else None
