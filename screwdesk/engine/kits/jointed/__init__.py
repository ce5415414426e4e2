"""A member of two or three parts that screws join along its length, by EN 1995-1-1 Annex B."""
