"""A jointed beam as a stack of parts."""

from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.kits.jointed.geometry import Geometry, lay_out
from screwdesk.engine.kits.jointed.inputs import Stack
from screwdesk.language import N_, _

PART_NAMES = {"head": N_("top part"), "point": N_("main part"), "bottom": N_("bottom part")}


def geometry(beam: JointedBeam) -> Geometry:
    pattern = beam.pattern
    return lay_out(
        Stack(
            beam,
            (beam.head_member, beam.point_member, beam.bottom_member),
            PART_NAMES,
            beam.span,
            beam.inclination,
            beam.rope_effect,
            Rows(pattern.rows, pattern.a2 if pattern.rows > 1 else None),
            pattern.a1,
            pattern.a1_middle,
            pattern.start,
            beam.overhang,
        )
    )


def setting_out(beam: JointedBeam) -> str:
    if beam.inclination == 90:
        return _("90° to the joint")
    if beam.bottom_member:
        return _("45° to the joint, pointing from above towards midspan, and from below towards the nearer support")
    return _("45° to the joint, pointing from above towards midspan")
