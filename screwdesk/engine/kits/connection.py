"""What every type of connection has."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, Field, create_model

from screwdesk.engine.actions.loading import as_checked, short_names, with_actions, with_names
from screwdesk.engine.calculation.factors import Duration, ServiceClass
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.inputs.fields import Model, Quantity, Text, require_own_names
from screwdesk.engine.parts.library import ChosenScrew
from screwdesk.engine.solids.model import Force, Solids
from screwdesk.engine.views.drawing import Drawing
from screwdesk.language import N_, _, decimal

KILO = 1000.0  # files hold kN, the engine N
MOST_LOAD_CASES = 10_000
MOST_QUANTITY = 1_000_000


class Connection(Model):
    name: Text
    type: Text
    service_class: ServiceClass
    screw: ChosenScrew
    predrilled: bool = Field(False, title="Pre-drilled")
    quantity: Annotated[float, Quantity("", 1, MOST_QUANTITY, whole=True)] = Field(1, description="How often it occurs")
    remarks: Text | None = Field(None, description="Printed in the report and on the site sheet")


class LoadCase(Model):
    """Design values. A type adds its forces, marked as in `actions/forces.py`, and `accidental: Accidental`."""

    name: Text
    duration: Duration

    def situation(self, service_class: int) -> Situation:
        return Situation(service_class, self.duration, getattr(self, "accidental", False))


Accidental = Annotated[bool, Field(description="An accidental design situation, with its own γ_M")]


def _check_load_cases(loads: tuple[LoadCase, ...]) -> tuple[LoadCase, ...]:
    if not 1 <= len(loads) <= MOST_LOAD_CASES:
        raise ValueError(_("needs from 1 to {most} load cases", most=MOST_LOAD_CASES))
    require_own_names([load.name for load in loads], N_("“{name}” names two load cases"))
    return loads


L = TypeVar("L", bound=LoadCase)
LoadCases = Annotated[tuple[L, ...], AfterValidator(_check_load_cases), Field(title="Design load cases")]
C = TypeVar("C", bound=Connection)


def governing_load(loads: Sequence[L], result: Result) -> L:
    governing = result.governing
    return next((load for load in loads if governing and load.name == governing.load), loads[0])


class Job(Enum):
    """The groups of types that an engineer starts from, in their order, each with its title."""

    ROOFS = N_("Roofs")
    FLOORS_AND_WALLS = N_("Floors and walls")
    BEAMS_AND_COLUMNS = N_("Beams and columns")
    REINFORCEMENT = N_("Reinforcement")
    GENERAL = N_("General")


@dataclass(frozen=True)
class ConnectionType(Generic[C]):
    """All that the rest of the program knows of a type. Each type's package holds one, as `TYPE`."""

    title: str
    summary: str
    job: Job
    order: int  # among the types of its job
    use: str  # what it needs among an assessment's `uses`
    model: type[C]
    calculate: Callable[[C, Fastener], None]  # writes on the fastener's sheet
    draw: Callable[[C, Result], Drawing]
    solids: Callable[[C], Solids]
    forces: Callable[[C, Result], Iterable[Force]]  # to draw on the solids
    count: Callable[[C], float]  # the screws to order; of a line, those of one metre
    angles: Callable[[C], str]  # how to set them, in words, for the site
    not_checked: tuple[str, ...]
    spacing: Callable[[C], float] | None = None  # only a line of screws has one
    one_line: Callable[[C], tuple[float, int]] | None = None  # its metres and its screws

    def count_text(self, connection: C) -> str:
        count = self.count(connection)
        return _("{count:.3g} per metre", count=count) if self.spacing else f"{count:g}"

    def quantity_text(self, connection: C) -> str:
        return decimal(f"{connection.quantity:.8g}") + (" m" if self.spacing else "")

    def screws_text(self, connection: C, screw: str) -> str:
        """How many of the screw with this name, or how far apart."""
        if self.spacing is None:
            return f"{self.count(connection):g} × {screw}"
        figures = {"screw": screw, "spacing": self.spacing(connection), "count": self.count(connection)}
        return _("{screw} at {spacing:g} mm ({count:.3g} per metre)", **figures)

    def __post_init__(self) -> None:
        """The type takes actions too, and is drawn with the design cases that were checked."""
        object.__setattr__(self, "model", with_actions(_by_the_metre(self.model) if self.spacing else self.model))
        for name in ("draw", "forces"):
            object.__setattr__(self, name, _with_checked_loads(getattr(self, name)))


def _by_the_metre(model: type[C]) -> type[C]:
    length = Field(1, description="The length of all such lines together, for the number of screws to order")
    quantity: Any = Annotated[float, Quantity("m", 0.01, MOST_QUANTITY)], length
    return create_model(model.__name__, __base__=model, __module__=model.__module__, quantity=quantity)


def _with_checked_loads(show: Callable[[C, Result], object]) -> Callable[[C, Result], object]:
    def shown(connection: C, result: Result) -> object:
        result = with_names(result, short_names(result))
        return show(as_checked(connection, result), result)

    return shown


AnyType = ConnectionType[Any]
