"""The shades of a 3D view, mixed from a sketch's palette."""

from functools import lru_cache

from screwdesk.engine.views.drawing import Fill
from screwdesk.sketch.spatial.turned import Finish
from screwdesk.typeset.ink import Palette


@lru_cache(maxsize=1024)
def mixed(colour: str, other: str, share: float) -> str:
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(a + (b - a) * share) for a, b in pairs).hex()


class Tones:
    def __init__(self, palette: Palette) -> None:
        self.palette = palette
        self.darkest, self.lightest = sorted((palette.paper, palette.ink))
        self.is_dark = palette.paper == self.darkest
        self.steel = self._finish("#75879a")
        self.faulty = self._finish("#e0392d")
        self.force = Finish(palette.force, palette.force, mixed(palette.force, palette.paper, 0.35))
        self.hidden = mixed(palette.faint, palette.paper, 0.35)

    def _finish(self, colour: str) -> Finish:
        body = mixed(colour, self.lightest, 0.55 if self.is_dark else 0)
        return Finish(mixed(colour, self.darkest, 0.75), body, mixed(body, self.lightest, 0.62))

    def _deep(self, fill: Fill) -> str:
        """A stronger tone of a fill."""
        return self.palette.grain if "timber" in fill else mixed(self.palette.fills[fill], self.palette.faint, 0.45)

    def face(self, fill: Fill, shade: float) -> str:
        base, shade = self.palette.fills[fill], round(shade, 2)
        if self.is_dark:
            return mixed(mixed(base, self._deep(fill), 0.9), base, shade)
        return mixed(base, self._deep(fill), 0.1 + 0.85 * shade)

    def figure(self, fill: Fill) -> str:
        return mixed(self._deep(fill), self.palette.ink, 0.12 if self.is_dark else 0.03)
