"""Writes a caller's graph as a file, and changes the options to suit it."""

from __future__ import annotations

import contextlib
import itertools
import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ._errors import InputError
from ._graphs import Graph, nodes_of
from ._keep import kept_edges
from ._names import Names, is_missing, is_path, scalar
from ._tables import Columns, write_csv

#: Past this many values, only the attributes that an option names are sent.
_MOST_UNASKED_VALUES = 500_000
#: The command reads JSON whole, and CSV as a stream.
_MOST_JSON_EDGES = 500_000
#: The keys of node-link JSON that say what a record is.
_NODE_KEYS = ("id", "key", "attributes", "data")
_EDGE_KEYS = (*_NODE_KEYS, "source", "target", "directed", "undirected")


def name_weights_of_tuples(graph: Graph, options: dict[str, Any]) -> None:
    """The third item is what ``weighted`` takes."""
    if options.get("weight") is None and 2 in graph.edge_attributes:
        graph.edge_attributes["weight"] = graph.edge_attributes.pop(2)


def write_graph(
    graph: Graph,
    names: Names,
    options: dict[str, Any],
    folder: Path,
    may_omit_isolated: bool,
) -> Path:
    name = names.of_node
    own = _edge_attributes(graph, options)
    asked = " ".join(map(str, [*options.values(), "weight"])).lower()
    edges: Columns = {
        "source": [name[tail] for tail, _ in graph.ends],
        "target": [name[head] for _, head in graph.ends],
        **_sent(own, _EDGE_KEYS, asked),
    }
    joined = nodes_of(graph.ends)
    of_nodes = _sent(graph.node_attributes, _NODE_KEYS, asked)
    is_all = may_omit_isolated or len(joined) == len(graph.nodes)
    is_table = graph.directed and is_all
    if len(graph.ends) > _MOST_JSON_EDGES and is_table:
        if not any(key.lower() in asked for key in of_nodes):
            options.update(format="csv", header=True, decimal="point")
            rows = itertools.chain([list(edges)], zip(*edges.values()))
            return write_csv(folder / "input.csv", rows)
    ids = {"id": [name[node] for node in graph.nodes]}
    records = dict(zip(graph.nodes, _records({**ids, **of_nodes})))
    # In the order of an edge list, so that ties fall as they do for one.
    nodes = [records[node] for node in dict.fromkeys([*joined, *graph.nodes])]
    kind: dict[str, Any] = {"directed": graph.directed, "multigraph": True}
    content = {**kind, "nodes": nodes, "links": _records(edges)}
    path = folder / "input.json"
    path.write_text(json.dumps(content, separators=(",", ":")), "ascii")
    return path


def _records(columns: Columns) -> list[dict[str, Any]]:
    return [
        {key: value for key, value in zip(columns, row) if value is not None}
        for row in zip(*columns.values())
    ]


def _sent(attributes: Columns, reserved: Sequence[str], asked: str) -> Columns:
    is_small = sum(map(len, attributes.values())) <= _MOST_UNASKED_VALUES
    sent = {}
    for name, values in attributes.items():
        key = f"{name}_original" if name in reserved else str(name)
        if is_small or key.lower() in asked:
            sent[key] = list(map(scalar, values))
    return sent


def _edge_attributes(graph: Graph, options: dict[str, Any]) -> Columns:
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
