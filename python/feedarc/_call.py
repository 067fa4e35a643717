"""One call of the command: input and options go in, and an answer comes."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ._declarations import Command
from ._definitions import COMMANDS
from ._errors import FeedarcWarning, IncompleteReadingWarning, warn
from ._flags import words_of
from ._names import is_path
from ._paths import changed
from ._process import execute
from ._results import Drawing, Result, Solution, problem_of
from ._sources import Source, source_of

#: These shape the file that the command reads, so its JSON cannot hold them.
_PROBLEM_ARGUMENTS = (
    "source",
    "target",
    "source_column",
    "target_column",
    "weight",
    "keep",
    "nodes",
)


def run(
    *arguments: str | os.PathLike[str],
    stdin: str = "",
    **options: Any,
) -> dict[str, Any]:
    """Run any command, as in ``run("rank", path, smooth=5)``, for its JSON.

    A list repeats its flag, unless the flag takes commas. A command that has
    no JSON gives what it prints, if anything, under ``"output"``.
    """
    words = list(map(str, arguments))
    name = words[0] if words else ""
    command = COMMANDS.get(name, Command(name))
    with tempfile.TemporaryDirectory(prefix="feedarc-") as folder:
        return _ask(command, Source(words, options), Path(folder), stdin)


def result_of(name: str, data: Any, arguments: Mapping[str, Any]) -> Result:
    return _answer(COMMANDS[name], data, arguments)[0]


def solution_of(
    name: str, data: Any, arguments: Mapping[str, Any]
) -> Solution:
    result, source = _answer(COMMANDS[name], data, arguments)
    raw = result.raw
    nodes = source.names.nodes
    levels = {nodes.get(n["id"], n["id"]): n["level"] for n in raw["nodes"]}
    if source.graph:
        is_chosen = arguments.get("where") or arguments.get("group_by")
        every = source.graph.nodes
        in_order = (node for node in every if node in levels or not is_chosen)
        levels = {**dict.fromkeys(in_order, 0), **levels}
        name_of = source.names.name
        places = {name_of(node): str(n) for n, node in enumerate(levels)}
        raw = changed(raw, COMMANDS[name].ids, lambda id: places.get(id, id))
    figures = raw["cost"], raw["lowerBound"], raw["optimal"]
    solution = Solution(result.feedback_edges, levels, *figures, raw)
    object.__setattr__(solution, "details", result)
    return solution


def drawing_of(name: str, data: Any, arguments: Mapping[str, Any]) -> Drawing:
    asked = arguments.get("output") or []
    with tempfile.TemporaryDirectory(prefix="feedarc-") as folder:
        files = [Path(folder, f"drawing.{kind}") for kind in ("svg", "html")]
        output = [*([asked] if is_path(asked) else asked), *files]
        _answer(COMMANDS[name], data, {**arguments, "output": output})
        return Drawing(*(file.read_text("utf-8") for file in files))


def _answer(
    command: Command, data: Any, arguments: Mapping[str, Any]
) -> tuple[Result, Source]:
    options = dict(problem_of(arguments.get("result")))
    for name, value in arguments.items():
        if value is not None:
            is_iterator = isinstance(value, Iterator)
            options[name] = list(value) if is_iterator else value
    with tempfile.TemporaryDirectory(prefix="feedarc-") as folder:
        source = source_of(command, data, options, Path(folder))
        source.paths.insert(0, command.name)
        raw = _ask(command, source, Path(folder))
    ids: set[str] = set()
    changed(raw, command.ids if source.cells else (), ids.add)
    problem = {n: options[n] for n in _PROBLEM_ARGUMENTS if n in options}
    if "keep" in source.options:
        # It went as a file, whose arcs the JSON lists.
        del problem["keep"]
    if source.graph and "format" in source.options:
        problem["format"] = source.options["format"]
    edges = source.graph.edges if source.graph else None
    nodes = source.nodes_named(ids)
    return Result(command, raw, nodes, edges, problem), source


def _ask(
    command: Command, source: Source, folder: Path, stdin: str = ""
) -> dict[str, Any]:
    words = words_of(command, source.options, source.names, folder)
    json_flag = ["--json"] if command.has_json else []
    reply = execute([*source.paths, *json_flag, *words], stdin, folder)
    answer: dict[str, Any] = {}
    try:
        answer = reply.answer(command.has_json)
    finally:
        if not source.options.get("quiet"):
            _warn_of(reply.notices, answer.get("reading", {}), source)
    return answer


def _warn_of(
    notices: list[str], reading: Mapping[str, Any], source: Source
) -> None:
    """What the caller asked for, such as a choice of edges, is no warning."""
    unread = reading.get("unread", [])
    known = [*unread, *reading.get("leftOut", [])]
    if source.options.get("weighted") is False:
        assumed = reading.get("assumed", [])
        known += [one for one in assumed if one["code"] == "unused-weights"]
    for notice in notices:
        if not any(entry["text"] in notice for entry in known):
            warn(notice, FeedarcWarning)
    for entry in unread:
        examples = "; ".join(entry["examples"])
        text = f"Not read: {entry['count']} {entry['text']}"
        text += f" ({examples})" if examples else ""
        warn(text, IncompleteReadingWarning)
