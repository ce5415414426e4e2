"""The combinations, against ones written out by the rule of EN 1990 6.4.3."""

import cmath
import math
from itertools import combinations

import pytest

from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.forces import oppose
from screwdesk.engine.actions.loading import _as_load, load_case_of, short_names, with_actions
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.engine.kits.connection import Connection
from screwdesk.files.problems import InputError
from screwdesk.project.file import starter
from screwdesk.project.loading import as_loads, new_connection, with_loads
from tests.projects import JOINT
from tests.support import changed, project_of, result_of

ROOF = {"name": "Roof", "kind": "permanent", "shear": 2}
SNOW = {"name": "Snow", "kind": "snow", "shear": 3}
LEFT = {"name": "Left", "kind": "wind", "group": "wind", "shear": 1, "direction": 90, "tension": 1.2}
RIGHT = {**LEFT, "name": "Right", "direction": 270}
STORE = {"name": "Store", "kind": "imposed-E", "shear": 1.5, "direction": 20}
BLOW = {"name": "Blow", "kind": "accidental", "shear": 9}


def joint(*actions):
    return with_loads(JOINT, "actions", list(actions))


def all_cases(*actions, **header):
    project = project_of(joint(*actions), **header)
    (connection,) = project.connections
    combiner = Combiner(Sheet(project.factors, False), connection.actions, load_case_of(type(connection)))
    return combiner.cases(range(len(combiner.sums)))


def names(*actions, **header):
    return sorted((case.equation, case.load.name, case.load.duration) for case in all_cases(*actions, **header))


def test_dead_load_snow_and_two_winds_in_germany():
    wind = "short-instantaneous"
    expected = [
        ("6.10", f"{roof} Roof{rest}", duration)
        for roof in ("1.35", "1.0")
        for rest, duration in (
            ("", "permanent"),
            (" + 1.5 Snow", "short"),
            (" + 1.5 Snow + 0.9 Left", wind),
            (" + 1.5 Snow + 0.9 Right", wind),
            (" + 1.5 Left", wind),
            (" + 1.5 Left + 0.75 Snow", wind),
            (" + 1.5 Right", wind),
            (" + 1.5 Right + 0.75 Snow", wind),
        )
    ]
    assert names(ROOF, SNOW, LEFT, RIGHT, annex="DE") == sorted(expected)


def test_forces_add_as_vectors_in_every_set_with_each_leading():
    psi0, rank = {"Snow": 0.5, "Left": 0.6, "Right": 0.6, "Store": 1}, {"Snow": 2, "Left": 3, "Right": 3, "Store": 1}
    variable, expected = (SNOW, LEFT, RIGHT, STORE), []
    for acting in (each for count in range(5) for each in combinations(variable, count)):
        for leading in () if LEFT in acting and RIGHT in acting else acting or [None]:
            factors = [(each, 1.5 * (1 if each is leading else psi0[each["name"]])) for each in acting]
            shear = sum(f * cmath.rect(each["shear"], math.radians(each.get("direction", 0))) for each, f in factors)
            tension = sum(f * each.get("tension", 0) for each, f in factors)
            duration = ("permanent", "long", "medium", "short")[max((rank[a["name"]] for a in acting), default=0)]
            for total in (shear + 1.35 * 2, shear + 2):
                expected.append((duration, *rounded(abs(total), math.degrees(cmath.phase(total)) % 360, tension)))
    loads = [case.load for case in all_cases(ROOF, *variable)]
    assert sorted((a.duration, *rounded(a.shear, a.direction, a.tension)) for a in loads) == sorted(expected)


def rounded(*numbers):
    return [round(each, 6) for each in numbers]


def test_poland_takes_both_equations():
    assert names(ROOF, SNOW, annex="PL") == [
        ("6.10a", "1.0 Roof", "permanent"),
        ("6.10a", "1.0 Roof + 0.75 Snow", "medium"),
        ("6.10a", "1.35 Roof", "permanent"),
        ("6.10a", "1.35 Roof + 0.75 Snow", "medium"),
        ("6.10b", "1.0 Roof + 1.5 Snow", "medium"),
        ("6.10b", "1.1475 Roof + 1.5 Snow", "medium"),
    ]


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ({"consequence_class": 3}, ["1.0 Roof", "1.485 Roof", "1.0 Roof + 1.65 Snow", "1.485 Roof + 1.65 Snow"]),
        ({"annex": "NL"}, ["0.9 Roof", "1.35 Roof", "0.9 Roof + 1.5 Snow", "1.2 Roof + 1.5 Snow"]),
        (
            {"annex": "NL", "consequence_class": 1},
            ["0.9 Roof", "1.2 Roof", "0.9 Roof + 1.35 Snow", "1.1 Roof + 1.35 Snow"],
        ),
        (
            {"factors": {"combination": "6.10ab-alone", "xi": 0.8}},
            ["1.0 Roof", "1.35 Roof", "1.0 Roof + 1.5 Snow", "1.08 Roof + 1.5 Snow"],
        ),
    ],
)
def test_the_annex_and_the_consequence_class_set_the_factors(header, expected):
    assert sorted(name for _, name, _ in names(ROOF, SNOW, **header)) == sorted(expected)


