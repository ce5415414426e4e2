"""Traced numbers, the sheet that a calculation is written on, its factors and its results."""
