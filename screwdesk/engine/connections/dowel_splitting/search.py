"""What the search may vary at dowels."""

from screwdesk.engine.kits.reinforcing.search import CrackSpace

SPACE = CrackSpace
