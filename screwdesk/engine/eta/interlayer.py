"""One screw in shear across a layer that holds nothing. Without the layer these are the modes of EN 1995-1-1 (8.6)."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import minimum, sqrt, step
from screwdesk.engine.ec5.lateral import Shear, with_rope
from screwdesk.language import _

ACROSS_A_GAP = Interpretation(
    "Shear across insulation",
    "The gap is the insulation and the sheathing together. The rope effect adds at most 100 % to a mode, as in the "
    "Eurocode. Mode (d) is printed with the factor β/(½ + β), but meets the Eurocode only with 2β/(2 + β): the lower "
    "of the two is taken.",
)


def across_gap(
    f_h1: float, f_h2: float, t_1: float, t_2: float, gap: float, d: float, m_y: float, rope: float, source: str
) -> Shear:
    """Member 1 lies under the head. `rope` is F_ax,Rk/4, or zero where the rope effect is left out."""
    beta = step(f_h2 / f_h1, "β", "", "Ratio of embedment strengths", source)
    values = {
        "a": f_h1 * d * t_1,
        "b": f_h2 * d * t_2,
        "c": mode_c(f_h1, t_1, t_2, gap, d, beta),
        "d": mode_d(f_h1, t_1, gap, d, m_y, beta),
        "e": mode_e(f_h1, t_2, gap, d, m_y, beta),
        "f": mode_f(f_h1, gap, d, m_y, beta),
    }
    modes = {
        mode: step(value, f"F_{mode}", "N", _("Mode ({mode})", mode=mode), source) for mode, value in values.items()
    }
    if rope:
        modes |= {mode: with_rope(modes[mode], rope, mode) for mode in "cdef"}
    governing = min(modes, key=modes.__getitem__)
    lowest = step(
        minimum(*modes.values()), "F_v,Rk", "N", _("One screw: mode ({mode}) governs", mode=governing), source
    )
    return Shear(lowest, governing, source)


def mode_c(f_h1: float, t_1: float, t_2: float, gap: float, d: float, beta: float) -> float:
    root = sqrt(4 * gap**2 + (2 + 1 / beta) * t_1**2 + (2 + beta) * t_2**2 + 4 * gap * (t_1 + t_2) + 2 * t_1 * t_2)
    return f_h1 * d * beta / (1 + beta) * (root - 2 * gap - t_1 - t_2)


def mode_d(f_h1: float, t_1: float, gap: float, d: float, m_y: float, beta: float) -> float:
    root = sqrt(gap**2 + gap * t_1 + t_1**2 / 2 * (1 + 1 / beta) + m_y / (f_h1 * d) * (1 + 2 / beta))
    return 1.05 * f_h1 * d * minimum(beta / (0.5 + beta), 2 * beta / (2 + beta)) * (root - gap - t_1 / 2)


def mode_e(f_h1: float, t_2: float, gap: float, d: float, m_y: float, beta: float) -> float:
    root = sqrt(gap**2 + gap * t_2 + t_2**2 / 2 * (1 + beta) + m_y / (f_h1 * d) * (2 + 1 / beta))
    return 1.05 * f_h1 * d * beta / (0.5 + beta) * (root - gap - t_2 / 2)


def mode_f(f_h1: float, gap: float, d: float, m_y: float, beta: float) -> float:
    root = sqrt(beta**2 * gap**2 + 4 * beta * (beta + 1) * m_y / (f_h1 * d))
    return 1.15 * f_h1 * d / (1 + beta) * (root - beta * gap)
