"""What PyInstaller puts into the bundle. Run by build.py, in an environment where ScrewDesk is installed."""

import re
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

HERE = Path(SPECPATH)  # noqa: F821
sys.path.append(str(HERE))

from notices import write_licences  # noqa: E402

ICON = None if sys.platform == "linux" else str(HERE.parent / "resources/icons/screwdesk.png")
LICENCES = Path("licences").resolve()
UNUSED_MODULES = [
    *("lxml.html", "lxml.isoschematron", "lxml.objectify", "PIL._avif", "PIL._webp", "PIL.ImageTk"),
    *("pkg_resources", "readline", "setuptools", "tkinter"),
]
# Qt's own words are needed in the program's languages only, and the program draws with fonts of its own.
LANGUAGES = "|".join(path.stem for path in (HERE.parent / "resources/languages").glob("*.po"))
UNUSED_DATA = re.compile(
    rf"sample_data|translations(?!.qtbase_({LANGUAGES})\.qm)|"
    r"mpl-data.fonts.(afm|pdfcorefonts|ttf.(cm|STIX|DejaVuS(erif|ans[-M])))"
)

analysis = Analysis(
    [str(HERE / "launch.py")],
    hiddenimports=collect_submodules("screwdesk"),  # the types of connection are imported by name
    datas=collect_data_files("screwdesk"),
    excludes=UNUSED_MODULES,
    hooksconfig={"matplotlib": {"backends": ["Agg"]}},
)
data = [entry for entry in analysis.datas if not UNUSED_DATA.search(entry[0])]
files = [*analysis.binaries, *data]
if sys.platform == "linux":  # a USB stick holds no links, and each library finds its neighbours without them
    files = [entry for entry in files if entry[2] != "SYMLINK"]
if sys.platform == "win32":  # Windows has its own, which must serve; under Wine a stand-in would be taken along
    files = [entry for entry in files if not re.fullmatch(r"(icu\w*|ucrtbase|api-ms-.*)\.dll", Path(entry[0]).name)]
write_licences(LICENCES, [Path(source) for _, source, _ in (*analysis.pure, *files) if source])

# On Windows a program either has a console or has none, so there is one of each.
consoles = {"screwdesk": sys.platform != "darwin"} | ({"screwdesk-window": False} if sys.platform == "win32" else {})
modules = PYZ(analysis.pure)
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=ICON, upx=False)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, files, name="ScrewDesk", upx=False)

if sys.platform == "darwin":
    from PyInstaller.building.osx import BUNDLE

    licences = [(str(each.relative_to(LICENCES.parent)), str(each), "DATA") for each in LICENCES.glob("*/*")]
    BUNDLE(folder, licences, name="ScrewDesk.app", icon=ICON, version=version("screwdesk"))
