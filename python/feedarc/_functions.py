"""A function for each command.

Generated from the commands' definitions by `npm run update-api`.
"""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, Union

from ._call import drawing_of, result_of, solution_of
from ._results import Drawing, Result, Solution

__all__ = [
    "solve",
    "draw",
    "explain",
    "optima",
    "importance",
    "backbone",
    "scarcity",
    "feedback_nodes",
    "dismantle",
    "rank",
    "check",
    "info",
    "verify",
    "theory",
]

Path = Union[str, "os.PathLike[str]"]
Stored = Union[Path, Solution, Mapping[str, Any]]


def _options(arguments: Mapping[str, Any]) -> dict[str, Any]:
    inputs = ("graph", "results", "flags")
    named = {name: v for name, v in arguments.items() if name not in inputs}
    return {**named, **arguments.get("flags", {})}


def solve(
    graph: Any,
    *,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    start: Stored | Sequence[Stored] | None = None,
    certificate: bool | None = None,
    search_only: bool | None = None,
    ties: Literal["input", "random"] | None = None,
    c0: float | None = None,
    c1: float | None = None,
    c2: int | None = None,
    levels: int | None = None,
    beta: float | None = None,
    epsilon: float | None = None,
    sweeps: int | None = None,
    damping: float | None = None,
    first: Hashable | Iterable[Hashable] | None = None,
    last: Hashable | Iterable[Hashable] | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    node_table: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    acyclic: Literal["remove", "reverse"] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    **flags: Any,
) -> Solution:
    """Find the cheapest arcs that break every cycle.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        method: how to search; default: "auto"
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        start: improve on an earlier result; repeat it to merge the better
            parts of several; a path, or an earlier result
        certificate: add a proof of a lower bound, for `feedarc verify` to
            check
        search_only: give the lower bound's share of the time to the answer
        ties: among equal costs, follow the input's order or the seed; default:
            "input"
        c0: steps per node at each temperature; default: 5
        c1: cooling factor; default: 0.99
        c2: stop after this many temperatures without a gain; default: 50
        levels: number of levels
        beta: inverse temperature
        epsilon: share of the remaining arcs that each step cuts
        sweeps: sweeps of belief propagation before each step
        damping: share of the old message that an update keeps
        first: nodes that no kept arc may enter, with commas between them
        last: nodes that no kept arc may leave, likewise
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        node_table: write the nodes and their levels (.csv, .tsv)
        output: write the result (.json), a table of arcs (.csv, .tsv), or the
            graph with levels and feedback marked (.dot, .graphml, .gexf,
            .gml); one or a list
        acyclic: in the tables and graphs of output, remove or reverse the
            feedback arcs
        source: short for source_column
        target: short for target_column
    """
    return solution_of("solve", graph, _options(locals()))


