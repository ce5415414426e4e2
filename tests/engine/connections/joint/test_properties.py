"""What must hold for any joint, tried on random ones: every maker and material, at sound sizes and absurd ones."""

import json
import math
from itertools import combinations

from hypothesis import given, reject
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections import calculate
from screwdesk.engine.connections.joint import TYPE
from screwdesk.engine.views.drawing import Body, Dimension, ScrewEnd
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import to_draft, to_text
from screwdesk.project.output import to_json
from screwdesk.sketch.plane import component
from screwdesk.typeset import notation
from tests.engine import bench
from tests.support import LIBRARY, changed, pocket_calculator, printed_steps, project_of

SCREWS = [
    *(bench.SWW, bench.SWD, bench.SDCF, bench.SSH, bench.TENZ, bench.PANELTWISTEC, bench.KONSTRUX, bench.MS_II),
    *(bench.S_PLUS, bench.SH, bench.ALU, bench.MS_II | {"washer": "S"}, bench.DG_T | {"head_thread_length": 50}),
    bench.SDCF | {"d": 12, "washer": "countersunk"},
    bench.KONSTRUX | {"head": "countersunk", "tip": "drill"},
    {"product": "simpson/TTSFS", "d": 5, "length": 120},
]
TIMBERS = ["C24", "C16", "GL24h", "GL32h"] * 3 + ["CLT-C24", "CLT-C24", "LVL", "Solid panel", "D30", "Beech LVL"]
COVERS = ["S235", "S235", "S235", "S355", "OSB/3", "Plywood", "P5", "Hardboard", "Cement board"]


def any_joint(chance):
    def size(least, most):
        return chance.choice([0.1, 1, 100_000]) if chance.random() < 0.02 else round(chance.uniform(least, most), 1)

    def sometimes(**values):
        return {key: value for key, value in values.items() if chance.random() < 0.4}

    def member(name, thickness):
        sizes = {"thickness": thickness, "width": size(100, 600)}
        entry = {"material": name, **sizes, **sometimes(end=size(20, 300), offset=chance.uniform(-60, 60))}
        if name in ("CLT-C24", "LVL", "Beech LVL"):
            entry["side"] = chance.choice(["face", "edge"])
        if name == "CLT-C24":
            entry["layers"] = [
                share * sizes["thickness" if entry["side"] == "face" else "width"] for share in (0.3, 0.2, 0.5)
            ]
        more = {"C24": sometimes(species="douglas-fir"), "S235": sometimes(hole=size(12, 14))}
        return entry | more.get(name, {})

    def load(name):
        turn = chance.choice([0, 90, 180, -90, chance.uniform(-360, 360)])
        forces = {"shear": chance.choice([0, 1, 1, -1]) * size(0, 20), "direction": turn}
        duration = chance.choice(["permanent", "medium", "instantaneous"])
        return {"name": name, "duration": duration, **forces, **sometimes(tension=size(0, 10), accidental=True)}

    head, screw, per_row = chance.choice(TIMBERS + COVERS), chance.choice(SCREWS), chance.randint(1, 4)
    pattern = {"per_row": per_row, "rows": chance.randint(1, 4), "a1": size(30, 220), "a2": size(30, 120)}
    return bench.SPLICE | {
        "screw": screw,
        "service_class": chance.choice([1, 2] * 7 + [3]),
        "angle": chance.choice([0, 0, 90, 15, 165, chance.uniform(15, 165)]),
        "head_member": member(head, size(2, 24) if head in COVERS else size(20, 110)),
        "point_member": member("Aluminium" if screw is bench.ALU else chance.choice(TIMBERS), size(60, 300)),
        "pattern": pattern | (sometimes(stagger=size(1, 15)) if per_row > 1 else {}),
        "loads": [load(name) for name in "ABC"[: chance.randint(1, 3)]],
        **sometimes(predrilled=True, rope_effect=False),
    }


def any_whole_joint(chance):
    """Also with a moment, compression, a middle member or end grain."""
    draft, more = any_joint(chance), {}
    for index in range(len(draft["loads"])):
        forces = {"moment": chance.uniform(-2, 2), "compression": chance.uniform(0, 20)}
        more |= {f"loads.{index}.{name}": round(size, 2) for name, size in forces.items() if chance.random() < 0.4}
    timber = {"material": "GL24h", "width": chance.uniform(150, 500), "end": chance.choice([90, 200])}
    if chance.random() < 0.3:
        more["point_member"] = timber | {"thickness": 400, "side": "end"}
    elif draft["head_member"]["material"] in TIMBERS and chance.random() < 0.5:
        more["middle_member"] = timber | {"thickness": chance.uniform(30, 80)}
    return changed(draft, more | {"compression_by": chance.choice(["contact", "screws"])})


