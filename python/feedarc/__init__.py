"""The fewest edges whose removal breaks every cycle, from the feedarc command.

Each function takes a networkx or igraph graph, a table, a matrix, a list of
pairs or a path, and answers in the caller's own nodes and edges.
"""

from . import _functions
from ._call import run
from ._errors import (
    FeedarcError,
    FeedarcWarning,
    IncompleteReadingWarning,
    InputError,
)
from ._functions import *  # noqa: F401, F403
from ._results import Drawing, Result, Solution

__all__ = [
    "Drawing",
    "FeedarcError",
    "FeedarcWarning",
    "IncompleteReadingWarning",
    "InputError",
    "Result",
    "Solution",
    "run",
]
__all__ += _functions.__all__
