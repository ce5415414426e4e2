"""Downloads every pinned package as a wheel for Windows and macOS, for each Python: none may need a compiler."""

import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from run import PYTHONS, ROOT

CONSTRAINTS = ROOT / "constraints.txt"
PLATFORMS = ("win_amd64", "macosx_14_0_arm64")


def has_wheels(platform: str, python: str) -> bool:
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"]
    wanted = ["--no-deps", "--only-binary=:all:", f"--platform={platform}", f"--requirement={CONSTRAINTS}"]
    with tempfile.TemporaryDirectory() as folder:
        found = subprocess.call([*pip, *wanted, f"--python-version={python}", f"--dest={folder}"]) == 0
    print(f"{platform}, Python {python}: {'all wheels exist' if found else 'a wheel is missing'}")
    return found


if __name__ == "__main__":
    outcomes = [has_wheels(platform, python) for platform in sys.argv[1:] or PLATFORMS for python in PYTHONS]
    sys.exit(0 if all(outcomes) else 1)
