"""A column of two or three parts, joined with screws."""

from screwdesk.engine.connections.jointed_column.checks import calculate
from screwdesk.engine.connections.jointed_column.drawing import draw
from screwdesk.engine.connections.jointed_column.geometry import geometry, setting_out
from screwdesk.engine.connections.jointed_column.inputs import JointedColumn
from screwdesk.engine.connections.jointed_column.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import JOINTED_PARTS
from screwdesk.language import N_

TYPE = ConnectionType(
    title="Jointed column",
    summary="Two or three parts screwed into one column, with screws at 90° or crossed pairs at 45°",
    job=Job.BEAMS_AND_COLUMNS,
    order=15,
    use=JOINTED_PARTS,
    model=JointedColumn,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda column: geometry(column).screw_count,
    angles=setting_out,
    not_checked=(
        N_("What the column stands on and carries, such as a sill across its grain, and the fixing of its ends"),
        N_("Buckling by twisting, of a section with wide and thin parts"),
        N_("A national rule that lowers the timber's modulus in a column for creep"),
    ),
)
