"""A connection as members and screws in space, in mm with z upwards, and what must hold between them."""
