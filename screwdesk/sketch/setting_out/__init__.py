"""Drawings to build from. They come from a connection's solids alone, so no type has any code for them."""
