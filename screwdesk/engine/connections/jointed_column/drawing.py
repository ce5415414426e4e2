"""The foot of a jointed column, and its section."""

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_column.geometry import geometry
from screwdesk.engine.connections.jointed_column.inputs import JointedColumn
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.kits.jointed.drawing import at_an_end, cross_section, shown
from screwdesk.engine.solids.model import kilonewtons
from screwdesk.engine.views.drawing import Arrow, Drawing, View
from screwdesk.engine.views.turning import turned
from screwdesk.language import _


def draw(column: JointedColumn, result: Result) -> Drawing:
    shape, ruler, load = geometry(column), Ruler(result), governing_load(column.loads, result)
    axis = (shape.hosts[0].block.top + shape.hosts[-1].block.bottom) / 2
    force = Arrow((shown(shape)[1], axis), 180, kilonewtons(load.name, load.compression), pushes=True)
    count = 2 * shape.per_half
    if shape.stack.rows.gap:
        title = _("Foot; {count} pairs in a row", count=count)
    else:
        title = _("Foot; {count} screws in a row", count=count)
    foot = tuple(turned(item, 90) for item in (*at_an_end(shape, ruler), force))
    return View(title, foot), View(_("Section"), tuple(turned(item, 90) for item in cross_section(shape, ruler)))
