from PySide6.QtWidgets import QApplication, QDialogButtonBox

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


def test_an_analysis_export_is_mapped_in_the_preview(window, user, tmp_path):
    user.files = [tmp_path / "forces.csv"]
    user.files[0].write_text("Node forces\n\nLC;Fx;Vz\n;[N];[N]\nCO1;-1500;2500,5\n\nCO2;-200;x\n", encoding="utf-16")

    def map_columns(dialog):
        assert not ok(dialog).isEnabled()  # no duration is made up
        pick(dialog.mappers["duration"].column, "all: medium")
        pick(dialog.mappers["tension"].column, "Fx")
        pick(dialog.mappers["tension"].sign, "reversed")
        assert "not a number" in dialog.preview.item(0, 0).text()
        assert not ok(dialog).isEnabled()  # nor is a row dropped unasked
        dialog.leave_out.setChecked(True)
        ok(dialog).click()

    in_dialog(field(window, "loads").import_file, map_columns)
    assert loads(window) == [("CO1", "medium", 2.5005, 1.5)]


def test_a_size_list_adds_the_sizes_that_the_assessment_covers(window, user, tmp_path):
    user.files = [tmp_path / "sizes.csv"]
    user.files[0].write_text("Item;d;L;Thread;Price\nT-1;8;140;80;0,45\nT-2;8;700;80;1\nT-3;7;140;80;1\n")

    def map_columns(dialog):
        pick(dialog.product, "tenz/WAF")
        refused = [dialog.preview.item(row, 0).text() for row in (0, 1)]
        assert "covers 40 to 600 mm" in refused[0]
        assert "no diameter 7" in refused[1]
        ok(dialog).click()

    in_dialog(lambda: choose(window, "Import a size list"), map_columns)
    added = [each.size for each in window.document.library.offers() if each.series.name == "tenz/WAF" and each.size]
    assert [(size.length, size.threads, size.article, size.price) for size in added] == [(140, (80,), "T-1", 0.45)]
