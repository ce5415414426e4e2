"""The course of the calculation."""

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.connections.insulation.distances import state_conditions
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
from screwdesk.language import N_, _

_CLOSER = N_("Set the screws closer, or use a stronger screw.")
_PAIRS = N_("Set the screws and the tiling battens closer, or use a stronger screw.")
_THICKER = N_("Set the screws closer, or use a thicker batten.")
_UNBEND = N_("Set the screws closer, or add suction screws at 90° to inclined ones.")
_ANCHOR = N_("Add suction screws at 90°, or set screws and tiling battens closer.")
_FIRMER = N_("Use firmer insulation, or a wider batten and rafter, or set the screws closer.")
_CHECKS = {  # title, unit and cure, in the order of the report
    "axial": (N_("Screw in tension"), "N", _CLOSER),
    "tension-screw": (N_("Tension screw"), "N", _PAIRS),
    "compression-screw": (N_("Compression screw"), "N", _PAIRS),
    "suction": (N_("Anchorage against suction"), "N", _ANCHOR),
    "lateral": (N_("Screw in shear"), "N", _UNBEND),
    "batten-bending": (N_("Batten in bending"), "Nmm", _THICKER),
    "batten-shear": (N_("Batten in shear"), "N", _THICKER),
    "batten-tension": (N_("Batten in tension"), "N", _THICKER),
    "panel-bending": (N_("Panel between the rafters"), "Nmm", N_("Use a thicker panel, or set the rafters closer.")),
    "insulation-pressure": (N_("Pressure on insulation"), "N/mm²", _FIRMER),
}


def calculate(roof: Insulation, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(roof)
    check_scope(roof, shape, fastener)
    require_sizes(roof, shape, fastener, roof.pattern.spacing)
    state_conditions(roof, shape, fastener)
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
            _(
                "The batten's net section loses the whole {d:g} mm. The diameter to deduct is for the rafter.",
                d=roof.screw.d,
            )
        )


def _check_combination(resistance: Resistance, load: LineLoad) -> None:
    roof, sheet, name = resistance.roof, resistance.sheet, load.name
    actions = resistance.statics.actions(load, sheet.given(roof.pattern.spacing, "e_s", "mm", "Spacing of the screws"))
    limits = {}
    for id, (title, unit, cure) in _CHECKS.items():
        if (action := actions.get(id)) is None:
            continue
        with sheet.part():
            limits[id], remark, also = resistance.of(id, load.situation, action < 0)
            size, source = action if action > 0 else abs(action), resistance.source
            sheet.check(
                against(id, _(title), name, size, limits[id], source, unit=unit, remark=remark, cure=_(cure), also=also)
            )
    if (both := interaction(actions, limits)) is not None:
        sheet.check(Check("combined", _("Shear and suction"), name, None, None, "", both, COMBINED, cure=_(_UNBEND)))
