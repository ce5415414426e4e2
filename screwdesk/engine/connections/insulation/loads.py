"""From characteristic loads per m² to design loads along one batten."""

from typing import Literal, NamedTuple

from screwdesk.engine.calculation.factors import DurationName
from screwdesk.engine.calculation.results import Interpretation, Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, sin, step
from screwdesk.engine.connections.insulation.inputs import Insulation

SOURCE = "EN 1990 (6.10)"
COMBINATIONS = Interpretation(
    "Combinations on insulation",
    "Snow and wind each lead in turn, and a combination takes the k_mod of its shortest load. Wind acts both with the "
    "least weight, which is the favourable dead load alone, and with the most, which includes the snow.",
)


class Combination(NamedTuple):
    id: str
    name: str
    snow: Literal["leads", "follows", None] = None
    wind: Literal["pressure", "suction", None] = None
    light: bool = False  # the dead load is favourable

    def duration(self, roof: Insulation) -> DurationName:
        loads = roof.area_loads
        return loads.wind_duration if self.wind else loads.snow_duration if self.snow else "permanent"


UPLIFT = Combination("suction", "Suction, least weight", None, "suction", light=True)


class LineLoad(NamedTuple):
    """In N/mm. `along` points down the slope, and `normal` towards the rafter."""

    combination: Combination
    along: float
    normal: float


def combinations(roof: Insulation) -> list[Combination]:
    loads, snows = roof.area_loads, roof.area_loads.snow > 0 and roof.pitch < 90
    with_snow: Literal["follows", None] = "follows" if snows else None
    possible = (
        (True, Combination("dead", "Dead load")),
        (snows, Combination("snow", "Snow", "leads")),
        (snows and loads.pressure, Combination("snow-pressure", "Snow with pressure", "leads", "pressure")),
        (loads.pressure, Combination("pressure", "Pressure, most weight", with_snow, "pressure")),
        # Only a tension screw that turns into a strut is worse off under less weight.
        (
            loads.pressure and roof.pattern.alternating,
            Combination("pressure-light", "Pressure, least weight", None, "pressure", light=True),
        ),
        (True, UPLIFT),
        (loads.suction, Combination("suction-heavy", "Suction, most weight", with_snow, "suction")),
        (snows and loads.suction, Combination("snow-suction", "Snow with suction", "leads", "suction")),
    )
    return [combination for occurs, combination in possible if occurs]


def line_loads(roof: Insulation, sheet: Sheet) -> list[LineLoad]:
    sheet.interpret(COMBINATIONS)
    loads, given, gamma_q = roof.area_loads, sheet.given, sheet.factor("gamma_q")
    if loads.snow and roof.pitch == 90:
        sheet.note("No snow lies on a facade.")
    pitch = given(roof.pitch, "β_r", "°", "Pitch")
    e_r = given(roof.rafter.spacing, "e_r", "mm", "Spacing of the rafters")
    dead = given(loads.dead, "g_k", "kN/m²", "Dead load, per m² of roof")
    snow = gamma_q * given(loads.snow, "s_k", "kN/m²", "Snow, per m² of plan") * cos(pitch)
    winds = {
        "pressure": gamma_q * given(loads.pressure, "w_p,k", "kN/m²", "Wind pressure"),
        "suction": gamma_q * given(loads.suction, "w_s,k", "kN/m²", "Wind suction"),
    }
    found = []
    for case in combinations(roof):
        weight = sheet.factor("gamma_g_favourable" if case.light else "gamma_g") * dead
        if case.snow:
            weight += snow if case.snow == "leads" else sheet.factor("psi0_snow") * snow
        weight = step(weight, "p_d", "kN/m²", f"Weight: {case.name}", SOURCE)
        normal = weight * cos(pitch)
        if case.wind:
            wind = sheet.factor("psi0_wind") * winds[case.wind] if case.snow == "leads" else winds[case.wind]
            normal = normal + wind if case.wind == "pressure" else normal - wind
        along = step(weight * sin(pitch) * e_r / 1000, "q_∥", "N/mm", "Load down the slope", SOURCE)
        found.append(LineLoad(case, along, step(normal * e_r / 1000, "q_⊥", "N/mm", "Load onto the roof", SOURCE)))
    return found


def report_line_loads(sheet: Sheet, loads: list[LineLoad]) -> None:
    for case, along, normal in loads:
        sheet.figure(f"{case.id}-along", f"{case.name}: load down the slope", along, "N/mm", SOURCE)
        sheet.figure(f"{case.id}-normal", f"{case.name}: load onto the roof", normal, "N/mm", SOURCE)


def reported_line_loads(roof: Insulation, result: Result) -> list[LineLoad]:
    """As they were formed with the project's factors."""
    values = {figure.id: float(figure.value) for figure in result.figures}
    return [LineLoad(case, values[f"{case.id}-along"], values[f"{case.id}-normal"]) for case in combinations(roof)]
