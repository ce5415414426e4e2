"""The types of connection, one package each, and the way to calculate any of them."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules

from screwdesk.engine.actions.annex import report_annex
from screwdesk.engine.actions.loading import loaded
from screwdesk.engine.calculation.disputes import both_ways
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import check_use
from screwdesk.engine.eta.sizes import report_drilling
from screwdesk.engine.kits.connection import AnyType, Connection, Job
from screwdesk.engine.kits.search.space import Bounds, Space
from screwdesk.engine.solids.fitting import require_fit

TYPE_NAMES = tuple(sorted(each.name.replace("_", "-") for each in iter_modules(__path__) if each.ispkg))


def _package(name: str) -> str:
    return f"{__name__}.{name.replace('-', '_')}"


@cache
def connection_type(name: str) -> AnyType:
    """Imported when first needed, so that a project pays only for the types it has."""
    found: AnyType = import_module(_package(name)).TYPE
    return found


def types_by_job() -> dict[Job, list[str]]:
    """The names of all types, in the order in which they are offered. It imports them all."""
    names = sorted(TYPE_NAMES, key=lambda name: connection_type(name).order)
    return {job: [name for name in names if connection_type(name).job is job] for job in Job}


def general_type() -> str:
    """The type for what has no type of its own: two members, screwed at right angles."""
    return types_by_job()[Job.GENERAL][0]


def search_space(connection: Connection, bounds: Bounds | None = None) -> Space:
    """The `SPACE` of its type's `search.py`. Without that module, the plain space, which prunes nothing."""
    module = f"{_package(connection.type)}.search"
    kind: type[Space] = import_module(module).SPACE if find_spec(module) else Space
    return kind(connection, bounds or Bounds(), connection_type(connection.type).count)


@both_ways
def calculate(connection: Connection, factors: Factors, traced: bool = False) -> Result:
    """Run all checks. A traced result also holds its working."""
    sheet, kind = Sheet(factors, traced, connection.service_class), connection_type(connection.type)
    fastener = Fastener(sheet, connection.screw, connection.predrilled)
    check_use(fastener, kind.use, connection.service_class)
    require_fit(sheet, kind.solids(connection))
    with sheet.part():
        kind.calculate(loaded(connection, sheet), fastener)
        report_drilling(fastener)
    report_annex(sheet)
    return sheet.result()
