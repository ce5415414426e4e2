from screwdesk.engine.connections.joint.inputs import Joint, Member
from screwdesk.engine.inputs.schema import describe, to_plain
from screwdesk.engine.parts.assessment import Thickness
from tests.engine.bench import SPLICE, clt, draft
from tests.support import project_of


def test_fields_are_described_by_kind_unit_and_condition():
    joint, member = ({spec.name: spec for spec in describe(model)} for model in (Joint, Member))
    kinds = [joint[name].kind for name in ("name", "service_class", "screw", "predrilled", "pattern", "loads")]
    assert kinds == ["text", "choice", "screw", "flag", "group", "table"]
    assert joint["service_class"].choices == (1, 2, 3)
    assert (member["thickness"].unit, member["thickness"].required, member["species"].unit) == ("mm", True, "")
    assert (member["layers"].kind, member["layers"].when.values) == ("numbers", ("clt",))


def test_a_model_is_written_with_names_and_without_defaults():
    assert to_plain(project_of(draft({"angle": "0", "head_member.material": "c 24"})).connections[0]) == SPLICE
    assert to_plain(project_of(draft(clt("point"))).connections[0])["point_member"]["layers"] == [40, 20, 40]
    thickness = {"source": "3.7", "from_diameter": {8: 30.5}}
    assert to_plain(Thickness.model_validate(thickness)) == thickness