def any_roomy_joint(chance):
    """Its distances hold, so that its forces decide."""
    pattern = {"per_row": chance.randint(2, 12), "rows": chance.randint(1, 2), "a1": chance.uniform(96, 200), "a2": 40}
    forces = {
        "shear": chance.uniform(0, 20),
        "direction": chance.uniform(0, 360),
        "moment": chance.choice([0, chance.uniform(-6, 6)]),
    }
    sizes = {"head_member.thickness": chance.uniform(30, 60), "point_member.thickness": 120}
    return bench.draft({"pattern": pattern, **sizes}, {f"loads.0.{key}": value for key, value in forces.items()})


plain_joints = st.randoms(use_true_random=True).map(any_joint)
joints = st.randoms(use_true_random=True).map(any_whole_joint)


def solved(draft, traced=False):
    try:
        project = project_of(draft, materials=bench.OWN_MATERIALS)
    except InputError:
        reject()
    return project, calculate(project.connections[0], project.factors, traced)


@given(plain_joints, st.sampled_from(["shear", "tension"]), st.floats(0.001, 50))
def test_more_load_never_lowers_a_utilisation(draft, force, more):
    value = draft["loads"][0].get(force, 0)
    (_, before), (_, after) = (
        solved(draft),
        solved(changed(draft, {f"loads.0.{force}": value + math.copysign(more, value)})),
    )
    raised = {(check.id, check.load): check.utilisation for check in after.checks}
    for check in before.checks:
        assert after.exclusions or raised.get((check.id, check.load), 0) >= check.utilisation


@given(joints)
def test_a_negative_shear_is_the_same_force_reversed(draft):
    loads = [each | {"shear": -each["shear"], "direction": each["direction"] % 360 - 180} for each in draft["loads"]]
    (_, one), (_, other) = solved(draft), solved(draft | {"loads": loads})
    assert [check.utilisation for check in one.checks] == approx([check.utilisation for check in other.checks])
    assert [each.margin for each in one.detailing] == approx([each.margin for each in other.detailing], abs=1e-6)


def utilisations(result):
    return {(check.id, check.load): check.utilisation for check in result.checks}


@given(joints)
def test_every_number_is_finite_and_none_is_negative(draft):
    project, result = solved(draft)
    numbers = [each for check in result.checks for each in (check.action, check.resistance, check.utilisation)]
    assert all(0 <= each < math.inf for each in numbers if each is not None)
    assert TYPE.draw(project.connections[0], result)


@given(joints)
def test_the_order_of_the_load_cases_changes_nothing(draft):
    (_, one), (_, other) = solved(draft), solved(draft | {"loads": draft["loads"][::-1]})
    assert (one.verdict, utilisations(one)) == (other.verdict, approx(utilisations(other)))


@given(joints)
def test_a_mirror_changes_nothing(draft):
    draft = changed(draft, {"angle": 0, "pattern.stagger": 0})
    members = [key for key in draft if key.endswith("_member")]
    mirror = {f"{key}.offset": -draft[key].get("offset", 0) for key in members}
    mirror |= {
        f"{key}.layers": draft[key]["layers"][::-1]
        for key in members
        if "layers" in draft[key] and draft[key]["side"] == "edge"
    }
    for index, load in enumerate(draft["loads"]):
        mirror |= {f"loads.{index}.{key}": -load.get(key, 0) for key in ("direction", "moment")}
    (_, one), (_, other) = solved(draft), solved(changed(draft, mirror))
    assert (one.verdict, utilisations(one)) == (other.verdict, approx(utilisations(other)))


@given(st.randoms(use_true_random=True).map(any_roomy_joint))
def test_the_head_member_of_a_joint_that_passes_holds_beside_the_group(draft):
    """By statics, on its gross section at the innermost screws."""
    if solved(draft)[1].verdict != "pass":
        return
    (load,), pattern, t = draft["loads"], draft["pattern"], draft["head_member"]["thickness"]
    along, across = (1000 * load["shear"] * turn(math.radians(load["direction"])) for turn in (math.cos, math.sin))
    moment = 1e6 * load["moment"] - across * (pattern["per_row"] - 1) * pattern["a1"] / 2
    design = 0.8 / 1.3
    assert max(along, 0) / (t * 200) / 14.5 + abs(moment) / (t * 200**2 / 6) / 24 <= design
    assert 1.5 * abs(across) / (t * 200) <= 4 * design


