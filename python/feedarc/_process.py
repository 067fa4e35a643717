"""Finds the feedarc command, runs it, and reads what it says."""

from __future__ import annotations

import contextlib
import importlib.metadata
import json
import os
import shutil
import signal
import subprocess
import urllib.parse
import urllib.request
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._errors import FeedarcError, InputError

_EXIT_FAILED_CHECK = 1
_EXIT_BAD_INPUT = 2


@dataclass
class Reply:
    status: int
    output: str
    notices: list[str]
    faults: list[str]

    def answer(self, is_json: bool) -> dict[str, Any]:
        """The JSON, or else any text under "output". A failure raises."""
        if self.status == _EXIT_BAD_INPUT:
            raise InputError("\n".join(self.faults))
        if self.status == 0 and not is_json:
            return {"output": self.output} if self.output else {}
        if self.status in (0, _EXIT_FAILED_CHECK):
            with contextlib.suppress(ValueError):
                return dict(json.loads(self.output))
        fault = f"feedarc gave no answer, and ended with status {self.status}."
        raise FeedarcError("\n".join([fault, *self.faults]))


def execute(words: list[str], stdin: str, folder: Path) -> Reply:
    """Messages leave out the folder of the call's temporary files."""
    status, output, messages = _communicate([*_command(), *words], stdin)
    reply = Reply(status, output, [], [])
    for line in messages.replace(f"{folder}{os.sep}", "").splitlines():
        if line.startswith("note: "):
            reply.notices.append(line.removeprefix("note: "))
        elif not line.startswith("Run `feedarc"):
            reply.faults.append(line.removeprefix("error: "))
    return reply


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
