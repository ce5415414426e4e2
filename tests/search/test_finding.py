import re
from collections import Counter
from functools import cache

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.eta.scope import allows
from screwdesk.search.designs import CONFIRM
from screwdesk.search.finding import PER_MAKER, find_screws
from screwdesk.search.wishes import Wishes
from tests.search.cases import FACTORS, changed_example, example
from tests.support import LIBRARY, changed, result_of

PRICES = """
screwdesk_sizes: 1
product: tenz/WAF
sizes:
  - {d: 8, length: 120, thread_length: 60, price: 0.9}
  - {d: 8, length: 160, thread_length: 80, price: 0.5}
  - {d: 8, length: 140, thread_length: 80}
"""


def find(connection, library=LIBRARY, **wishes):
    return find_screws(connection, FACTORS, library, Wishes(**wishes))


@cache
def all_makers():
    return find(example("joint")).designs


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_every_design_passes_as_an_entry_of_a_project_file(type_name):
    connection = example(type_name)
    screw = connection.screw
    limits = {"makers": (screw.assessment.maker,), "diameters": (screw.d,), "predrilled": connection.predrilled}
    designs = find(connection, **limits).designs
    assert designs
    for design in designs:
        result = result_of(design.draft)
        assert (result.verdict, result.utilisation) == ("pass", design.result.utilisation)
        assert allows(design.connection.screw, connection_type(type_name).use)
        assert all(design.draft["pattern"].get(key, 0) % 5 == 0 for key in ("a1", "a1_middle", "a2", "end", "spacing"))
        kept = design.connection.model_copy(update={"screw": connection.screw, "pattern": connection.pattern})
        assert kept == connection


def test_each_maker_has_its_best_few_and_no_two_are_of_a_kind():
    screws = [design.connection.screw for design in all_makers()]
    assert Counter(screw.assessment.maker for screw in screws) == dict.fromkeys(
        ("simpson", "tenz", "sihga", "eurotec"), PER_MAKER
    )
    assert len({(screw.assessment.maker, screw.d, screw.thread, screw.head) for screw in screws}) == len(screws)


def test_expired_screws_are_marked_and_follow_their_equals():
    order = [(design.count, "ETA expired" in design.marks) for design in all_makers()]
    assert order == sorted(order)
    assert sum(expired for _, expired in order) == PER_MAKER


def test_spacings_are_the_closest_that_pass():
    for design in all_makers():
        assert result_of(changed(design.draft, {"pattern.a1": design.draft["pattern"]["a1"] - 5})).verdict != "pass"


def test_a_range_is_offered_at_the_shortest_length_and_thread():
    joint = changed_example("joint", {"loads": [{"name": "Uplift", "duration": "short", "tension": 7}]})
    design = find(joint, makers=("tenz",), diameters=(8,), heads=("washer",), predrilled=True).designs[0]
    screw = design.draft["screw"]
    assert CONFIRM in design.marks and f"thread {screw['thread_length']}" in design.screw_text
    assert screw["thread_length"] > 35
    for key in ("length", "thread_length"):
        assert result_of(changed(design.draft, {f"screw.{key}": screw[key] - 5})).verdict == "fail"


def test_the_limits_are_kept():
    limits = {"makers": ("Eurotec",), "diameters": (6, 8), "heads": ("countersunk",), "steels": ("stainless-hardened",)}
    designs = find(
        example("joint"), **limits, predrilled=False, room_along=200, room_across=80, utilisation=0.9
    ).designs
    assert designs
    for design in designs:
        screw, pattern = design.connection.screw, design.connection.pattern
        assert (screw.assessment.maker, screw.head, screw.steel) == ("eurotec", "countersunk", "stainless-hardened")
        assert screw.d in (6, 8) and not design.connection.predrilled and design.result.utilisation <= 0.9
        assert (pattern.per_row - 1) * (pattern.a1 or 0) <= 200 and (pattern.rows - 1) * (pattern.a2 or 0) <= 80


def test_least_steel_takes_more_and_thinner_screws():
    fewest, lightest = (find(example("joint"), makers=("simpson",), rank=each).designs for each in ("screws", "steel"))
    assert lightest[0].steel < fewest[0].steel and lightest[0].count > fewest[0].count
    assert [each.steel for each in lightest] == sorted(each.steel for each in lightest)


def test_cost_comes_from_the_users_size_list(user_folder):
    assert "has a price" in find(example("joint"), rank="cost").obstacles[0]
    (user_folder / "sizes").mkdir(parents=True)
    (user_folder / "sizes" / "waf.yaml").write_text(PRICES)
    (design,) = find(example("joint"), Library(user_folder), rank="cost").designs
    assert (design.connection.screw.length, design.cost) == (160, design.count * 0.5)
    assert CONFIRM not in design.marks


def test_the_users_catalogue_takes_part(user_folder):
    (user_folder / "catalogues").mkdir(parents=True)
    text = next(each for each in LIBRARY.catalogues() if each.assessment.maker == "tenz").path.read_text("utf-8")
    (user_folder / "catalogues" / "own.yaml").write_text(text.replace("maker: tenz", "maker: own"), "utf-8")
    designs = find(example("joint"), Library(user_folder), makers=("own",), diameters=(8,)).designs
    assert designs and all("your own catalogue" in each.marks for each in designs)


