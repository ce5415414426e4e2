"""What the engine tells the site and the search beyond its checks."""

import pytest

from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.kits.search.space import Bounds
from screwdesk.engine.solids.pieces import pieces
from screwdesk.project.file import starter
from tests.support import changed, project_of, result_of

WALL = {"material": "CLT-C24", "panel": "wall", "width": 120, "layers": [40, 40, 40], "outer_layers": "across"}
SPLINE = {"form": "spline", "lap": None, "spline": {"material": "OSB/3", "thickness": 25, "width": 200}}


def job(name, changes):
    return project_of(changed(starter(name), changes)).connections[0]


@pytest.mark.parametrize(
    ("seat", "width", "position", "searched"),
    [(80, 140, None, 60), (120, 160, None, 80), (160, 160, None, None), (None, 160, None, None), (80, 140, 40, None)],
)
def test_a_search_moves_a_free_screw_towards_the_middle_of_the_support(seat, width, position, searched):
    rafter = job("rafter", {"seat": seat, "support.width": width, "pattern.position": position})
    assert search_space(rafter, Bounds()).fixed.get("position") == searched


@pytest.mark.parametrize(("position", "member", "lacks"), [(80, "support", 1), (70, "support", 0), (70, "rafter", 1)])
def test_a_support_lacks_width_only_for_a_screw_in_its_middle(position, member, lacks):
    changes = {"pattern.position": position}
    rafter, edge = job("rafter", changes), result_of(changed(starter("rafter"), changes)).requirement("a4", member)
    assert search_space(rafter, Bounds()).lacks_width(edge, rafter) == lacks


@pytest.mark.parametrize(
    ("name", "changes", "screws"),
    [
        ("ledger", {}, 2 * 10),  # 3700 between the ends hold nine spacings of 400
        ("panel-joint", {}, 20),
        ("panel-joint", SPLINE, 2 * 20),
        ("wall-floor", {"pattern.end": 200}, 19),
        ("wall-floor", {"pattern.end": 200, "leaning": "along"}, 18),
    ],
)
def test_the_screws_of_one_line(name, changes, screws):
    assert connection_type(name).one_line(job(name, changes | {"length": 4000})) == (4, screws)


@pytest.mark.parametrize(("depth", "is_whole"), [(1000, True), (1001, False)])
def test_a_wall_is_cut_off_in_space(depth, is_whole):
    solids = connection_type("joist-header").solids(job("joist-header", {"header": WALL | {"depth": depth}}))
    (wall,) = (piece for piece in pieces(solids) if piece.member.role == "header")
    levels = [z for _x, _y, z in wall.corners]
    assert (max(levels) - min(levels) == pytest.approx(depth)) == is_whole


@pytest.mark.parametrize(("depth", "shown"), [(715, 715), (716, 320)])  # twice the joist's 220, and the screw's 275
def test_and_in_the_sketch(depth, shown):
    changes = {"header": WALL | {"depth": depth}}
    result = result_of(changed(starter("joist-header"), changes))
    wall = connection_type("joist-header").draw(job("joist-header", changes), result)[0].items[0]
    assert (min(y for _x, y in wall.outline), wall.cut) == (-shown, (0,) if shown < depth else ())


def test_a_synonym_is_read_but_not_offered():
    support = job("rafter", {"support.species": "douglas"}).support
    (species,) = (spec for spec in describe(type(support)) if spec.name == "species")
    assert support.species == "douglas" and "douglas" not in species.choices
    assert [species.worded(each) for each in ("douglas-fir", "larch")] == ["Douglas fir", "larch"]
