"""Numbers in, results out. Units are N, mm and degrees."""
