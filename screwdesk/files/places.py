"""Where the program's own data and the user's lie."""

import os
from importlib.resources import files
from pathlib import Path

from platformdirs import user_data_path


def shipped(folder: str) -> Path:
    """`catalogues`, `resources` or `docs`: inside the package once installed, beside it in a checkout."""
    package = Path(str(files("screwdesk")))
    return package / folder if (package / folder).is_dir() else package.parent / folder


def user_folder() -> Path:
    """Holds the user's catalogues, size lists and settings. It may not exist yet."""
    return Path(os.environ.get("SCREWDESK_DATA") or user_data_path("ScrewDesk", appauthor=False))


def releases() -> dict[str, Path]:
    """What is kept of each earlier version, by its number."""
    return {path.name: path for path in sorted((shipped("resources") / "releases").iterdir()) if path.is_dir()}
