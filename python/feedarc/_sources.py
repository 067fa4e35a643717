"""Turns a caller's input into a file for the command."""

from __future__ import annotations

import contextlib
import json
import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ._declarations import Command
from ._errors import InputError
from ._graphs import (
    Graph,
    has_ends,
    is_graph_object,
    is_matrix,
    nodes_of,
    read_graph,
)
from ._keep import kept_edges
from ._names import Names, is_missing, scalar
from ._tables import Columns, Table, cell_text, table_of, write_csv

#: Past this many values, only the attributes that an option names are sent.
_MOST_UNASKED_VALUES = 500_000
#: The keys of node-link JSON that say what a record is.
_NODE_KEYS = ("id", "key", "attributes", "data")
_EDGE_KEYS = (*_NODE_KEYS, "source", "target", "undirected")


@dataclass
class Source:
    paths: list[str]
    #: The caller's options, with those that the file needs.
    options: dict[str, Any]
    names: Names = field(default_factory=Names)
    graph: Graph | None = None
    #: Of a table that the command reads itself: its header and its columns.
    cells: Sequence[Sequence[Any]] = ()

    def nodes_named(self, ids: set[str]) -> Mapping[str, Any]:
        """A text stands for the cell in the column that has most ids."""
        columns = [
            {cell_text(cell, self.names).strip(): cell for cell in column}
            for column in self.cells
        ]
        columns.sort(key=lambda texts: len(ids.intersection(texts)))
        nodes = {text: cell for c in columns for text, cell in c.items()}
        return {**nodes, **self.names.nodes}


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def source_of(
    command: Command, data: Any, options: dict[str, Any], folder: Path
) -> Source:
    is_sized = hasattr(data, "shape") or isinstance(data, (Mapping, str))
    if isinstance(data, Iterable) and not (is_sized or is_graph_object(data)):
        data = list(data)
    options = dict(options)
    for end in ("source", "target"):
        if options.get(end) is not None:
            options[f"{end}_column"] = options[end]
        options.pop(end, None)
    paths = data if isinstance(data, list) and data else [data]
    if data is None or all(map(is_path, paths)):
        return Source([] if data is None else [*map(_path, paths)], options)

    table = None if is_matrix(data) else table_of(data)
    if command.reads == "results":
        return _results_source(data, table, options, folder)
    named = options.get("source_column") is not None
    if command.name == "draw" and table and not (has_ends(table) or named):
        # No edge is to come back, so the command may find the columns.
        return _results_source(data, table, options, folder)
    return _graph_source(data, options, folder)


def _path(path: Any) -> str:
    text = os.fsdecode(path)
    return os.path.join(".", text) if text.startswith("-") else text


def _results_source(
    data: Any, table: Table | None, options: dict[str, Any], folder: Path
) -> Source:
    names = Names()
    form: dict[str, Any] = {"delimiter": "comma", "decimal": "point"}
    cells: list[Sequence[Any]]
    if table:
        form["header"] = True
        cells = [table.header, *table.columns]
        rows: Iterable[Sequence[Any]] = [table.header, *zip(*table.columns)]
    elif is_matrix(data) and not hasattr(data, "tocsr"):
        form.update(header=True, layout="matrix")
        graph = read_graph(data, None, None)
        names, cells = Names(graph.nodes), []
        rows = _matrix_rows(graph, names)
    elif _are_rows(data, options):
        form["header"] = False
        cells, rows = [[cell for row in data for cell in row]], data
    else:
        if is_matrix(data):
            options.setdefault("weighted", data.dtype != bool)
        return _graph_source(data, options, folder, bare=True)
    texts = ([cell_text(cell, names) for cell in row] for row in rows)
    path = write_csv(folder / "input.csv", texts)
    return Source([str(path)], {**form, **options}, names, cells=cells)


def _matrix_rows(graph: Graph, names: Names) -> Iterable[Sequence[Any]]:
    weights = graph.edge_attributes.get("weight", [1] * len(graph.ends))
    wins = dict(zip(graph.ends, weights))
    yield ["", *map(names.name, graph.nodes)]
    for row in graph.nodes:
        yield [names.name(row), *(wins.get((row, c), 0) for c in graph.nodes)]


