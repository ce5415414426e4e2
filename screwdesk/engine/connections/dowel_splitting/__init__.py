"""Screws that keep a row of dowels or bolts from splitting the timber."""

from screwdesk.engine.connections.dowel_splitting.checks import calculate
from screwdesk.engine.connections.dowel_splitting.drawing import draw
from screwdesk.engine.connections.dowel_splitting.inputs import DowelSplitting
from screwdesk.engine.connections.dowel_splitting.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Dowels against splitting"),
    summary=N_("Screws across the grain at dowels or bolts that are loaded along it"),
    job=Job.REINFORCEMENT,
    order=50,
    use="dowel-splitting",
    model=DowelSplitting,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda joint: joint.dowels.with_screws * joint.pattern.rows,
    angles=lambda joint: _("90° to the grain and to the dowels, on the side of the loaded end"),
    not_checked=(
        N_("The resistance of the dowels or bolts themselves, and the members or plates that they join to this one"),
        N_("Bending from an eccentric force, as in an outer member"),
    ),
)
