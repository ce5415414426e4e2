"""The design cases that a connection was checked for, and how each came about. Forces are in the file's units."""

from typing import Any, NamedTuple

from screwdesk.engine.inputs.fields import Model
from screwdesk.language import decimal


class Term(NamedTuple):
    """One action in a combination."""

    action: str  # its name
    gamma: float  # with ξ and K_FI
    psi: float | None = None  # none for an action that acts in full

    @property
    def factor(self) -> float:
        return self.gamma if self.psi is None else self.gamma * self.psi

    def times(self, size: float) -> float:
        """For a working, which need not show a bare factor of 1."""
        if type(self.gamma) is float and self.gamma == 1:
            return size if self.psi is None else self.psi * size
        return self.factor * size


class Gain(NamedTuple):
    """What a force gains because another case acts against it."""

    field: str
    amount: float
    against: str  # that case's name


class DesignCase(NamedTuple):
    load: Any  # the type's load case, as it is checked
    gains: tuple[Gain, ...] = ()
    terms: tuple[Term, ...] = ()  # none for a design load that the user gave
    equation: str = ""  # of EN 1990

    @property
    def model(self) -> type[Model]:
        found: type[Model] = type(self.load)
        return found


def factor_text(factor: float) -> str:
    return decimal(str(round(float(factor), 4)))


def name_of(terms: tuple[Term, ...]) -> str:
    """Such as "1.35 Roof + 1.5 Snow"."""
    return " + ".join(f"{factor_text(term.factor)} {term.action}" for term in terms)
