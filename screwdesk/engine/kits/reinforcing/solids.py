"""A reinforced member in space: its elevation is the x–z plane, and its width is centred on y = 0."""

from collections.abc import Sequence

from screwdesk.engine.kits.reinforcing.geometry import Path
from screwdesk.engine.kits.reinforcing.inputs import ROLE, Beam, Rows
from screwdesk.engine.solids.members import ON, Corner, Hole, Member, about
from screwdesk.engine.solids.model import Screws
from screwdesk.engine.solids.space import Step, Y, every, rising


def timber(
    beam: Beam, left: float = -ON, right: float = ON, *, underside: Sequence[Corner] = (), holes: Sequence[Hole] = ()
) -> Member:
    """`underside` takes the place of the lower left corner, where something is cut away."""
    profile = *(underside or [(left, 0)]), (right, 0), (right, beam.depth), (left, beam.depth)
    return Member(ROLE, beam.material, profile, about(0, beam.width), holes=tuple(holes))


def screws_along(paths: Sequence[Path], rows: Rows, member: Member) -> Screws:
    """`paths` are those of one row, evenly spaced."""
    (x, z), (next_x, next_z) = paths[0].entry, paths[:2][-1].entry
    steps = Step(len(paths), (next_x - x, 0, next_z - z)), every(rows.rows, rows.a2, Y)
    return Screws((x, rows.across[0], z), rising(paths[0].direction), (member,), steps)
