"""Installs from the installer in the argument, uses the installed copy as an engineer would, and removes it again.

Run it on Windows or under Wine, for a user who has no ScrewDesk installed.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
import winreg
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
OPEN_COMMAND = r"Software\Classes\ScrewDesk.Project\shell\open\command"
OPEN_WITH = r"Software\Classes\.yaml\OpenWithProgids"
PATIENCE = 60  # seconds


def registered(key: str, name: str = "") -> str | None:
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except FileNotFoundError:
        return None


def expect(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"Not so: {what}")
    print(f"So it is: {what}", flush=True)


def use(program: Path, office: Path) -> None:
    """Only Windows's own folders are on the path, so nothing of the building Python can help out."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QT_"))}
    environment |= {"PATH": os.path.expandvars(r"%SystemRoot%\system32"), "SCREWDESK_DATA": str(office / "data")}
    environment["SCREWDESK_PASSPHRASE"] = "for this run only"

    def run(*arguments: str) -> str:
        done = subprocess.run([program, *arguments], cwd=office, env=environment, capture_output=True, encoding="utf-8")
        if done.returncode:
            sys.exit(f"screwdesk {' '.join(arguments)} gave {done.returncode}:\n{done.stdout}{done.stderr}")
        return done.stdout

    for example in EXAMPLES.glob("*.yaml"):
        shutil.copy(example, office)
        expect("PASS" in run("check", example.name), f"{example.name} passes")
    run("report", "joint.yaml", "-o", "Prüfbericht 1.pdf")
    expect((office / "Prüfbericht 1.pdf").read_bytes().startswith(b"%PDF"), "the report is a PDF")
    run("report", "joint.yaml", "-o", "Statik.pdf", "--language", "de")
    run("drawing", "joint.yaml", "--connection", "Collar tie to rafter", "-o", "Anriss.dxf")
    expect(b"SCREWS" in (office / "Anriss.dxf").read_bytes(), "the drawing has its layer of screws")
    run("certificate", "Test preparer", "-o", "key.p12")
    run("sign", "joint.yaml", "-o", "signed.pdf", "--key", "key.p12")
    expect("Test preparer" in run("verify", "signed.pdf", "--trust", "key.pem"), "the signed report verifies")


def main(installer: str) -> None:
    expect(registered(OPEN_COMMAND) is None, "no ScrewDesk is installed yet")
    with tempfile.TemporaryDirectory() as scratch:
        home, office = Path(scratch, "Meine Programme", "Statik Süd"), Path(scratch, "Büro Süd")
        office.mkdir()
        subprocess.run(f'"{installer}" /S /D={home}', check=True)  # NSIS wants the folder without quotes
        try:
            expect(registered(OPEN_COMMAND) == f'"{home / "screwdesk-window.exe"}" "%1"', "projects open the window")
            expect(registered(OPEN_WITH, "ScrewDesk.Project") is not None, "YAML files offer ScrewDesk")
            use(home / "screwdesk.exe", office)
        finally:
            subprocess.run([home / "uninstall.exe", "/S"], check=True)
            deadline = time.monotonic() + PATIENCE  # the uninstaller hands over to a copy of itself
            while registered(OPEN_COMMAND) and time.monotonic() < deadline:
                time.sleep(0.5)
        expect(not home.exists() and registered(OPEN_COMMAND) is None, "the uninstaller removes files and ties")


if __name__ == "__main__":
    main(sys.argv[1])
