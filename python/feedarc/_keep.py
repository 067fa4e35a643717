"""Finds the edges that ``keep`` means."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._errors import InputError
from ._graphs import Graph
from ._names import is_missing, scalar
from ._tables import is_frame


def kept_edges(graph: Graph, keep: Any) -> list[bool]:
    """For each edge, whether a mask, some rows or a list of edges has it."""
    items = list(keep.index if is_frame(keep) else keep)
    is_truth = [isinstance(scalar(item), bool) for item in items]
    if not any(is_truth):
        return _named_edges(graph, items)
    if len(items) != len(graph.edges):
        raise InputError(
            f"As a mask, keep needs a truth value for each of the "
            f"{len(graph.edges)} edges, and has {len(items)}."
        )
    if not all(t or is_missing(item) for t, item in zip(is_truth, items)):
        raise InputError("keep mixes truth values with edges.")
    mask = [truth and bool(item) for truth, item in zip(is_truth, items)]
    # A Series goes by its labels, as in pandas.
    if hasattr(keep, "iloc"):
        by_label = dict(zip(keep.index, mask))
        if by_label.keys() == set(map(_key, graph.edges)):
            return [by_label[_key(edge)] for edge in graph.edges]
    return mask


def _key(edge: Any) -> Any:
    """An edge without its dict of data. igraph's is its id."""
    if isinstance(edge, (tuple, list)):
        return tuple(item for item in edge if not isinstance(item, Mapping))
    return edge.index if hasattr(edge, "source_vertex") else edge


def _named_edges(graph: Graph, items: list[Any]) -> list[bool]:
    """An edge is named as in an answer, or else by its two nodes."""
    edges = list(map(_key, graph.edges))
    known, known_ends = set(edges), set(graph.ends)
    named = dict.fromkeys(map(_key, items))
    pairs = set()
    for edge in named:
        if edge in known:
            continue
        # networkx's edges(data="weight") gives a value after the two nodes.
        has_value = isinstance(edge, tuple) and not graph.keyed
        ends = edge[:2] if has_value and edge[:2] in known else edge
        if ends not in known_ends:
            raise InputError(f"The edge {edge!r} is not in the graph.")
        pairs.add(ends)
    return [e in named or ends in pairs for e, ends in zip(edges, graph.ends)]
