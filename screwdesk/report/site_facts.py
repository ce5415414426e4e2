"""What the site must be told of a connection in words, on a sheet, a template or a DXF alike."""

from screwdesk.engine.calculation.display import VERDICTS, number_text, with_unit
from screwdesk.engine.connections import connection_type
from screwdesk.language import _
from screwdesk.project.output import cautions
from screwdesk.project.schedule import quantity_in_words
from screwdesk.report.document import margins_of
from screwdesk.report.schedule import ordering_name
from screwdesk.report.subject import Entry, Subject
from screwdesk.sketch.setting_out.drawing import named_solids
from screwdesk.sketch.setting_out.model import length_text


def facts(entry: Entry) -> dict[str, str]:
    connection, screw = entry.connection, entry.connection.screw
    kind, thread = connection_type(connection.type), number_text(screw.numbers["thread_length"])
    bored = [each for each in named_solids(connection).members if each.bore]
    holes = [_("{member}: Ø {size} mm", size=length_text(each.bore or 0), member=each.role) for each in bored]
    found = {
        _("Screw"): ordering_name(screw),
        _("Variant"): screw.variant,
        _("Thread length"): with_unit(thread, "mm"),
        _("Count"): kind.count_text(connection),
        _("Quantity"): quantity_in_words(connection),
        _("Angle"): kind.angles(connection),
        _("Pre-drilling"): _predrilling(entry),
        _("Holes"): "; ".join(holes),
        _("Drive"): screw.words.get("drive") or _("The assessment names none"),
        _("Remarks"): connection.remarks,
    }
    return {title: words for title, words in found.items() if words}


def _predrilling(entry: Entry) -> str:
    if not entry.connection.predrilled:
        return _("None in timber")
    largest = next((each.value for each in entry.result.figures if each.id == "predrilling"), None)
    return _("REQUIRED, with a drill of at most {size} mm", size=number_text(largest)) if largest else _("REQUIRED")


def alarm(entry: Entry) -> str:
    """Empty for a connection that passes."""
    if entry.result.verdict == "pass":
        return ""
    return _("NOT PASSED ({verdict}): DO NOT BUILD AS SHOWN", verdict=_(VERDICTS[entry.result.verdict]))


def draft_note() -> str:
    return _("until the calculation is approved")


def legend() -> str:
    return _(
        "Dimensions in mm, to where each screw's axis enters the face. The chains below and to the left mark the "
        "screws; the others place the further members. Dashed: a hidden edge. Dash-dotted: the member runs on."
    )


def in_lines(subject: Subject, entry: Entry) -> list[str]:
    """For a drawing that has no tables and no margins."""
    margins, connection = margins_of(subject, draft_note()), entry.connection
    members = named_solids(connection).members
    return [
        " · ".join(filter(None, (margins.title, margins.reference, margins.footer))),
        *([_("DRAFT {until}", until=margins.draft)] if margins.draft else []),
        *(f"{title}: {words}" for title, words in facts(entry).items()),
        "; ".join(f"{each.role}: {each.material.name}" for each in members if each.material.name not in each.role),
        *cautions(connection),
        *(_("Condition: {condition}", condition=each) for each in entry.result.conditions),
        *map(_, connection.screw.assessment.rules.installation),
        legend(),
    ]
