"""No member of a connection that passes is stressed above its strength, by plain statics on its gross section.

Each force is the least that the member can have: one that runs through takes half to each side.
"""

import math

import pytest

from screwdesk.engine.connections import calculate
from tests.engine.connections.test_every_type import EXAMPLES
from tests.properties.varying import fully_loaded, near_the_limit
from tests.support import changed, project_of

K_MOD = {"permanent": 0.6, "long": 0.7, "medium": 0.8, "short": 0.9, "instantaneous": 1.1}  # EN 1995-1-1 Table 3.1
GAMMA_M = {"solid": 1.3, "hardwood": 1.3, "glulam": 1.25}
K_CR = 0.67
# As dense as C24 and far weaker, so that the members govern and not the screws.
WEAK = {"name": "Weak", "kind": "solid", "source": "made up", "rho_k": 350, "rho_mean": 420, "e_mean": 11000}
WEAK |= {"f_m": 1.2, "f_t0": 0.7, "f_c0": 1, "f_c90": 2.5, "f_v": 0.2}


def shear(member, force, area):
    return member, "f_v", 1.5 * abs(force) * 1e3 / (K_CR * area)


def along_grain(member, force, area):
    return member, "f_c0", abs(force) * 1e3 / area  # the higher of the two strengths


def bending(member, moment, width, depth):
    return member, "f_m", 6 * abs(moment) * 1e6 / (width * depth**2)


def section(member):
    return member.width * member.depth


def lapped(member, force, angle):
    share, area = 1 if member.end else 0.5, member.width * member.thickness
    yield along_grain(member, share * force * math.cos(math.radians(angle)), area)
    yield shear(member, share * force * math.sin(math.radians(angle)), area)


def joint(c, load):
    yield from lapped(c.head_member, load.shear / (2 if c.middle_member else 1), load.direction)
    if c.point_member.side != "end":
        yield from lapped(c.middle_member or c.point_member, load.shear, load.direction - c.angle)


def inclined(c, load):
    for member in (c.head_member, c.point_member):
        yield from lapped(member, load.shear, 0 if member.grain == "along" else 90)


def jointed_beam(c, load):
    parts = [each for each in (c.head_member, c.point_member, c.bottom_member) if each]
    strongest, block = max(parts, key=lambda each: each.material.f_m), max(each.width for each in parts)
    yield bending(strongest, load.line_load * (c.span / 1e3) ** 2 / 8, block, sum(each.depth for each in parts))


def jointed_column(c, load):
    parts = [each for each in (c.head_member, c.point_member, c.bottom_member) if each]
    yield along_grain(max(parts, key=lambda each: each.material.f_c0), load.compression, sum(map(section, parts)))


def notch(c, load):
    yield shear(c.member, load.shear, c.member.width * c.notch.remaining_depth)
    yield bending(c.member, load.shear * c.notch.distance / 1e3, c.member.width, c.notch.remaining_depth)


def beam_with_moment(c, load, force):
    yield shear(c.member, force, section(c.member))
    yield bending(c.member, load.moment or 0, c.member.width, c.member.depth)


STATICS = {
    "joint": joint,
    "inclined": inclined,
    "joist-header": lambda c, load: [
        shear(c.joist, load.shear, section(c.joist)),
        shear(c.header, load.shear / 2, section(c.header)),
    ],
    "jointed-beam": jointed_beam,
    "jointed-column": jointed_column,
    "rafter": lambda c, load: [shear(c.rafter, load.along / 2, section(c.rafter))],
    "ledger": lambda c, load: [
        shear(c.ledger, load.down * c.pattern.spacing / 2e3, c.ledger.thickness * c.ledger.depth)
    ],
    "bearing": lambda c, load: beam_with_moment(
        c, load, load.force * math.sin(math.radians(c.angle)) / (1 if c.support.position == "end" else 2)
    ),
    "notch": notch,
    "hole": lambda c, load: beam_with_moment(c, load, load.shear),
    "hanging-load": lambda c, load: beam_with_moment(c, load, load.force / 2),
    "dowel-splitting": lambda c, load: [along_grain(c.member, load.force, section(c.member))],
    "shear-reinforcement": lambda c, load: beam_with_moment(c, load, 0),  # its screws raise the shear strength
}


def drafts_of(name):
    for draft in (draft for each in EXAMPLES.values() if each["type"] == name for draft in near_the_limit(each)):
        yield draft
        members = [key for key, group in draft.items() if isinstance(group, dict) and "material" in group]
        for key in members:
            if weakened := fully_loaded(changed(draft, {f"{key}.material": "Weak"}), materials=[WEAK]):
                yield weakened


@pytest.mark.parametrize("name", STATICS)
def test_no_member_of_a_passing_connection_is_overstressed(name):
    tried = 0
    for draft in drafts_of(name):
        project = project_of(draft, materials=[WEAK])
        (connection,) = project.connections
        result = calculate(connection, project.factors)
        for case in result.cases if result.verdict == "pass" else ():
            for member, strength, stress in STATICS[name](connection, case.load):
                if gamma_m := GAMMA_M.get(member.material.kind):
                    allowed = K_MOD[case.load.duration] * getattr(member.material, strength) / gamma_m
                    assert stress <= allowed * (1 + 1e-9), (draft, strength)
                    tried += 1
    assert tried
