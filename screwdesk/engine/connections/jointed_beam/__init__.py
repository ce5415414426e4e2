"""A simply supported beam of two or three parts, joined with screws."""

from screwdesk.engine.connections.jointed_beam.checks import calculate
from screwdesk.engine.connections.jointed_beam.drawing import draw
from screwdesk.engine.connections.jointed_beam.geometry import geometry, setting_out
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.connections.jointed_beam.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import JOINTED_PARTS
from screwdesk.language import N_

TYPE = ConnectionType(
    title="Jointed beam",
    summary="A simply supported beam of two or three parts, joined with screws at 90° or 45°",
    job=Job.BEAMS_AND_COLUMNS,
    order=10,
    use=JOINTED_PARTS,
    model=JointedBeam,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda beam: geometry(beam).screw_count,
    angles=setting_out,
    not_checked=(
        N_("Vibration, and deflection from shear"),
        N_("Point loads and uplift"),
    ),
)
