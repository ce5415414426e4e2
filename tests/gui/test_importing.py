from PySide6.QtWidgets import QApplication, QDialogButtonBox

from screwdesk.engine.views.drawing import Arrow
from tests.gui.driving import choose, field, in_dialog, pick


def ok(dialog):
    return dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)


def loads(window):
    return [(each.name, each.duration, each.shear, each.tension) for each in window.document.outcome().connection.loads]


def test_cells_paste_from_a_spreadsheet(window):
    table = field(window, "loads")
    table.view.setCurrentIndex(table.cells.index(1, 0))
    QApplication.clipboard().setText("Wind\tInstantaneous\t4,5\t0\t1\r\nLive\tmedium\t3\t0\t0\r\n")
    table.paste()
    assert loads(window) == [("Snow", "short", 7.5, 0), ("Wind", "instantaneous", 4.5, 1), ("Live", "medium", 3, 0)]


def paste(window, text, row, column):
    table = field(window, "loads")
    table.view.setCurrentIndex(table.cells.index(row, [spec.name for spec in table.cells.specs].index(column)))
    QApplication.clipboard().setText(text)
    table.paste()


def test_a_blank_cell_keeps_its_place(window):
    paste(window, "A\tinstantaneous\t1\t0\t1\nB\tkurz\t2\t0\t1\nC\tständig\t3000 N\t0\t1\n", 0, "name")
    paste(window, "4\n\n9\n", 0, "shear")
    assert loads(window) == [("A", "instantaneous", 4, 1), ("B", "short", 0, 1), ("C", "permanent", 9, 1)]
    paste(window, "\t\t\r\n5\t\t\r\n\t\t\r\n\r\n", 0, "shear")
    assert loads(window) == [("A", "instantaneous", 0, 0), ("B", "short", 5, 0), ("C", "permanent", 0, 0)]


def test_a_pasted_first_row_with_a_bad_figure_is_no_header(window):
    paste(window, "Snow\tshort\tn/a\nDead\tpermanent\t4\n", 0, "name")
    assert [row["shear"] for row in window.document.current_draft["loads"]] == ["n/a", "4"]


def test_an_analysis_export_is_placed_once(window, user, tmp_path):
    user.files = [tmp_path / "forces.csv"] * 2
    text = "Node forces\n\nLC;Fx;Vy;Vz\n;[N];[N];[N]\nCO1;-1500;0,0;2500,5\n\nCO2;-200;1;x\n"
    user.files[0].write_text(text, encoding="utf-16")

    def place_columns(dialog):
        lines = dialog.columns.lines
        assert "Fx, Vy, Vz" in dialog.questions.text()
        pick(lines["Fx"].target, "Tension")
        pick(lines["Fx"].sign, "reversed")
        pick(lines["Vy"].target, "Shear along x")
        pick(lines["Vz"].target, "Shear along y")
        items = (item for view in dialog.sketch.canvas.sketch.drawing for item in view.items)
        arrows = {item.text: item.direction for item in items if isinstance(item, Arrow)}
        assert {"x = Vy": 0, "y = Vz": 90, "Tension = −Fx": 90}.items() <= arrows.items()
        finish(dialog)

    def finish(dialog):
        assert "“Duration”" in dialog.questions.text()  # none is made up, or remembered
        pick(dialog.columns.constants["duration"][1], "medium")
        assert "not a number" in dialog.preview.item(0, dialog.preview.columnCount() - 1).text()
        assert not ok(dialog).isEnabled()  # nor is a row dropped unasked
        dialog.leave_out.setChecked(True)
        ok(dialog).click()

    for work in (place_columns, finish):
        in_dialog(field(window, "loads").import_file, work)
        assert loads(window) == [("CO1", "medium", 2.5005, 1.5)]
        assert window.document.outcome().connection.loads[0].direction == 90
        window.document.history.undo()


def test_characteristic_values_are_not_taken_for_design_values_unasked(window):
    def look(dialog):
        assert "“V_k” suggests characteristic values" in dialog.questions.text()
        assert not ok(dialog).isEnabled()
        dialog.confirm.setChecked(True)
        ok(dialog).click()

    in_dialog(lambda: paste(window, "LC\tDuration\tV_k\nSnow\tshort\t3\n", 0, "name"), look)
    assert loads(window) == [("Snow", "short", 3, 0)]


def test_a_size_list_adds_the_sizes_that_the_assessment_covers(window, user, tmp_path):
    user.files = [tmp_path / "sizes.csv"]
    user.files[0].write_text("Item;d;L;Thread;Price\nT-1;8;140;80;0,45\nT-2;8;700;80;1\nT-3;7;140;80;1\n")

    def map_columns(dialog):
        pick(dialog.product, "tenz/WAF")
        refused = [dialog.preview.item(row, dialog.preview.columnCount() - 1).text() for row in (0, 1)]
        assert "covers 40 to 600 mm" in refused[0]
        assert "no diameter 7" in refused[1]
        ok(dialog).click()

    in_dialog(lambda: choose(window, "Import a size list"), map_columns)
    added = [each.size for each in window.document.library.offers() if each.series.name == "tenz/WAF" and each.size]
    assert [(size.length, size.threads, size.article, size.price) for size in added] == [(140, (80,), "T-1", 0.45)]


def test_a_size_list_is_filtered_and_says_what_it_replaces(window, user, tmp_path):
    user.files = [tmp_path / "sizes.csv"] * 2
    user.files[0].write_text("Item;Product;d;L;Thread\nT-1;Wafer head;8;140;80\nT-2;Wafer head A2;8;140;80\n")

    def take(words, notice):
        def work(dialog):
            pick(dialog.product, "tenz/WAF")
            assert "row 2 gives this size too" in dialog.preview.item(0, dialog.preview.columnCount() - 1).text()
            dialog.filter.setText(words)
            assert (dialog.preview.rowCount(), dialog.replaced.text()) == (1, notice)
            ok(dialog).click()

        in_dialog(lambda: choose(window, "Import a size list"), work)

    take("wafer -a2", "")
    take("A2", "This replaces the article number and price of 1 size: 8 × 140 (T-1)")
