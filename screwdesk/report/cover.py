"""The report's first page."""

from collections.abc import Iterator, Sequence

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether, Spacer

from screwdesk import __version__
from screwdesk.engine.connections import connection_type
from screwdesk.engine.display import MARKS, VERDICTS, utilisation_text
from screwdesk.engine.ec5.factors import Factors
from screwdesk.engine.results import Result
from screwdesk.engine.schema import describe
from screwdesk.project.model import Project
from screwdesk.report.elements import Bookmark, Cell, banner, heading, own, table, text
from screwdesk.report.inputs import rows_table


def cover(project: Project, results: Sequence[Result], fingerprint: str) -> Iterator[Flowable]:
    details = project.header.project
    yield Bookmark("summary", "Summary")
    yield text("Calculation of screwed timber connections", "aside")
    yield text(project.name, "title")
    facts = {
        "Number": details.number,
        "Client": details.client,
        "Site": details.site,
        "Revision": details.revision,
        "Fingerprint": fingerprint,
        "Basis": "EN 1995-1-1:2004+A1:2008+A2:2014 with "
        + "; ".join(sorted({connection.screw.assessment.edition for connection in project.connections})),
        "Program": f"ScrewDesk {__version__}",
    }
    yield table([[name, value] for name, value in facts.items() if value], (1, 6), header=False)
    yield from summary(project, results)
    yield KeepTogether([Spacer(0, 4 * mm), text("Sign-off", "heading"), _sign_off()])
    yield from factors(project.factors)


def summary(project: Project, results: Sequence[Result]) -> Iterator[Flowable]:
    failing = [number for number, result in enumerate(results, 1) if result.verdict != "pass"]
    if failing:
        yield banner(f"✗ NOT PASSED: {len(failing)} of {len(results)} failing or outside scope", alarm=True)
    else:
        yield banner("✓ All connections pass" if len(results) > 1 else "✓ The connection passes", alarm=False)
    rows: list[Sequence[Cell]] = [["No.", "Connection", "Type", "Screws", "Utilisation", "Verdict"]]
    for number, (connection, result) in enumerate(zip(project.connections, results, strict=True), 1):
        kind, screw = connection_type(connection.type), connection.screw
        screws = f"{kind.count(connection)} × {screw.name}" + (" (expired edition)" if screw.assessment.expired else "")
        verdict = f"{MARKS[result.verdict]} {VERDICTS[result.verdict]}"
        utilisation = utilisation_text(result.utilisation) if result.checks else "–"
        rows.append([str(number), connection.name, kind.title, screws, utilisation, verdict])
    yield table(rows, (1, 6, 3.4, 6.6, 2.2, 2.8), right=(4,), failing=failing)


def _sign_off() -> Flowable:
    rows = [["", "Name", "Date", "Signature"], *([role, "", "", ""] for role in ("Prepared", "Checked", "Approved"))]
    return table(rows, (1.4, 4, 2, 5), row_height=13 * mm)


def factors(values: Factors) -> Iterator[Flowable]:
    yield from heading("Factors")
    rows: list[Sequence[Cell]] = [["Factor", "", "Value", ""]]
    for spec in describe(Factors):
        if spec.kind == "number":
            value = getattr(values, spec.name)
            origin = (
                "recommended value" if value == spec.default else f"SET BY THE PROJECT; recommended {spec.default:g}"
            )
            rows.append([own(spec.title), spec.help, f"{value:g}", origin])
    yield table(rows, (1.2, 5, 1, 4.5), right=(2,))
    if values.k_mod:
        yield text("The project sets these values of the modification factor:")
        yield rows_table(values.k_mod, "")
