"""The 3D view: a `Scene` is built once from the solids, and laid out as plain marks for each camera."""
