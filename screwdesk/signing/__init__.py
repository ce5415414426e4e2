"""Digital signatures on reports: keys, signing, and verifying. Nothing here touches the network."""

import logging
import warnings

# What pyHanko finds is reported in words. Its tracebacks, and its library's advice to it, are not for the user.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", message="DSA is deprecated")
