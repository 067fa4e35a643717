"""What the module raises, and what it warns of."""

from __future__ import annotations

import inspect
import warnings


class FeedarcError(Exception):
    """The command is missing, or it failed."""


class InputError(FeedarcError, ValueError):
    """The input or an option is wrong. The message names the remedy."""


class FeedarcWarning(UserWarning):
    """A notice of the command, such as a guess about the input."""


class IncompleteReadingWarning(FeedarcWarning):
    """Some input was not read, and could have changed the answer."""


def warn(text: str, category: type[FeedarcWarning]) -> None:
    """Warn at the caller's line, however deep in the module this is."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(text, category, stacklevel=level)
