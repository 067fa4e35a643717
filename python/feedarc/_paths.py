"""Changes the values at paths such as ``feedbackArcs[].cycle[]`` in JSON."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

_Change = Callable[[Any], Any]


def changed(json: Any, paths: Iterable[str], change: _Change) -> Any:
    """A copy, which shares with the original whatever no path leads into."""
    for path in paths:
        json = _changed(json, re.findall(r"\w+|\[\]", path), change)
    return json


def _changed(value: Any, steps: Sequence[str], change: _Change) -> Any:
    if value is None:
        return None
    if not steps:
        return change(value)
    step, rest = steps[0], steps[1:]
    if step == "[]" and isinstance(value, list):
        return [_changed(item, rest, change) for item in value]
    if isinstance(value, dict) and step in value:
        return {**value, step: _changed(value[step], rest, change)}
    return value
