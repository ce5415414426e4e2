"""Finds out, before Qt would abort, whether this machine can show a window. Uses only the standard library."""

import ctypes
import os
import re
import shlex
import shutil
import sys

from screwdesk.language import _

# All that Qt links from the system, but the C and C++ runtime. Each library with its Debian package.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libbrotlicommon.so.1": "libbrotli1",
    "libbrotlidec.so.1": "libbrotli1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libz.so.1": "zlib1g",
    "libzstd.so.1": "libzstd1",
}
_BY_PLATFORM = {
    "xcb": {
        "libX11-xcb.so.1": "libx11-xcb1",
        "libxcb.so.1": "libxcb1",
        "libxcb-cursor.so.0": "libxcb-cursor0",
        "libxcb-icccm.so.4": "libxcb-icccm4",
        "libxcb-image.so.0": "libxcb-image0",
        "libxcb-keysyms.so.1": "libxcb-keysyms1",
        "libxcb-randr.so.0": "libxcb-randr0",
        "libxcb-render.so.0": "libxcb-render0",
        "libxcb-render-util.so.0": "libxcb-render-util0",
        "libxcb-shape.so.0": "libxcb-shape0",
        "libxcb-shm.so.0": "libxcb-shm0",
        "libxcb-sync.so.1": "libxcb-sync1",
        "libxcb-util.so.1": "libxcb-util1",
        "libxcb-xfixes.so.0": "libxcb-xfixes0",
        "libxcb-xkb.so.1": "libxcb-xkb1",
        "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    },
    "wayland": {"libwayland-client.so.0": "libwayland-client0", "libwayland-cursor.so.0": "libwayland-cursor0"},
}


def _platform() -> str:
    """The first platform plugin that Qt will try."""
    default = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    return re.split("[-:;]", os.environ.get("QT_QPA_PLATFORM") or default)[0]


def _needed() -> dict[str, str]:
    return _ALWAYS | _BY_PLATFORM.get(_platform(), {})


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_libraries() -> list[str]:
    if sys.platform != "linux":
        return []
    return [name for name in _needed() if not _loads(name)]


def install_command(libraries: list[str]) -> list[str]:
    """For this machine's package manager, to be run as root."""
    if manager := next(filter(shutil.which, ("dnf", "zypper")), None):
        return [manager, "install", "-y", *(f"{each}()(64bit)" for each in libraries)]
    return ["apt-get", "install", "-y", *dict.fromkeys(_needed()[each] for each in libraries)]


def what_is_missing() -> str:
    """A message for the user, or nothing if the window can open."""
    if libraries := missing_libraries():
        names, command = ", ".join(libraries), shlex.join(install_command(libraries))
        missing = _("The window needs system libraries that are missing: {names}", names=names)
        return "\n".join([missing, _("Install them with:"), f"  sudo {command}"])
    if sys.platform == "linux" and _platform() == "xcb" and not _display_answers():
        return _("There is no display to open the window on. The other commands need none: see screwdesk --help.")
    return ""


def _display_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    if failed:
        xcb.xcb_disconnect(connection)
    # A sound connection stays open: a bare X server resets itself when its last client leaves.
    return not failed
