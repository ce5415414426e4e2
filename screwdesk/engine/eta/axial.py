"""One screw in tension between two members: the lowest of its point, its head side and its steel."""

from functools import reduce
from operator import add
from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.trace import formula, indexed, maximum, minimum, step
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.head import pull_through
from screwdesk.engine.eta.sizes import least_thread
from screwdesk.engine.eta.withdrawal import withdrawal
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_, _

# The modes of a screw in tension
WITHDRAWAL, STEEL = N_("withdrawal"), N_("steel tension")
PULL_THROUGH, HEAD_THREAD = N_("head pull-through"), N_("thread on the head side")

HEAD_SIDE = Interpretation(
    "Head side",
    "With a full or double thread, the head side takes the larger of head pull-through and withdrawal of the thread "
    "that lies in the head member. That thread must be as long as the point's least thread, and holds nothing in a "
    "board.",
)
DOUBLE_THREAD = Interpretation(
    "Place of a double thread",
    "The thread under the head starts below the head, or one diameter from its top where the height is not given. "
    "Each thread counts only in its own member. One whose length is not known does not count.",
)
IN_ALUMINIUM = Interpretation(
    "Pull-out from aluminium", "The fixed resistance takes the less favourable of the timber's and the steel's factors."
)


class Anchorage(NamedTuple):
    """A screw's thread in one member, at `angle` between its axis and the grain."""

    part: Part
    thread: float
    angle: float
    depth: float | None = None  # where it starts in the member, if it stands square to the layers of CLT
    layers: "tuple[Anchorage, ...]" = ()  # the same thread layer by layer, if it leans in the face of CLT
    gain: float | None = None  # if it leans in the edge of CLT as the assessment likes best


class Tension(NamedTuple):
    """Characteristic resistances of one screw. Under a steel plate the head side is not checked."""

    point: float
    head_side: float | None
    head_mode: str
    steel: float
    in_aluminium: bool = False

    @property
    def characteristic(self) -> float:
        head = () if self.head_side is None else (self.head_side,)
        return step(minimum(self.point, *head, self.steel), "F_ax,Rk", "N", "One screw in tension", "EN 1995-1-1 8.7.2")


def washer_thickness(screw: Screw) -> float:
    return screw.numbers.get("t_w", 0.0)


def thread_in_head_member(screw: Screw, start: float, end: float) -> float:
    """The thread that holds in a head member which lies from `start` to `end`, measured from the head."""
    if screw.thread == "partial" or (screw.thread == "double" and "head_thread_length" not in screw.numbers):
        return 0.0
    first, last = screw.threads[0]
    return max(0.0, min(last, end) - max(first, start))


def thread_in_point_member(screw: Screw, start: float, end: float) -> float:
    first, last = screw.threads[-1]
    return max(0.0, min(last, end) - max(first, start))


def holds_head_thread(screw: Screw, thread: float) -> bool:
    """Whether `thread`, the length in the head member, is the whole of a long enough thread under the head."""
    return 4 * screw.d <= screw.numbers.get("head_thread_length", 0) <= thread + ROUNDING


def holding_thread(fastener: Fastener, head: Anchorage) -> float:
    """The thread on the head side, or zero where it is too short to hold or lies in no timber."""
    holds = head.part.material.kind in GRAINED and head.thread + ROUNDING >= least_thread(fastener, head.angle)
    return head.thread if holds else 0.0


def thread_resistance(fastener: Fastener, held: Anchorage) -> float:
    """Characteristic, against being pulled out or pushed in."""
    if held.layers:
        value = reduce(add, (thread_resistance(fastener, layer) for layer in held.layers))
        return step(
            value, indexed("F_w,Rk", held.part.tag), "N", "All layers", fastener.cite(fastener.rules.withdrawal)
        )
    value = withdrawal(fastener, held.part, held.thread, held.angle, held.depth)
    if held.gain is None:
        return value
    source = fastener.cite(fastener.rules.clt.edge_withdrawal or fastener.rules.withdrawal)
    return step(held.gain * value, indexed("F_w,45,Rk", held.part.tag), "N", "At 45° to every layer", source)


def tension(fastener: Fastener, head: Anchorage, point: Anchorage) -> Tension:
    head_side, head_mode = (None, "") if head.part.material.kind == "steel" else head_side_resistance(fastener, head)
    held = thread_resistance(fastener, point)
    return Tension(held, head_side, head_mode, fastener.value("f_tens"), point.part.material.kind == "aluminium")


def head_side_resistance(fastener: Fastener, head: Anchorage) -> tuple[float, str]:
    """Characteristic, with the name of its mode."""
    screw = fastener.screw
    thread = holding_thread(fastener, head)
    by_head = pull_through(fastener, head.part, head.angle, holds_head_thread(screw, head.thread), alone=not thread)
    if screw.thread != "partial":
        fastener.sheet.interpret(HEAD_SIDE)
    if screw.thread == "double":
        fastener.sheet.interpret(DOUBLE_THREAD)
    if not thread:
        return by_head, PULL_THROUGH if by_head or screw.thread == "partial" else HEAD_THREAD
    by_thread = thread_resistance(fastener, head)
    larger = step(maximum(by_head, by_thread), "F_h,Rk", "N", "Head side", fastener.cite(fastener.rules.head))
    return larger, HEAD_THREAD if by_thread > by_head else PULL_THROUGH


def design_tension(fastener: Fastener, resistance: Tension, factors: Modification) -> tuple[float, str]:
    """One screw's lowest design value, with the name of its mode."""
    gamma_m2 = fastener.sheet.factor("gamma_m2")
    modes = {WITHDRAWAL: factors.design(resistance.point, "F_w,Rd", "Withdrawal")}
    if resistance.in_aluminium:
        fastener.sheet.interpret(IN_ALUMINIUM)
        modes[WITHDRAWAL] = minimum(modes[WITHDRAWAL], resistance.point / gamma_m2)
    if resistance.head_side is not None:
        modes[resistance.head_mode] = factors.design(resistance.head_side, "F_h,Rd", "Head side")
    modes[STEEL] = steel_tension(resistance.steel, gamma_m2)
    mode = min(modes, key=modes.__getitem__)
    title = _("One screw: {mode} governs", mode=_(mode))
    return step(minimum(*modes.values()), "F_ax,Rd,1", "N", title, "EN 1995-1-1 8.7.2"), mode


@formula("F_t,Rd", "N", "Steel in tension", "EN 1995-1-1 (8.40c)")
def steel_tension(f_tens: float, gamma_m2: float) -> float:
    return f_tens / gamma_m2
