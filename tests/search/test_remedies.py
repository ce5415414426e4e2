import pytest

from screwdesk.engine.calculation.display import causes, reasons
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.files.problems import InputError
from screwdesk.project.file import starter
from screwdesk.search.remedies import Adviser
from tests.support import changed, project_of, result_of


def try_out(draft):
    try:
        return result_of(draft)
    except InputError:
        return None


def remedies_for(draft):
    result = result_of(draft)
    work = Adviser(project_of(draft).connections[0], result, try_out).remedies(reasons(result)[0])
    while True:
        try:
            next(work)
        except StopIteration as done:
            return done.value


def advice_for(draft):
    return [(".".join(each.knob.path), each.value) for each in remedies_for(draft)]


def crossing(**pattern):
    """8 mm screws in members that cross, wide enough for any spacing, under a small load along the head member."""
    return {
        "name": "Crossing",
        "type": "joint",
        "service_class": 1,
        "angle": 90,
        "screw": {"product": "simpson/SWW", "d": 8, "length": 140},
        "head_member": {"material": "C24", "thickness": 60, "width": 400},
        "point_member": {"material": "C24", "thickness": 100, "width": 400},
        "pattern": {"per_row": 2, "rows": 2, "a1": 100, "a2": 100} | pattern,
        "loads": [{"name": "Wind", "duration": "short", "shear": 1}],
    }


def test_a_spacing_is_raised_to_the_next_round_size_that_table_8_2_allows():
    assert advice_for(crossing(a1=80)) == [("pattern.a1", 100), ("predrilled", 1)]  # 12 d is 96 mm


def test_at_an_angle_the_cause_and_the_advice_name_the_spacing_as_the_form_does():
    draft = changed(crossing(a2=60), {"loads.0.direction": 90})
    assert causes(result_of(draft)) == ["Spacing along the grain, point: a₂ is 60 mm, needs 96 mm."]
    assert advice_for(draft)[0] == ("pattern.a2", 100)


def test_a_screw_that_comes_out_is_shortened_or_its_member_thickened():
    draft = changed(crossing(), {"screw.length": 200})
    assert causes(result_of(draft))[0].startswith("The screw comes out.")
    assert advice_for(draft) == [("screw.length", 160), ("point_member.thickness", 140)]


def test_timber_that_must_be_predrilled_is():
    draft = changed(crossing(), {"point_member.species": "larch"})
    assert advice_for(draft) == [("predrilled", 1)]


def test_a_factor_that_the_material_cannot_have_is_lowered():
    draft = changed(starter("bearing"), {"member.material": "C24", "loads.0.force": 10})
    assert ("support.k_c90", 1.5) in advice_for(draft)


def test_nothing_is_advised_where_no_one_input_helps():
    assert advice_for(changed(crossing(), {"loads.0.shear": 5000})) == []


def test_an_entered_thread_does_not_stay_short_while_its_screw_grows():
    screw = {"product": "simpson/SDCF", "d": 8, "length": 130, "thread_length": 120}
    best = remedies_for(starter("notch") | {"screw": screw})[0]
    screw = project_of(best.draft).connections[0].screw
    assert screw.length - screw.numbers["thread_length"] == 10
    assert screw.length >= 120 + 32  # the notch, and 4 d beyond the crack


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_the_shortest_screw_is_called_too_short_first_and_a_longer_one_passes(name):
    draft = starter(name)
    screw = project_of(draft).connections[0].screw
    draft = changed(draft, {"screw.length": min(screw.listed, default=(screw.length,))[0]})
    result = try_out(draft)
    if result is None or result.verdict != "fail":
        pytest.skip("the example's product has no screw that is too short")
    if any(each.kind == "penetration" for each in result.failures()):
        assert causes(result)[0].startswith("The screw is too short")
    best = remedies_for(draft)[0]
    assert result_of(best.draft).verdict == "pass"
    assert best.knob.path == ("screw", "length")
