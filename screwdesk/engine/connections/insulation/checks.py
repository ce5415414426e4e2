"""The course of the calculation."""

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.connections.insulation.geometry import geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.limits import check_scope, require_sizes
from screwdesk.engine.connections.insulation.loads import LineLoad, line_loads, report_line_loads
from screwdesk.engine.connections.insulation.quantities import report_quantities, report_shortest_screw
from screwdesk.engine.connections.insulation.resistance import Resistance
from screwdesk.engine.connections.insulation.statics import Statics
from screwdesk.engine.connections.insulation.trend import interaction, report_largest_spacing
from screwdesk.engine.ec5.groups import COMBINED
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter

_CLOSER = "Set the screws closer, or use a stronger screw."
_THICKER = "Set the screws closer, or use a thicker batten."
_UNBEND = "Set the screws closer, or add suction screws at 90° to inclined ones."
_CHECKS = {  # title, unit and cure, in the order of the report
    "axial": ("Screw in tension", "N", _CLOSER),
    "tension-screw": ("Tension screw", "N", _CLOSER),
    "compression-screw": ("Compression screw", "N", _CLOSER),
    "suction": (
        "Anchorage against suction",
        "N",
        "Add suction screws at 90°, or set screws and tiling battens closer.",
    ),
    "lateral": ("Screw in shear", "N", _UNBEND),
    "batten-bending": ("Batten in bending", "Nmm", _THICKER),
    "batten-shear": ("Batten in shear", "N", _THICKER),
    "insulation-pressure": ("Pressure on insulation", "N/mm²", "Set the screws closer, or use a wider batten."),
}


def calculate(roof: Insulation, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(roof)
    check_scope(roof, shape, fastener)
    require_sizes(roof, shape, fastener, roof.pattern.spacing)
    resistance = Resistance(Statics(roof, shape, fastener), fastener)
    loads = line_loads(roof, sheet)
    for load in loads:
        with sheet.part():
            _check_combination(resistance, load)
    so_far = sheet.result()
    if not so_far.exclusions:
        report_largest_spacing(roof, shape, sheet, loads, so_far)
    report_shortest_screw(roof, shape, sheet, so_far)
    report_quantities(roof, sheet)
    report_line_loads(sheet, loads)
    if deducted_diameter(fastener) < fastener.d:
        sheet.note(
            f"The batten's net section loses the whole {fastener.d:g} mm. The diameter to deduct is for the rafter."
        )


def _check_combination(resistance: Resistance, load: LineLoad) -> None:
    roof, sheet, name = resistance.roof, resistance.sheet, load.combination.name
    duration = load.combination.duration(roof)
    actions = resistance.statics.actions(load, sheet.given(roof.pattern.spacing, "e_s", "mm", "Spacing of the screws"))
    limits = {}
    for id, (title, unit, cure) in _CHECKS.items():
        if (action := actions.get(id)) is None:
            continue
        with sheet.part():
            limits[id], remark, also = resistance.of(id, duration, action < 0)
            size, source = action if action > 0 else abs(action), resistance.source
            sheet.check(
                against(id, title, name, size, limits[id], source, unit=unit, remark=remark, cure=cure, also=also)
            )
    if (both := interaction(actions, limits)) is not None:
        sheet.check(Check("combined", "Shear and suction", name, None, None, "", both, COMBINED, cure=_UNBEND))
