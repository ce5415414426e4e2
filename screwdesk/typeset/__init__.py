"""Lays out formulas as plain lines and words, which the window and the report both paint."""
