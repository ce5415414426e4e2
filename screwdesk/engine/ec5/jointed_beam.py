"""Mechanically jointed beams (Annex B). Part 1 lies on top of part 2, and part 3, if there is one, below it."""

from collections.abc import Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cite, formula, maximum, minimum, step
from screwdesk.language import _

ANNEX_B = "EN 1995-1-1 Annex B"


class Layer(NamedTuple):
    """One part of the section. `gamma` is 1 for part 2."""

    e: float
    b: float
    h: float
    gamma: float

    @property
    def axial_stiffness(self) -> float:
        stiffness = self.e * self.b * self.h
        return stiffness if self.gamma == 1 else self.gamma * stiffness


class Section(NamedTuple):
    """`arms` are a₁, a₂ and a₃: part 1 lies above the neutral axis, the others below it where a is positive."""

    layers: Sequence[Layer]
    arms: Sequence[float]
    stiffness: float


def total(terms: Sequence[float]) -> float:
    """A sum that does not start from a printed zero."""
    return reduce(add, terms)


def section(layers: Sequence[Layer], index: str = "") -> Section:
    """`index` marks the symbols, to tell one set of moduli from another."""
    top, web, *others = layers
    moment = top.axial_stiffness * (top.h + web.h)
    for bottom in others:
        moment = moment - bottom.axial_stiffness * (web.h + bottom.h)
    a_2 = cite(_arm(moment / (2 * total([each.axial_stiffness for each in layers])), 2), index=index)
    arms = [cite(_arm((top.h + web.h) / 2 - a_2, 1), index=index), a_2]
    arms += [cite(_arm((web.h + bottom.h) / 2 + a_2, 3), index=index) for bottom in others]
    return Section(layers, arms, cite(effective_stiffness(layers, arms), index=index))


def _arm(value: float, number: int) -> float:
    return step(value, f"z_{number}", "mm", _("Neutral axis to part {number}", number=number), "EN 1995-1-1 (B.6)")


@formula("γ", "", "Efficiency of the joint", "EN 1995-1-1 (B.5)")
def efficiency(pi: float, e: float, b: float, h: float, s: float, k: float, span: float) -> float:
    return 1 / (1 + pi**2 * e * b * h * s / (k * span**2))


@formula("EI_ef", "Nmm²", "Effective bending stiffness", "EN 1995-1-1 (B.1)")
def effective_stiffness(layers: Sequence[Layer], arms: Sequence[float]) -> float:
    pairs = zip(layers, arms, strict=True)
    return total([each.e * each.b * each.h**3 / 12 + each.axial_stiffness * a**2 for each, a in pairs])


@formula("σ", "N/mm²", "Stress at the part's centre", "EN 1995-1-1 (B.7)")
def axial_stress(layer: Layer, a: float, moment: float, stiffness: float) -> float:
    return (layer.e if layer.gamma == 1 else layer.gamma * layer.e) * a * moment / stiffness


@formula("σ_m", "N/mm²", "The part's own bending", "EN 1995-1-1 (B.8)")
def bending_stress(layer: Layer, moment: float, stiffness: float) -> float:
    return 0.5 * layer.e * layer.h * moment / stiffness


@formula("τ", "N/mm²", "Largest shear stress", "EN 1995-1-1 (B.9)")
def shear_stress(beam: Section, place: int, shear: float, index: str) -> float:
    """(B.9) for any part, and also where the part's stress does not change sign within its depth."""
    layer, a = beam.layers[place], beam.arms[place]
    to_zero = layer.h / 2 + (a if layer.gamma == 1 else layer.gamma * a)
    to_zero = step(to_zero, f"y_{index}", "mm", "Outer face to zero stress", ANNEX_B)
    depth = to_zero
    if not 0 <= to_zero <= layer.h:
        depth = step(minimum(maximum(to_zero, 0), layer.h), f"c_{index}", "mm", "Of that, within the part", ANNEX_B)
    first_moment = layer.e * layer.b * (0.5 * to_zero**2 if depth is to_zero else depth * (to_zero - depth / 2))
    if place == 1 and len(beam.layers) == 3:
        first_moment = beam.layers[2].axial_stiffness * beam.arms[2] + first_moment
    return first_moment * shear / (layer.b * beam.stiffness)


@formula("F", "N", "Force on one screw, along the joint", "EN 1995-1-1 (B.10)")
def fastener_force(layer: Layer, a: float, s: float, shear: float, stiffness: float) -> float:
    return layer.axial_stiffness * a * s * shear / stiffness


@formula("w", "mm", "Deflection at midspan", ANNEX_B)
def deflection(q: float, span: float, stiffness: float) -> float:
    return 5 * q * span**4 / (384 * stiffness)


@formula("η", "", "Compression and bending", "EN 1995-1-1 (6.19)")
def compression_and_bending(sigma_c: float, f_c0: float, sigma_m: float, f_m: float) -> float:
    return (sigma_c / f_c0) ** 2 + sigma_m / f_m
