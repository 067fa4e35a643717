"""Reads a caller's table, and writes one as CSV."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._names import Names, is_missing, scalar

#: By attribute: a value, or None, for each item.
Columns = dict[Any, list[Any]]


@dataclass
class Table:
    header: list[Any]
    columns: list[list[Any]]
    #: What the caller calls each row.
    labels: list[Any]


def is_frame(data: Any) -> bool:
    return hasattr(data, "iloc") and hasattr(data, "columns")


def columns_of(records: Sequence[Mapping[Any, Any]]) -> Columns:
    names = dict.fromkeys(name for record in records for name in record)
    return {name: [record.get(name) for record in records] for name in names}


def table_of(data: Any) -> Table | None:
    """A DataFrame or a list of dicts as a table. Nothing else is one."""
    if is_frame(data):
        columns = [data.iloc[:, i].tolist() for i in range(data.shape[1])]
        return Table(data.columns.tolist(), columns, data.index.tolist())
    if isinstance(data, list) and data:
        if all(isinstance(row, Mapping) for row in data):
            named = columns_of(data)
            rows = list(range(len(data)))
            return Table(list(named), list(named.values()), rows)
    return None


def cell_text(value: Any, names: Names) -> str:
    """A value that CSV has no form for, such as a tuple, gets a name."""
    if is_missing(value):
        return ""
    plain = scalar(value)
    if plain is None:
        return names.add(tuple(value) if isinstance(value, list) else value)
    # pandas makes floats of a column of whole numbers that has a gap.
    is_whole = isinstance(plain, float) and plain.is_integer()
    return str(int(plain) if is_whole else plain)


def write_csv(path: Path, rows: Iterable[Iterable[Any]]) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows(rows)
    return path
