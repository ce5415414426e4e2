"""What the commands share: exit statuses, and the way to the user's library."""

import argparse
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from screwdesk.catalogue.library import Library

WELL, NOT_WELL, UNUSABLE = 0, 1, 2
AddParser = Callable[..., argparse.ArgumentParser]


def open_library() -> "Library":
    """Names each file of the user's that does not load."""
    from screwdesk.catalogue.library import Library

    library = Library()
    for problem in library.problems:
        print(f"not loaded: {problem}", file=sys.stderr)
    return library
