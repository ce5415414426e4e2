"""Downloads every pinned package as a wheel for Windows and for macOS, to show that none needs a compiler there."""

import subprocess
import sys
import tempfile
from pathlib import Path

CONSTRAINTS = Path(__file__).resolve().parent.parent / "constraints.txt"
PLATFORMS = ("win_amd64", "macosx_14_0_arm64")


def has_wheels(platform: str) -> bool:
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"]
    wanted = ["--no-deps", "--only-binary=:all:", f"--platform={platform}", f"--requirement={CONSTRAINTS}"]
    with tempfile.TemporaryDirectory() as folder:
        found = subprocess.call([*pip, *wanted, f"--dest={folder}"]) == 0
    print(f"{platform}: {'all wheels exist' if found else 'a wheel is missing'}")
    return found


if __name__ == "__main__":
    outcomes = [has_wheels(platform) for platform in sys.argv[1:] or PLATFORMS]
    sys.exit(0 if all(outcomes) else 1)
