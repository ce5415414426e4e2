"""What the search may vary in screws through insulation."""

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.insulation.geometry import build_up
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.limits import OWN_WIDEST_SPACING
from screwdesk.engine.kits.search.proofs import CROWDED_AT_THIS_SIZE, HOPELESS, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.spaced import SpacedSpace


class InsulationSpace(SpacedSpace):
    """No action falls as the spacing grows. The arrangement, its angles and any suction screws are kept."""

    connection: Insulation
    proofs = {
        **USUAL_PROOFS,
        "a1": CROWDED_AT_THIS_SIZE,  # alternating screws near each other at their tips
        "spacing": Proof(Sizes.ANY, Grids.SPARSER),
        "suction-spacing": HOPELESS,
    }

    def lengths(self) -> tuple[float, float]:
        roof = self.connection
        angles = (roof.pattern.angle, roof.pattern.compression_angle, roof.pattern.suction_spacing and 90)
        slopes = [sin(angle) for angle in angles if angle] or [1]
        return build_up(roof) / min(slopes), (build_up(roof) + roof.rafter.depth) / max(slopes)

    def widest_spacing(self) -> float:
        return OWN_WIDEST_SPACING


SPACE = InsulationSpace
