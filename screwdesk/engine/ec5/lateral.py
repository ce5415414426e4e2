"""One screw in single or double shear (8.2.2, 8.2.3)."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import Traced, formula, minimum, sqrt, step
from screwdesk.language import _

TIMBER_TO_TIMBER = "EN 1995-1-1 (8.6)"
DOUBLE_SHEAR = "EN 1995-1-1 (8.7)"
THIN_PLATE = "EN 1995-1-1 (8.9)"
THICK_PLATE = "EN 1995-1-1 (8.10)"
BETWEEN_PLATES = "EN 1995-1-1 8.2.3(1)"


class Shear(NamedTuple):
    """A characteristic resistance and its governing mode. Between a thin and a thick plate there is one of each."""

    value: float
    modes: str
    source: str


def timber_to_timber(f_h1: float, f_h2: float, t_1: float, t_2: float, d: float, m_y: float, rope: float) -> Shear:
    """`rope` is F_ax,Rk/4, or zero where the rope effect is left out."""
    beta = step(f_h2 / f_h1, "β", "", "Ratio of embedment strengths", "EN 1995-1-1 (8.8)")
    r = step(t_2 / t_1, "r", "", "Ratio of lengths")
    modes = {
        "a": mode_a(f_h1, t_1, d),
        "b": mode_b(f_h2, t_2, d),
        "c": mode_c(f_h1, t_1, d, beta, r),
        "d": mode_d(f_h1, t_1, d, m_y, beta),
        "e": mode_e(f_h1, t_2, d, m_y, beta),
        "f": mode_f(f_h1, d, m_y, beta),
    }
    return _lowest(modes, "cdef", rope, "F_v,Rk", TIMBER_TO_TIMBER)


def double_shear(f_h1: float, f_h2: float, t_1: float, t_2: float, d: float, m_y: float, rope: float) -> Shear:
    """Both planes together. Member 1 stands for the outer ones, and member 2 lies between them."""
    beta = step(f_h2 / f_h1, "β", "", "Ratio of embedment strengths", "EN 1995-1-1 (8.8)")
    modes = {
        "g": _as_mode("g", mode_a(f_h1, t_1, d)),
        "h": _as_mode("h", 0.5 * f_h2 * t_2 * d),
        "j": _as_mode("j", mode_d(f_h1, t_1, d, m_y, beta)),
        "k": _as_mode("k", mode_f(f_h1, d, m_y, beta)),
    }
    plane = _lowest(modes, "jk", rope, "F_v,Rk,1", DOUBLE_SHEAR)
    return plane._replace(value=step(2 * plane.value, "F_v,Rk", "N", "One screw, both planes", DOUBLE_SHEAR))


def _as_mode(mode: str, value: float) -> float:
    """Three of the four are modes of single shear under another name."""
    expression = value.operands[0] if isinstance(value, Traced) and value.label else value
    return step(expression, f"F_{mode}", "N", _("Mode ({mode})", mode=mode), DOUBLE_SHEAR)


def steel_to_timber(f_h: float, t_2: float, d: float, m_y: float, rope: float, plate: float, tight: bool) -> Shear:
    """`plate` is the plate's thickness. Only `tight` holes, less than 0.1 d oversize, clamp the screw."""
    if plate <= 0.5 * d or not tight:
        return _thin_plate(f_h, t_2, d, m_y, rope, "F_v,Rk")
    if plate >= d:
        return _thick_plate(f_h, t_2, d, m_y, rope, "F_v,Rk")
    thin = _thin_plate(f_h, t_2, d, m_y, rope, "F_thin")
    thick = _thick_plate(f_h, t_2, d, m_y, rope, "F_thick")
    return Shear(between_plates(thin.value, thick.value, plate, d), thin.modes + thick.modes, BETWEEN_PLATES)


def _thin_plate(f_h: float, t_2: float, d: float, m_y: float, rope: float, symbol: str) -> Shear:
    return _lowest({"a": thin_a(f_h, t_2, d), "b": thin_b(f_h, d, m_y)}, "b", rope, symbol, THIN_PLATE)


