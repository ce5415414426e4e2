"""One screw with every value beside its clause, or several side by side."""

import html
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QTextBrowser

from screwdesk.engine.calculation.display import number_text, with_unit
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import allows
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.parts.screws import ENTERED, QUANTITIES, Fact, Screw
from screwdesk.gui.widgets import colours, digits, with_subscripts
from screwdesk.language import _, source_text

Entries = dict[str, tuple[str, str]]  # by title: the value and its clause


def entries(screw: Screw, sized: bool = True) -> Entries:
    """Without its lengths, unless `sized`."""
    assessment, rules = screw.assessment, screw.assessment.rules
    values = {
        key: (screw.numbers[key], screw.facts[key].source) for key in screw.numbers if sized or "length" not in key
    }
    if "m_y_rule" in screw.words:
        sheet = Sheet(Factors.model_construct(), traced=False)
        with sheet.part():
            values["m_y"] = (yield_moment(Fastener(sheet, screw, False)), screw.facts["m_y_rule"].source)
    found: Entries = {_("Assessment"): (assessment.edition, ""), _("Variant"): (screw.variant, "")}
    for key, label in QUANTITIES.items():
        if key in values:
            found[f"{_(label.title)} {label.symbol}"] = (
                with_unit(number_text(values[key][0], 5), label.unit),
                values[key][1],
            )
    for key, title in (("drive", _("Drive")), ("coating", _("Coating"))):
        if key in screw.words:
            found[title] = (_(screw.words[key]), screw.facts[key].source)
    if "d_i" in screw.numbers:
        found[_("Largest pre-drilling")] = (
            _("{size:g} mm", size=screw.numbers["d_i"]),
            assessment.cite(rules.predrilling.source),
        )
    classes = "1, 2" if screw.steel == "carbon" else "1, 2, 3"
    found[_("Service classes")] = (classes, assessment.cite(rules.service_classes.source))
    found[_("Uses")] = (", ".join(_(use).replace("-", " ") for use in rules.uses if allows(screw, use)), "")
    return {
        title: (value, source_text(source.replace(f"{assessment.number} ", "")))
        for title, (value, source) in found.items()
    }


def _cautions(screw: Screw, sized: bool) -> list[str]:
    """A size that only stands in for the series was not entered by the user."""
    facts = {key: Fact("") if fact.source == ENTERED else fact for key, fact in screw.facts.items()}
    return (screw if sized else replace(screw, facts=facts)).cautions


def _cells(value: str, source: str, several: bool) -> str:
    """A number has its clause in a column of its own, where there is room for one."""
    bracketed = f"[{source}]" if source else ""
    clause = f'<span style="color: {colours().faint}">{{}}</span>'.format
    if not several and source and len(value) < 16:
        return f"<td>{html.escape(value)}</td><td>{clause(html.escape(source))}</td>"
    return f"<td colspan={1 if several else 2}>{html.escape(value)} {clause(html.escape(bracketed))}</td>"


class ValueTable(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Values"))

    def show_screws(self, screws: Sequence[Screw], sized: bool = True) -> None:
        several = len(screws) > 1
        columns = [entries(screw, sized) for screw in screws]
        lines = []
        if several:
            names = (f"<th align=left>{n} {html.escape(screw.name)}</th>" for n, screw in enumerate(screws, 1))
            lines.append(f"<tr><td></td>{''.join(names)}</tr>")
        for title in sorted(
            {title: None for each in columns for title in each}, key=lambda t: t in (_("Service classes"), _("Uses"))
        ):
            cells = "".join(_cells(*each.get(title, ("–", "")), several) for each in columns)
            lines.append(
                f"<tr><td width={digits(self, 30 if several else 27)}>{with_subscripts(title)}</td>{cells}</tr>"
            )
        cautions = dict.fromkeys(
            _("Caution: {caution}", caution=each) for screw in screws for each in _cautions(screw, sized)
        )
        notice = "".join(f'<p style="color: {colours().failure}">{html.escape(each)}</p>' for each in cautions)
        self.setHtml(f'{notice}<table width="100%" cellspacing=0 cellpadding=2>{"".join(lines)}</table>')
