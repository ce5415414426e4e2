"""The words that foreign tables use, in the languages of the national annexes."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import FieldSpec

Basis = Literal["design", "characteristic"]

_TITLES = {
    "name": "name|load case|load case name|case|lc|co|combination|load combination|load|action|lastfall|lf|lk"
    "|lastkombination|kombination|einwirkung|cas|cas de charge|combinaison|bar/node/case|member/node/case|node/case"
    "|output case",
    "duration": "duration|load duration|duration class|load duration class|kled|led|lasteinwirkungsdauer|dauer|durée",
    "kind": "kind|category|action type|load type|einwirkungsart|kategorie",
    "shear": "shear|v|fv|shear force|querkraft|abscherkraft|scherkraft|cisaillement",
    "tension": "tension|fax|tensile force|zug|zugkraft|traction",
    "direction": "direction|angle|alpha|richtung|winkel",
    "force": "force|f|r|reaction|kraft|auflagerkraft",
    "moment": "moment|m",
    "d": "d|diameter|ø|dia|durchmesser",
    "length": "length|l|länge",
    "thread_length": "thread length|lg|thread|gewindelänge",
    "article": "article|article no|art no|item|item no|sku|artikel|artikelnummer|art nr",
    "price": "price|preis",
    "stock": "stock|bestand|lager",
}
_LABELS = "no|nr|#|id|row|node|node no|bar|bar no|member|member no|element|knoten|knoten nr|stab|stab nr|pos|position"
_CHOICES = {
    "permanent": "ständig|staendig|perm|permanente|stałe|blijvend|dead|dead load|self weight|eigengewicht|eigenlast",
    "long": "long term|lang|long terme|longue durée|długotrwałe|lunga|lunga durata",
    "medium": "medium term|mittel|moyen terme|moyenne durée|średniotrwałe|middellang|media|media durata",
    "short": "short term|kurz|court terme|courte durée|krótkotrwałe|kort|breve|breve durata",
    "instantaneous": "instant|very short|sehr kurz|instantané|instantanée|chwilowe|zeer kort|istantaneo|istantanea",
    "snow": "schnee|neige|śnieg|sneeuw|neve",
    "wind": "vent|wiatr|vento",
    "accidental": "außergewöhnlich|accidentelle|wyjątkowe|buitengewoon|eccezionale",
}
_FLAGS = {"true": "ja|oui|tak|sì|wahr|vrai|x", "false": "nein|non|nie|nee|falsch|faux|-|–"}
_SUFFIX = re.compile(r"^(design|characteristic)|(?<=.)(e?[dk])$")
_AXIAL_OR_ALONG_AN_AXIS = re.compile(r"n|[fvqmnpr][xyzt123]|axial|axialforce|normalforce|normalkraft")
_BASES: dict[Basis, re.Pattern[str]] = {
    "design": re.compile(
        r"\b(design (values?|forces?|loads?|shear|tension)|(?<!un)factored|bemessungs\w+|uls|gzt|elu|slu|sgn|ugt)\b",
        re.I,
    ),
    "characteristic": re.compile(
        r"\b(char\b|characteristic|charakteristisch|caractéristique|unfactored|(sls|gzg|els|sle|sgu|bgt)\d*\b)", re.I
    ),
}


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return fold(re.sub(r"[.,:]", "", unicodedata.normalize("NFC", text)))


def _by_word(words: dict[str, str]) -> dict[str, str]:
    return {folded(word) or word: meaning for meaning, each in words.items() for word in each.split("|")}


_FIELD_OF, _CHOICE_OF, _FLAG_OF = _by_word(_TITLES), _by_word(_CHOICES), _by_word(_FLAGS)
_LABEL_WORDS = set(map(folded, _LABELS.split("|")))


def _stems(title: str) -> tuple[str, str]:
    """As it stands, and without what marks a design or a characteristic value."""
    return folded(title), _SUFFIX.sub("", folded(title))


def names(title: str, spec: FieldSpec) -> bool:
    """Whether a column's title says that it is this field. One that names an axis does not."""
    own = (folded(spec.name), folded(spec.title))
    whole, stem = _stems(title)
    return any(each in own or _FIELD_OF.get(each) == spec.name for each in ((whole, stem) if spec.unit else (whole,)))


def is_label(title: str) -> bool:
    """Its numbers count nodes or bars, and are no forces."""
    return folded(title) in _LABEL_WORDS


def is_title(title: str) -> bool:
    return is_label(title) or any(
        each in _FIELD_OF or _AXIAL_OR_ALONG_AN_AXIS.fullmatch(each) for each in _stems(title)
    )


def is_choice(cell: str) -> bool:
    return folded(cell) in _CHOICES or folded(cell) in _CHOICE_OF


def own_word(cell: str, spec: FieldSpec) -> str:
    """The program's word for a choice or a flag, or else the cell as it stands."""
    if spec.kind == "flag":
        return _FLAG_OF.get(folded(cell) or cell, cell)
    meant = _CHOICE_OF.get(folded(cell), cell)
    return next((str(each) for each in spec.choices if fold(each) == fold(meant)), cell)


def basis_in_text(text: str) -> list[Basis]:
    return [basis for basis, words in _BASES.items() if words.search(text)]


def basis_in_title(title: str) -> list[Basis]:
    """Also by its index, as in V_Ed and F_k."""
    whole, stem = _stems(title)
    indexed = stem != whole and whole not in _FIELD_OF and is_title(stem) and whole.startswith(stem)
    return ["design" if whole.endswith("d") else "characteristic"] if indexed else basis_in_text(title)