def _thick_plate(f_h: float, t_2: float, d: float, m_y: float, rope: float, symbol: str) -> Shear:
    modes = {"c": thick_c(f_h, t_2, d), "d": thick_d(f_h, t_2, d, m_y), "e": thick_e(f_h, d, m_y)}
    return _lowest(modes, "de", rope, symbol, THICK_PLATE)


def _lowest(modes: dict[str, float], roped: str, rope: float, symbol: str, source: str) -> Shear:
    if rope:
        modes = modes | {mode: with_rope(modes[mode], rope, mode) for mode in roped}
    governing = min(modes, key=modes.__getitem__)
    value = step(minimum(*modes.values()), symbol, "N", _("One screw: mode ({mode}) governs", mode=governing), source)
    return Shear(value, governing, source)


def with_rope(value: float, rope: float, mode: str) -> float:
    """The rope effect adds at most 100 % for screws."""
    total = value + minimum(rope, value)
    return step(total, f"F_{mode}+", "N", _("Mode ({mode}) with rope effect", mode=mode), "EN 1995-1-1 8.2.2(2)")


@formula("F_rope", "N", "Rope effect", "EN 1995-1-1 8.2.2(2)")
def rope_effect(f_ax_rk: float) -> float:
    return f_ax_rk / 4


@formula("F_a", "N", "Mode (a)", TIMBER_TO_TIMBER)
def mode_a(f_h1: float, t_1: float, d: float) -> float:
    return f_h1 * t_1 * d


@formula("F_b", "N", "Mode (b)", TIMBER_TO_TIMBER)
def mode_b(f_h2: float, t_2: float, d: float) -> float:
    return f_h2 * t_2 * d


@formula("F_c", "N", "Mode (c)", TIMBER_TO_TIMBER)
def mode_c(f_h1: float, t_1: float, d: float, beta: float, r: float) -> float:
    root = sqrt(beta + 2 * beta**2 * (1 + r + r**2) + beta**3 * r**2)
    return f_h1 * t_1 * d / (1 + beta) * (root - beta * (1 + r))


@formula("F_d", "N", "Mode (d)", TIMBER_TO_TIMBER)
def mode_d(f_h1: float, t_1: float, d: float, m_y: float, beta: float) -> float:
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * m_y / (f_h1 * d * t_1**2))
    return 1.05 * f_h1 * t_1 * d / (2 + beta) * (root - beta)


@formula("F_e", "N", "Mode (e)", TIMBER_TO_TIMBER)
def mode_e(f_h1: float, t_2: float, d: float, m_y: float, beta: float) -> float:
    root = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * m_y / (f_h1 * d * t_2**2))
    return 1.05 * f_h1 * t_2 * d / (1 + 2 * beta) * (root - beta)


@formula("F_f", "N", "Mode (f)", TIMBER_TO_TIMBER)
def mode_f(f_h1: float, d: float, m_y: float, beta: float) -> float:
    return 1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * m_y * f_h1 * d)


@formula("F_a", "N", "Thin plate, mode (a)", THIN_PLATE)
def thin_a(f_h: float, t_2: float, d: float) -> float:
    return 0.4 * f_h * t_2 * d


@formula("F_b", "N", "Thin plate, mode (b)", THIN_PLATE)
def thin_b(f_h: float, d: float, m_y: float) -> float:
    return 1.15 * sqrt(2 * m_y * f_h * d)


@formula("F_c", "N", "Thick plate, mode (c)", THICK_PLATE)
def thick_c(f_h: float, t_2: float, d: float) -> float:
    return f_h * t_2 * d


@formula("F_d", "N", "Thick plate, mode (d)", THICK_PLATE)
def thick_d(f_h: float, t_2: float, d: float, m_y: float) -> float:
    return f_h * t_2 * d * (sqrt(2 + 4 * m_y / (f_h * d * t_2**2)) - 1)


@formula("F_e", "N", "Thick plate, mode (e)", THICK_PLATE)
def thick_e(f_h: float, d: float, m_y: float) -> float:
    return 2.3 * sqrt(m_y * f_h * d)


@formula("F_v,Rk", "N", "One screw, between a thin and a thick plate", BETWEEN_PLATES)
def between_plates(thin: float, thick: float, plate: float, d: float) -> float:
    return thin + (thick - thin) * ((plate - 0.5 * d) / (0.5 * d))
