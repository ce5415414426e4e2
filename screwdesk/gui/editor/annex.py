"""The choice of the national annex, and the factors with the annex's values beside the project's own."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLabel, QWidget

from screwdesk.catalogue.annexes import installed_annex, installed_annexes, own_annexes
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.national import RECOMMENDED_CODE, USUAL_CLASS, National
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.gui import dialogs
from screwdesk.gui.document import EMPTY
from screwdesk.gui.widgets import Choices, colours, with_subscripts
from screwdesk.language import _, source_text
from screwdesk.project.annex import CARRIED_ANNEX
from screwdesk.project.editing import with_value
from screwdesk.project.model import Draft
from screwdesk.project.national_values import (
    annex_title,
    listed_factors,
    listed_kinds,
    marked,
    missing_values,
    plays_a_part,
    value_text,
)

_REMEMBERED = "annex"


def remember_annex(code: str) -> None:
    dialogs.settings().setValue(_REMEMBERED, code)


def new_project() -> Draft:
    """Under the annex last chosen. One that has left this machine is forgotten."""
    code = str(dialogs.settings().value(_REMEMBERED, RECOMMENDED_CODE))
    return EMPTY.with_header(annex=code) if code != RECOMMENDED_CODE and installed_annex(code) else EMPTY


class AnnexChoice(QWidget):
    edited = Signal(object)  # the whole new header

    def __init__(self) -> None:
        super().__init__()
        self.header: Plain = {}
        self._carried: Plain = {}  # what chooses an annex that only the project has
        self.annex = Choices((f"{each.code}, {_(each.name)}", each.code) for each in installed_annexes())
        self.consequence_class = Choices((f"CC{number}", number) for number in (1, 2, 3))
        self.remarks = QLabel(wordWrap=True)
        self.annex.activated.connect(self._choose_annex)
        self.consequence_class.activated.connect(self._choose_class)
        self._rows = rows = QFormLayout(self)
        rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        rows.addRow(_("National anne&x"), self.annex)
        rows.addRow(_("&Consequence class"), self.consequence_class)
        rows.addRow(self.remarks)

    def _choose_annex(self) -> None:
        """The installed values take the place of any that were carried."""
        code, header = self.annex.currentData(), self.header
        if installed := installed_annex(code):
            header = with_value(header, (CARRIED_ANNEX,), None)
            header = header if installed.has_classes else with_value(header, ("consequence_class",), None)
            self.edited.emit(with_value(header, ("annex",), None if code == RECOMMENDED_CODE else code))
        else:
            self.edited.emit({**with_value(header, ("consequence_class",), None), **self._carried})

    def _choose_class(self) -> None:
        number = self.consequence_class.currentData()
        self.edited.emit(with_value(self.header, ("consequence_class",), None if number == USUAL_CLASS else number))

    def load(self, header: Plain, factors: Factors) -> None:
        self.header, annex = header, factors.annex
        if self.annex.findData(annex.code) < 0:
            self.annex.addItem(f"{annex.code}, {_(annex.name)}", annex.code)
            self._carried = {key: header[key] for key in ("annex", "consequence_class", CARRIED_ANNEX) if key in header}
        self.annex.setCurrentIndex(self.annex.findData(annex.code))
        self.consequence_class.setCurrentIndex((annex.consequence_class or USUAL_CLASS) - 1)
        self._rows.setRowVisible(self.consequence_class, annex.consequence_class is not None)
        lines = [annex.caution] if annex.caution else []
        if any(each.second_hand for each in (*annex.values.values(), *annex.crack_rules)):
            lines.append(
                _(
                    "Some of its values are second-hand, and marked * on the other tabs. "
                    "The report asks the signer to confirm those used."
                )
            )
        if missing := missing_values(factors):
            lines.append(
                _(
                    "It has no value for {values}. If a check needs one, enter it under Factors, "
                    "or a duration in the table of actions.",
                    values="; ".join(missing),
                )
            )
        lines += [_("A file of yours did not load: {problem}", problem=each) for each in own_annexes()[1]]
        self.remarks.setText("<br>".join(map(with_subscripts, lines)))


def _bare(factors: Factors) -> Factors:
    return Factors.model_construct(annex=factors.annex)


def annex_defaults(factors: Factors) -> dict[str, str]:
    """What each field of `Factors` stands for while it is empty."""
    bare, texts = _bare(factors), {}
    for name in (spec.name for spec in describe(Factors) if spec.kind == "number"):
        found = bare.value(name)
        if name == "k_cr" and bare.annex.crack_rules:
            texts[name] = _("by rule")
        else:
            texts[name] = marked(value_text(found), found) if found or plays_a_part(factors, name) else "–"
    return texts


def annex_table(factors: Factors) -> str:
    """The annex's own values with their sources, as rich text."""
    bare = _bare(factors)
    rows = [
        (
            with_subscripts(symbol),
            with_subscripts(meaning),
            _cell(text, origin),
            html.escape(source_text(origin.source) if origin else ""),
        )
        for symbol, meaning, text, origin in listed_factors(bare)
    ]
    kinds = [(_(kind), *(_cell(value_text(each), each) for each in values)) for kind, values in listed_kinds(bare)]
    legend = html.escape(_("* Second-hand: it rests on one source that is not the annex's own text."))
    return (
        f"<p><b>{html.escape(annex_title(factors))}</b></p><p>{legend}</p>"
        + _table([_("Factor"), "", _("Value"), _("Source")], rows)
        + _table([_("Action"), "ψ₀", "ψ₁", "ψ₂", _("Duration")], kinds)
    )


def _cell(text: str, origin: National | None) -> str:
    return (
        with_subscripts(marked(text, origin))
        if origin
        else f'<b style="color: {colours().failure}">{html.escape(text)}</b>'
    )


def _table(titles: list[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [[f"<b>{html.escape(title)}</b>" for title in titles], *rows]
    cells = ("".join(f'<td style="padding-right: 12px">{cell}</td>' for cell in line) for line in lines)
    return f"<p><table><tr>{'</tr><tr>'.join(cells)}</tr></table></p>"
