"""What the tests of the search spaces share."""

from screwdesk.engine.calculation.results import Check, Limit, Requirement
from screwdesk.engine.connections import search_space
from screwdesk.engine.kits.search.space import Bounds, Grid
from tests.support import changed, project_of


def space(base, changes=None, **bounds):
    """`base` is a connection, or its `Variants`."""
    (connection,) = project_of(changed(getattr(base, "connection", base), changes or {})).connections
    return search_space(connection, Bounds(**bounds))


def failed(id, utilisation=2, member=""):
    return Check(id, "", "", None, None, "", utilisation, "", member=member)


def short(id, member="", provided=1):
    return Requirement(Limit(id, "", ""), member, 1000, provided, "")


def proof(searched, failure, along=2, rows=2):
    return searched.proof(failure, Grid(along, rows), searched.connection.screw)


def reach(*asked):
    """The sizes and the grids that a failure rules out, by their names."""
    found = proof(*asked)
    return f"{found.sizes.name} {found.grids.name}"
