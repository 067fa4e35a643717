"""The fewest edges whose removal breaks every cycle, from the feedarc command.

Nodes go to the command as numbers, so any hashable value is a node, and the
answer comes back in the caller's own nodes and edges.
"""

from __future__ import annotations

import contextlib
import importlib.metadata
import json
import math
import os
import re
import shutil
import signal
import subprocess
import urllib.parse
import urllib.request
import warnings
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

__all__ = ["FeedarcError", "InputError", "Solution", "run", "solve"]

_EXIT_FAILED_CHECK = 1
_EXIT_BAD_INPUT = 2
# These flags name things in a file, which the command never sees.
_FILE_OPTIONS = {
    "where": "select the edges before the call",
    "keep_where": "pass the edges as keep",
    "group_by": "merge the nodes before the call",
    "simple": "simplify the graph before the call",
    "weighted": "name the weights with weight",
    "start": "use run() on a file",
    "nodes": "use run() on a file",
    "output": "use run() on a file",
}


class FeedarcError(Exception):
    """The command is missing, or it failed."""


class InputError(FeedarcError, ValueError):
    """The input or an option is wrong. The message names the remedy."""


@dataclass(frozen=True)
class Solution:
    """A minimal feedback arc set, and the hierarchy that it leaves."""

    #: In the form that the graph's own method for removing edges takes.
    feedback_edges: list[Any]
    #: By node. Every kept edge points to a lower level.
    levels: dict[Any, int] = field(repr=False)
    cost: float
    lower_bound: float
    optimal: bool
    #: The command's JSON. Its ids are positions in ``levels``.
    raw: dict[str, Any] = field(repr=False)


@dataclass
class _Graph:
    nodes: list[Any]
    #: What the caller calls each edge, and the edge's two nodes.
    edges: list[Any]
    ends: list[tuple[Any, Any]]
    weights: list[Any] | None


def solve(
    graph: Any,
    *,
    weight: Hashable | None = None,
    keep: Iterable[Any] = (),
    source: Hashable | None = None,
    target: Hashable | None = None,
    **options: str | float | bool | None,
) -> Solution:
    """Solve a networkx or igraph graph, a pandas table or a list of pairs.

    ``weight`` names an edge attribute, a column or a position in each tuple.
    ``keep`` lists edges that must not be cut. ``source`` and ``target`` name
    a table's columns. Other options are the flags of ``feedarc solve``, such
    as ``time_limit=10``.
    """
    for name, remedy in _FILE_OPTIONS.items():
        if options.get(name):
            raise InputError(f"solve has no option {name}: {remedy}.")
    flags: dict[str, Any] = dict(options)
    read = _read(graph, weight, source, target)
    numbers = {node: number for number, node in enumerate(read.nodes)}
    columns: dict[str, list[Any]] = {
        "source": [numbers[tail] for tail, _ in read.ends],
        "target": [numbers[head] for _, head in read.ends],
    }
    if read.weights is not None:
        columns["weight"] = list(map(_checked, read.weights, read.edges))
        flags["weight"] = "weight"
    kept = list(keep)
    if kept:
        columns["keep"] = _marks(read, kept)
        flags["keep_where"] = "keep=1"
    rows = [columns, *zip(*columns.values())]
    table = "".join(",".join(map(str, row)) + "\n" for row in rows)
    form = ["--format=csv", "--header", "--decimal=point", "--quiet"]
    try:
        raw = run("solve", "-", *form, stdin=table, **flags)
    except InputError as error:
        raise InputError(_with_names(str(error), read.nodes)) from None
    level_of = {int(node["id"]): node["level"] for node in raw["nodes"]}
    return Solution(
        [read.edges[arc["index"]] for arc in raw["feedbackArcs"]],
        {node: level_of.get(number, 0) for node, number in numbers.items()},
        raw["cost"],
        raw["lowerBound"],
        raw["optimal"],
        raw,
    )


def run(
    *arguments: str | os.PathLike[str],
    stdin: str = "",
    **options: Any,
) -> dict[str, Any]:
    """Run any command, as in ``run("rank", path, smooth=5)``, for its JSON.

    A list repeats its flag. The command's notices become warnings.
    """
    line = [*_command(), *map(str, arguments), "--json"]
    for name, values in options.items():
        flag = "--" + name.replace("_", "-")
        for value in values if isinstance(values, (list, tuple)) else [values]:
            if value is not None and value is not False:
                line.append(flag if value is True else f"{flag}={value}")
    status, output, messages = _communicate(line, stdin)
    notices, faults = [], []
    for message in messages.splitlines():
        if message.startswith("note: "):
            notices.append(message.removeprefix("note: "))
        elif not message.startswith("Run `feedarc"):
            faults.append(message.removeprefix("error: "))
    for notice in notices:
        warnings.warn(notice, stacklevel=2)
    if status == _EXIT_BAD_INPUT:
        raise InputError("\n".join(faults))
    if status in (0, _EXIT_FAILED_CHECK):
        with contextlib.suppress(ValueError):
            return dict(json.loads(output))
    fault = f"feedarc gave no answer, and ended with status {status}."
    raise FeedarcError("\n".join([fault, *faults]))


def _communicate(line: list[str], stdin: str) -> tuple[int, str, str]:
    pipe = subprocess.PIPE
    try:
        # In a group of its own, so that a wrapper's children end with it.
        child = subprocess.Popen(
            line,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            encoding="utf-8",
            start_new_session=True,
        )
    except OSError as error:
        raise FeedarcError(f"Cannot run {line[0]}: {error}.") from error
    with child:
        try:
            output, messages = child.communicate(stdin)
        except BaseException:
            if os.name == "posix":
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(child.pid, signal.SIGKILL)
            child.kill()
            child.wait()
            raise
    return child.returncode, output, messages


