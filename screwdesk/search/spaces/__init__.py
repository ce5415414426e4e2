"""What can be varied in each type of connection. A type that is not named here is served by the plain `Space`."""

from importlib import import_module

from screwdesk.engine.kits.connection import Connection
from screwdesk.search.spaces.base import Space
from screwdesk.search.wishes import Wishes

_SPACES = {
    "joint": "joint.JointSpace",
    "inclined": "inclined.InclinedSpace",
    "joist-header": "inclined.JoistSpace",
    "jointed-beam": "spaced.JointedBeamSpace",
    "insulation": "spaced.InsulationSpace",
    "bearing": "reinforcing.BearingSpace",
    "notch": "reinforcing.NotchSpace",
    "hole": "reinforcing.HoleSpace",
    "hanging-load": "reinforcing.HangingSpace",
    "dowel-splitting": "reinforcing.CrackSpace",
    "shear-reinforcement": "reinforcing.ShearSpace",
}


def space_of(connection: Connection, wishes: Wishes) -> Space:
    """Imported when first needed, like the types themselves."""
    module, name = _SPACES.get(connection.type, "base.Space").split(".")
    space: Space = getattr(import_module(f"{__name__}.{module}"), name)(connection, wishes)
    return space