def test_no_screw_is_thicker_than_the_holes_in_a_plate():
    strap = changed_example("joint", {"head_member.hole": 8.5}, place=1)
    assert max(each.connection.screw.d for each in find(strap, makers=("simpson",)).designs) == 8


def test_progress_is_told_and_can_cancel():
    told = []

    def progress(done, total):
        told.append(done / total)
        if len(told) == 3:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        find_screws(example("joint"), FACTORS, LIBRARY, None, progress)
    assert told[0] < told[1] < told[2] < 1


def test_it_says_how_much_too_narrow_a_member_is():
    # Pre-drilled, force along the grain, d = 8: edges of 3 d = 24 and rows 25 apart need 73 mm.
    changes = {"angle": 0, "head_member.width": 61, "loads.0.shear": 12}
    limits = {"makers": ("simpson",), "diameters": (8,), "heads": ("washer",), "room_along": 60}
    designs, obstacles, _notes = find(changed_example("joint", changes), **limits)
    assert not designs and obstacles[0].startswith("What fits is too weak")
    assert "The head member is 12 mm too narrow for two rows of any screw." in obstacles
    assert "The room along is 20 mm too small for three of that screw in a row." in obstacles
    assert find(changed_example("joint", {**changes, "head_member.width": 73, "loads.0.shear": 9}), **limits).designs


@pytest.mark.parametrize(
    ("type_name", "changes", "limits", "said"),
    [
        (
            "joint",
            {"head_member.end": 20},
            {"diameters": (8,)},
            r"No screw was found to fit.*End distance, head: a₃ is 20 mm",
        ),
        ("joint", {"service_class": 3}, {"makers": ("tenz",)}, "outside scope.*Service class 3 needs a stainless"),
        ("joint", {"head_member.thickness": 1200}, {}, "need a screw of 1200 to 1320 mm"),
        ("joint", {}, {"diameters": (7,)}, "No screw in the catalogues"),
        ("notch", {}, {"makers": ("tenz",)}, "No assessment covers"),
        ("notch", {"loads.0.shear": 90}, {"diameters": (8,)}, "too weak.*Residual section.*Leave more depth"),
        ("joist-header", {"joist.width": 40}, {"diameters": (8,)}, "joist is 20 mm too narrow for one row of any"),
    ],
)
def test_it_says_what_stands_in_the_way(type_name, changes, limits, said):
    designs, obstacles, _notes = find(changed_example(type_name, changes), **limits)
    assert not designs
    assert re.search(said, " ".join(obstacles)), obstacles


def test_listed_sizes_only_says_whom_it_left_out(user_folder):
    designs, _obstacles, (note,) = find(example("joint"), listed_only=True, diameters=(8,))
    assert designs and not any(each.connection.screw.size_is_entered for each in designs)
    assert "TENZ" in note and "Import a size list" in note
    (user_folder / "sizes").mkdir(parents=True)
    (user_folder / "sizes" / "waf.yaml").write_text(PRICES)
    designs = find(example("joint"), Library(user_folder), listed_only=True, makers=("tenz",)).designs
    assert [(each.connection.screw.product, each.connection.screw.length) for each in designs] == [("WAF", 120)]


def test_a_washer_is_offered_where_the_head_would_pull_through():
    joint = changed_example("joint", {"loads": [{"name": "Uplift", "duration": "short", "tension": 14}]})
    best = find(joint, makers=("sihga",), diameters=(8,), heads=("countersunk",)).designs
    washed = next(each for each in best if each.connection.screw.choice.washer)
    assert result_of(changed(washed.draft, {"screw.washer": None})).verdict == "fail"


def test_rows_are_staggered_where_that_saves_screws():
    joint = changed_example("joint", {"angle": 0, "loads.0.shear": 13})
    best = find(joint, makers=("simpson",), diameters=(8,), predrilled=True, room_along=150, room_across=0).designs[0]
    assert best.draft["pattern"]["stagger"] == 8
    assert result_of(changed(best.draft, {"pattern.stagger": None})).verdict == "fail"


def test_without_a_room_no_long_row_is_offered_where_a_compact_pattern_does():
    joint = changed_example("joint", {"angle": 0, "loads.0.shear": 22})
    pattern = find(joint, makers=("simpson",), diameters=(6,)).designs[0].connection.pattern
    assert pattern.count > 6 and pattern.per_row <= 4 * pattern.rows


@pytest.mark.parametrize("angle", [15, 30, 165])
def test_screws_on_the_very_edge_do_not_stop_a_search(angle):
    joint = changed_example("joint", {"angle": angle, "loads.0.direction": 90, "point_member.width": 160})
    findings = find(joint, makers=("simpson",), diameters=(8,), room_along=320)
    assert findings.designs or findings.obstacles


def rafter_on_a_short_seat(position):
    changes = {"seat": 80, "support.width": 140, "pattern.position": position}
    return find(changed_example("rafter", changes), makers=("simpson",), diameters=(6,), predrilled=False)


def test_a_screw_moves_in_from_the_middle_of_a_short_seat():
    assert {design.connection.pattern.position for design in rafter_on_a_short_seat(None).designs} == {60}


def test_a_support_is_not_called_narrow_where_the_screw_stands_near_its_edge():
    found = rafter_on_a_short_seat(40)
    assert not found.designs
    assert "Edge distance, support" in " ".join(found.obstacles) and "narrow" not in " ".join(found.obstacles)
