"""Sets ScrewDesk up in .venv beside this file, and runs it. Needs only Python 3.11 to 3.14.

    python3 run.py                  open the example
    python3 run.py test [ARGS]      run the tests
    python3 run.py setup            only install, with the development tools
    python3 run.py ARGS             the same as `screwdesk ARGS`

Once all is installed, it needs no network.
"""

import hashlib
import os
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")  # those for which every pinned package has its wheels
TEST_PROGRAMS = {"pdfsig": "poppler-utils"}
COMMANDS_WITHOUT_WINDOW = (
    *("check", "report", "drawing", "schedule", "products", "find", "import-loads", "sign", "verify", "certificate"),
    *("-h", "--help", "--version"),
)


def python_of(environment: Path) -> Path:
    return environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install_system_packages(command: list[str]) -> bool:
    """As root, or through sudo where it asks for no password. Otherwise print the line to run."""
    prefix = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if shutil.which(command[0]) and (not prefix or shutil.which("sudo")):
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        if command[0] == "apt-get":
            subprocess.call([*prefix, "apt-get", "update", "-qq"], env=environment, stdout=sys.stderr)
        if subprocess.call([*prefix, *command], env=environment, stdout=sys.stderr) == 0:
            return True
    print(f"System packages are missing. Install them with:\n  sudo {shlex.join(command)}", file=sys.stderr)
    return False


def set_up_system(for_tests: bool = False) -> bool:
    from screwdesk.gui.system import install_command, missing_libraries

    if sys.platform != "linux":
        return True
    libraries = missing_libraries()
    programs = [package for program, package in TEST_PROGRAMS.items() if for_tests and not shutil.which(program)]
    return not (libraries or programs) or install_system_packages(install_command(libraries) + programs)


def make_environment(environment: Path) -> bool:
    package = "python{}.{}-venv".format(*sys.version_info)  # Debian leaves it out of Python
    lacking = sys.platform == "linux" and not find_spec("ensurepip")
    if lacking and not install_system_packages(["apt-get", "install", "-y", package]):
        return False
    return subprocess.call([sys.executable, "-m", "venv", "--clear", environment], stdout=sys.stderr) == 0


def pip_install(environment: Path, *what: str) -> bool:
    pip = [python_of(environment), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--constraint", "constraints.txt", *what], cwd=ROOT, stdout=sys.stderr) == 0:
        return True
    print("The installation failed, for the reason above. It needs a network, once.", file=sys.stderr)
    return False


def link_relatively(environment: Path) -> None:
    """pip writes this folder's path in UTF-8, and Windows reads it in a code page. A relative path is plain ASCII."""
    for link in environment.glob("[Ll]ib/**/site-packages/*screwdesk*.pth"):
        link.write_text(os.path.relpath(ROOT, link.parent.resolve()) + "\n", encoding="utf-8")


def set_up_python(for_tests: bool) -> bool:
    """A stamp remembers what is installed, so that a second start does nothing."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    digest = hashlib.sha256(recipe + os.fsencode(ROOT)).hexdigest()[:16]
    stamp = ENVIRONMENT / f"installed-{digest}{'-dev' if for_tests else ''}"
    installed = python_of(ENVIRONMENT).exists() and list(ENVIRONMENT.glob(f"installed-{digest}*"))
    if installed and (stamp.exists() or not for_tests):
        return True
    print("Installing into .venv; this happens once, and takes a minute or two.", file=sys.stderr)
    if not installed and not make_environment(ENVIRONMENT):
        return False
    if not pip_install(ENVIRONMENT, "--editable", ".[dev]" if for_tests else "."):
        return False
    link_relatively(ENVIRONMENT)
    stamp.touch()
    return True


def main(arguments: list[str]) -> int:
    running = "{}.{}".format(*sys.version_info)
    if running not in PYTHONS:
        start = f"py -{PYTHONS[-1]}" if os.name == "nt" else f"python{PYTHONS[-1]}"
        print(f"ScrewDesk needs Python {PYTHONS[0]} to {PYTHONS[-1]}, and this is {running}.", file=sys.stderr)
        print(f"Install one of those and start with it, as in: {start} run.py", file=sys.stderr)
        return 2
    command = arguments[0] if arguments else ""
    for_tests = command in ("test", "setup")
    if not set_up_python(for_tests) or (command not in COMMANDS_WITHOUT_WINDOW and not set_up_system(for_tests)):
        return 2
    if command == "setup":
        return 0
    if command == "test":
        return subprocess.call([python_of(ENVIRONMENT), "-m", "pytest", *arguments[1:]], cwd=ROOT)
    return subprocess.call([python_of(ENVIRONMENT), "-m", "screwdesk", *(arguments or ["--example"])])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
