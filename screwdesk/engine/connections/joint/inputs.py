"""What the user gives for a joint."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, OneWay, Reversible
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joint.members import Member, MiddleMember, Pattern, PointMember
from screwdesk.engine.inputs.fields import (
    Choice,
    Direction,
    FieldError,
    Force,
    Quantity,
    SignedForce,
)
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.lateral.members import has_section
from screwdesk.engine.parts.materials import GRAINED, TIMBER
from screwdesk.language import N_, _

ROLES = (N_("head"), N_("middle"), N_("point"))
OwnShear = Annotated[Force | None, Accompanying("shear")]
OwnTension = Annotated[Force | None, Accompanying("shear", relieves=True)]


class JointLoad(LoadCase):
    shear: Annotated[SignedForce, Reversible("direction", axes=("angle",))] = Field(
        0, description="A negative value is the same force reversed"
    )
    direction: Direction = Field(0, description="Of the force on the head member, anticlockwise from its grain")
    tension: Annotated[Force, OneWay(harmless=True)] = 0
    compression: Annotated[Force, OneWay(harmless=True, opposite="tension")] = Field(
        0, description="It presses the members together"
    )
    moment: Annotated[Annotated[float, Quantity("kNm", -100_000, 100_000)], Reversible()] = Field(
        0, description="It turns the head member anticlockwise, seen from the heads, about the screws' centroid"
    )
    accidental: Accidental = False
    head_shear: OwnShear = Field(None, description="The larger shear in the head member on either side of the joint")
    middle_shear: OwnShear = Field(None, description="The same in the middle member")
    point_shear: OwnShear = Field(None, description="The same in the point member")
    head_tension: OwnTension = Field(
        None, description="If the head member runs through: its larger tension on either side of the joint"
    )
    middle_tension: OwnTension = Field(None, description="The same in the middle member")
    point_tension: OwnTension = Field(None, description="The same in the point member")

    @property
    def pull(self) -> float:
        """Along the screws; negative where the members are pressed together."""
        return self.tension - self.compression

    @property
    def heading(self) -> float:
        """The direction in which the shear really acts."""
        return (self.direction + (180 if self.shear < 0 else 0)) % 360


class Joint(Connection):
    rope_effect: bool = True
    angle: Annotated[float, Quantity("°", 0, 165)] = Field(
        0, title="Angle between members", description="From the head member to the next one: 0, or 15 to 165"
    )
    head_member: Member
    middle_member: MiddleMember | None = Field(None, description="For two shear planes, between two outer members")
    point_member: PointMember
    pattern: Pattern
    compression_by: Annotated[Literal["contact", "screws"], Choice()] = Field(
        "contact", title="Compression passes by", description="The screws carry it alone only if they are to"
    )
    on_beam: bool = Field(
        False,
        title="A batten, rafter or purlin with two screws or more in all",
        description="Two screws or more hold it on its beams or plates, so some assessments allow one here",
    )
    loads: LoadCases[JointLoad]

    @property
    def members(self) -> dict[str, Member]:
        """By role, in the order that the screws meet them."""
        middle = {"middle": self.middle_member} if self.middle_member else {}
        return {"head": self.head_member, **middle, "point": self.point_member}

    @property
    def slant(self) -> float:
        """How far a screw moves along x for each mm across, since it stays in line with the turned member's grain."""
        return cos(self.angle) / sin(self.angle) if self.angle else 0.0

    @property
    def closest_in_row(self) -> float | None:
        """The least distance along x between neighbours in a row. Stagger makes it alternate."""
        pattern = self.pattern
        if pattern.per_row == 1 or pattern.a1 is None:
            return None
        shift = pattern.stagger * self.slant
        return pattern.a1 + shift if pattern.per_row == 2 else pattern.a1 - abs(shift)

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if 0 < self.angle < 15:
            raise FieldError("angle", _("is {angle:g}, but must be 0, or from 15 to 165°", angle=self.angle))
        if self.head_member.hole is not None and self.head_member.hole < self.screw.d:
            raise FieldError("head_member.hole", _("is smaller than the screw, {d:g} mm", d=self.screw.d))
        if self.head_member.material.kind == "aluminium":
            raise FieldError("head_member.material", _("aluminium can only be the point member"))
        if self.closest_in_row is not None and self.closest_in_row <= 0:
            raise FieldError(
                "pattern.stagger", _("moves a screw past its neighbour, at this angle between the members")
            )
        return self

    @model_validator(mode="after")
    def _three_members_are_timber(self) -> Self:
        if self.middle_member:
            for role, member in self.members.items():
                if member.material.kind not in TIMBER:
                    raise FieldError(f"{role}_member.material", _("must be timber where there is a middle member"))
            if self.point_member.end_grain:
                raise FieldError("point_member.side", _("cannot be the end where there is a middle member"))
        return self

    @model_validator(mode="after")
    def _own_forces_have_a_meaning(self) -> Self:
        for role in ROLES:
            for name, cause in self._idle_forces(role):
                for index, load in enumerate(self.loads):
                    if getattr(load, name) is not None:
                        raise FieldError(f"loads.{index}.{name}", cause)
        return self

    def _idle_forces(self, role: str) -> Iterator[tuple[str, str]]:
        """The member's own forces that could have no effect, each with the cause."""
        member = self.members.get(role)
        if member is None:
            yield from (
                (f"{role}_{force}", _("has no meaning without a middle member")) for force in ("shear", "tension")
            )
            return
        name = member.material.name
        if member.material.kind not in GRAINED:
            yield f"{role}_shear", _("has no meaning: {material} does not split", material=name)
        if member.material.kind != "steel" and not has_section(member.material):
            yield f"{role}_tension", _("has no meaning: the section of {material} is not checked", material=name)
        elif member.end is not None or member.end_grain:
            yield f"{role}_tension", _("has no meaning: a member that ends takes the screws' own force")
