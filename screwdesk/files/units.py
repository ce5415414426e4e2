"""The units that foreign tables use, and the places where they state them."""

import math
import re
from collections.abc import Mapping

from screwdesk.files.cells import Exact, is_number

# For each of the program's own units, what others are worth in it.
UNITS: dict[str, dict[str, float]] = {
    "kN": {"kN": 1, "N": 1e-3, "daN": 1e-2, "MN": 1e3},
    "kNm": {"kNm": 1, "Nm": 1e-3, "Nmm": 1e-6, "kNmm": 1e-3, "kNcm": 1e-2, "daNm": 1e-2, "MNm": 1e3},
    "kN/m": {"kN/m": 1, "N/mm": 1, "N/m": 1e-3, "daN/m": 1e-2, "kN/cm": 100, "MN/m": 1e3},
    "kN/m²": {"kN/m²": 1, "kPa": 1, "N/m²": 1e-3, "daN/m²": 1e-2, "MN/m²": 1e3},
    "mm": {"mm": 1, "cm": 10, "m": 1000},
    "°": {"°": 1, "deg": 1, "Grad": 1, "rad": 180 / math.pi},
}
FORCE_UNITS = ("kN", "kNm", "kN/m", "kN/m²")
# Known only so that they are never taken for the program's own.
FOREIGN = ("kip", "kips", "lb", "lbs", "lbf", "kg", "kgf", "kp", "Mp", "t", "tf", "ton", "tons", "tonf", "mN", "mn")

_KNOWN = (*(unit for each in UNITS.values() for unit in each), *FOREIGN)
_BY_LOWER = {unit.lower(): unit for unit in _KNOWN}
_ALSO_WORDS = ("N", "m", "t", "Nm", "Grad", "ton", "Mp")  # or symbols, unless what goes before them marks a unit
_BRACKETED = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_TRAILING = re.compile(r"(.+?)(\s+(?:in|en)\s+|\s*[/,:]\s*|[\s_]+)(\S+)")
_WORD = re.compile(r"(\b(?:in|en|units?|einheit(?:en)?)\W+|[\[({/:,=]\s*)?\b([^\W\d][\w·*²]*(?:/c?m+[2²]?)?)", re.I)
_NUMBER_AND_UNIT = re.compile(r"(.*\d)\s*([^\d\s.,]\S*)")


def spelt(text: str) -> str:
    """A unit in its standard spelling. What is no known unit stays as it is."""
    bare = re.sub(r"[\s·*.]", "", text).replace("m^2", "m²").replace("m2", "m²")
    return bare if bare in _KNOWN else _BY_LOWER.get(bare.lower(), text.strip())


def is_unit(text: str) -> bool:
    return spelt(text) in _KNOWN


def units_for(own: str) -> Mapping[str, float]:
    return UNITS.get(own, {own: 1})


def is_force_unit(unit: str) -> bool:
    return unit in FOREIGN or any(unit in UNITS[own] for own in FORCE_UNITS)


def split_title(title: str) -> tuple[str, str]:
    """Into the title itself and its unit, as in "V [kN]", "V (kN) max", "V in kN" and "V_kN"."""
    brackets = list(_BRACKETED.finditer(title))
    found = next((each for each in brackets if is_unit(each[1])), None)
    if found := found or next((each for each in brackets if each.end() == len(title)), None):
        return " ".join((title[: found.start()] + " " + title[found.end() :]).split()), spelt(found[1].strip("-– "))
    if (trailing := _TRAILING.fullmatch(title)) and is_unit(trailing[3]) and not is_unit(title):
        unit = spelt(trailing[3])
        if unit not in _ALSO_WORDS or trailing[2].strip() in ("in", "en", "/"):
            return trailing[1], unit
    return title, ""


def force_units_in(text: str) -> list[str]:
    """Those that a caption names, as in "Design forces [MN]" and "All values in N"."""
    words = ((lead, spelt(word), word) for lead, word in _WORD.findall(text))
    return [
        unit
        for lead, unit, word in words
        if is_force_unit(unit) and (lead or word == text or (unit not in _ALSO_WORDS and unit not in FOREIGN[4:]))
    ]


def split_cell(cell: str) -> tuple[str, str]:
    """Into its number and its unit, if it is such as "14 kN"."""
    if cell[-1:].isdigit() and not cell.endswith("m2"):
        return cell, ""
    parts = _NUMBER_AND_UNIT.fullmatch(cell.replace("m2", "m²"))
    if parts and is_number(parts[1]) and is_unit(parts[2]):
        return Exact(parts[1]) if isinstance(cell, Exact) else parts[1], spelt(parts[2])
    return cell, ""
