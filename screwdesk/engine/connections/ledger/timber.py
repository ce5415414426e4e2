"""The timber at a ledger: the contact, splitting, and the ledger between its screws."""

from collections.abc import Iterable, Iterator

from screwdesk.engine.calculation.results import Check, Interpretation, bounded
from screwdesk.engine.calculation.trace import maximum, sin, step
from screwdesk.engine.connections.ledger.geometry import Geometry
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.connections.ledger.statics import Forces
from screwdesk.engine.ec5.bearing import effective_length
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.kits.contact import contact
from screwdesk.engine.kits.inclined_screws.course import Run
from screwdesk.engine.kits.lateral.pulled import DEEP_ENOUGH
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.kits.splitting import Crack, Rows, splitting
from screwdesk.language import _

OVER_A_SUPPORT = 0.625  # of a span's load: the largest shear of a beam that runs on
AT_A_LEDGER = Interpretation(
    "The timber at a ledger",
    "The contact is a third of the depth that the members share. The ledger spans from screw to screw, with q s²/8 and "
    "0.625 q s. Splitting (8.4) takes the load on one metre, or on one spacing if that is more: 0.625 of it in the "
    "ledger, and all of it in a beam. A stud takes that of one spacing, and a wall of CLT does not split.",
)


class Timber:
    def __init__(self, job: Ledger, shape: Geometry, fastener: Fastener, line: Line) -> None:
        self.job, self.shape, self.sheet = job, shape, fastener.sheet
        self.sheet.interpret(AT_A_LEDGER)
        self.bay = line.bay
        self.stretch = line.stretch
        holes = [course.in_head.centroid[1] + job.ledger.depth / 2 for course in shape.courses]
        self.board = lap_section(self.sheet, shape.weakest.runs[0].host.part, holes, deducted_diameter(fastener))

    def check(self, forces: Forces) -> None:
        """Of each kind of check, the one that is strained most."""
        for checks in (self._bearing(forces), self._splitting(forces), self._shear(forces), self._bending(forces)):
            with self.sheet.part():
                self._record(checks)

    def _record(self, checks: Iterable[Check]) -> None:
        if worst := max(checks, key=lambda check: check.utilisation, default=None):
            self.sheet.check(worst._replace(remark=_(worst.member)))

    def _bearing(self, forces: Forces) -> Iterator[Check]:
        if not forces.contact:
            return
        given, (name, situation), stud = self.sheet.given, forces.on_screws[:2], self.job.support.width
        force = step(forces.contact * self.bay, "F_c,Ed", "N", "On the contact at one place")
        depth = step(
            given(self.shape.contact, "h_c", "mm", "Depth that the members share") / 3, "h_c,ef", "mm", "Contact"
        )
        areas = (self.bay * depth,) * 2
        if stud:
            width = given(stud, "b_2", "mm", "Width of a stud")
            areas = effective_length(width, 0, 90) * depth, effective_length(depth, 0, 90) * width
        for run, area in zip(self.shape.weakest.runs, areas, strict=True):
            yield contact(self.board._replace(part=run.host.part), name, situation, force, area)

    def _splitting(self, forces: Forces) -> Iterator[Check]:
        support, (in_ledger, in_support) = self.job.support, self.shape.weakest.runs
        stretch, row = self.stretch, Rows(self.job.screw.d, forces.on_screws.situation.duration)
        line = row._replace(endless=True)
        reach, sinks = in_support.length * sin(self.job.inclination), forces.down > 0
        if forces.down:
            h_e = self.job.ledger.depth - self.shape.rooms(0)[sinks]
            yield from self._crack(in_ledger, h_e, OVER_A_SUPPORT * abs(forces.down) * stretch, forces, line)
        if forces.down and support.form == "beam":
            h_e = support.height - self.shape.rooms(1)[not sinks]
            yield from self._crack(in_support, h_e, abs(forces.down) * stretch, forces, line)
        if forces.along and support.width:
            yield from self._crack(in_support, support.width / 2, forces.along * self.bay, forces, row)
        if forces.away and not support.layers and 0 < reach < DEEP_ENOUGH * support.thickness:
            part, share = in_support.host.part, self.bay if support.width else stretch
            crack = Crack(part._replace(tag="2,ax"), part.width, reach, support.thickness)
            yield self._held(crack, forces.away * share, forces)

    def _crack(self, run: Run, h_e: float, force: float, forces: Forces, rows: Rows) -> Iterator[Check]:
        """Screws that miss a member, or stand outside it, fail by their distances."""
        part = run.host.part
        if run.length and 0 < h_e < part.width:
            yield self._held(Crack(part, run.length * sin(self.job.inclination), h_e, part.width, rows), force, forces)

    def _held(self, crack: Crack, force: float, forces: Forces) -> Check:
        job, (name, situation) = self.job, forces.on_screws[:2]
        factors = for_connection(self.sheet, situation, job.ledger.material, job.support.material)
        force = step(force, f"F_90,Ed,{crack.part.tag}", "N", "Across the grain")
        return splitting(self.sheet, crack, name, force, None, factors)._replace(member=crack.part.role)

    def _spans(self) -> tuple[float, float]:
        given, pattern = self.sheet.given, self.job.pattern
        return given(pattern.spacing, "s", "mm", "Spacing along the line"), given(
            pattern.end, "a_3", "mm", "End distance"
        )

    def _shear(self, forces: Forces) -> Iterator[Check]:
        spacing, end = self._spans()
        for load, section, tag in self._planes(forces):
            shear = load * maximum(OVER_A_SUPPORT * spacing, end)
            yield section.shear(*forces.on_screws[:2], step(shear, f"V_Ed,{tag}", "N", "Shear in the ledger"))

    def _bending(self, forces: Forces) -> Iterator[Check]:
        """About both axes, the two utilisations add up."""
        (spacing, end), checks = self._spans(), []
        for load, section, tag in self._planes(forces):
            moment = load * maximum(spacing**2 / 8, end**2 / 2)
            moment = step(moment, f"M_Ed,{tag}", "Nmm", "Moment in the ledger")
            checks.append(section.bending(*forces.on_screws[:2], moment))
        if len(checks) == 2:
            both = step(checks[0].utilisation + checks[1].utilisation, "η", "", "Bending about both axes")
            checks = [checks[0]._replace(action=None, resistance=None, unit="", utilisation=bounded(both))]
        yield from checks

    def _planes(self, forces: Forces) -> Iterator[tuple[float, Section, str]]:
        """Each load across the ledger, with the section that carries it."""
        board = self.board
        if (forces.down or forces.away) and board.stands():
            if forces.down:
                yield abs(forces.down), board, "y"
            if forces.away:
                yield forces.away, Section(self.sheet, board.part._replace(tag="1,z"), board.h_net, board.b), "z"
