"""Runs the command in the arguments on an X display, and judges its window from outside: by title, pixels and keys."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from PIL import ImageColor, ImageGrab

from screwdesk.typeset.ink import LIGHT

PATIENCE = 60  # seconds for each step
TIMBER = ImageColor.getrgb(LIGHT.fills["second-timber"])


def window_titled(pattern: str) -> str:
    search = ["xdotool", "search", "--onlyvisible", "--limit", "1", "--name", pattern]
    return subprocess.run(search, capture_output=True, text=True).stdout.strip()


def press(window: str, keys: str) -> None:
    subprocess.run(["xdotool", "windowfocus", "--sync", window, "key", keys], check=True, timeout=PATIENCE)


def pixels_of_timber() -> int:
    screen = ImageGrab.grab().convert("RGB")
    return sum(count for count, colour in screen.getcolors(screen.width * screen.height) if colour == TIMBER)


def wait_for(what: str, seen: Callable[[], object], program: subprocess.Popen[bytes]) -> None:
    deadline, log = time.monotonic() + PATIENCE, Path(os.environ["SCREWDESK_DATA"], "screwdesk.log")
    while not log.exists() and not seen():
        if program.poll() is not None or time.monotonic() > deadline:
            sys.exit(f"Never saw {what}.")
        time.sleep(0.3)
    if log.exists():  # the window met an error of its own
        sys.exit(log.read_text(encoding="utf-8"))
    print(f"Saw {what}.")


def main(command: list[str]) -> int:
    program = subprocess.Popen(command)
    try:
        wait_for("the window, with the project's name", lambda: window_titled("Barn roof.*ScrewDesk"), program)
        wait_for("the timber of the sketch", lambda: pixels_of_timber() > 10_000, program)
        window, loaded = window_titled("Barn roof"), Path(f"/proc/{program.pid}/maps")
        press(window, "ctrl+5")
        wait_for("the report's viewer load", lambda: "Qt6PdfWidgets" in loaded.read_text(), program)
        press(window, "F1")
        wait_for("the manual", lambda: window_titled("ScrewDesk manual"), program)
        press(window, "ctrl+q")
        return program.wait(PATIENCE)
    finally:
        program.kill()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
