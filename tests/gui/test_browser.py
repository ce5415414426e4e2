import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from screwdesk.gui.browser.dialog import Browser
from tests.gui.driving import choose, field, in_dialog, pick, type_into


@pytest.fixture
def browser(window):
    choose(window, "Browse")
    browser = window.findChild(Browser)
    yield browser
    browser.close()


def search(browser, text):
    type_into(browser.filters.text, text)
    QApplication.processEvents()
    return browser.model.offers


def test_search_by_size_and_by_name(browser):
    found = search(browser, "8x200")
    assert {offer.series.assessment.maker for offer in found} == {"simpson", "tenz", "eurotec", "sihga"}
    assert {(offer.series.d, offer.size.length) for offer in found if offer.size} == {(8, 200)}
    assert {(offer.series.product.name, offer.series.d) for offer in search(browser, "konstrux 10")} == {
        ("KonstruX", 10)
    }
    assert search(browser, "no such screw") == []


def test_filters_narrow_the_list(browser):
    pick(browser.filters.boxes["maker"], "Simpson Strong-Tie")
    pick(browser.filters.boxes["service_class"], "class 3")
    assert {offer.series.product.name for offer in browser.model.offers} == {"TTSFS"}
    type_into(browser.filters.shortest, "100")
    type_into(browser.filters.longest, "120")
    assert [(offer.series.d, offer.size.length) for offer in browser.model.offers] == [
        (5, 100),
        (5, 120),
        (6, 100),
        (6, 120),
    ]


def test_numbers_sort_as_numbers(browser):
    search(browser, "sdcf 10")
    browser.table.sortByColumn(
        [column.title for column in browser.model.columns].index("Length"), Qt.SortOrder.DescendingOrder
    )
    assert browser.model.offers[0].size.length == 1000


def test_values_stand_beside_their_clause_and_an_expired_edition_is_said(browser):
    search(browser, "sww 8x140")
    assert "12.6 N/mm²\nTable C.2.3" in browser.values.toPlainText()
    search(browser, "konstrux")
    assert "expired on 2016-03-22" in browser.values.toPlainText()


def test_up_to_four_screws_compare_with_a_plot(browser):
    for text in ("swc 6x100", "swc 8x200", "sdcf 8x200", "konstrux 8x195", "s+ 8x195"):
        search(browser, text)
        browser.compare.click()
    assert [screw.product for screw in browser.comparison.screws] == ["SWC", "SDCF", "KonstruX", "S+"]
    (chart,) = browser.comparison.plot.canvas.sketch.drawing
    assert chart.curves[0].points[-1] == (90, pytest.approx(12.6 * 8 * 80 / 1000))
    assert chart.curves[2].points[0][0] == 30  # the least angle of ETA-11/0024
    pick(browser.comparison.against, "Withdrawal against penetration")
    (chart,) = browser.comparison.plot.canvas.sketch.drawing
    assert chart.curves[0].points[0] == (32, pytest.approx(12.6 * 8 * 32 / 1000))


def test_the_picker_shows_utilisations_and_its_choice_is_one_step(window):
    def pick_screw(picker):
        assert picker.table.currentIndex().siblingAtColumn(0).data() == "✓ 0.66"
        search(picker, "swc 8x160")
        picker.use.click()

    in_dialog(field(window, "screw").button.click, pick_screw)
    assert window.document.outcome().connection.screw.name == "Simpson Strong-Tie SWC 8 × 160"
    choose(window, "Undo")
    assert not window.document.modified


def test_a_product_with_only_a_range_takes_the_users_size(window):
    def pick_screw(picker):
        search(picker, "tenz waf 8")
        type_into(picker.sizes["thread_length"].entry, "200")
        assert "covers 32 to 150 mm" in picker.sizes["thread_length"].message.text()
        assert picker.screw is None
        type_into(picker.sizes["thread_length"].entry, "80")
        assert picker.table.currentIndex().siblingAtColumn(0).data().startswith("✓")
        picker.use.click()

    in_dialog(lambda: choose(window, "Choose screw"), pick_screw)
    assert field(window, "screw.thread_length").entry.text() == "80"
    assert "confirm this size with the supplier" in window.checks.verdict.text()


def test_a_typed_size_is_offered_for_products_that_have_only_a_range(window, qtbot):
    def work(picker):
        type_into(picker.filters.text, "tenz 8x200")
        assert {picker.model.index(row, 4).data() for row in range(picker.model.rowCount())} == {"200"}
        qtbot.waitUntil(lambda: picker.sizes["length"].entry.text() == "200")
        picker.use.click()
        thread = picker.sizes["thread_length"].entry
        assert picker.focusWidget() is thread
        type_into(thread, "80")
        picker.use.click()

    in_dialog(lambda: choose(window, "Choose screw"), work)
    screw = window.document.outcome().connection.screw
    assert (screw.assessment.maker, screw.d, screw.length) == ("tenz", 8, 200)
