"""Previews in which the user maps a foreign table's columns."""
