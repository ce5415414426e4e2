"""Each range of an input, from both sides."""

from typing import Annotated

import pytest
from pydantic import TypeAdapter, ValidationError

from screwdesk.engine.actions.annex import Number
from screwdesk.engine.calculation.factors import CrackFactor, Factors, Gamma, ServiceClass
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.engine.kits.connection import Connection, _by_the_metre
from screwdesk.engine.kits.contact import BearingFactor
from screwdesk.engine.kits.layered import require_layers
from screwdesk.engine.kits.lines import SignedLineForce
from screwdesk.engine.kits.screwed_beam import BeamMoment
from screwdesk.engine.parts.assessment import Angle, Multiple
from screwdesk.engine.parts.materials import KMod, Material
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import example_path
from tests.engine.bench import SPLICE, draft, material
from tests.support import changed, project_of


def field(model, name):
    info = model.model_fields[name]
    return Annotated[info.annotation, None, *info.metadata]


RANGES = {
    "partial factor": (Gamma, 1, 3),
    "k_cr": (CrackFactor, 0.1, 1),
    "k_mod": (KMod, 0.05, 1.1),
    "k_c,90": (BearingFactor, 1, 1.75),
    "xi": (field(Factors, "xi"), 0.7, 1),
    "K_FI": (field(Factors, "k_fi"), 0.8, 1.5),
    "size exponent": (field(Material, "size_exponent"), 0, 0.5),
    "an annex's number": (Number, 0, 3),
    "multiple of d": (Multiple, 0, 100),
    "angle": (Angle, 0, 90),
    "force per metre": (SignedLineForce, -10_000, 10_000),
    "moment": (BeamMoment, -100_000, 100_000),
    "quantity": (field(connection_type("joint").model, "quantity"), 1, 1_000_000),
}


@pytest.mark.parametrize(("kind", "least", "most"), RANGES.values(), ids=list(RANGES))
def test_a_number_is_taken_up_to_its_limits_and_no_further(kind, least, most):
    read = TypeAdapter(kind).validate_python
    assert (read(least), read(most)) == (least, most)
    for beyond in (least - 0.001, most + 0.001):
        with pytest.raises(ValidationError):
            read(beyond)


def test_the_service_classes():
    assert [TypeAdapter(ServiceClass).validate_python(each) for each in "123"] == [1, 2, 3]


def test_load_cases_are_limited_in_number_and_named_once():
    with pytest.raises(InputError, match="from 1 to 10000 load cases"):
        project_of(draft({"loads": [SPLICE["loads"][0]] * 10_001}))
    wind, snow = ({"name": name, "duration": "short", "shear": 1} for name in ("Wind", "Snow"))
    with pytest.raises(InputError, match=r"loads\[3\]\.name"):
        project_of(draft({"loads": [snow, wind, wind]}))


def test_an_inner_material_needs_five_layers():
    panel = {"material": "CLT-C24", "thickness": 100, "width": 300, "inner_material": "CLT-C16"}
    project_of(draft({"point_member": panel | {"layers": [20] * 5}}))
    with pytest.raises(InputError, match="fewer than five layers"):
        project_of(draft({"point_member": panel | {"layers": [40, 20, 40]}}))


def test_lines_are_from_a_centimetre_to_a_thousand_kilometres_long():
    read = TypeAdapter(field(_by_the_metre(Connection), "quantity")).validate_python
    assert (read(0.01), read(1e6)) == (0.01, 1e6)
    for beyond in (0.009, 1e6 + 1):
        with pytest.raises(ValidationError):
            read(beyond)


def test_the_panels_of_other_types_need_five_layers_for_it_too():
    require_layers((20,) * 5, "thickness", 100, material("CLT-C16"))
    with pytest.raises(FieldError, match="fewer than five layers"):
        require_layers((40, 20, 40), "thickness", 100, material("CLT-C16"))


@pytest.mark.parametrize(("type_name", "member"), [("ledger", "support"), ("panel-joint", "panel")])
def test_no_type_takes_an_inner_material_that_no_layer_has(type_name, member):
    examples = YamlFile.read(example_path(type_name)).data["connections"]
    layered = next(each for each in examples if len(each[member].get("layers", ())) == 3)
    with pytest.raises(InputError, match="fewer than five layers"):
        project_of(changed(layered, {f"{member}.inner_material": "CLT-C16"}))
