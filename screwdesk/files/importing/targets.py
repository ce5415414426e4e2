"""What a column may become: a field of the model, or one component of a force that has a direction."""

import math
from functools import cache
from typing import NamedTuple

from screwdesk.engine.actions.forces import direction_of, heading, marks
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.units import FORCE_UNITS
from screwdesk.language import _

AXES = {"x": 0, "y": 90}  # their directions


class Target(NamedTuple):
    spec: FieldSpec
    is_force: bool
    axis: str = ""  # of a component
    direction: str = ""  # the field that holds the direction of a component's force

    @property
    def key(self) -> str:
        return f"{self.spec.name}_{self.axis}" if self.axis else self.spec.name

    @property
    def title(self) -> str:
        title = _(self.spec.title)
        return _("{force} along {axis}", force=title, axis=self.axis) if self.axis else title

    def alone(self, size: float) -> Plain:
        """The values of a row in which only this force acts."""
        return {self.spec.name: size} | ({self.direction: AXES[self.axis]} if self.axis else {})


@cache
def targets_of(model: type[Model]) -> dict[str, Target]:
    """By key, in the order of the fields."""
    targets, declared = [], marks(model)
    for spec in describe(model):
        if spec.kind in ("text", "number", "choice", "flag", "material"):
            targets.append(Target(spec, is_force=spec.name in declared or spec.unit in FORCE_UNITS))
        if spec.name in declared and (direction := direction_of(declared[spec.name])):
            targets += [Target(spec, True, axis, direction) for axis in AXES]
    return {target.key: target for target in targets}


def resultant(x: float, y: float) -> tuple[float, float]:
    """Its size and its direction from 0 to 360°, to as many digits as a table has room for."""
    return float(f"{math.hypot(x, y):.6g}"), round(heading(x, y), 3) % 360
