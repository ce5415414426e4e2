import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog

from screwdesk.gui.reporting.naming import report_stem
from screwdesk.gui.results.working import WorkingView
from screwdesk.report.document import make_report
from tests.certificates import PASSPHRASE, person
from tests.gui.driving import choose, field, in_dialog, pick, type_into
from tests.projects import FAILING, JOINT, SECOND, install_own_catalogue, reopened, replaced, run, saved
from tests.support import ROOT, pdf_text, project_of


@pytest.fixture
def open_text(open_window, tmp_path):
    def open_text(text):
        (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
        return open_window(tmp_path / "p.yaml")

    return open_text


@pytest.fixture
def window(open_text):
    return open_text(saved(project_of(JOINT, SECOND)))


def use(window, entry, work):
    in_dialog(lambda: choose(window, entry), work)


def approve(dialog):
    for stage, line in dialog.lines.items():
        type_into(line.name, f"Test {stage}")
    dialog.accept()


def test_sign_off_change_and_next_revision(window, qtbot, user, tmp_path):
    notices = window.menus.report.notices
    use(window, "Sign-off", approve)
    qtbot.waitUntil(lambda: notices.status.text() == "Approved")
    choose(window, "Save")
    user.files.append(tmp_path / "r.pdf")
    choose(window, "Export PDF")
    assert "DRAFT" not in pdf_text(tmp_path / "r.pdf") and "Test approved" in pdf_text(tmp_path / "r.pdf")

    type_into(field(window, "pattern.a1").entry, "110")
    assert notices.status.text() != "Approved"
    qtbot.waitUntil(lambda: "void: “Collar” changed" in notices.void.label.text())
    assert notices.void.isVisible()
    window.document.history.setIndex(1)
    qtbot.waitUntil(lambda: notices.status.text() == "Approved" and not notices.void.isVisible())

    type_into(field(window, "pattern.a1").entry, "110")
    use(window, "Sign-off", lambda dialog: (assert_unsigned(dialog), dialog.reject()))
    in_dialog(notices.void.button.click, lambda dialog: (type_into(dialog.description, "Wider"), dialog.accept()))
    qtbot.waitUntil(lambda: notices.status.text() == "Revision B: draft" and not notices.void.isVisible())
    use(window, "Sign-off", lambda dialog: (dialog.revisions.item(0, 2).setText("First"), approve(dialog)))
    choose(window, "Save")
    header = reopened((tmp_path / "p.yaml").read_text(encoding="utf-8")).header
    assert [(row.revision, row.description) for row in header.revisions] == [("A", "First"), ("B", "Wider")]
    qtbot.waitUntil(lambda: notices.status.text() == "Revision B: approved")


def assert_unsigned(dialog):
    assert "void" in dialog.message.text() and not any(line.name.text() for line in dialog.lines.values())


def test_a_change_in_a_text_editor_is_named_on_opening(window, open_text, qtbot, tmp_path):
    use(window, "Sign-off", approve)
    choose(window, "Save")
    other = open_text(replaced((tmp_path / "p.yaml").read_text(encoding="utf-8"), "shear: 5", "shear: 6"))
    qtbot.waitUntil(lambda: "“Tie” changed" in other.menus.report.notices.void.label.text())


def test_a_failing_project_offers_no_approval(open_text):
    def look(dialog):
        assert [line.name.isEnabled() for line in dialog.lines.values()] == [True, True, False]
        assert "cannot be approved" in dialog.message.text()
        dialog.reject()

    use(open_text(saved(project_of(FAILING))), "Sign-off", look)


def test_make_a_certificate_sign_add_a_signature_and_verify(window, user, tmp_path, user_folder, capsys):
    report, checker = tmp_path / "r.pdf", person(tmp_path, "Test checker")

    def make(dialog):
        for entry, text in ((dialog.name, "Test preparer"), (dialog.passphrase, PASSPHRASE), (dialog.again, "other")):
            type_into(entry, text)
        dialog.accept()
        assert "differ" in user.messages[-1]
        type_into(dialog.again, PASSPHRASE)
        dialog.accept()

    def sign(dialog):
        type_into(dialog.passphrase, "wrong")
        dialog.accept()
        assert "passphrase is wrong" in user.messages[-1] and not report.exists()
        type_into(dialog.passphrase, PASSPHRASE)
        dialog.accept()

    def add(dialog):
        assert (dialog.role.currentText(), dialog.role.count()) == ("Checker", 2)
        type_into(dialog.key, str(checker.p12))
        type_into(dialog.passphrase, PASSPHRASE)
        dialog.accept()

    def verify(dialog):
        assert "NOT VERIFIED" in dialog.conclusion.text()
        dialog.trust()
        assert "Test checker is not trusted" in dialog.conclusion.text()
        dialog.trust()
        assert dialog.conclusion.text().startswith("✓ VERIFIED")
        assert "Test preparer signed as preparer" in dialog.details.toPlainText()
        dialog.reject()

    user.files += [tmp_path / "me.p12", report, report, report, report, tmp_path / "me.pem", checker.pem]
    for entry, work in (("Make a cert", make), ("Sign digitally", sign), ("Add my sign", add), ("Verify", verify)):
        use(window, entry, work)
    assert run(capsys, "verify", report, "--trust", tmp_path / "me.pem", "--trust", checker.pem).status == 0
    assert not any(b"passphrase" in path.read_bytes() for path in user_folder.rglob("*") if path.is_file())
    user.files.append(tmp_path / "p.yaml")
    choose(window, "Verify")
    assert "is no ScrewDesk report" in user.messages[-1]


def test_opening_a_report_gives_its_project_back_and_never_saves_over_it(open_window, user, tmp_path):
    project = project_of(JOINT, FAILING, project={"name": "Barn"})
    (tmp_path / "r.pdf").write_bytes(pdf := make_report(project).pdf)
    window = open_window(tmp_path / "r.pdf")
    assert window.document.project() == project
    user.files.append(tmp_path / "back.yaml")
    choose(window, "Save")
    assert (tmp_path / "back.yaml").read_text(encoding="utf-8") == saved(project)
    assert (tmp_path / "r.pdf").read_bytes() == pdf


def test_choose_preview_print_and_export(window, qtbot, user, tmp_path, monkeypatch):
    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(2, 2)
        return 1

    def work(dialog):
        pick(dialog.kind, "Report, short working")
        dialog.connections.item(0).setCheckState(Qt.CheckState.Unchecked)
        assert not dialog.print_button.isEnabled()
        qtbot.waitUntil(dialog.print_button.isEnabled, timeout=60_000)
        assert dialog.pages.document().pageCount() >= 2
        dialog.print_button.click()
        dialog.export_button.click()

    monkeypatch.setattr(QPrintDialog, "exec", to_file)
    user.files.append(tmp_path / "r.pdf")
    use(window, "Preview and print", work)
    assert [mark.title for mark in PdfReader(tmp_path / "r.pdf").outline] == ["Summary", "2  Tie"]
    assert "Working in short" in pdf_text(tmp_path / "r.pdf")
    (page,) = PdfReader(tmp_path / "printed.pdf").pages
    assert round(page.mediabox.width) == 595 and page.images[0].image.width > 3000


def test_office_site_sheets_and_schedule(window, qtbot, user, tmp_path):
    def office(dialog):
        type_into(dialog.name, "Test office")
        dialog.choose_logo()
        dialog.accept()

    def sheets(dialog):
        qtbot.waitUntil(dialog.export_button.isEnabled, timeout=60_000)
        assert not dialog.sign_button.isEnabled()
        dialog.export_button.click()

    def schedule(dialog):
        dialog.spares.setValue(10)
        assert [dialog.table.item(0, column).text() for column in (3, 4, 5)] == ["8", "1", "9"]
        dialog.accept()

    Image.new("RGB", (60, 20)).save(tmp_path / "logo.png")
    user.files += [tmp_path / "logo.png", tmp_path / "site.pdf", tmp_path / "screws.xlsx"]
    use(window, "Office", office)
    use(window, "Site sheets", sheets)
    pages = PdfReader(tmp_path / "site.pdf").pages
    assert [("Test office" in page.extract_text(), len(page.images)) for page in pages] == [(True, 1)] * 2
    use(window, "Screw schedule", schedule)
    row = dict(zip(*openpyxl.load_workbook(tmp_path / "screws.xlsx").active.values, strict=True))
    assert (row["Product"], row["Count"], row["To order"], row["Connections"]) == ("SWW", 8, 9, "Collar; Tie")


@pytest.mark.parametrize(("choice", "rho_k"), [("keep", 300), ("take", 350), (None, 300)])
def test_differing_values_are_shown_and_the_user_chooses(choice, rho_k, open_window, user, tmp_path):
    def work(dialog):
        assert [dialog.table.item(0, column).text() for column in range(4)] == ["C24", "rho_k", "300", "350"]
        (getattr(dialog, choice).click if choice else dialog.reject)()

    file, window = tmp_path / "p.yaml", open_window()
    file.write_text(replaced(saved(project_of(JOINT)), "rho_k: 350", "rho_k: 300"), encoding="utf-8")
    user.files.append(file)
    choose(window, "Open")
    notice = window.menus.report.notices.carried
    assert "C24: the less favourable result stands" in notice.label.text()
    in_dialog(notice.button.click, work)
    connection = window.document.outcome().connection
    assert connection.head_member.material.rho_k == rho_k
    assert notice.isVisible() == (choice != "take")
    choose(window, "Save")
    text = file.read_text(encoding="utf-8")
    assert f"rho_k: {rho_k}" in text and ("keep: true" in text) == (choice == "keep")


def test_a_project_computes_without_its_catalogue_until_another_arrives(open_text, user_folder):
    text = saved(project_of(JOINT)).replace("simpson", "own")
    window = open_text(text)
    document, notice = window.document, window.menus.report.notices.carried
    carried = document.outcome().result.utilisation
    assert notice.isVisible() and "Not installed here" in notice.label.text()
    install_own_catalogue(user_folder, "largest_diameter: 32", "largest_diameter: 15")
    choose(window, "Reload my catalogues")
    assert document.outcome().result.utilisation > carried and "differ" in notice.label.text()
    in_dialog(notice.button.click, lambda dialog: dialog.take.click())
    assert document.outcome().connection.screw.from_user_catalogue and not notice.isVisible()
    choose(window, "Undo")
    assert "differ" in notice.label.text()


def test_printing_all_to_a_file_writes_the_report_itself(window, qtbot, tmp_path, monkeypatch):
    def work(dialog):
        qtbot.waitUntil(dialog.print_button.isEnabled, timeout=60_000)
        dialog.print_button.click()
        assert (tmp_path / "printed.pdf").read_bytes() == dialog.pdf
        dialog.reject()

    monkeypatch.setattr(
        QPrintDialog, "exec", lambda it: it.printer().setOutputFileName(str(tmp_path / "printed.pdf")) or 1
    )
    use(window, "Preview and print", work)


def test_a_new_revision_is_offered_a_file_name_of_its_own(window):
    before = report_stem(window.document.project())
    use(window, "Next revision", lambda dialog: dialog.accept())
    assert report_stem(window.document.project()) == f"{before} rev B"


def test_an_export_keeps_the_signed_report_that_it_replaces(window, user, tmp_path):
    signed = (ROOT / "tests/signing/samples/version-1.pdf").read_bytes()
    (target := tmp_path / "r.pdf").write_bytes(signed)
    user.files.append(target)
    choose(window, "Export PDF")
    (kept,) = tmp_path.glob("r.replaced-*.pdf")
    assert kept.read_bytes() == signed != target.read_bytes()
    assert kept.name in user.messages[-1]


def test_the_window_names_a_field_that_cannot_be_printed(font_folder, open_text, user, tmp_path):
    window = open_text(replaced(saved(project_of(JOINT, project={"client": "屋"})), "name: Snow", "name: 雪 الثلج"))
    assert any(row.width for row in WorkingView(window.document).rows())
    user.files.append(tmp_path / "r.pdf")
    choose(window, "Export PDF")
    (message,) = user.messages
    assert "client: no font on this computer has 屋" in message
    assert "“Collar”, Design load cases, row 1, name: no font on this computer has 雪" in message
    assert (tmp_path / "r.pdf").exists()
