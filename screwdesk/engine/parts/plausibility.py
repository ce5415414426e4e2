"""Values far outside those of real screws. They are computed with as given, and the user is told of the likely slip."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from screwdesk.engine.parts.assessment import Rules
from screwdesk.language import _


class Usual(NamedTuple):
    """A wide margin round the built-in assessments' values, in the catalogue's unit, times d to a power."""

    least: float
    most: float
    unit: str
    power: float = 0


_PARAMETER = Usual(5, 35, "N/mm²")
_IN_BEECH = Usual(10, 70, "N/mm²")
_USUAL = {
    "d_i": Usual(0.45, 0.9, "mm", 1),
    "d_s": Usual(0.5, 1.1, "mm", 1),
    "d_h": Usual(1, 4, "mm", 1),
    "head_height": Usual(0.15, 2, "mm", 1),
    "head_angle": Usual(40, 130, "°"),
    "m_y": Usual(30, 250, "Nmm", 2.6),
    "f_u": Usual(250, 1400, "N/mm²"),
    "f_y": Usual(250, 1500, "N/mm²"),
    "f_ax": Usual(5, 25, "N/mm²"),
    "f_ax_edge": _IN_BEECH,
    "f_ax_end": _IN_BEECH,
    "f_head": _PARAMETER,
    "f_head_plywood": _PARAMETER,
    "f_head_washer": _PARAMETER,
    "f_tens": Usual(0.1, 0.9, "kN", 2),
    "f_tor": Usual(0.01, 0.16, "Nm", 3),
    "pull_out": Usual(50, 800, "N", 1),
    "pull_out_depth": Usual(0.2, 3, "mm", 1),
    "slip_per_area": Usual(3, 40, "N/mm³"),
    "d_w": Usual(1.5, 6, "mm", 1),
    "t_w": Usual(0.1, 2, "mm", 1),
}
_USUAL_IN_BEECH = _USUAL | {"f_ax": _IN_BEECH, "f_head": _IN_BEECH}
_OF_DIN_1052 = (60, 70, 80, 100)  # its classes of withdrawal and pull-through, in 10⁻⁶ ρ_k²


def doubts(numbers: Mapping[str, float], product: str, rules: Rules) -> Iterator[str]:
    """One caution for each unusual value of a screw, and of the rules that hold for it."""
    d, usual = numbers["d"], _USUAL_IN_BEECH if "f_ax_edge" in numbers else _USUAL
    values = [
        (key, each / 1000 if key == "f_tens" else each, usual[key]) for key, each in numbers.items() if key in usual
    ]
    for key, value, (least, most, unit, power) in (*values, *_of_rules(product, rules)):
        least, most = least * d**power, most * d**power
        if value is not None and not least <= value <= most:
            yield _(
                "{key} is {value:g} {unit}, but real screws of this diameter have about {least:g} to {most:g}. {slip} "
                "It is computed with as given: hold it against the assessment.",
                key=key,
                value=float(value),
                unit=unit,
                least=float(f"{least:.2g}"),
                most=float(f"{most:.2g}"),
                slip=_likely_slip(key, value, least, most),
            )


def _of_rules(product: str, rules: Rules) -> Iterator[tuple[str, float | None, Usual]]:
    for key in ("thick_panel", "assumed", "on_lvl_and_clt"):
        yield f"head.{key}", getattr(rules.head, key), _PARAMETER
    yield "clt.face_density_factor", rules.clt.face_density_factor, Usual(0.8, 1.3, "×")
    yield "clt.edge_gain_at_45", rules.clt.edge_gain_at_45, Usual(0.8, 1.6, "×")
    yield "thickness.from_diameter", min(rules.thickness.from_diameter.values(), default=None), Usual(12, 200, "mm")
    if rules.compression and product in rules.compression.products:
        yield "compression.modulus", rules.compression.modulus, Usual(150_000, 230_000, "N/mm²")
    for spacing in rules.axial_spacings:
        for key in ("a1", "a2", "end", "edge"):
            yield f"axial_spacings.{key}", getattr(spacing, key), Usual(1.5, 25, "d")


def _likely_slip(key: str, value: float, least: float, most: float) -> str:
    if least <= value * 1000 <= most:
        if key == "m_y":
            return _("It is likely in Nm, and would be {meant:g} Nmm.", meant=value * 1000.0)
        return _("It is likely in a unit a thousand times as large, and would be {meant:g}.", meant=value * 1000.0)
    if key in ("f_ax", "f_head") and value in _OF_DIN_1052:
        return _("Likely the decimal point has slipped, or it is the factor on 10⁻⁶ ρ_k² of DIN 1052.")
    if key.startswith("axial_spacings") and value > most:
        return _("It is likely in mm, and not a multiple of d.")
    for factor in (10, 0.1, 100, 0.01, 0.001):
        if least <= value * factor <= most:
            return _("Likely the decimal point has slipped, and it is {meant:g}.", meant=float(value * factor))
    return _("It is likely from another row or column of the table.")
