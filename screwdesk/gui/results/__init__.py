"""The checks and the working of the current connection."""
