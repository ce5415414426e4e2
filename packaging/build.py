"""Builds the offline bundle for the system that it runs on, into dist/. Needs a network.

The steps for macOS are untested.
This folder must never get an __init__.py: it would then hide the package `packaging`, which matplotlib imports.
"""

import platform
import shutil
import subprocess
import sys
from ctypes.util import find_library
from pathlib import Path

from installer import make_installer

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent))

from run import ROOT, install_system_packages, make_environment, pip_install, python_of, set_up_system  # noqa: E402
from screwdesk import __version__  # noqa: E402

WORK, DIST = ROOT / "build", ROOT / "dist"
ENVIRONMENT = WORK / "environment"  # of its own, so that no development tool slips into the bundle
NAME = f"ScrewDesk-{__version__}-{platform.system().replace('Darwin', 'macOS')}-{platform.machine()}"
UNUSED_PLUGINS = (
    *("egl*/*", "generic/*", "network*/*", "tls/*", "wayland-graphics*/*", "xcbgl*/*"),
    *(f"*/*{name}*" for name in ("eglfs", "gtk3", "linuxfb", "minimal", "virtualkeyboard", "vkkhr", "vnc")),
    *(f"imageformats/*{name}*" for name in ("tiff", "webp")),
)
# Not all libraries: strip can break one that a wheel's maker has patched.
WITH_DEBUG_SYMBOLS = (
    "libpython*",
    *(
        f"{name}/**/*.so"
        for name in ("python3*", "aiohttp", "cryptography", "fontTools", "kiwisolver", "multidict", "yaml")
    ),
)


def missing_tools() -> list[str]:
    """The Debian packages that PyInstaller needs and does not find."""
    if sys.platform != "linux":
        return []
    python = "python{}.{}".format(*sys.version_info)
    found = {
        "binutils": shutil.which("objdump"),
        f"lib{python}": sys.base_prefix != "/usr" or find_library(python),  # the system's Python comes without it
    }
    return [package for package, there in found.items() if not there]


def set_up() -> bool:
    if (tools := missing_tools()) and not install_system_packages(["apt-get", "install", "-y", *tools]):
        return False
    return set_up_system() and make_environment(ENVIRONMENT) and pip_install(ENVIRONMENT, ".[bundle]")


def freeze() -> None:
    for pattern in UNUSED_PLUGINS:  # PyInstaller takes every plugin it finds, with all that it links
        for plugin in ENVIRONMENT.glob(f"**/PySide6/**/plugins/{pattern}"):
            plugin.unlink()
    options = ["--noconfirm", "--clean", "--log-level=WARN", f"--workpath={WORK}", f"--distpath={DIST}"]
    spec = HERE / "screwdesk.spec"
    subprocess.run([python_of(ENVIRONMENT), "-m", "PyInstaller", *options, spec], cwd=WORK, check=True)


def pack_for_linux(bundle: Path) -> Path:
    libraries = [file for pattern in WITH_DEBUG_SYMBOLS for file in (bundle / "_internal").glob(pattern)]
    subprocess.run(["strip", "--strip-unneeded", *libraries], check=True)
    for file in (*(HERE / "linux").iterdir(), ROOT / "resources/icons/screwdesk.png"):
        shutil.copy(file, bundle)
    return Path(shutil.make_archive(str(DIST / NAME), "gztar", DIST, bundle.name, owner="root", group="root"))


def pack_for_windows(bundle: Path) -> Path:
    """An installer where NSIS is on the path, and otherwise a zip file."""
    if shutil.which("makensis"):
        return make_installer(bundle)
    return Path(shutil.make_archive(str(DIST / NAME), "zip", DIST, bundle.name))


def pack_for_macos(bundle: Path) -> Path:
    """A disk image of the application. PyInstaller has signed it ad hoc; it is not notarised."""
    image, application = DIST / f"{NAME}.dmg", bundle.with_suffix(".app")
    subprocess.run(["hdiutil", "create", "-ov", "-volname", "ScrewDesk", "-srcfolder", application, image], check=True)
    return image


def main() -> int:
    if not set_up():
        return 2
    freeze()
    bundle = DIST / "ScrewDesk"
    shutil.copytree(WORK / "licences", bundle / "licences")
    shutil.copytree(ROOT / "docs", bundle / "manual")
    packed = {"win32": pack_for_windows, "darwin": pack_for_macos}.get(sys.platform, pack_for_linux)(bundle)
    size = sum(file.lstat().st_size for file in bundle.rglob("*") if file.is_file())
    print(f"{packed}: {packed.stat().st_size / 1e6:.0f} MB, and {size / 1e6:.0f} MB unpacked")
    return 0


if __name__ == "__main__":
    sys.exit(main())
