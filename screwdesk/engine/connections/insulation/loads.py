"""From characteristic loads per m² to design loads along one batten."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from screwdesk.engine.actions import rules
from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.inputs import Action, action_model
from screwdesk.engine.actions.loading import actions_of, combine
from screwdesk.engine.actions.pruning import corners
from screwdesk.engine.calculation.cases import DesignCase, Term
from screwdesk.engine.calculation.results import Interpretation, Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, indexed, sin, step
from screwdesk.engine.connections.insulation.inputs import AreaLoads, Insulation, RoofLoad, as_actions
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.language import N_, _

COMBINATIONS = Interpretation(
    "Combinations on insulation",
    "Snow and wind each lead in turn, and a combination takes the k_mod of its shortest load. Wind acts both with the "
    "least weight, which is the favourable dead load alone, and with the most, which includes the snow.",
)
_SYMBOLS = {"dead": "g_k", "snow": "s_k", "pressure": "w_p,k", "suction": "w_s,k"}


class Named(NamedTuple):
    """A combination of `AreaLoads` under (6.10), by their fields."""

    id: str
    name: str
    leading: str | None = None
    following: str | None = None
    light: bool = False  # the dead load is favourable


_NAMED = (
    Named("dead", N_("Dead load")),
    Named("snow", N_("Snow"), "snow"),
    Named("snow-pressure", N_("Snow with pressure"), "snow", "pressure"),
    Named("pressure", N_("Pressure, most weight"), "pressure", "snow"),
    Named("pressure-light", N_("Pressure, least weight"), "pressure", light=True),
    Named("suction", N_("Suction, least weight"), "suction", light=True),
    Named("suction-heavy", N_("Suction, most weight"), "suction", "snow"),
    Named("snow-suction", N_("Snow with suction"), "snow", "suction"),
)


class LineLoad(NamedTuple):
    """In N/mm. `along` points down the slope, and `normal` towards the rafter."""

    name: str
    situation: Situation
    along: float
    normal: float
    anchors: bool = False  # the anchorage is checked under it, even if nothing lifts
    relieved: bool = False  # another combination presses harder on the insulation


def line_loads(roof: Insulation, sheet: Sheet) -> list[LineLoad]:
    actions = actions_of(roof) or _own_actions(roof)
    if roof.pitch == 90 and any(vars(action)["snow"] for action in actions):
        sheet.note(_("No snow lies on a facade."))
    if roof.area_loads and rules.equations(sheet) == "6.10":
        sheet.interpret(COMBINATIONS)
        rules.question_actions(sheet, actions)
        sheet.cases = tuple(_named_cases(roof, roof.area_loads, sheet, actions))
    else:
        combine(sheet, actions, RoofLoad, _Corners(roof.pitch))
    return _worked_out(roof, sheet, actions, sheet.cases, named=not sheet.possible_cases)


def reported_line_loads(roof: Insulation, sheet: Sheet, result: Result) -> list[LineLoad]:
    """As they were formed with the project's factors."""
    return _worked_out(roof, sheet, actions_of(roof) or _own_actions(roof), result.cases, not result.possible_cases)


def report_line_loads(sheet: Sheet, loads: Sequence[LineLoad]) -> None:
    """Those that have names of their own."""
    ids, source = {_(each.name): each.id for each in _NAMED}, "EN 1990 (6.10)"
    for load in () if sheet.possible_cases else loads:
        down, onto = _("{case}: load down the slope", case=load.name), _("{case}: load onto the roof", case=load.name)
        sheet.figure(f"{ids[load.name]}-along", down, load.along, "N/mm", source)
        sheet.figure(f"{ids[load.name]}-normal", onto, load.normal, "N/mm", source)


def _own_actions(roof: Insulation) -> tuple[Action, ...]:
    loads = vars(roof.area_loads)
    rows = (row | {"duration": loads.get(f"{row['kind']}_duration")} for row in as_actions(loads))
    return tuple(action_model(RoofLoad).model_construct(None, **row) for row in rows)


