"""A jointed column as a stack of parts. Its foot is the stack's first end."""

from screwdesk.engine.connections.jointed_column.inputs import JointedColumn
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.kits.jointed.geometry import Geometry, lay_out
from screwdesk.engine.kits.jointed.inputs import Stack
from screwdesk.language import N_, _

PART_NAMES = {"head": N_("first side part"), "point": N_("main part"), "bottom": N_("second side part")}


def geometry(column: JointedColumn) -> Geometry:
    """A column may bow either way, so inclined screws stand in crossed pairs."""
    pattern = column.pattern
    return lay_out(
        Stack(
            column,
            (column.head_member, column.point_member, column.bottom_member),
            PART_NAMES,
            column.length,
            column.inclination,
            column.rope_effect,
            Rows.of(pattern.rows, pattern.a2, column.inclination != 90, pattern.gap, column.screw.d),
            pattern.a1,
            start=pattern.start,
            may_stagger=True,
        )
    )


def widest_gap(shape: Geometry) -> float:
    """Between two screws of a row. It lies at mid-height, where the rows from both ends meet."""
    return shape.stack.span - 2 * (shape.start + (shape.per_half - 1) * shape.stack.a1)


def setting_out(column: JointedColumn) -> str:
    if column.inclination != 90:
        return _("Crossed pairs, 45° to the joint; set out from both ends")
    if stagger := geometry(column).stagger:
        return _(
            "90° to the joint; set out from both ends, and {stagger:g} mm further in on the second side part",
            stagger=stagger,
        )
    return _("90° to the joint; set out from both ends")
