"""Reads a caller's graph. Libraries are known by their methods."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ._errors import InputError
from ._names import is_missing
from ._tables import Columns, Table, columns_of, is_frame, table_of

_END_COLUMNS = {"source": ("source", "from"), "target": ("target", "to")}


@dataclass
class Graph:
    nodes: list[Any]
    #: What the caller calls each edge, and the edge's two nodes.
    edges: list[Any]
    ends: list[tuple[Any, Any]]
    edge_attributes: Columns = field(default_factory=dict)
    node_attributes: Columns = field(default_factory=dict)
    directed: bool = True
    #: The third item of an edge is its key.
    keyed: bool = False


def is_graph_object(data: Any) -> bool:
    return hasattr(data, "is_directed") and not is_frame(data)


def is_matrix(data: Any) -> bool:
    """An array, or a DataFrame whose rows and columns have the same labels."""
    if is_frame(data):
        rows, columns = data.shape
        return 0 < rows == columns and set(data.index) == set(data.columns)
    return len(getattr(data, "shape", ())) == 2


def has_ends(table: Table) -> bool:
    return all(_usual_column(table, end) for end in _END_COLUMNS)


def read_graph(data: Any, source: Hashable, target: Hashable) -> Graph:
    """A one-pass iterable must have been made a list."""
    names_ends = source is not None or target is not None
    if is_matrix(data) and not names_ends:
        return _read_matrix(data)
    table = table_of(data)
    if table:
        return _read_table(table, source, target)
    if names_ends:
        raise InputError("source and target name the columns of a table.")
    if is_graph_object(data):
        is_igraph = hasattr(data, "get_edgelist")
        return _read_igraph(data) if is_igraph else _read_networkx(data)
    if isinstance(data, Mapping):
        return _read_successors(data)
    return _read_pairs(data)


def _read_networkx(graph: Any) -> Graph:
    edges = list(graph.edges)
    return Graph(
        list(graph),
        edges,
        [edge[:2] for edge in edges],
        columns_of([data for _, _, data in graph.edges(data=True)]),
        columns_of([data for _, data in graph.nodes(data=True)]),
        graph.is_directed(),
        graph.is_multigraph(),
    )


def _read_igraph(graph: Any) -> Graph:
    return Graph(
        list(range(graph.vcount())),
        list(range(graph.ecount())),
        graph.get_edgelist(),
        {name: graph.es[name] for name in graph.es.attributes()},
        {name: graph.vs[name] for name in graph.vs.attributes()},
        graph.is_directed(),
    )


def _read_matrix(matrix: Any) -> Graph:
    size, width = matrix.shape
    if size != width:
        raise InputError(
            f"A matrix must be square, and this one is {size} by {width}. "
            "If its rows are edges, pass its tolist()."
        )
    nodes = matrix.index.tolist() if is_frame(matrix) else list(range(size))
    if is_frame(matrix):
        matrix = matrix.loc[:, nodes].to_numpy()
    if hasattr(matrix, "tocsr"):
        sparse = matrix.tocsr(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        cells = sparse.tocoo()
        rows, columns, values = cells.row, cells.col, cells.data
    else:
        array = matrix.__array__()
        if array.dtype.kind not in "biufO":
            raise InputError(
                "A matrix holds numbers. If its rows are edges, pass its "
                "tolist()."
            )
        rows, columns = array.nonzero()
        values = array[rows, columns]
    places = zip(rows.tolist(), columns.tolist())
    ends = [(nodes[row], nodes[column]) for row, column in places]
    weights = values.tolist()
    for cell, weight in zip(ends, weights):
        if is_missing(weight) or isinstance(weight, str):
            raise InputError(
                f"The matrix has {weight!r} at {cell!r}. Put a number there, "
                "or 0 for no edge."
            )
    is_binary = all(weight is True for weight in weights)
    return Graph(nodes, ends, ends, {} if is_binary else {"weight": weights})


def _usual_column(table: Table, end: str) -> list[Any]:
    usual = _END_COLUMNS[end]
    exact = [name for name in usual if name in table.header]
    return exact or [n for n in table.header if str(n).lower() in usual]


def _read_table(table: Table, source: Hashable, target: Hashable) -> Graph:
    if len(set(table.labels)) < len(table.labels):
        raise InputError(
            "The table's index repeats a label, so labels cannot name rows. "
            "Call reset_index() first."
        )
    attributes = dict(zip(table.header, table.columns))
    columns = []
    for end, name in (("source", source), ("target", target)):
        if name is None:
            name = [*_usual_column(table, end), end][0]
        if table.header.count(name) != 1:
            raise InputError(
                f"The table needs one column {name!r}, and has "
                f"{table.header}. Name one with {end}=."
            )
        columns.append(table.columns[table.header.index(name)])
        attributes.pop(name, None)
        for row, cell in zip(table.labels, columns[-1]):
            if is_missing(cell):
                raise InputError(
                    f"Row {row!r} has no {name!r}. Fill or drop it."
                )
    ends = list(zip(columns[0], columns[1]))
    return Graph(nodes_of(ends), table.labels, ends, attributes)


def _read_successors(successors: Mapping[Any, Any]) -> Graph:
    ends, records = [], []
    for node, targets in successors.items():
        if isinstance(targets, str) or not isinstance(targets, Iterable):
            raise InputError(
                f"The node {node!r} needs a list of its successors, and has "
                f"{targets!r}."
            )
        for target in targets:
            data = targets[target] if isinstance(targets, Mapping) else {}
            is_record = isinstance(data, Mapping)
            ends.append((node, target))
            records.append(data if is_record else {"weight": data})
    nodes = list(dict.fromkeys([*successors, *nodes_of(ends)]))
    return Graph(nodes, ends, ends, columns_of(records))


def _read_pairs(edges: Any) -> Graph:
    if not isinstance(edges, list) or not all(
        isinstance(edge, (tuple, list)) and len(edge) > 1 for edge in edges
    ):
        raise InputError(
            "Expected a networkx or igraph graph, a table, a matrix, a path "
            "or a list of (source, target) pairs."
        )
    ends = [(edge[0], edge[1]) for edge in edges]
    has_more = any(len(edge) > 2 for edge in edges)
    attributes = columns_of(list(map(_record_of, edges)) if has_more else [])
    return Graph(nodes_of(ends), edges, ends, attributes)


def _record_of(edge: Sequence[Any]) -> Mapping[Any, Any]:
    """The items after the ends by position, and networkx's dict of data."""
    if len(edge) > 2 and isinstance(edge[-1], Mapping):
        return {**dict(enumerate(edge[2:-1], 2)), **edge[-1]}
    return dict(enumerate(edge[2:], 2))


def nodes_of(ends: Iterable[tuple[Any, Any]]) -> list[Any]:
    try:
        return list(dict.fromkeys(node for pair in ends for node in pair))
    except TypeError as error:
        raise InputError(f"A node must be hashable: {error}.") from None
