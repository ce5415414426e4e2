"""What the tests of the lines of screws share."""

import math

from pytest import approx

from screwdesk.engine.connections import connection_type
from tests.support import changed, check_of, project_of, result_of

SCREWS = ("lateral", "axial", "combined")


def nail_embedment(rho_k, d):
    return 0.082 * rho_k * d**-0.3


def two_hinges(f_h1, f_h2, m_y, d):
    """Mode (f) of (8.6), without the rope effect."""
    beta = f_h2 / f_h1
    return 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * m_y * f_h1 * d)


def figures(result):
    return {each.id: each.value for each in result.figures}


def general(line, kind, **fields):
    """The result of a `joint` or an `inclined` with the line's screw."""
    return result_of({**{key: line[key] for key in ("name", "service_class", "screw")}, "type": kind, **fields})


def assert_same_screws(ours, theirs):
    compared = [check for check in theirs.checks if check.id in SCREWS]
    assert compared
    for check in compared:
        assert check_of(ours, check.id).utilisation == approx(check.utilisation), check.id


def distances(result, member):
    """Required and provided, by id."""
    found = (each for each in result.detailing if each.member == member and each.kind in ("a1", "a2", "a3", "a4"))
    return {each.kind: (round(each.required, 2), round(each.provided, 2)) for each in found}


def solids_of(variants, changes):
    (connection,) = project_of(changed(variants.connection, changes)).connections
    return connection_type(connection.type).solids(connection)


def arrows_of(variants, changes):
    """Where each force acts, which way, and whether it pushes."""
    (connection,) = project_of(changed(variants.connection, changes)).connections
    forces = connection_type(connection.type).forces(connection, variants.result(changes))
    return [(force.at, force.direction, force.pushes) for force in forces]