def _named_cases(roof: Insulation, loads: AreaLoads, sheet: Sheet, actions: Sequence[Action]) -> Iterator[DesignCase]:
    by_key = dict(zip(_SYMBOLS, actions, strict=True))
    names = {None: None} | {key: action.name for key, action in by_key.items()}
    families = {(each.leading, each.favourable): each for each in rules.families(sheet, actions)}
    acting = {None, *(key for key in _SYMBOLS if vars(loads)[key] and (key != "snow" or roof.pitch < 90))}
    for id, name, leading, following, light in _NAMED:
        # Only a tension screw that turns into a strut is worse off under less weight.
        idle = id == "pressure-light" and not roof.pattern.alternating
        if idle or (leading not in acting and id != "suction") or (leading == "snow" and following not in acting):
            continue
        family = families[names[leading], light]
        others = (term for group in family.free for term in group if term.action == names[following])
        terms = (*family.fixed, *(others if following in acting else ()))
        forces = {
            key: float(sum(t.factor for t in terms if t.action == names[key])) * vars(loads)[key] for key in _SYMBOLS
        }
        windy = {leading, following} & {"pressure", "suction"}
        duration = loads.wind_duration if windy else loads.snow_duration if leading else "permanent"
        load = RoofLoad.model_construct(None, name=_(name), duration=duration, **forces)
        yield DesignCase(load, (), terms, family.equation)


@dataclass(frozen=True)
class _Corners:
    """Less weight can be worse. Each check is convex while the roof stays pressed or lifted, so corners govern."""

    pitch: float

    def __call__(self, combiner: Combiner) -> list[int]:
        cells: dict[object, dict[tuple[float, float], int]] = {}
        forces = zip(*(combiner.columns[key] for key in _SYMBOLS), strict=True)
        slope = cos(self.pitch)
        for place, (each, (dead, snow, pressure, suction)) in enumerate(zip(combiner.sums, forces, strict=True)):
            weight, wind = round(dead + snow * slope, 9), round(pressure - suction, 9)
            cells.setdefault((each.situation, weight * slope + wind < 0), {}).setdefault((weight, wind), place)
        return sorted(cell[x, y] for cell in cells.values() for x, y, _place in corners(list(cell)))


def _worked_out(
    roof: Insulation, sheet: Sheet, actions: Sequence[Action], cases: Sequence[DesignCase], named: bool
) -> list[LineLoad]:
    pitch = sheet.given(roof.pitch, "β_r", "°", "Pitch")
    e_r = sheet.given(roof.rafter.spacing, "e_r", "mm", "Spacing of the rafters")
    sizes = {key: _sizes(sheet, actions, key) for key in _SYMBOLS}
    sucking = {_(each.name): each.id for each in _NAMED if named and "suction" in (each.leading, each.following)}

    def shares(key: str, terms: Sequence[Term]) -> list[float]:
        return [term.times(sizes[key][term.action]) for term in terms if term.action in sizes[key]]

    found = []
    for load, _gains, terms, equation in cases:
        source = f"EN 1990 ({equation})"
        first, *others = [*shares("dead", terms), *(each * cos(pitch) for each in shares("snow", terms))] or [0.0]
        weight = step(sum(others, first), "p_d", "kN/m²", "Weight", source)
        normal = sum(shares("pressure", terms), weight * cos(pitch))
        for suction in shares("suction", terms):
            normal -= suction
        along = step(weight * sin(pitch) * e_r / 1000, "q_∥", "N/mm", "Load down the slope", source)
        normal = step(normal * e_r / 1000, "q_⊥", "N/mm", "Load onto the roof", source)
        roles = sucking.get(load.name) == "suction", load.name in sucking
        found.append(LineLoad(load.name, load.situation(roof.service_class), along, normal, *roles))
    lightest = None if named else min(found, key=lambda each: each.normal)
    return [each._replace(anchors=True) if each is lightest else each for each in found]


def _sizes(sheet: Sheet, actions: Sequence[Action], key: str) -> dict[str, float]:
    having = [action for action in actions if vars(action)[key]]
    return {
        action.name: sheet.given(
            vars(action)[key], indexed(_SYMBOLS[key], str(number) * (len(having) > 1)), "kN/m²", action.name
        )
        for number, action in enumerate(having, 1)
    }
