"""ScrewDesk designs screwed timber connections. The command line and the file formats are public; modules are not."""

__version__ = "0.2.0"
