"""Where the screws lie. Distances along a screw are measured from its head."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.eta.axial import thread_in_head_member, thread_in_point_member, washer_thickness
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_

_HOLDS = {"": N_("rafter"), "compression": N_("rafter, compression screw"), "suction": N_("rafter, suction screw")}


class Path(NamedTuple):
    """The way of one kind of screw through batten, insulation and sheathing into the rafter."""

    name: str  # empty for the screws that every arrangement has
    symbol: str  # of its angle
    angle: float
    leaves_batten: float
    enters_rafter: float
    penetration: float
    batten_thread: float
    rafter_thread: float
    tip_cover: float

    @property
    def member(self) -> str:
        """Names this screw's hold in the rafter among the detailing rules."""
        return _HOLDS[self.name]


class Geometry(NamedTuple):
    batten: Part  # of a panel, the strip above the rafter
    rafter: Part
    main: Path
    compression: Path | None
    suction: Path | None

    @property
    def paths(self) -> list[Path]:
        return [path for path in (self.main, self.compression, self.suction) if path]


def geometry(roof: Insulation) -> Geometry:
    batten, rafter, pattern = roof.batten, roof.rafter, roof.pattern
    cover = Part("batten", "b", batten.material, batten.thickness, batten.width or rafter.width, batten.species)
    return Geometry(
        cover._replace(layers=batten.layers, gap=batten.gap, outer_across=batten.outer_layers == "across"),
        Part("rafter", "r", rafter.material, rafter.depth, rafter.width, rafter.species, rafter.side or "face"),
        _path(roof, "", "α_2" if pattern.alternating else "α", pattern.angle or 90),
        _path(roof, "compression", "α_1", pattern.compression_angle) if pattern.compression_angle else None,
        _path(roof, "suction", "α_w", 90) if pattern.suction_spacing else None,
    )


def build_up(roof: Insulation) -> float:
    """From the top of the rafter to the top of the batten."""
    return roof.sheathing + roof.insulation.thickness + roof.batten.thickness


def _path(roof: Insulation, name: str, symbol: str, angle: float) -> Path:
    screw, start, steepness = roof.screw, washer_thickness(roof.screw), sin(angle)
    leaves_batten = start + roof.batten.thickness / steepness
    enters_rafter = start + build_up(roof) / steepness
    leaves_rafter = enters_rafter + roof.rafter.depth / steepness
    return Path(
        name,
        symbol,
        angle,
        leaves_batten,
        enters_rafter,
        penetration=max(0.0, min(screw.length, leaves_rafter) - enters_rafter),
        batten_thread=thread_in_head_member(screw, start, leaves_batten),
        rafter_thread=thread_in_point_member(screw, enters_rafter, leaves_rafter),
        tip_cover=(leaves_rafter - screw.length) * steepness,
    )


def clearances(roof: Insulation, shape: Geometry, spacing: float) -> tuple[float, float]:
    """The least distance between neighbouring screws, square to their axes, in the batten and in the rafter."""
    pull, push, offset = shape.main, shape.compression, roof.pattern.offset
    if push is None or offset is None:
        return spacing * sin(pull.angle), spacing * sin(pull.angle)
    # A pair spreads with depth, so that each screw nears one of the next pair.
    spread = cos(pull.angle) / sin(pull.angle) + cos(push.angle) / sin(push.angle)
    at_tips = (roof.screw.length - washer_thickness(roof.screw)) * (cos(pull.angle) + cos(push.angle))
    in_batten = min(offset, spacing - offset - spread * roof.batten.thickness)
    in_rafter = min(offset + spread * build_up(roof), spacing - offset - at_tips)
    square = sin(min(pull.angle, push.angle))
    return in_batten * square, in_rafter * square
