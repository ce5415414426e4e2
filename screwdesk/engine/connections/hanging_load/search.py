"""What the search may vary at a hanging load."""

from screwdesk.engine.kits.reinforcing.search import CrackSpace
from screwdesk.engine.kits.search.proofs import NO_SCREW_HELPS


class HangingSpace(CrackSpace):
    levers = {**CrackSpace.levers, "nearness": "a1", "a3": "a1"}
    proofs = {**CrackSpace.proofs, "member-shear": NO_SCREW_HELPS}


SPACE = HangingSpace
