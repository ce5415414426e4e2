"""Packs the Windows bundle in dist/ScrewDesk into an installer. Needs NSIS's makensis, on Windows or on Linux."""

import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent))

from screwdesk import __version__  # noqa: E402


def make_installer(bundle: Path) -> Path:
    installer = bundle.with_name(f"ScrewDesk-{__version__}-Windows-setup.exe")
    settings = [f"-DVERSION={__version__}", f"-DBUNDLE={bundle}", f"-DOUTPUT={installer}"]
    script = HERE / "windows" / "screwdesk.nsi"
    subprocess.run(["makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *settings, script], check=True)
    return installer


if __name__ == "__main__":
    print(make_installer(HERE.parent / "dist" / "ScrewDesk"))
