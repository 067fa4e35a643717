"""Turns a caller's input into a file for the command."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ._declarations import Command
from ._graph_file import name_weights_of_tuples, write_graph
from ._graphs import Graph, has_ends, is_graph_object, is_matrix, read_graph
from ._names import Names, is_path
from ._tables import Table, cell_text, is_frame, table_of, write_csv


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


def _is_list_like(data: Any) -> bool:
    """networkx's view of edges is a mapping, but also a set of pairs."""
    if isinstance(data, Mapping):
        return isinstance(data, Set)
    is_whole = is_frame(data) or is_matrix(data) or is_graph_object(data)
    return isinstance(data, Iterable) and not (is_whole or is_path(data))


def source_of(
    command: Command, data: Any, options: dict[str, Any], folder: Path
) -> Source:
    if _is_list_like(data):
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
        return _results_source(command, data, table, options, folder)
    named = options.get("source_column") is not None
    if command.name == "draw" and table and not (has_ends(table) or named):
        # No edge is to come back, so the command may find the columns.
        return _results_source(command, data, table, options, folder)
    return _graph_source(command, data, options, folder)


def _path(path: Any) -> str:
    text = os.fsdecode(path)
    return os.path.join(".", text) if text.startswith("-") else text


def _results_source(
    command: Command,
    data: Any,
    table: Table | None,
    options: dict[str, Any],
    folder: Path,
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
        return _graph_source(command, data, options, folder)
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
    command: Command, data: Any, options: dict[str, Any], folder: Path
) -> Source:
    ends = [options.pop(f"{e}_column", None) for e in ("source", "target")]
    graph = read_graph(data, *ends)
    if command.reads == "results":
        # A ranking would show labels in place of ids.
        graph.node_attributes = {}
    if isinstance(data, list) and table_of(data) is None:
        name_weights_of_tuples(graph, options)
    names = Names(graph.nodes)
    # A solution gives a node with no edge the level 0 by itself.
    may_omit = command.name == "solve" or options.get("format") == "csv"
    path = write_graph(graph, names, options, folder, may_omit)
    return Source([str(path)], options, names, graph)
