"""Whether a table holds design values or characteristic ones, as far as it says."""

from screwdesk.engine.inputs.fields import Model
from screwdesk.files.importing.header import Table
from screwdesk.files.importing.reading import Question
from screwdesk.files.importing.words import Basis, basis_in_text, basis_in_title, folded
from screwdesk.language import _


def basis_of(row_model: type[Model]) -> Basis:
    """Only a load that is combined already belongs to a design situation."""
    return "design" if "accidental" in row_model.model_fields else "characteristic"


def stated_bases(table: Table) -> dict[Basis, str]:
    """Each with the first words that show it."""
    found: dict[Basis, str] = {}
    titles = [column.title for column in table.columns]
    for title in titles:
        for basis in basis_in_title(title):
            found.setdefault(basis, title)
        if folded(title) in ("kind", "einwirkungsart"):  # only an action that is not yet combined has one
            found.setdefault("characteristic", title)
        if folded(title) in ("combination", "loadcombination", "co", "lk", "kombination", "lastkombination"):
            found.setdefault("design", title)
    for text in (*table.captions, *dict.fromkeys(cell for row in table.rows for cell in row.cells)):
        for basis in basis_in_text(text):
            found.setdefault(basis, text[:60])
    return found


def doubt_about(table: Table, basis: Basis) -> list[Question]:
    """A question, if the table is to be taken so and says otherwise."""
    stated = stated_bases(table)
    if basis == "design" and (words := stated.get("characteristic")):
        return [
            Question("basis", _("“{words}” suggests characteristic values, but design values are due.", words=words))
        ]
    if basis == "characteristic" and (words := stated.get("design")):
        return [Question("basis", _("“{words}” suggests design values, but characteristic ones are due.", words=words))]
    return []
