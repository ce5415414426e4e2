"""What the search may vary at a notch."""

from screwdesk.engine.kits.reinforcing.search import CornerSpace

SPACE = CornerSpace
