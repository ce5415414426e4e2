import pytest

from screwdesk.engine.calculation import display
from screwdesk.engine.calculation.results import UNBOUNDED, Limit, Requirement
from screwdesk.engine.calculation.sheet import against
from tests.engine.bench import joint
from tests.support import check_of


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (-0.0, "0"), (2.5, "2.5"), (-0.123456, "−0.1235"), (25900.4, "25900"), (100, "100"), (-2e-7, "−2e-7")],
)
def test_numbers_have_four_digits(value, text):
    assert display.number_text(value) == text


@pytest.mark.parametrize(
    ("value", "text"), [(0.994, "0.99"), (1, "1.00"), (1.0000001, "1.01"), (123.4, "123"), (UNBOUNDED, "∞")]
)
def test_a_utilisation_above_one_never_shows_as_one(value, text):
    assert display.utilisation_text(value) == text


def test_a_narrow_failure_gets_the_digits_that_show_it():
    assert display.check_numbers(against("id", "Title", "Load", 7500.4, 7500, "")) == ("7.5004 kN", "7.5 kN")
    assert display.check_numbers(against("id", "Title", "Load", 7499.9, 7500, "")) == ("7.5 kN", "7.5 kN")
    short = Requirement(Limit("a1", "a_1", "Spacing"), "head", 96.002, 96, "")
    assert display.shortfall(short) == "Spacing, head: a₁ is 96 mm, needs 96.002 mm"


def test_an_upper_limit_in_words():
    steep = Requirement(Limit("angle", "α_max", "Angle", "°", upper=True), "screw", 60, 70, "")
    assert display.shortfall(steep) == "Angle, screw: it is 70°, may be at most 60°"


def test_a_ratio_has_no_action_or_resistance():
    assert display.check_numbers(check_of(joint({"loads.0.tension": 1}), "combined")) == ("", "")


def test_causes_name_the_scope_the_worst_load_case_and_each_shortfall():
    loads = [{"name": name, "duration": "short", "shear": shear} for name, shear in (("Worst", 90), ("Bad", 60))]
    scope, *spacings, shear = display.causes(joint({"service_class": 3, "pattern.a1": 80, "loads": loads}))[:4]
    assert scope == "Service class 3 needs a stainless screw (ETA-21/0670 2)."
    assert ", Worst: utilisation" in shear
    assert spacings == [f"Spacing along the grain, {each}: a₁ is 80 mm, needs 96 mm." for each in ("head", "point")]
