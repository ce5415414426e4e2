"""Where the bundled program starts."""

import os
import sys

from platformdirs import user_cache_dir

from screwdesk.cli import main

# PyInstaller gives matplotlib a new folder at each start, for which it would read all the system's fonts again.
os.environ["MPLCONFIGDIR"] = user_cache_dir("ScrewDesk", appauthor=False)

# The loader has read the bundle's library path. Other programs, such as the file manager, must not inherit it.
if sys.platform == "linux":
    os.environ["LD_LIBRARY_PATH"] = os.environ.get("LD_LIBRARY_PATH_ORIG", "")

sys.exit(main())
