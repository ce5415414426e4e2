"""The timber at a floor on a wall: the panels' sections, the contact, and splitting of the wall."""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.connections.wall_floor.geometry import Geometry
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.connections.wall_floor.statics import Forces
from screwdesk.engine.ec5.bearing import effective_length
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.contact import contact
from screwdesk.engine.kits.lateral.pulled import DEEP_ENOUGH
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.kits.panels.section import Cut
from screwdesk.engine.kits.section import Section
from screwdesk.engine.kits.splitting import Crack, splitting
from screwdesk.language import _

AT_A_WALL = Interpretation(
    "The timber at a floor on a wall",
    "The contact has k_c,90 = 1, and spreads only along the floor's outer layers. Splitting (8.4) takes the force on "
    "one metre: in the wall when it acts out of its plane, and under uplift in a plate whose screws reach less than "
    "0.7 of its depth.",
)


class Timber:
    def __init__(self, job: WallFloor, shape: Geometry, fastener: Fastener, line: Line, reach: float) -> None:
        """`reach` is the screws' depth in the wall, square to the joint."""
        self.job, self.shape, self.line, self.reach, self.sheet = job, shape, line, reach, fastener.sheet
        self.sheet.interpret(AT_A_WALL)
        self.cover = Cut(fastener, line, shape.cover._replace(outer_across=job.runs_across(job.cover)))
        self.wall = self.under_contact = None
        if shape.wall.layers:
            self.wall = Cut(fastener, line, shape.wall)
            pressed = shape.wall._replace(tag="2,c")
            self.under_contact = Cut(fastener, line, pressed, (shape.wall.width - shape.contact, shape.wall.width))

    def check(self, forces: Forces) -> None:
        for checks in (self._sections, self._bearing, self._splitting):
            with self.sheet.part():
                self.sheet.check_worst(checks(forces))

    def _sections(self, forces: Forces) -> Iterator[Check]:
        name, situation, out = forces.on_screws.name, forces.on_screws.situation, forces.out_of_plane
        pull, push = (out, 0.0) if forces.outwards or self.job.form in ("floor-over-wall", "tee") else (0.0, out)
        yield from self.cover.checks(name, situation, forces.shear, pull, push)
        if self.wall and self.under_contact:
            yield from self.wall.checks(name, situation, forces.shear, forces.uplift, 0)
            yield from self.under_contact.checks(name, situation, 0, 0, forces.contact)

    def _bearing(self, forces: Forces) -> Iterator[Check]:
        if not forces.contact:
            return
        shape, line, given = self.shape, self.line, self.sheet.given
        force, width = (
            line.on_group(forces.contact, "F_c,Ed", "On the contact"),
            given(shape.contact, "b_c", "mm", "Width of the contact"),
        )
        widths = {shape.cover: width} if shape.wall.layers else {shape.cover: width, shape.wall: width}
        if self.job.runs_across(self.job.cover):
            beyond = given(max(-shape.edge, 0), "a_c", "mm", "Contact to the edge") if shape.edge > -math.inf else None
            widths[shape.cover] = effective_length(width, beyond, 90)
        for part, each in widths.items():
            check = contact(Section(self.sheet, part, 1, 1), *forces.on_screws[:2], force, each * line.stretch)
            yield line.spread(check)._replace(remark=_(part.role))

    def _splitting(self, forces: Forces) -> Iterator[Check]:
        """Screws that miss the wall, or stand outside it, fail by their distances."""
        wall, reach = self.shape.wall, self.reach
        h_e = wall.width - self.shape.rooms[not forces.outwards]
        if forces.out_of_plane and reach and 0 < h_e < wall.width:
            yield self._held(Crack(wall, reach, h_e, wall.width), forces.out_of_plane, forces)
        if forces.uplift and not wall.layers and 0 < reach < DEEP_ENOUGH * wall.thickness:
            yield self._held(Crack(wall._replace(tag="2,ax"), wall.width, reach, wall.thickness), forces.uplift, forces)

    def _held(self, crack: Crack, force: float, forces: Forces) -> Check:
        name, situation = forces.on_screws[:2]
        factors = for_connection(self.sheet, situation, self.shape.cover.material, crack.part.material)
        force = self.line.on_group(force, f"F_90,Ed,{crack.part.tag}", "Across the grain")
        return self.line.spread(splitting(self.sheet, crack, name, force, None, factors))._replace(
            member=crack.part.role
        )
