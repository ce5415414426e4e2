"""The command line. A command imports what it needs when it runs, so that none pays for another."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from screwdesk import __version__
from screwdesk.cli import building, checking, finding, importing, reporting
from screwdesk.cli.status import UNUSABLE
from screwdesk.language import ENGLISH, N_, _, speaking

_EPILOG = N_(
    "Without a command, `screwdesk [FILE]` opens the window, and `screwdesk --example` opens it with an example.\n"
    "Exit status: 0 all is well; 1 something fails or is outside scope; 2 the input cannot be used."
)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            _let_all_letters_through(stream)
    parser = argparse.ArgumentParser(
        prog="screwdesk",
        description=_("Designs screwed timber connections."),
        epilog=_(_EPILOG),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"ScrewDesk {__version__}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for module in (checking, finding, importing, reporting, building):
        module.add_commands(commands.add_parser)
    if not arguments or arguments[0] not in (*commands.choices, "-h", "--help", "--version"):
        parser = _window_parser(list(commands.choices))
    options = parser.parse_args(arguments)
    with speaking(ENGLISH if getattr(options, "json", False) else getattr(options, "language", ENGLISH)):
        return _run(options.run, options)


def _let_all_letters_through(stream: io.TextIOWrapper) -> None:
    """Into a pipe or a file, Windows would write a code page that has no Greek. A terminal may lack a letter too."""
    chosen = stream.isatty() or "PYTHONIOENCODING" in os.environ
    stream.reconfigure(encoding=stream.encoding if chosen else "utf-8", errors="backslashreplace")


def _window_parser(commands: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="screwdesk", usage=f"screwdesk [FILE | --example | {' | '.join(commands)} ...]"
    )
    parser.add_argument("file", type=Path, nargs="?")
    parser.add_argument("--example", action="store_true")
    parser.set_defaults(run=_open_window)
    return parser


def _open_window(options: argparse.Namespace) -> int:
    from screwdesk.gui.system import what_is_missing

    if missing := what_is_missing():
        print(missing, file=sys.stderr)
        return UNUSABLE
    from screwdesk.gui.app import run

    return run(options.file, options.example)


def _run(command: Callable[[argparse.Namespace], int], options: argparse.Namespace) -> int:
    from screwdesk.files.problems import InputError

    try:
        status = command(options)
        if sys.stdout:
            sys.stdout.flush()
    except InputError as error:
        print(error, file=sys.stderr)
        return UNUSABLE
    except OSError as error:  # files have their own messages, so this is mostly the output
        if not isinstance(error, BrokenPipeError):
            print(error, file=sys.stderr)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails again
        return UNUSABLE
    return status
