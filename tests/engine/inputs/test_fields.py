from typing import Annotated

import pytest
from pydantic import TypeAdapter

from screwdesk.engine.calculation.factors import Duration, ServiceClass
from screwdesk.engine.inputs.fields import Count, Length, Offset, Text, unknown
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BEAMS, Material
from screwdesk.files.problems import InputError, validate
from tests.support import LIBRARY


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        (Length, "12,5", 12.5),
        (Length, " 12.5 ", 12.5),
        (Length, "0,125", 0.125),
        (Length, "010", 10),
        (Offset, "−1e2", -100),
        (Count, "3.0", 3),
        (ServiceClass, "2", 2),
        (Duration, "Short", "short"),
        (Text, " Łódź \n <b> ", "Łódź <b>"),
        (Text, 114, "114"),
    ],
)
def test_the_field_decides_what_text_means(kind, text, value):
    assert TypeAdapter(kind).validate_python(text) == value


@pytest.mark.parametrize(
    ("kind", "value", "cause"),
    [
        (Length, "1,250", "two readings"),
        (Length, "nan", "not a number"),
        (Length, "1:30", "not a number"),
        (Length, "1e999", "finite"),
        (Length, float("nan"), "finite"),
        (Length, True, "needs a number"),
        (Length, [1], "needs a number"),
        (Length, 0, "from 0.1 to 100000 mm"),
        (Count, 2.5, "a whole number from 1 to 100"),
        (ServiceClass, 4, "one of 1, 2, 3"),
        (ServiceClass, "-1", "one of 1, 2, 3"),
        (Text, " ", "from 1 to 500"),
        (Text, ["a"], "needs text"),
        (Text, "a\x07", "control character"),
    ],
)
def test_what_a_field_refuses(kind, value, cause):
    with pytest.raises(ValueError, match=cause):
        TypeAdapter(kind).validate_python(value)


def test_a_material_must_be_of_a_kind_that_can_stand_there():
    beam = TypeAdapter(Annotated[Material, Named(BEAMS)])
    assert beam.validate_python("gl24h", context=LIBRARY).rho_k == 385
    with pytest.raises(ValueError, match="S235 cannot stand here"):
        beam.validate_python("S235", context=LIBRARY)


def test_an_unknown_name_comes_with_the_nearest():
    assert unknown("key", "thicknes", ["width", "thickness"]) == "unknown key “thicknes”; the nearest is “thickness”"
    assert unknown("key", "x", []) == "unknown key “x”"


@pytest.mark.parametrize(
    ("values", "problem"),
    [
        ({"kind": "lvl"}, "rho_k: is missing"),
        ({"kind": "particleboard", "rho_k": 600}, "grade: is missing"),
        ({"kind": "steel", "f_u": 360, "rho_k": 600}, "rho_k: has no meaning where kind is steel"),
        ({"kind": "lvl", "rho_k": 510, "rho_mean": 480}, "rho_mean: is less than the characteristic"),
        ({"kind": "fibreboard", "rho_k": 900, "k_mod_1": [0.3]}, "k_mod_1: must run from permanent"),
    ],
)
def test_a_material_that_cannot_be_is_refused(values, problem):
    with pytest.raises(InputError, match=problem):
        validate(Material, {"name": "Own", "source": "Test declaration", **values})
