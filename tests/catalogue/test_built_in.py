"""What must be true of any screw, and values read from the assessments' own tables."""

from collections import defaultdict

import pytest

from screwdesk.catalogue.library import Offer
from screwdesk.catalogue.listing import offer_to_json, offer_to_text
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.project.model import read_connection
from tests.engine.bench import SPLICE, WITH_OWN
from tests.support import LIBRARY

PRODUCTS = {series[0].name: series for catalogue in LIBRARY.catalogues() for series in catalogue.series.values()}
SERIES = [series for of_product in PRODUCTS.values() for series in of_product]


def test_the_thirteen_codes_of_simpson():
    codes = "TTUFS TTZNFS TTSFS TTUFP TTZNFP SSH SSF SWC SWD SWW SWWZ SDCF SDCFC"
    assert {name for name in PRODUCTS if name.startswith("simpson/")} == {f"simpson/{code}" for code in codes.split()}


@pytest.mark.parametrize(
    ("code", "count"), [("SSF", 5), ("SSH", 42), ("SWC", 48), ("SWD", 15), ("TTUFS", 29), ("TTSFS", 12), ("SDCF", 33)]
)
def test_as_many_sizes_as_the_table_has_rows(code, count):
    assert sum(len(series.sizes) for series in PRODUCTS[f"simpson/{code}"]) == count


@pytest.mark.parametrize(
    ("product", "d", "length", "more", "values"),
    [
        ("simpson/SSH", 10, 240, {}, {"thread_length": 125, "d_i": 6.15, "d_h": 14.9, "m_y": 38700, "f_head": 19.3}),
        ("simpson/SWC", 6, 140, {}, {"thread_length": 70, "f_ax": 13, "f_head": 11.9, "f_head_plywood": 13.3}),
        ("simpson/SWD", 6.5, 160, {}, {"thread_length": 65, "head_thread_length": 58.5, "f_tens": 14500}),
        ("simpson/TTUFP", 5, 90, {}, {"thread_length": 45, "d_h": 9.7, "f_head": 16.9, "m_y": 6720}),
        ("simpson/TTSFS", 6, 140, {}, {"thread_length": 65, "f_ax": 13.6, "f_tens": 9500, "f_tor": 8.8}),
        ("simpson/SDCF", 12, 450, {"washer": "countersunk"}, {"thread_length": 425, "m_y": 44300, "d_w": 42}),
        ("tenz/WAF", 10, 200, {"thread_length": 100}, {"d_i": 6.2, "d_s": 7.3, "d_h": 23.5, "f_tens": 38000}),
        ("eurotec/KonstruX", 8, 195, {}, {"f_ax": 11.1, "f_tens": 20000, "f_tor": 22, "f_y": 1000}),
        ("eurotec/Hapatec-90", 4.5, 60, {"steel": "stainless"}, {"f_ax": 12.5, "f_tens": 3500, "f_tor": 2.5}),
        ("sihga/MS-II", 6, 100, {"thread_length": 60}, {"d_i": 3.75, "f_y": 1050, "f_ax": 13.4, "f_head": 18.15}),
        ("sihga/X+", 10, 300, {}, {"thread_length": 300, "d_i": 5.7, "f_y": 1150, "f_tens": 33000}),
    ],
)
def test_spot_values(product, d, length, more, values):
    screw = LIBRARY.screw(ScrewChoice(product=product, d=d, length=length, **more))
    assert {key: screw.numbers[key] for key in values} == values
    assert all(screw.facts[key].source for key in screw.numbers)


def test_core_shank_and_head_stand_in_order():
    for series in SERIES:
        sizes = [series.numbers.get("d_i"), series.numbers.get("d_s"), series.d, series.numbers.get("d_h")]
        known = [size for size in sizes if size]
        assert known == sorted(set(known)), series.name
        assert 0.5 <= series.numbers.get("d_i", series.d / 2) / series.d <= 0.8, series.name
        washers = [each.diameter[each.d.index(series.d)] for each in series.washers if each.diameter]
        assert all(diameter > known[-1] for diameter in washers), series.name


