"""Finds out, before Qt would abort, whether this machine can show a window. Uses only the standard library."""

import ctypes
import os
import shutil
import sys

# Each library with its Debian package.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def _uses_x11() -> bool:
    default = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    return (os.environ.get("QT_QPA_PLATFORM") or default).startswith("xcb")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_libraries() -> list[str]:
    if sys.platform != "linux":
        return []
    return [name for name in (*_ALWAYS, *(_FOR_X11 if _uses_x11() else ())) if not _loads(name)]


def install_command(libraries: list[str]) -> list[str]:
    """For this machine's package manager, to be run as root."""
    if shutil.which("dnf") or shutil.which("zypper"):
        return [
            "dnf" if shutil.which("dnf") else "zypper",
            "install",
            "-y",
            *(f"{each}()(64bit)" for each in libraries),
        ]
    return ["apt-get", "install", "-y", *((_ALWAYS | _FOR_X11)[each] for each in libraries)]


def what_is_missing() -> str:
    """A message for the user, or nothing if the window can open."""
    if libraries := missing_libraries():
        command = " ".join(f"'{word}'" if "(" in word else word for word in install_command(libraries))
        names = ", ".join(libraries)
        return f"The window needs system libraries that are missing: {names}\nInstall them with:\n  sudo {command}"
    if sys.platform == "linux" and _uses_x11() and not _display_answers():
        return "There is no display to open the window on. The other commands need none: see screwdesk --help."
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
