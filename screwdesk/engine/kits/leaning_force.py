"""Screws that lean in a joint whose members can press on each other, but not pull."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, maximum, sin, sqrt, step
from screwdesk.engine.kits.lines import PER_METRE

_LETTERS = {"N": "F", PER_METRE: "q"}
NEGLIGIBLE = 1e-6  # what rounding leaves of a force that cancels
LEANING_SCREWS = Interpretation(
    "Leaning screws in shear and tension",
    "What the screws carry is split along their axes and square to them, and the two are combined by (8.28). They are "
    "never pushed: the members press on each other as much as that takes. Friction is not counted.",
)


class OnScrews(NamedTuple):
    pull: float  # square to the joint, with what the contact adds
    tension: float
    shear: float  # square to the screws, in the plane in which they lean


def on_screws(sheet: Sheet, pull: float, slide: float, lean: float, unit: str) -> OnScrews:
    """The screws must carry at least `pull`, which is not negative, and `slide` along the joint.

    `lean` runs from the joint's normal. A positive one has the tips ahead, on the side that a positive slide points to.
    """
    letter = _LETTERS[unit]
    if not lean:
        return OnScrews(pull, step(pull, f"{letter}_ax,Ed", unit, "Design tension"), slide)
    sheet.interpret(LEANING_SCREWS)
    lean = sheet.given(lean, "λ", "°", "Screws from the joint's normal")
    pull = step(
        maximum(pull, slide * sin(lean) / cos(lean)), f"{letter}_⊥,s", unit, "On the screws, square to the joint"
    )
    tension = step(pull * cos(lean) - slide * sin(lean), f"{letter}_ax,Ed", unit, "Design tension")
    shear = step(pull * sin(lean) + slide * cos(lean), f"{letter}_⊥,ax", unit, "Square to the screws")
    return OnScrews(pull, _unless_negligible(tension), _unless_negligible(shear))


def heavier(raised: OnScrews, acting: OnScrews) -> OnScrews:
    """A slide that is raised for alternating turns the force on leaning screws, and must not relieve them by that."""
    shear = max(raised.shear, acting.shear, key=abs)
    return OnScrews(max(raised.pull, acting.pull), max(raised.tension, acting.tension), shear)


def resultant(first: float, second: float, unit: str) -> float:
    """Of two shears that stand square to each other."""
    size = sqrt(first**2 + second**2) if first and second else abs(first or second)
    return step(size, f"{_LETTERS[unit]}_v,Ed", unit, "Design shear")


def _unless_negligible(force: float) -> float:
    return force if abs(force) > NEGLIGIBLE else 0.0
