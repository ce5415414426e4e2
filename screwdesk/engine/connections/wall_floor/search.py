"""What the search may vary in a floor on a wall."""

import math
from collections.abc import Iterable

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.wall_floor.geometry import FLOOR, THROUGH_WALL, WALL
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.kits.search.line import LineSpace
from screwdesk.engine.kits.search.proofs import NO_SCREW_HELPS
from screwdesk.engine.kits.search.space import Grid
from screwdesk.language import N_


class WallFloorSpace(LineSpace):
    """The screws keep their position on the wall, and their gap. The edge of CLT gets one row."""

    connection: WallFloor
    member_names = {FLOOR: N_("floor"), THROUGH_WALL: N_("wall that the screws pass through"), WALL: N_("wall")}
    proofs = {**LineSpace.proofs, **dict.fromkeys(("member-shear", "member-compression", "bearing"), NO_SCREW_HELPS)}

    @property
    def leans(self) -> bool:
        return self.connection.ways > 1

    def all_grids(self) -> Iterable[Grid]:
        return (grid for grid in super().all_grids() if grid.rows == 1 or not self.connection.wall.layers)

    def lengths(self) -> tuple[float, float]:
        job = self.connection
        return job.cover.thickness / sin(job.angle), (job.cover.thickness + (job.wall.depth or math.inf)) / sin(
            job.angle
        )


SPACE = WallFloorSpace
