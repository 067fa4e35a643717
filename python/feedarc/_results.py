"""A command's answer, in the caller's own nodes and edges."""

from __future__ import annotations

import functools
import importlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from ._declarations import Command
from ._paths import changed
from ._tables import columns_of


class Result(Mapping[str, Any]):
    """The fields of a command's JSON, in snake case, as attributes or keys.

    A list of records is a DataFrame if pandas is installed, and otherwise a
    list of dicts. A record of an arc has the caller's ``edge``.
    """

    def __init__(
        self,
        command: Command,
        raw: dict[str, Any],
        nodes: Mapping[str, Any],
        edges: Sequence[Any] | None,
        problem: Mapping[str, Any],
    ) -> None:
        #: The command's JSON, in which a node is a text.
        self.raw = raw
        self._command = command
        self._nodes = nodes
        self._edges = edges
        self._problem = problem
        self._keys = {_snake_case(key): key for key in raw}
        self._fields: dict[str, Any] = {}

    @property
    def feedback_edges(self) -> list[Any]:
        """In the form that the graph's own method for removing edges takes."""
        if "feedbackArcs" not in self.raw:
            raise AttributeError("feedback_edges")
        if self._edges is None:
            arcs = self.plain("feedback_arcs")
            return [(arc["source"], arc["target"]) for arc in arcs]
        return [self._edges[arc["index"]] for arc in self.raw["feedbackArcs"]]

    def plain(self, name: str) -> Any:
        """A field with its records as dicts, even where pandas is there."""
        key = self._keys[_snake_case(name)]
        json = {key: self._renamed(self.raw[key])}
        ids = map(_snake_path, self._command.ids)
        json = changed(json, ids, lambda id: self._nodes.get(id, id))
        if self._edges is not None:
            indices = map(_snake_path, self._command.arc_indices)
            json = changed(json, indices, self._edges.__getitem__)
        return json[key]

    def _renamed(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self._renamed(item) for item in value]
        if not isinstance(value, dict):
            return value
        record = {
            _snake_case(key): v if key == "attributes" else self._renamed(v)
            for key, v in value.items()
        }
        if self._edges is not None and {"index", "source"} <= value.keys():
            record["edge"] = self._edges[value["index"]]
        return record

    def __getitem__(self, name: str) -> Any:
        name = _snake_case(name)
        if name not in self._fields:
            start = f"{self._keys[name]}[]."
            column = re.compile(re.escape(start) + r"(\w+)(?:\[\])?")
            found = map(column.fullmatch, self._command.ids)
            columns = [match[1] for match in found if match]
            self._fields[name] = _as_table(self.plain(name), columns)
        return self._fields[name]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._keys:
            fields = ", ".join(self._keys)
            raise AttributeError(f"The result has no {name}, only {fields}.")
        return self[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.raw == other.raw

    def __repr__(self) -> str:
        def short(value: Any) -> str:
            if isinstance(value, list):
                return f"[{len(value)} items]" if value else "[]"
            return "{...}" if isinstance(value, dict) else repr(value)

        fields = (f"{n}={short(self.raw[k])}" for n, k in self._keys.items())
        return f"<Result of {self._command.name}: {', '.join(fields)}>"


@dataclass(frozen=True)
class Solution:
    """A minimal feedback arc set, and the hierarchy that it leaves.

    It also has the fields of a ``Result``, such as ``reading``.
    """

    #: In the form that the graph's own method for removing edges takes.
    feedback_edges: list[Any]
    #: By node. Every kept edge points to a lower level.
    levels: dict[Any, int] = field(repr=False)
    cost: float
    lower_bound: float
    optimal: bool
    #: The command's JSON. But for a file, its ids are positions in ``levels``.
    raw: dict[str, Any] = field(repr=False)
    #: It is no field, so that ``dataclasses.asdict`` gives plain data.
    details: ClassVar[Result | None] = None

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or self.details is None:
            raise AttributeError(name)
        return getattr(self.details, name)


@dataclass(frozen=True)
class Drawing:
    """A picture, which a notebook shows."""

    svg: str = field(repr=False)
    #: A page of its own, with zoom and search.
    html: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


def problem_of(result: Any) -> Mapping[str, Any]:
    """The arguments that made a result's problem, which no JSON records."""
    details = result.details if isinstance(result, Solution) else result
    return details._problem if isinstance(details, Result) else {}


@functools.lru_cache(maxsize=None)
def _snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])[A-Z]", r"_\g<0>", name).lower()


def _snake_path(path: str) -> str:
    """A path below a field whose own key is still that of the JSON."""
    field_name, dot, rest = path.partition(".")
    return field_name + dot + _snake_case(rest)


def _as_table(value: Any, id_columns: list[str]) -> Any:
    if not isinstance(value, list) or not (value or id_columns):
        return value
    if not all(isinstance(item, dict) for item in value):
        return value
    try:
        pandas = importlib.import_module("pandas")
    except ImportError:
        return value
    attributes = [record.pop("attributes", {}) for record in value]
    columns = columns_of(value) or {_snake_case(n): [] for n in id_columns}
    for name, values in columns_of(attributes).items():
        if columns.setdefault(name, values) != values:
            columns[f"{name}_original"] = values
    # pandas would make a float of the node 1 beside the node 2.5.
    own = {"edge", *map(_snake_case, id_columns)}
    for name in own.intersection(columns):
        if not all(type(item) is int for item in columns[name]):
            columns[name] = pandas.Series(columns[name], dtype=object)
    return pandas.DataFrame(columns)
