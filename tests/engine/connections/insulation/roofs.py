"""The roofs that these tests vary."""

import math

from tests.support import changed, result_of

ROOF = {
    "name": "Roof",
    "type": "insulation",
    "service_class": 2,
    "screw": {"product": "simpson/SWC", "d": 8, "length": 400},
    "pitch": 30,
    "sheathing": 20,
    "tiling_spacing": 300,
    "rafter": {"material": "C24", "width": 100, "depth": 240, "spacing": 800, "length": 6000, "count": 10},
    "insulation": {"thickness": 240, "sigma_10": 0.06, "modulus": 3},
    "batten": {"material": "C24", "thickness": 40, "width": 80},
    "area_loads": {
        "dead": 0.5,
        "snow": 1,
        "pressure": 0.4,
        "suction": 1,
        "snow_duration": "medium",
        "wind_duration": "instantaneous",
    },
    "pattern": {"arrangement": "parallel", "spacing": 500, "angle": 60},
}
PAIRS = changed(
    ROOF,
    {
        "screw": {"product": "simpson/SDCF", "d": 10, "length": 320},
        "insulation": {"thickness": 120},
        "batten": {"material": "C24", "thickness": 60, "width": 100},
        "pattern": {"arrangement": "alternating", "spacing": 900, "angle": 50, "compression_angle": 60, "offset": 260},
    },
)
UPRIGHT = changed(
    ROOF,
    {
        "screw": {"product": "sihga/MS-II", "d": 8, "length": 260, "thread_length": 80},
        "insulation": {"thickness": 100, "sigma_10": 0.12, "modulus": 3},
        "batten.thickness": 70,
        "pattern": {"arrangement": "perpendicular", "spacing": 400},
    },
)
PLYWOOD = {"name": "Ply", "kind": "plywood", "source": "Test", "rho_k": 450, "f_m": 20, "f_v": 1, "e_mean": 7000}


def run(roof, changes=None, **header):
    return result_of(changed(roof, changes or {}), **header)


def figures(result):
    return {figure.id: figure.value for figure in result.figures}


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))
