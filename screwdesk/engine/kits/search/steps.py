"""Whole steps of 5 mm, in which spacings and unlisted sizes come."""

import math

from screwdesk.engine.calculation.results import ROUNDING

STEP = 5


def down(value: float) -> int:
    return STEP * math.floor(value / STEP + ROUNDING)


def up(value: float) -> int:
    return STEP * math.ceil(value / STEP - ROUNDING)


def between(least: float, most: float) -> range:
    return range(up(least), down(most) + 1, STEP)