def test_italy_tells_the_structure_from_other_permanent_loads():
    own = {"name": "Own", "kind": "self-weight", "shear": 1}
    assert [name for _, name, _ in names(own, ROOF, annex="IT")] == ["1.0 Own + 0.8 Roof", "1.3 Own + 1.5 Roof"]


def test_permanent_actions_that_oppose_each_other_are_favourable_in_turn():
    shears = [case.load.shear for case in all_cases(ROOF, {**ROOF, "name": "Ballast", "shear": -1})]
    assert sorted(shears) == pytest.approx([2 - 1.35, 2 - 1, 2.7 - 1.35, 2.7 - 1])


def test_an_accident_takes_psi_1_and_psi_2():
    cases = [case for case in all_cases(ROOF, SNOW, STORE, BLOW) if case.load.accidental]
    rests = ("", " + 0.8 Store", " + 0.9 Store", " + 0.2 Snow", " + 0.2 Snow + 0.8 Store")
    assert sorted(case.load.name for case in cases) == sorted(f"1.0 Roof + 1.0 Blow{rest}" for rest in rests)
    assert {(case.equation, case.load.duration) for case in cases} == {("6.11b", "instantaneous")}


def test_an_accident_excludes_its_group():
    drift = {**BLOW, "name": "Drift", "group": "snow", "duration": "short"}
    found = [each for each in names(ROOF, {**SNOW, "group": "Snow"}, drift) if each[0] == "6.11b"]
    assert found == [("6.11b", "1.0 Roof + 1.0 Drift", "short")]


def test_weight_relieves_uplift_and_a_net_pressure_is_no_tension():
    weight, suction = {**ROOF, "tension": -1}, {"name": "Suction", "kind": "wind", "tension": 2}
    tensions = {case.load.name: case.load.tension for case in all_cases(weight, suction)}
    lifted = {"1.0 Roof + 1.5 Suction": 3 - 1, "1.35 Roof + 1.5 Suction": 3 - 1.35}
    assert tensions == pytest.approx({"1.0 Roof": 0, "1.35 Roof": 0, **lifted})


def test_lasting_combinations_that_oppose_each_other_gain_half():
    shears = {case.load.name: case.load.shear for case in all_cases(ROOF, {**STORE, "shear": 4, "direction": 180})}
    assert shears["1.35 Roof"] == pytest.approx(2.7 + 0.5 * (6 - 2))
    assert shears["1.0 Roof + 1.5 Store"] == pytest.approx(6 - 2 + 0.5 * 2.7)


def test_the_permanent_load_alone_may_govern():
    result = result_of(joint({**ROOF, "shear": 5}, {**SNOW, "shear": 0.5}))
    assert result.governing.load == "1.35 Roof"
    assert short_names(result) == {"1.35 Roof": "C1", "1.35 Roof + 1.5 Snow": "C2"}


def test_a_reversed_force_that_a_type_has_no_rule_for_is_outside_scope():
    def verdict(uplift):
        actions = [ROOF, {"name": "Wind", "kind": "wind", "shear": uplift}]
        return result_of(with_loads(starter("notch"), "actions", actions)).verdict

    assert (verdict(-1.33), verdict(-1.34)) == ("pass", "outside-scope")


def test_twelve_free_actions_are_taken_and_thirteen_refused_with_the_cause():
    snows = [{**SNOW, "name": f"Q{number}"} for number in range(13)]
    project_of(joint(ROOF, *snows[:12]))
    project_of(joint(ROOF, *({**each, "group": "one"} for each in snows)))
    with pytest.raises(InputError, match=r"can act together in 53249 ways, and the limit is 25000\. Put those"):
        project_of(joint(ROOF, *snows))


@pytest.mark.parametrize(
    ("draft", "cause"),
    [
        ({**JOINT, "actions": [ROOF]}, "cannot stand beside loads"),
        (changed(JOINT, {"loads": None}), "is missing"),
        (joint(ROOF, ROOF), "names two actions"),
        (joint({**ROOF, "group": "a"}), "always acts"),
        (joint({**ROOF, "duration": "short"}), "must be permanent"),
        (joint({**ROOF, "head_shear": 1}, SNOW), "for every action or for none"),
        (joint({**ROOF, "middle_shear": 1}), "without a middle member"),
    ],
)
def test_actions_that_make_no_sense_are_refused(draft, cause):
    with pytest.raises(InputError, match=cause):
        project_of(draft)


def test_likely_slips_get_a_note():
    def notes(*actions, annex="DE"):
        return " ".join(result_of(joint(*actions), annex=annex).notes)

    assert "act together: Left, Right" in notes(LEFT, {**RIGHT, "group": None})
    assert "act together" not in notes(LEFT, RIGHT)
    assert "gains on the annex DE" in notes({**LEFT, "duration": "instantaneous"})
    assert "gains on" not in notes({**LEFT, "duration": "short-instantaneous"})
    assert "gains on" not in notes({**LEFT, "duration": "instantaneous"}, annex="EN")


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_new_connection_has_actions_and_passes(name):
    draft = new_connection(name)
    assert draft["actions"]
    assert result_of(draft).verdict == result_of(draft, annex="DE").verdict == "pass"


