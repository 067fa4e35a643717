"""What the module needs to know of a command. _definitions.py has each."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

#: How an option's value becomes flags. The last four are files, which may
#: also be given as their data. Any other option is a flag with its value.
Form = Literal[
    "negatable",
    "commas",
    "node",
    "nodes",
    "arc-file",
    "node-file",
    "table-file",
    "result-file",
]


class Command(NamedTuple):
    name: str
    #: What it reads: "graph", "results" or "none".
    reads: str = "none"
    has_json: bool = True
    forms: Mapping[str, Form] = {}
    #: The options that are given by their place, after the input.
    operands: tuple[str, ...] = ()
    #: Where its JSON holds the ids of nodes, such as "nodes[].id".
    ids: tuple[str, ...] = ()
    #: Where it holds the bare numbers of arcs.
    arc_indices: tuple[str, ...] = ()
