"""Turns keyword arguments into a command's flags, and the files they name."""

from __future__ import annotations

import json
import os
from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import Any

from ._declarations import Command, Form
from ._errors import InputError
from ._names import Names, is_path, scalar
from ._results import Result, Solution
from ._tables import cell_text, is_frame, table_of, write_csv


def words_of(
    command: Command, options: Mapping[str, Any], names: Names, folder: Path
) -> list[str]:
    words = []
    for name, given in options.items():
        if given is None:
            continue
        form = command.forms.get(name)
        flag = name.replace("_", "-")
        for value in _values(form, given, names, folder / flag):
            if name in command.operands:
                words.append(_text(value))
            elif not isinstance(scalar(value), bool):
                words.append(f"--{flag}={_text(value)}")
            elif value or form == "negatable":
                words.append(f"--{flag}" if value else f"--no-{flag}")
    return words


def _text(value: Any) -> str:
    return os.fsdecode(value) if is_path(value) else str(value)


def _items(value: Any) -> list[Any]:
    is_list = isinstance(value, Iterable) and not isinstance(value, str)
    return [v for v in value if v is not None] if is_list else [value]


def _values(
    form: Form | None, given: Any, names: Names, stem: Path
) -> list[Any]:
    """One value for each time that the flag is given."""
    if form == "node":
        return [names.name(given)]
    if form == "nodes":
        is_node = isinstance(given, Hashable) and given in names.of_node
        return list(map(names.name, [given] if is_node else _items(given)))
    if form == "commas":
        return [",".join(map(str, _items(given)))]
    if form is None or form == "negatable" or isinstance(given, int):
        return _items(given)
    if form == "result-file":
        results = given if isinstance(given, (list, tuple)) else [given]
        return [
            _result_file(result, Path(f"{stem}-{number}.json"))
            for number, result in enumerate(results, 1)
        ]
    if is_path(given):
        return [given]
    rows = _rows(form, given, names, stem.name)
    return [write_csv(stem.with_suffix(".csv"), rows)] if rows else []


def _result_file(result: Any, path: Path) -> Any:
    if is_path(result):
        return result
    if isinstance(result, Solution):
        result = result.details or result.raw
    stored = result.raw if isinstance(result, Result) else result
    if not isinstance(stored, Mapping):
        raise InputError(f"Expected a result or its path, not {result!r}.")
    path.write_text(json.dumps(stored), "ascii")
    return path


def _rows(form: Form, given: Any, names: Names, flag: str) -> list[list[str]]:
    if form == "node-file":
        return [[names.name(node)] for node in given]
    if form == "table-file":
        return _node_table(given, names)
    if is_frame(given):
        has_ends = {"source", "target"} <= set(given.columns)
        ends = given[["source", "target"]] if has_ends else given.iloc[:, :2]
        given = ends.itertuples(index=False)
    arcs = list(given)
    if not all(isinstance(a, (tuple, list)) and len(a) > 1 for a in arcs):
        raise InputError(f"{flag} needs a path, or a list of pairs of nodes.")
    rows = [[names.name(arc[0]), names.name(arc[1])] for arc in arcs]
    return [["source", "target"], *rows] if rows else []


def _node_table(given: Any, names: Names) -> list[list[str]]:
    """From a table, or from a dict of each node's attributes."""
    if isinstance(given, Mapping):
        given = [{"id": names.name(n), **data} for n, data in given.items()]
    elif is_frame(given) and type(given.index).__name__ != "RangeIndex":
        given = given.reset_index()
    table = table_of(given)
    if table is None:
        raise InputError("nodes needs a path, a table or a dict of dicts.")
    rows = [table.header, *zip(*table.columns)]
    return [[cell_text(cell, names) for cell in row] for row in rows]