def test_the_combinations_as_design_loads_give_the_same_result():
    draft = joint(ROOF, SNOW, LEFT, RIGHT, BLOW, {**STORE, "shear": 4, "direction": 170})
    result = result_of(draft)
    again = result_of(with_loads(draft, "loads", as_loads(draft, result)))
    assert [each.utilisation for each in again.checks] == pytest.approx([c.utilisation for c in result.checks], 1e-4)


def by_id(result):
    return {each.id: each.utilisation for each in sorted(result.checks, key=lambda check: check.utilisation)}


@pytest.mark.parametrize("header", [{}, {"consequence_class": 3}, {"annex": "PL"}])
def test_a_roofs_own_loads_and_its_actions_agree(header):
    own = changed(starter("insulation"), {"area_loads.snow_duration": "medium", "area_loads.wind_duration": "short"})
    assert by_id(result_of(new_connection("insulation"), **header)) == pytest.approx(by_id(result_of(own, **header)))


def test_negative_pressure_on_a_roof_is_suction():
    def roof(**wind):
        actions = [{"name": "G", "kind": "permanent", "dead": 0.5}, {"name": "W", "kind": "wind", **wind}]
        return by_id(result_of(with_loads(starter("insulation"), "actions", actions)))

    assert roof(pressure=-1) == roof(suction=1) == roof(pressure=0.5, suction=1.5)
    assert roof(suction=1)["suction"] > 0


@pytest.mark.parametrize(
    ("header", "q_d"),
    [({}, 1.35 * 2 + 1.5), ({"consequence_class": 3}, 1.1 * (1.35 * 2 + 1.5)), ({"annex": "PL"}, 1.1475 * 2 + 1.5)],
)
def test_a_beams_own_loads_and_its_actions_agree(header, q_d):
    lines = [{"name": "G", "duration": "permanent", "line_load": 2}]
    lines.append({"name": "Q", "duration": "medium", "line_load": 1, "psi0": 0.7, "psi2": 0.3})
    actions = [{"name": "G", "kind": "permanent", "line_load": 2}, {"name": "Q", "kind": "imposed-A", "line_load": 1}]
    beam = starter("jointed-beam")
    own, acted = (result_of(with_loads(beam, *each), **header) for each in (("loads", lines), ("actions", actions)))
    assert own.cases[-1].load.line_load == pytest.approx(q_d)
    assert by_id(acted) == pytest.approx(by_id(own))


def test_a_beam_deflects_under_the_heavier_action_of_a_group():
    def deflections(*actions):
        weight = {"name": "G", "kind": "permanent", "line_load": 1}
        found = by_id(result_of(with_loads(starter("jointed-beam"), "actions", [weight, *actions])))
        return found["deflection-instant"], found["deflection-final"]

    heavy = {"name": "Heavy", "kind": "imposed-A", "group": "use", "line_load": 2}
    lifting = {"name": "Wind", "kind": "wind", "line_load": -0.5}
    assert deflections(heavy, {**heavy, "name": "Light", "line_load": 1}, lifting) == deflections(heavy)
    with_snow = deflections(heavy, {"name": "Snow", "kind": "snow", "line_load": 1})
    assert with_snow[0] == pytest.approx(deflections(heavy)[0] * (1 + 2 + 0.5 * 1) / (1 + 2))


@pytest.mark.parametrize(("direction", "opposed"), [(90, False), (160, False), (170, True), (250, True), (340, False)])
def test_two_actions_oppose_each_other_beyond_a_right_angle(direction, opposed):
    (connection,) = project_of(joint(STORE | {"direction": 70}, SNOW | {"direction": direction})).connections
    assert oppose(*connection.actions) == opposed


@pytest.mark.parametrize(("tension", "taken"), [(2, 2), (-2, 0)])
def test_an_action_is_held_against_its_type_without_a_reversed_one_way_force(tension, taken):
    (connection,) = project_of(joint(SNOW | {"tension": tension, "shear": -3})).connections
    load = _as_load(connection, connection.actions[0])
    assert (load.tension, load.shear) == (taken, -3)


def test_a_lighter_action_on_a_beam_stays_if_it_creeps_more():
    def leading(*sizes):
        kinds = zip(("snow", "imposed-A"), sizes, strict=True)
        actions = [{"name": kind, "kind": kind, "group": "use", "line_load": size} for kind, size in kinds]
        weight = {"name": "G", "kind": "permanent", "line_load": 0.1}
        cases = result_of(with_loads(starter("jointed-beam"), "actions", [weight, *actions])).cases
        return {case.load.name for case in cases if case.load.duration == "medium"}

    assert leading(4, 3) == {"1.35 G + 1.5 snow", "1.35 G + 1.5 imposed-A"}
    assert leading(3, 4) == {"1.35 G + 1.5 imposed-A"}


def test_a_connection_without_loads_takes_no_actions():
    assert with_actions(Connection) is Connection
