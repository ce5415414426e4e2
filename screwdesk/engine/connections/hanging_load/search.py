"""What the search may vary at a hanging load."""

from screwdesk.engine.kits.reinforcing.search import CrackSpace


class HangingSpace(CrackSpace):
    levers = {**CrackSpace.levers, "nearness": "a1", "a3": "a1"}


SPACE = HangingSpace
