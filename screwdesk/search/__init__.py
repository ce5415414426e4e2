"""Finds screws for a connection, substitutes for its screw, and load tables. All rests on the ordinary check."""