def draw(
    graph: Any,
    *,
    layout: Literal["compact", "paper", "levels", "matrix"] | None = None,
    color_by: str | None = None,
    color_arcs_by: str | None = None,
    label: Hashable | Iterable[Hashable] | None = None,
    positions: Path | None = None,
    input_order: bool | None = None,
    title: str | None = None,
    max_nodes: int | None = None,
    order_by: Literal["level", "position"] | None = None,
    component: str | int | None = None,
    component_of: Hashable | None = None,
    result: Stored | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    start: Stored | Sequence[Stored] | None = None,
    search_only: bool | None = None,
    ties: Literal["input", "random"] | None = None,
    c0: float | None = None,
    c1: float | None = None,
    c2: int | None = None,
    levels: int | None = None,
    beta: float | None = None,
    epsilon: float | None = None,
    sweeps: int | None = None,
    damping: float | None = None,
    first: Hashable | Iterable[Hashable] | None = None,
    last: Hashable | Iterable[Hashable] | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    entry: Path | Sequence[Path] | None = None,
    trace: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    scale: float | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Drawing:
    """Draw the hierarchy as SVG, PNG or an interactive page.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        layout: labelled boxes, the paper's dots, a summary by level, or the
            adjacency matrix (default: compact, or matrix for a large graph)
        color_by: colour the nodes by an attribute, folder, folder:<depth>,
            package or /regex/
        color_arcs_by: colour the arcs by an attribute, such as a sign
        label: name only these nodes, with commas between them; one or a list
        positions: place the nodes by the positions in this result of `feedarc
            importance`
        input_order: in the matrix, keep the nodes in the file's order as far
            as the hierarchy allows
        title: a title above the drawing
        max_nodes: the most nodes to draw one by one; default: 1500
        order_by: place the nodes by their levels, or by their positions as
            `feedarc importance` finds them; default: "level"
        component: strongly connected components: cyclic for all that have a
            cycle, largest, a rank by size, or all (default: all, or cyclic for
            a folder)
        component_of: the strongly connected component of this node
        result: draw a stored result instead of solving; a path, or an earlier
            result
        method: how to search; default: "auto"
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        start: improve on an earlier result; repeat it to merge the better
            parts of several; a path, or an earlier result
        search_only: give the lower bound's share of the time to the answer
        ties: among equal costs, follow the input's order or the seed; default:
            "input"
        c0: steps per node at each temperature; default: 5
        c1: cooling factor; default: 0.99
        c2: stop after this many temperatures without a gain; default: 50
        levels: number of levels
        beta: inverse temperature
        epsilon: share of the remaining arcs that each step cuts
        sweeps: sweeps of belief propagation before each step
        damping: share of the old message that an update keeps
        first: nodes that no kept arc may enter, with commas between them
        last: nodes that no kept arc may leave, likewise
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        entry: of a folder: look for crashes from this file, not from every
            module; one or a list
        trace: draw the search's cost against time as .svg or .png
        output: write a file: .svg, .png, .html, .json; one or a list
        scale: pixels of a PNG for each pixel of the SVG (default: 2)
        source: short for source_column
        target: short for target_column
    """
    return drawing_of("draw", graph, _options(locals()))


def explain(
    graph: Any,
    *,
    result: Stored | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    first: Hashable | Iterable[Hashable] | None = None,
    last: Hashable | Iterable[Hashable] | None = None,
    alternatives: bool | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    top: int | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Show, for each feedback arc, a shortest cycle that it closes.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        result: explain this answer instead of searching for one; a path, or an
            earlier result
        method: how to search; default: "auto"
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        first: nodes that no kept arc may enter, with commas between them
        last: nodes that no kept arc may leave, likewise
        alternatives: say what could be cut instead of each arc, at the same
            cost
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json, .csv; one or a list
        top: arcs to list in the summary (default: all)
        source: short for source_column
        target: short for target_column
    """
    return result_of("explain", graph, _options(locals()))


def optima(
    graph: Any,
    *,
    limit: int | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    table: Literal["arcs", "sets"] | None = None,
    top: int | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """List every minimum set, and the arcs in all, some or none of them.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        limit: the most sets to list; default: 100
        effort: how long to try for the proofs, counted in work; default:
            "default"
        time_limit: give all the proofs this long; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json, .csv; one or a list
        table: what the CSV lists: each arc's verdict (the default), or each
            set's arcs
        top: choices, and arcs of each, to list in the summary (default: 20)
        source: short for source_column
        target: short for target_column
    """
    return result_of("optima", graph, _options(locals()))


def importance(
    graph: Any,
    *,
    by: Literal["runs", "bp"] | None = None,
    runs: int | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    model: Literal["e", "r"] | None = None,
    levels: int | None = None,
    beta: float | None = None,
    sweeps: int | None = None,
    damping: float | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    node_table: Path | None = None,
    chart: Path | None = None,
    position_chart: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    table: Literal["arcs", "nodes"] | None = None,
    top: int | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Find each arc's probability of being feedback, and each node's position
    in the hierarchy.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        by: repeated runs or belief propagation; default: "runs"
        runs: independent solves; default: 200
        method: how to search; default: "anneal"
        effort: how long each solve searches, counted in work; default:
            "default"
        time_limit: seconds for each solve; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        model: the relaxed model, e, or the restricted one; default: "e"
        levels: number of levels
        beta: inverse temperature, per median weight
        sweeps: sweeps to warm up, and as many to average
        damping: share of the old message that an update keeps
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        node_table: write the nodes with their positions and attributes, from
            the top (.csv)
        chart: draw the arcs' probabilities as .svg or .png
        position_chart: draw the nodes' positions as .svg or .png
        output: write a file: .json, .csv, .graphml, .gexf, .gml, .dot, .gv,
            .svg, .png; one or a list
        table: what the summary and CSV list, arcs by default
        top: rows to list in the summary (default: 20)
        source: short for source_column
        target: short for target_column
    """
    return result_of("importance", graph, _options(locals()))


def backbone(
    graph: Any,
    *,
    by: Literal["runs", "bp"] | None = None,
    runs: int | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    model: Literal["e", "r"] | None = None,
    levels: int | None = None,
    beta: float | None = None,
    sweeps: int | None = None,
    damping: float | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    top: int | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Build the feedforward part, from the arcs least likely to be feedback.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        by: repeated runs or belief propagation; default: "runs"
        runs: independent solves; default: 200
        method: how to search; default: "anneal"
        effort: how long each solve searches, counted in work; default:
            "default"
        time_limit: seconds for each solve; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        model: the relaxed model, e, or the restricted one; default: "e"
        levels: number of levels
        beta: inverse temperature, per median weight
        sweeps: sweeps to warm up, and as many to average
        damping: share of the old message that an update keeps
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json, .csv, .tsv, .txt, .edges, .dot, .gv,
            .graphml, .gexf, .gml, .net; one or a list
        top: skipped arcs to list in the summary (default: 20)
        source: short for source_column
        target: short for target_column
    """
    return result_of("backbone", graph, _options(locals()))


def scarcity(
    graph: Any,
    *,
    null: Literal[
        "directions", "degrees", "reciprocity", "weights", "all"
    ] | None = None,
    replicas: int | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    chart: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Compare the cost with that of random replicas, under a null model.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        null: turn the arcs at random, keep each node's degrees, keep its
            opposite pairs too, or shuffle the weights; default: "directions"
        replicas: random replicas for each null model; default: 96
        method: how to search; default: "anneal"
        effort: how long each solve searches, counted in work; default:
            "default"
        time_limit: seconds for each solve; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        chart: draw the histogram as .svg or .png
        output: write a file: .json, .csv, .svg, .png; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("scarcity", graph, _options(locals()))


def feedback_nodes(
    graph: Any,
    *,
    node_weight: str | None = None,
    keep_nodes: Path | Iterable[Hashable] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Find the fewest or lightest nodes that break every cycle.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        node_weight: take the nodes' weights from this attribute (default: each
            costs 1)
        keep_nodes: list of nodes that must not be removed, one to a line; a
            path, or the nodes
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json, .csv, .sol, .pace; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("feedback-nodes", graph, _options(locals()))


def dismantle(
    graph: Any,
    *,
    remove: Literal["arcs", "nodes"] | None = None,
    max_size: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    keep_nodes: Path | Iterable[Hashable] | None = None,
    node_weight: str | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    chart: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Remove arcs or nodes until the strongly connected components are small.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        remove: what to remove; default: "arcs"
        max_size: the most nodes to leave in a strongly connected component
            (default: give the whole order)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        keep_nodes: list of nodes that must not be removed, one to a line; a
            path, or the nodes
        node_weight: take the nodes' weights from this attribute (default: each
            costs 1)
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        chart: draw the curve beside the degree and random baselines as .svg or
            .png
        output: write a file: .json, .csv, .svg, .png; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("dismantle", graph, _options(locals()))


def rank(
    results: Any,
    *,
    order_by: Literal["upsets", "strength"] | None = None,
    head_to_head: bool | None = None,
    smooth: float | None = None,
    bootstrap: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    weight: Hashable | None = None,
    unlisted: Literal["last", "ignore"] | None = None,
    mirrored: Literal["once", "twice"] | None = None,
    nodes: Any = None,
    group_by: str | None = None,
    weighted: bool | None = None,
    reverse: bool | None = None,
    ignore_self_loops: bool | None = None,
    layout: Literal[
        "games", "matrix", "choices", "ranks", "scores"
    ] | None = None,
    transpose: bool | None = None,
    winner_column: Hashable | None = None,
    loser_column: Hashable | None = None,
    draw_column: Hashable | None = None,
    side_columns: str | Sequence[str | int] | None = None,
    score_columns: str | Sequence[str | int] | None = None,
    result_column: Hashable | None = None,
    result_values: str | Sequence[str | int] | None = None,
    ballot_columns: str | Sequence[str | int] | None = None,
    ballot_by: str | Sequence[str | int] | None = None,
    entrant_column: Hashable | None = None,
    rank_column: Hashable | None = None,
    score_column: Hashable | None = None,
    count_column: Hashable | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    chart: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    top: int | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Rank from games, ballots, races or scores, with the fewest upsets.

    Args:
        results: a DataFrame, a list of rows or of dicts, a matrix of wins, a
            graph, or a path
        order_by: order by the fewest upsets (the default), or by Bradley-Terry
            strength
        head_to_head: also give what each entrant won against each other
        smooth: add imagined games to every pair, for a steadier order with a
            few more upsets
        bootstrap: give each place and strength a 95% interval, from this many
            samples
        keep: list of winners and losers whose results must stand; a path,
            edges as in an answer, pairs of nodes, or a mask
        method: how to search; default: "auto"
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        where: use only the rows that match, such as 'date>=2022-01-01'; one or
            a list
        keep_where: let the games that match stand, such as round=Final; one or
            a list
        weight: what an upset costs: games (the default), margin, a column, or
            majority for 1 a pair
        unlisted: how a ballot ranks those it leaves out (default: last if some
            ballot names only one)
        mirrored: how a game counts that is listed for each side, if that is
            not recognised
        nodes: add labels and attributes to the entrants; a path, a DataFrame,
            or a dict of dicts
        group_by: merge entrants by a column of nodes, or by a /regex/
        weighted: use the column weight, value, margin or count
        reverse: turn every result round, as where the lower score wins
        ignore_self_loops: leave out the games of a side against itself
        layout: what the table holds, if it is not recognised
        transpose: each column is a ballot, as in a table of models by tasks
        winner_column: the winners
        loser_column: the losers
        draw_column: true for a draw
        side_columns: the two sides, such as home,away
        score_columns: their scores
        result_column: the winner's name or side, or a score such as 2-1
        result_values: that column's values for a win of each side and for a
            draw
        ballot_columns: the choices or ranks of a ballot, or a form's question
        ballot_by: with a row for each entrant: what tells one ballot, race or
            task from another
        entrant_column: who is ranked in that row
        rank_column: its rank or time, the lowest best
        score_column: or its score, the highest best
        count_column: how many games or voters a row stands for
        source_column: the same as winner_column
        target_column: the same as loser_column
        format: the format, if it is not recognised
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        chart: draw the places with their ranges as .svg or .png
        output: write a file: .json, .csv, .md, .svg, .png; one or a list
        top: places to list in the summary (default: 300)
        source: short for source_column
        target: short for target_column
    """
    return result_of("rank", results, _options(locals()))


def check(
    graph: Any,
    *,
    fail_on: Literal[
        "cycle", "crash", "unread"
    ] | Sequence[Literal["cycle", "crash", "unread"]] | None = None,
    baseline: Path | Iterable[Any] | None = None,
    strict: bool | None = None,
    method: Literal[
        "auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact",
        "greedy", "degree"
    ] | None = None,
    effort: Literal["fast", "default", "thorough"] | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    keep: Path | Iterable[Any] | None = None,
    alternatives: bool | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    entry: Path | Sequence[Path] | None = None,
    output: Path | Sequence[Path] | None = None,
    update_baseline: bool | None = None,
    shrink_only: bool | None = None,
    top: int | None = None,
    annotations: bool | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Exit 1 if a graph or a project's imports have a cycle, and list the
    fewest to remove.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        fail_on: what makes the check exit 1 (default: cycle)
        baseline: accept these arcs: fail only on a cycle that avoids them all;
            a path, or pairs of nodes
        strict: fail on any arc that newly lies on a cycle, on stale entries,
            and on no arcs at all
        method: how to search; default: "auto"
        effort: how long to search, counted in work; default: "default"
        time_limit: search this long, or until a proof; replaces effort
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        keep: edge list of arcs that must not be cut; a path, edges as in an
            answer, pairs of nodes, or a mask
        alternatives: say what could be cut instead of each arc, at the same
            cost
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        entry: of a folder: look for crashes from this file, not from every
            module; one or a list
        output: write a file: .json, .csv, .sarif; one or a list
        update_baseline: create or rewrite the baseline so that the check
            passes
        shrink_only: with update_baseline: only drop entries, and exit 1 if
            there is more to accept
        top: arcs to list in the summary (default: all)
        annotations: print GitHub annotations (default: for a folder, in GitHub
            Actions); False: print none
        source: short for source_column
        target: short for target_column
    """
    return result_of("check", graph, _options(locals()))


def info(
    graph: Any,
    *,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Count a graph's nodes, arcs and components.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json, .csv; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("info", graph, _options(locals()))


def verify(
    graph: Any,
    result: Stored,
    *,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    nodes: Any = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Check a result against its graph.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        result: a result of `feedarc solve` or `feedback-nodes`, or - for
            standard input; a path, or an earlier result
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        nodes: add labels and attributes to the nodes, by id; a path, a
            DataFrame, or a dict of dicts
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        output: write a file: .json; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("verify", graph, _options(locals()))


def theory(
    graph: Any = None,
    *,
    model: Literal["e", "r"] | None = None,
    beta: float | Sequence[float] | None = None,
    levels: int | None = None,
    weight_unit: float | None = None,
    warmup: int | None = None,
    sweeps: int | None = None,
    tolerance: float | None = None,
    damping: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    population: int | None = None,
    ensemble: str | None = None,
    nodes: Any = None,
    density: float | None = None,
    gamma_in: float | None = None,
    gamma_out: float | None = None,
    min_degree: int | None = None,
    max_degree: int | None = None,
    weighted: bool | None = None,
    weight: Hashable | None = None,
    where: str | Sequence[str] | None = None,
    keep_where: str | Sequence[str] | None = None,
    group_by: str | None = None,
    ignore_self_loops: bool | None = None,
    merge_repeats: bool | None = None,
    simple: bool | None = None,
    reverse: bool | None = None,
    as_directed: bool | None = None,
    format: Literal[
        "edgelist", "csv", "tsv", "xlsx", "matrix", "adjlist", "sif", "gml",
        "graphml", "gexf", "pajek", "dot", "mtx", "dimacs", "pace", "lolib",
        "json", "json-arcs", "json-cycles", "json-matrix", "json-successors",
        "mermaid", "obo", "jdeps", "ntriples"
    ] | None = None,
    source_column: Hashable | None = None,
    target_column: Hashable | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    imports: Literal["runtime", "all"] | None = None,
    exclude: str | Sequence[str] | None = None,
    alias: str | Sequence[str] | None = None,
    external: str | Sequence[str] | None = None,
    chart: Path | None = None,
    output: Path | Sequence[Path] | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> Result:
    """Predict the feedback fraction, free energy and entropy of a graph or an
    ensemble.

    Args:
        graph: a networkx or igraph graph, a DataFrame, a matrix, a list of
            pairs, or a path
        model: the relaxed model, e, or the restricted one; default: "e"
        beta: inverse temperatures; default: [0.5,1,2,3,4,5]
        levels: number of levels; default: 50
        weight_unit: the weight that counts as an energy of 1; default: 1
        warmup: sweeps before the averaging; default: 200
        sweeps: sweeps to average, unless they converge first; default: 200
        tolerance: change per sweep that counts as none; default: 1e-10
        damping: share of the old message that an update keeps; default: 0
        seed: seed of the random numbers; default: 1
        threads: threads to use (default: one for each core)
        population: messages kept for each direction; default: 10000
        ensemble: er, rr, brr, sfc or sfs, as in `feedarc generate`
        nodes: nodes to sample (default: 100000 for model e, 10000 for r); with
            a graph, a table of its nodes; a path, a DataFrame, or a dict of
            dicts
        density: arcs per node; optional for sfc
        gamma_in: sfc, sfs: exponent of the in-degrees; default: 2.5
        gamma_out: sfc, sfs: exponent of the out-degrees; default: 3
        min_degree: sfc without density: least degree; default: 2
        max_degree: sfc: greatest degree (default: about the square root of the
            nodes)
        weighted: use the file's own weights (default: each arc costs 1)
        weight: take the weights from this column or attribute
        where: use only the arcs that match, such as kind!=type or
            'year>=2020'; one or a list
        keep_where: protect the arcs that match, such as nullable=NO; one or a
            list
        group_by: merge nodes by folder, folder:<depth>, package, /regex/ or a
            node attribute
        ignore_self_loops: leave self-loops out
        merge_repeats: make one arc of each set of repeats
        simple: merge repeated arcs, then drop self-loops and opposite pairs
        reverse: flip every arc
        as_directed: read each undirected edge from its source to its target
        format: the format, if it is not recognised
        source_column: the column or key of sources: a name, or a number from 1
        target_column: the column or key of targets: a name, or a number from 1
        header: the first row names the columns; False: the first row is data
        delimiter: what separates columns: a character, tab or space
        decimal: the decimal mark of the weights
        sheet: the sheet of a workbook: a name, or a number from 1
        encoding: the text encoding, such as windows-1252
        imports: of a folder: the imports that run when a module loads, or all;
            default: "runtime"
        exclude: of a folder: leave out these files, written as in .gitignore;
            one or a list
        alias: of a folder: a name in imports that stands for this path; one or
            a list
        external: of a folder: imports that lead to no file as they are not the
            project's, such as '~icons/*'; one or a list
        chart: draw the curves as .svg or .png
        output: write a file: .json, .csv, .svg, .png; one or a list
        source: short for source_column
        target: short for target_column
    """
    return result_of("theory", graph, _options(locals()))