@given(joints)
def test_a_traced_and_a_plain_run_agree(draft):
    (project, plain), (_, traced) = solved(draft), solved(draft, traced=True)
    assert len({json.dumps(to_json(project.connections, [each]), allow_nan=False) for each in (plain, traced)}) == 1


@given(joints)
def test_unless_it_is_outside_scope_every_force_is_checked(draft):
    _, result = solved(draft | {"compression_by": "contact"})
    checked = {(check.id, check.load): check.action for check in result.checks if check.utilisation > 0}
    for load in [] if result.exclusions else [case.load for case in result.cases]:
        assert checked.get(("axial", load.name), 0) == approx(1000 * max(0, load.tension - load.compression))
        if not load.moment:
            assert checked.get(("lateral", load.name), 0) == approx(1000 * abs(load.shear))


def test_the_printed_working_gives_the_printed_result(monkeypatch):
    """With all digits, so that not even the smallest term can be misplaced."""
    monkeypatch.setattr(notation, "number_text", lambda value, digits=0: repr(float(value)).replace("-", "−"))

    @given(joints)
    def evaluate(draft):
        for step, printed in printed_steps(solved(draft, traced=True)[1]):
            assert pocket_calculator(printed) == approx(step, rel=1e-9, abs=1e-9), printed

    evaluate()


@given(joints)
def test_a_saved_project_reopens_equal(draft):
    project, _ = solved(draft)
    assert to_draft(YamlFile(to_text(project.to_draft()), "saved")).to_project(LIBRARY) == project


@given(plain_joints)
def test_the_sketch_dimensions_the_distances_that_were_checked(draft):
    project, result = solved(draft)
    items = [item for view in TYPE.draw(project.connections[0], result) for item in view.items]
    dimensions = [item for item in items if isinstance(item, Dimension) and item.requirement]
    for each in dimensions:
        assert abs(component(each.start, each.end, each.along)) == approx(abs(each.requirement.provided), abs=1e-6)
    distances = {each for each in result.detailing if each.limit.id in ("a1", "a2", "a3", "a4")}
    assert distances <= {each.requirement for each in dimensions}


@given(plain_joints)
def test_the_screws_as_drawn_have_those_distances(draft):
    """Measured afresh from the plan's screws and outlines, in each member's own axes."""
    project, result = solved(draft)
    (joint,) = project.connections
    plan = TYPE.draw(joint, result)[0].items
    screws = [item.at for item in plan if isinstance(item, ScrewEnd)]
    assert len(screws) == TYPE.count(joint)
    bodies = [item.outline for item in plan if isinstance(item, Body)]
    for role, axis, outline in zip(("point", "head"), (joint.angle, 0), bodies, strict=True):
        member, to_end = getattr(joint, f"{role}_member"), axis if role == "point" else 180
        along, across = ([component((0, 0), at, turn) for at in screws] for turn in (to_end, axis + 90))
        ends, edges = ([component((0, 0), at, turn) for at in outline] for turn in (to_end, axis + 90))
        assert max(edges) - min(edges) == approx(member.width)
        assert (max(across) + min(across) - max(edges) - min(edges)) / 2 == approx(member.offset, abs=1e-6)
        stagger = joint.pattern.stagger if axis == 0 else 0
        per_row = joint.pattern.per_row
        pairs = list(combinations(range(len(screws)), 2))
        same_row = [(i, j) for i, j in pairs if i // per_row == j // per_row]
        same_place = [(i, j) for i, j in pairs if i % per_row == j % per_row]
        in_line, abreast = (same_row, same_place) if axis == 0 else (same_place, same_row)
        assert all(abs(across[i] - across[j]) <= stagger + 1e-6 for i, j in in_line)
        measured = {
            "a1": [min((abs(along[i] - along[j]) for i, j in in_line), default=None)],
            "a2": [min((abs(across[i] - across[j]) for i, j in abreast), default=None)],
            "a3": [max(ends) - max(along)],
            "a4": [min(across) - min(edges), max(edges) - max(across)],
        }
        for id, values in measured.items():
            if checked := result.requirement(id, role):
                assert approx(checked.provided, abs=1e-6) in values, id
