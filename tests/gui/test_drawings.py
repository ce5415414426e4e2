import ezdxf
from PySide6.QtWidgets import QApplication

from tests.gui.driving import choose, in_dialog
from tests.support import pdf_text


def test_the_current_connection_is_exported(window, user, tmp_path):
    window.document.select(1)
    name = window.document.current_draft["name"]
    user.files += [tmp_path / "a.dxf", tmp_path / "a.pdf"]
    choose(window, "Export drawing")
    choose(window, "Export drawing")
    assert ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("TEXT")[0].dxf.text == name
    assert name in pdf_text(tmp_path / "a.pdf") and "Page 1 of 1" in pdf_text(tmp_path / "a.pdf")


def test_drawing_and_view_go_to_the_clipboard(window):
    clipboard = QApplication.clipboard()
    choose(window, "Copy drawing")
    assert b"from above" in clipboard.mimeData().data("image/svg+xml").data()
    image = clipboard.image()
    assert 0.18 < image.width() / image.dotsPerMeterX() < 0.2  # m: the width of a page
    choose(window, "Copy view")
    assert clipboard.image().deviceIndependentSize().toSize() == window.sketch.size()
    clipboard.clear()


def test_templates_start_with_the_current_connection(window, user, qtbot, tmp_path):
    def export(dialog):
        qtbot.waitUntil(dialog.export_button.isEnabled, timeout=60_000)
        assert not dialog.sign_button.isEnabled()
        dialog.export_button.click()

    user.files.append(tmp_path / "t.pdf")
    in_dialog(lambda: choose(window, "Drilling templates"), export)
    words, (first, second, *_others) = pdf_text(tmp_path / "t.pdf"), window.document.draft.connections
    assert "Drilling template 1:1" in words and first["name"] in words and second["name"] not in words


def test_an_empty_project_has_nothing_to_draw(open_window, user):
    choose(open_window(), "Export drawing")
    assert user.messages[-1].startswith("No drawing was written.")