def _command() -> list[str]:
    found = os.environ.get("FEEDARC_COMMAND") or shutil.which("feedarc")
    if not found:
        built = (clone / "apps/batch/dist/cli.js" for clone in _clones())
        found = next((str(path) for path in built if path.is_file()), None)
    if not found:
        raise FeedarcError(
            "The feedarc command was not found. Install it, or build the "
            "clone with `npm start`, or set FEEDARC_COMMAND to its path."
        )
    return ["node", found] if found.endswith(".js") else [found]


def _clones() -> Iterable[Path]:
    """The clone that this file is in, and the one that pip took it from."""
    yield Path(__file__).resolve().parent.parent.parent
    with contextlib.suppress(importlib.metadata.PackageNotFoundError):
        package = importlib.metadata.distribution("feedarc")
        origin = json.loads(package.read_text("direct_url.json") or "{}")
        url = urllib.parse.urlparse(origin.get("url", ""))
        if url.scheme == "file":
            folder = Path(urllib.request.url2pathname(url.path))
            yield folder if "subdirectory" in origin else folder.parent


def _read(graph: Any, weight: Any, source: Any, target: Any) -> _Graph:
    """Libraries are known by their methods, so that none is imported."""
    if hasattr(graph, "iloc") and hasattr(graph, "columns"):
        return _read_table(graph, weight, source, target)
    if source is not None or target is not None:
        raise InputError("source and target name the columns of a table.")
    if not hasattr(graph, "is_directed"):
        return _read_pairs(graph, weight)
    if not graph.is_directed():
        raise InputError("The graph is undirected. Give its edges directions.")
    weights = None
    edges: list[Any]
    if hasattr(graph, "get_edgelist"):
        ends = graph.get_edgelist()
        if weight is not None:
            known = weight in graph.es.attributes()
            weights = graph.es[weight] if known else [None] * len(ends)
        nodes, edges = list(range(graph.vcount())), list(range(len(ends)))
        return _Graph(nodes, edges, ends, weights)
    edges = list(graph.edges)
    if weight is not None:
        weights = [graph.edges[edge].get(weight) for edge in edges]
    return _Graph(list(graph), edges, [edge[:2] for edge in edges], weights)


def _read_table(table: Any, weight: Any, source: Any, target: Any) -> _Graph:
    names = list(table.columns)

    def column(option: str, name: Any, *usual: str) -> Any:
        if name is None:
            name = next((each for each in usual if each in names), usual[0])
        if names.count(name) != 1:
            raise InputError(
                f"The table needs one column {name!r}, and has {names}. "
                f"Name one with {option}=."
            )
        if table[name].isna().any():
            row = table.index[table[name].isna()].tolist()[0]
            raise InputError(f"Row {row!r} has no {name!r}. Fill or drop it.")
        return table[name].tolist()

    if not table.index.is_unique:
        raise InputError(
            "The table's index repeats a label, so labels cannot name rows. "
            "Call reset_index() first."
        )
    tails = column("source", source, "source", "from")
    ends = list(zip(tails, column("target", target, "target", "to")))
    weights = None if weight is None else column("weight", weight)
    return _Graph(_nodes_of(ends), table.index.tolist(), ends, weights)


def _read_pairs(pairs: Any, weight: Any) -> _Graph:
    is_list = isinstance(pairs, Iterable) and not isinstance(pairs, dict)
    edges = list(pairs) if is_list else [pairs]
    if not all(isinstance(e, (tuple, list)) and len(e) > 1 for e in edges):
        raise InputError(
            "Expected a networkx or igraph graph, a pandas table or a list "
            "of (source, target) pairs. For a file, use run()."
        )
    ends = [(edge[0], edge[1]) for edge in edges]
    weights = None
    if weight is not None:
        weights = [dict(enumerate(edge)).get(weight) for edge in edges]
    return _Graph(_nodes_of(ends), edges, ends, weights)


def _nodes_of(ends: Iterable[tuple[Any, Any]]) -> list[Any]:
    return list(dict.fromkeys(node for pair in ends for node in pair))


def _checked(weight: Any, edge: Any) -> float:
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        if 0 <= float(weight) < math.inf:
            return float(weight)
    has = "no weight" if weight is None else f"the weight {weight!r}"
    raise InputError(
        f"The edge {edge!r} has {has}. Weights are finite numbers, 0 or more."
    )


def _marks(graph: _Graph, keep: Sequence[Any]) -> list[int]:
    """An edge is named as in the answer, or else by its two nodes."""

    def key(edge: Any) -> Any:
        return tuple(edge) if isinstance(edge, list) else edge

    edges = list(map(key, graph.edges))
    named = set(map(key, keep))
    pairs = named.difference(edges)
    missing = pairs.difference(graph.ends)
    if missing:
        raise InputError(f"The edge {missing.pop()!r} is not in the graph.")
    both = zip(edges, graph.ends)
    return [int(edge in named or ends in pairs) for edge, ends in both]


def _with_names(message: str, nodes: Sequence[Any]) -> str:
    """Put the caller's nodes into the paths that a message shows."""

    def named(path: re.Match[str]) -> str:
        return " -> ".join(repr(nodes[int(n)]) for n in path[0].split(" -> "))

    return re.sub(r"\d+( -> \d+)+", named, message)