def test_listed_sizes_lie_within_their_ranges():
    for series in SERIES:
        for size in series.sizes:
            assert size.length in series.lengths, (series.name, size)
            assert sum(size.threads) <= size.length, (series.name, size)
            assert all(thread in series.thread_lengths for thread in size.threads[:1]), (series.name, size)


def test_threads_are_4_d_long_but_for_two_sizes_that_are_printed_shorter():
    sizes = [(series, size) for series in SERIES for size in series.sizes if size.threads]
    short = {(each.assessment.maker, each.d, size.length) for each, size in sizes if size.threads[0] < 4 * each.d}
    assert short == {("eurotec", 4, 25), ("eurotec", 6, 30)}


def test_values_grow_with_the_diameter_but_for_two_heads_that_are_printed_smaller():
    columns = defaultdict(list)
    for series in sorted(SERIES, key=lambda series: series.d):
        for key in series.numbers.keys() & {"d_i", "d_s", "d_h", "m_y", "f_tens", "f_tor"}:
            for tip in series.tips:
                columns[series.name, series.head, key, series.steel, tip].append(series.numbers[key])
    out_of_order = {place[:3] for place, column in columns.items() if column != sorted(set(column))}
    assert out_of_order == {("simpson/SSH", "hexagon", "d_h"), ("eurotec/KonstruX", "washer", "d_h")}


def variants(series):
    """Its longest size, or one from its range, with each tip and washer."""
    size = series.sizes[-1] if series.sizes else None
    entered = {} if size else {"length": 120}
    entered |= {} if size and size.threads else {"thread_length": series.thread_lengths.least}
    entered |= {} if "d_h" in series.numbers else {"head_diameter": 2 * series.d}
    for tip in series.tips:
        yield to_plain(Offer(series, size).choice(**entered, tip=tip))
        for washer in series.washers:
            sizes = {} if washer.diameter else {"washer_diameter": 3 * series.d, "washer_thickness": 2}
            yield to_plain(Offer(series, size).choice(**entered, **sizes, tip=tip, washer=washer.name))


@pytest.mark.parametrize("name", PRODUCTS)
def test_every_variant_gets_a_verdict_in_a_joint(name):
    """With room to spare and next to no load, it passes, unless its assessment lacks a value that shear needs."""
    head, point = {"sihga/SH": ("Beech LVL",) * 2, "sihga/Alu-TeFix": ("C24", "Aluminium")}.get(name, ("C24",) * 2)
    expected = "outside-scope" if name in ("sihga/SH", "sihga/Alu-TeFix", "sihga/TeFix") else "pass"
    for screw in (screw for series in PRODUCTS[name] for screw in variants(series)):
        joint = SPLICE | {
            "screw": screw,
            "predrilled": True,
            "head_member": {"material": head, "thickness": max(24, screw["length"] / 2), "width": 400},
            "point_member": {"material": point, "thickness": 1000, "width": 400},
            "loads": [{"name": "Light", "duration": "short", "shear": 0.1}],
        }
        assert calculate(read_connection(joint, WITH_OWN), Factors()).verdict == expected, screw
        joint["loads"][0]["tension"] = 0.1
        result = calculate(read_connection(joint, WITH_OWN), Factors(), traced=True)
        assert result.exclusions or "axial" in [check.id for check in result.checks], screw


def test_the_listing_invents_no_size_and_marks_the_expired_edition():
    for offer in LIBRARY.offers():
        entry, maker = offer_to_json(offer), offer.series.assessment.maker
        assert (entry["length"] is None) == (entry["length_range"] is not None)
        assert entry["length"] is None or maker != "tenz"
        assert ("expired 2016-03-22" in offer_to_text(offer)) == bool(entry["expired"]) == (maker == "eurotec")
