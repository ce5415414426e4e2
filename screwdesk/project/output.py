"""Results as `screwdesk check` prints them."""

from collections.abc import Sequence

from screwdesk.engine.calculation.display import VERDICTS, in_file_units, shortfall, utilisation_text
from screwdesk.engine.calculation.results import Check, Result, Verdict
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import _, source_text
from screwdesk.project.carried.marked import origins
from screwdesk.project.cases import cases_as_json, telling
from screwdesk.project.migration import FORMAT_VERSION


def overall_verdict(results: Sequence[Result]) -> Verdict:
    verdicts = {result.verdict for result in results}
    return "fail" if "fail" in verdicts else "outside-scope" if "outside-scope" in verdicts else "pass"


def cautions(connection: Connection) -> list[str]:
    """What must be said of its screw and materials wherever its result is shown."""
    return list(dict.fromkeys([*connection.screw.cautions, *(origin.caution for origin in origins(connection))]))


def notes(connection: Connection, result: Result) -> list[str]:
    return list(dict.fromkeys([*cautions(connection), *result.conditions, *result.notes]))


def to_json(connections: Sequence[Connection], results: Sequence[Result]) -> Plain:
    return {
        "screwdesk": FORMAT_VERSION,
        "verdict": overall_verdict(results),
        "connections": [_connection(*pair) for pair in zip(connections, results, strict=True)],
    }


def _connection(connection: Connection, result: Result) -> Plain:
    return {
        "name": connection.name,
        "type": connection.type,
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "annex": result.annex,
        "second_hand": list(result.second_hand),
        "combinations": cases_as_json(result),
        "checks": [_check(check) for check in result.checks],
        "detailing": [
            {
                "id": each.limit.id,
                "member": each.member,
                "required": float(each.required),
                "provided": float(each.provided),
                "ok": each.ok,
                "source": each.source,
                "unit": each.limit.unit,
                "bound": "upper" if each.limit.upper else "lower",
                "load": each.load or None,
            }
            for each in result.detailing
        ],
        "outside_scope": [{"reason": each.reason, "source": each.source} for each in result.exclusions],
        "unreinforced": [_check(check) for check in result.comparisons],
        "values": [{**each._asdict(), "value": float(each.value)} for each in result.figures],
        "notes": [
            *(
                _("Outside scope: {reason} ({source}).", reason=each.reason, source=each.source)
                for each in result.exclusions
            ),
            *notes(connection, result),
        ],
        "carried": [
            {"name": origin.name, "differences": [each._asdict() for each in origin.differences]}
            for origin in origins(connection)
        ],
        "interpretations": [each.title for each in result.interpretations],
    }


def _check(check: Check) -> Plain:
    scale, unit = in_file_units(check.unit)
    return {
        "id": check.id,
        "load": check.load,
        "action": None if check.action is None else float(check.action) / scale,
        "resistance": None if check.resistance is None else float(check.resistance) / scale,
        "unit": unit or None,
        "utilisation": float(check.utilisation),
        "source": check.source,
        "governs": check.remark or None,
    }


def to_text(connection: Connection, result: Result) -> str:
    lines = [f"{_(VERDICTS[result.verdict]).upper():13} {utilisation_text(result.utilisation):>5}  {connection.name}"]
    lines += [
        "  " + _("outside scope: {reason} ({source})", reason=each.reason, source=source_text(each.source))
        for each in result.exclusions
    ]
    for check in telling(result, result.checks):
        remark = f", {check.remark}" if check.remark else ""
        mark = "" if check.ok else "  " + _("FAILS")
        lines.append(f"  {utilisation_text(check.utilisation):>5}  {_(check.title)}, {check.load}{remark}{mark}")
    lines += [
        "  " + _("FAILS  {shortfall} ({source})", shortfall=shortfall(each), source=source_text(each.source))
        for each in result.detailing
        if not each.ok
    ]
    lines += ["  " + _("note: {note}", note=note) for note in notes(connection, result)]
    return "\n".join(lines)
