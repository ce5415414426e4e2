"""What a group of parallel screws or crossed pairs carries along the joint, and how stiff it is."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet, against
from screwdesk.engine.calculation.trace import cite, cos, sin, step
from screwdesk.engine.ec5 import slip
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta import axial, inclined
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.inclined_screws.course import Course
from screwdesk.engine.kits.inclined_screws.detailing import require_thread_under_head
from screwdesk.language import N_, _, pgettext

REVERSED = Interpretation(
    "Parallel screws under a reversed load",
    "They would be pushed and lift the members apart, so no truss forms and they are given no resistance.",
)
SPLITTING = Interpretation(
    "Splitting at inclined screws",
    "The width b is the screw's reach into the member, square to the joint. h_e ends at the centroid of the farthest "
    "thread, or midway between the two of a crossed pair. The whole force acts, unless the member's shear is given; "
    "that counts as no less than half of it.",
)
MORE_THREAD = N_("Use more screws, or more thread in the member that governs.")
TURN_THE_SCREWS = N_("Use crossed pairs, or lean the screws the other way.")


def design_shear(sheet: Sheet, kilonewtons: float) -> float:
    return sheet.given(abs(kilonewtons) * KILO, "F_v,Ed", "N", "Design shear")


def pull(fastener: Fastener, course: Course) -> axial.Tension:
    """One screw in tension. If the thread under its head carries the force, that thread must be long enough."""
    head, point = (run.anchorage(fastener.sheet) for run in course.runs)
    tension = axial.tension(fastener, head, point)
    if head.thread and tension.head_mode != axial.PULL_THROUGH:
        require_thread_under_head(fastener, course)
    return tension


class Truss:
    """A positive force pulls the first of `courses`. A second one is the other screw of a crossed pair.

    `inclination` runs from the screws' axes to the force, and `n` counts parallel screws or pairs.
    """

    def __init__(
        self, fastener: Fastener, courses: tuple[Course, ...], n: float, inclination: float, friction: bool = False
    ) -> None:
        self.fastener, self.courses = fastener, courses
        self.sheet = sheet = fastener.sheet
        self.n = sheet.given(n, "n", "", N_("Number of pairs") if len(courses) > 1 else N_("Number of screws"))
        self.alpha = sheet.given(inclination, "α", "°", "Screw axis to joint face")
        self.n_ef = inclined.effective_number(fastener, self.n, self.alpha)
        self.mu = sheet.given(inclined.FRICTION, "μ", "", "Friction, allowed by the user") if friction else 0
        self._pulls: dict[bool, axial.Tension] = {}
        sheet.interpret(inclined.TRUSS_MODEL)
        sheet.condition(_("The members touch in the joint face when the screws are driven."))
        if friction:
            sheet.condition(_("Friction is counted: the members must stay pressed together, also as they dry."))

    def check(self, load: str, kilonewtons: float, factors: Modification) -> None:
        backwards = kilonewtons < 0
        with self.sheet.part():
            if backwards and len(self.courses) == 1:
                self.sheet.interpret(REVERSED)
                capacity, mode, cure = 0.0, _("reversed load: the screws are pushed"), TURN_THE_SCREWS
            else:
                (capacity, mode), cure = self.resistance(backwards, factors), MORE_THREAD
            action, source = design_shear(self.sheet, kilonewtons), self.fastener.cite(self.fastener.rules.withdrawal)
            self.sheet.check(
                against("shear", pgettext("screws", "Shear"), load, action, capacity, source, remark=mode, cure=_(cure))
            )

    def resistance(self, backwards: bool, factors: Modification) -> tuple[float, str]:
        """Of all screws, with the name of its mode. Only crossed pairs have one `backwards`."""
        fastener = self.fastener
        if backwards not in self._pulls:
            self._pulls[backwards] = pull(fastener, self.courses[backwards])
        tension, mode = axial.design_tension(fastener, self._pulls[backwards], factors)
        if len(self.courses) == 1:
            return inclined.parallel(self.n_ef, tension, self.alpha, self.mu), _(mode)
        pushed = self.courses[not backwards]
        require_thread_under_head(fastener, pushed)
        anchorages = pushed.in_head.anchorage(self.sheet, "c"), pushed.in_point.anchorage(self.sheet, "c")
        compression, pushed_mode = inclined.design_compression(fastener, anchorages, factors)
        capacity = inclined.crossed(self.n_ef, tension, compression, self.alpha)
        return capacity, pushed_mode if compression < tension else _(mode)

    def axial_force(self, shear: float) -> float:
        """Of all parallel screws together."""
        share = cos(self.alpha) + self.mu * sin(self.alpha) if self.mu else cos(self.alpha)
        return step(shear / share, "F_ax,Ed", "N", "Along all screws", inclined.TRUSS)

    def pressure(self, shear: float) -> float:
        """The force with which parallel screws press the members together."""
        return step(self.axial_force(shear) * sin(self.alpha), "F_c,90,Ed", "N", "Square to the joint", inclined.TRUSS)

    def report_stiffness(self) -> None:
        """A modulus that cannot be had is left out with a note, because no check rests on it."""
        if not all(course.in_point.thread for course in self.courses):
            return
        sheet, source = self.sheet, self.fastener.cite(self.fastener.rules.slip)
        try:
            softest = self.slip()
        except OutsideScope as stop:
            sheet.note(_("No slip modulus is given. {reason}.", reason=stop.exclusion.reason))
            return
        screws = self.n if len(self.courses) == 1 else 2 * self.n
        k_ser = step(screws * softest, "K_ser,group", "N/mm", "All screws", source)
        sheet.figure("k-ser", "Slip modulus K_ser of the group, along the joint", k_ser, "N/mm", source)
        k_u = cite(slip.ultimate(k_ser), index="group")
        sheet.figure("k-u", "Slip modulus K_u of the group, along the joint", k_u, "N/mm", "EN 1995-1-1 (2.1)")

    def slip(self) -> float:
        """K_ser of one screw along the force; of a pair, that of its softer one."""
        return min(map(self._slip, self.courses))

    def _slip(self, course: Course) -> float:
        head, point = (run.anchorage(self.sheet) for run in course.runs)
        return inclined.slip_along_joint(self.fastener, head, point, self.alpha)