def _are_rows(data: Any, options: Mapping[str, Any]) -> bool:
    """Tuples with weights are edges, unless an option says what they hold."""
    if not isinstance(data, list):
        return False
    is_laid_out = any(re.search("_column|layout", name) for name in options)
    if not is_laid_out and ("weight" in options or options.get("weighted")):
        return False
    return all(
        isinstance(row, (tuple, list))
        and not any(isinstance(cell, Mapping) for cell in row)
        for row in data
    )


def _graph_source(
    data: Any, options: dict[str, Any], folder: Path, bare: bool = False
) -> Source:
    """A ``bare`` graph has no labels, which would stand in for its ids."""
    ends = [options.pop(f"{e}_column", None) for e in ("source", "target")]
    graph = read_graph(data, *ends)
    names = Names(graph.nodes)
    is_tuples = isinstance(data, list) and table_of(data) is None
    attributes = _edge_attributes(graph, options, is_tuples)
    # In the order of an edge list, so that ties fall as they do for one.
    nodes = dict.fromkeys([*nodes_of(graph.ends), *graph.nodes])
    name = names.of_node
    node_records = {node: {"id": name[node]} for node in nodes}
    edge_records = [
        {"source": name[tail], "target": name[head]}
        for tail, head in graph.ends
    ]
    asked = " ".join(map(str, options.values())).lower()
    _attach(edge_records, attributes, _EDGE_KEYS, asked)
    if not bare:
        records = [node_records[node] for node in graph.nodes]
        _attach(records, graph.node_attributes, _NODE_KEYS, asked)
    content = {
        "directed": graph.directed,
        "multigraph": True,
        "nodes": list(node_records.values()),
        "links": edge_records,
    }
    path = folder / "input.json"
    path.write_text(json.dumps(content, separators=(",", ":")), "ascii")
    return Source([str(path)], options, names, graph)


def _edge_attributes(
    graph: Graph, options: dict[str, Any], is_tuples: bool
) -> Columns:
    """Makes attributes of ``weight`` and ``keep``, and options to match."""
    attributes = dict(graph.edge_attributes)
    weight = options.get("weight")
    if weight is not None:
        values = attributes.pop(weight, [None] * len(graph.edges))
        if not options.get("where"):
            values = list(map(_checked_weight, values, graph.edges))
        is_plain = isinstance(weight, str) and weight not in _EDGE_KEYS
        options["weight"] = weight if is_plain else "weight"
        attributes[options["weight"]] = values
    elif is_tuples and 2 in attributes:
        attributes["weight"] = attributes.pop(2)

    if options.get("keep") is not None and not is_path(options["keep"]):
        marks = kept_edges(graph, options.pop("keep"))
        if any(marks):
            mark = "kept"
            while mark in (str(name).lower() for name in attributes):
                mark += "_"
            attributes[mark] = [1 if is_kept else None for is_kept in marks]
            given = options.get("keep_where") or []
            given = [given] if isinstance(given, str) else given
            options["keep_where"] = [*given, f"{mark}=1"]
    return attributes


def _checked_weight(weight: Any, edge: Any) -> float:
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        if 0 <= float(weight) < math.inf:
            return float(weight)
    has = "no weight" if is_missing(weight) else f"the weight {weight!r}"
    raise InputError(
        f"The edge {edge!r} has {has}. Weights are finite numbers, 0 or more."
    )


def _attach(
    records: Sequence[dict[str, Any]],
    attributes: Columns,
    reserved: Sequence[str],
    asked: str,
) -> None:
    is_small = len(records) * len(attributes) <= _MOST_UNASKED_VALUES
    for name, values in attributes.items():
        key = f"{name}_original" if name in reserved else str(name)
        if is_small or key.lower() in f"{asked} weight":
            for record, value in zip(records, map(scalar, values)):
                if value is not None:
                    record[key] = value
