"""Screws that keep a beam from splitting at a hole."""

from screwdesk.engine.connections.hole.checks import calculate
from screwdesk.engine.connections.hole.drawing import draw
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.connections.hole.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Hole in a beam"),
    summary=N_("Screws on both sides of a round or rectangular hole"),
    job=Job.REINFORCEMENT,
    order=30,
    use="hole",
    model=BeamWithHole,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda beam: 2 * beam.pattern.rows,
    angles=lambda beam: _(
        "{angle:g}° to the grain; from below on the support's side, from above on the other", angle=beam.angle
    ),
    not_checked=(
        N_("Compression along the beam, torsion and lateral buckling, and the deflection that the hole adds"),
        N_("The beam away from the hole"),
    ),
)
