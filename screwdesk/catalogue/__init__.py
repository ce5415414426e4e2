"""Reads and validates catalogues and materials, and finds the screw that a project names."""
