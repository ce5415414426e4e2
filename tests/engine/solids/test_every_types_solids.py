"""Every type's solids agree with its inputs, on its examples and on seeded variations of them."""

import math

from pytest import approx

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.solids.passage import ways
from screwdesk.engine.solids.pieces import pieces
from screwdesk.engine.solids.space import dot
from tests.engine.connections.test_every_type import for_each_example, variations
from tests.support import project_of


def solids_of(connection):
    return connection_type(connection.type).solids(connection)


@for_each_example
def test_the_solids_hold_as_many_screws_as_are_ordered(example):
    for project in variations(example, 10):
        (connection,) = project.connections
        solids = solids_of(connection)
        assert solids.screw is connection.screw
        if not solids.stretch:
            assert sum(each.number for each in solids.screws) == connection_type(connection.type).count(connection)


@for_each_example
def test_screws_start_on_a_real_face_of_their_first_member(example):
    for project in variations(example, 10):
        solids = solids_of(project.connections[0])
        assert len({member.role for member in solids.members}) == len(solids.members)
        for screws in solids.screws:
            assert math.hypot(*screws.axis) == approx(1)
            assert all(member in solids.members for member in screws.through)
    for screws in solids_of(project_of(example).connections[0]).screws:
        passage, entry, _ = next(ways(screws))
        assert passage.to(entry) == approx(0, abs=1e-6)
        assert passage.miss(entry) == 0
        assert [dot(step.by, entry.normal) for step in passage.steps] == approx([0] * len(passage.steps), abs=1e-6)


@for_each_example
def test_each_member_of_the_inputs_is_a_solid_of_its_material_and_size(example):
    (connection,) = project_of(example).connections
    solids = solids_of(connection)
    for name, given in connection:
        if material := getattr(given, "material", None):
            sizes = {getattr(given, size, None) for size in ("width", "thickness", "depth")} - {None}
            alike = [member for member in solids.members if member.material == material]
            assert any(all(approx(size) in _gauges(member) for size in sizes) for member in alike), name


def _gauges(member):
    """The distances between its opposite faces, and the heights of its sides, which is all that a bevel leaves."""
    across = [a.offset + b.offset for a in member.faces for b in member.faces if dot(a.normal, b.normal) == approx(-1)]
    return across + [
        math.dist(*side) for side in zip(member.profile, member.profile[1:] + member.profile[:1], strict=True)
    ]


@for_each_example
def test_pieces_are_closed_and_finite_and_forces_act_on_them(example):
    for project in variations(example, 6):
        (connection,) = project.connections
        solids, result = solids_of(connection), calculate(connection, project.factors)
        forces = list(connection_type(connection.type).forces(connection, result))
        assert {force.on for force in forces} <= {member.role for member in solids.members}
        for piece in pieces(solids, [force.at for force in forces]):
            assert max(abs(each) for corner in piece.corners for each in corner) < 1e6
            assert len(list(piece.facets)) >= 5
