"""The types of connection, one package each, and the way to calculate any of them."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import get_args

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import check_use
from screwdesk.engine.eta.sizes import report_drilling
from screwdesk.engine.kits.connection import AnyType, Connection
from screwdesk.engine.parts.assessment import UseName


def _package(name: str) -> str:
    return f"{__name__}.{name.replace('-', '_')}"


TYPE_NAMES: tuple[str, ...] = tuple(name for name in get_args(get_args(UseName)[0]) if find_spec(_package(name)))


@cache
def connection_type(name: str) -> AnyType:
    """Imported when first needed, so that a project pays only for the types it has."""
    found: AnyType = import_module(_package(name)).TYPE
    return found


def calculate(connection: Connection, factors: Factors, traced: bool = False) -> Result:
    """Run all checks. A traced result also holds its working."""
    sheet = Sheet(factors, traced)
    fastener = Fastener(sheet, connection.screw, connection.predrilled)
    check_use(fastener, connection.type, connection.service_class)
    with sheet.part():
        connection_type(connection.type).calculate(connection, fastener)
        report_drilling(fastener)
    return sheet.result()
