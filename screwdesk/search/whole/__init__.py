"""The fewest different screws for a whole project."""
