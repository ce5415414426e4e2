"""Gives a connection the design cases that its type reads."""

from typing import TypeVar

from screwdesk.engine.actions.alternating import ALTERNATING, with_alternation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.inputs.fields import Model

M = TypeVar("M", bound=Model)


def loaded(connection: M, sheet: Sheet) -> M:
    """The connection with `loads` as they are checked. The sheet keeps how they came about."""
    loads = getattr(connection, "loads", ())
    if not loads:
        return connection
    sheet.cases = with_alternation(loads)
    if not any(case.gains for case in sheet.cases):
        return connection
    sheet.interpret(ALTERNATING)
    return connection.model_copy(update={"loads": tuple(case.load for case in sheet.cases)})
