"""Which text can be set letter by letter, and how the rest is prepared for shaping. It loads no font."""

import re
import unicodedata

# Latin, Greek, Cyrillic and the signs of formulas: the program's font has them, and none changes with its neighbours.
_SIMPLE = re.compile(
    "[ -~\xa0-\xac\xae-\u024f\u0391-\u03a1\u03a3-\u045f\u1e00-\u1ef9\u2010-\u2027\u2030-\u203a\u2070\u2074-\u208e"
    "\u20ac\u2190-\u22ff\u2300\u2610\u2713\u2717]*"
)
_TURNING = re.compile("[\u202a-\u202e\u2066-\u2069]")  # typed into a name, they could turn the figures after it round
_PARTING = re.compile(r"([,:;] | [·+−=] )")
_OPENERS = {")": "(", "]": "[", "”": "“"}
LEFT_TO_RIGHT, RIGHT_TO_LEFT_ISOLATE, END_OF_ISOLATE = "\u200e", "\u2067", "\u2069"


def is_simple(text: str) -> bool:
    return _SIMPLE.fullmatch(text) is not None


def is_invisible(character: str) -> bool:
    """Joiners, marks of direction and variation selectors need no glyph."""
    return unicodedata.category(character) == "Cf" or "VARIATION SELECTOR" in unicodedata.name(character, "")


def directed(text: str) -> str:
    """A line runs from the left. A name in it that runs from the right is fenced off from the figures that follow."""
    return LEFT_TO_RIGHT + "".join(map(_fenced, _PARTING.split(_TURNING.sub("", text))))


def _fenced(phrase: str) -> str:
    turned = [place for place, each in enumerate(phrase) if unicodedata.bidirectional(each) in ("R", "AL")]
    if not turned:
        return phrase
    name = phrase[turned[0] :]
    while name[-1] in " .,:;" or name.count(name[-1]) > name.count(_OPENERS.get(name[-1], name[-1])):
        name = name[:-1]
    return phrase[: turned[0]] + RIGHT_TO_LEFT_ISOLATE + name + END_OF_ISOLATE + phrase[turned[0] + len(name) :]
