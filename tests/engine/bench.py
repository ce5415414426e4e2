"""A joint to vary, and single screws and members to try the rules on."""

from copy import deepcopy

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import lines
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import UserMaterial
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import ScrewChoice
from tests.support import LIBRARY, changed, result_of

_DECLARED_K_MOD = {"k_mod_1": [0.2, 0.4, 0.6, 0.8, 1.1], "k_mod_2": [0.15, 0.3, 0.45, 0.6, 0.8]}
OWN_MATERIALS = [
    {"name": name, "kind": kind, "source": "Test declaration", "rho_k": rho_k, **more}
    for name, kind, rho_k, more in (
        ("LVL", "lvl", 480, {"rho_mean": 510, "f_m": 44, "f_t0": 35, "f_c0": 35, "f_v": 4.1}),
        ("Dense LVL", "lvl", 600, {}),
        ("Dense softwood", "solid", 495, {}),
        ("Beech LVL", "beech-lvl", 730, {"rho_mean": 800}),
        ("Plywood", "plywood", 450, {"rho_mean": 500}),
        ("Declared plywood", "plywood", 450, {"f_t0": 12}),
        ("Exterior plywood", "plywood", 450, {"exterior": True}),
        ("Eurostrand", "osb", 600, {"named_product": "Egger Eurostrand OSB 4 TOP"}),
        ("Light plywood", "plywood", 360, {}),
        ("P5", "particleboard", 600, {"grade": "P5"}),
        ("P7", "particleboard", 600, {"grade": "P7", "f_h": 12}),
        ("Hardboard", "fibreboard", 900, _DECLARED_K_MOD),
        ("Medium board", "fibreboard", 650, _DECLARED_K_MOD),
        ("Declared medium board", "fibreboard", 650, {"f_h": 14, **_DECLARED_K_MOD}),
        ("Softboard", "fibreboard", 300, {"f_h": 3, **_DECLARED_K_MOD}),
        ("Cement board", "cement-board", 1200, {"f_h": 40, **_DECLARED_K_MOD}),
        ("Bare cement board", "cement-board", 1200, {}),
        ("Solid panel", "solid-panel", 410, _DECLARED_K_MOD),
    )
] + [{"name": "Own steel", "kind": "steel", "source": "Test declaration", "f_u": 400}]
WITH_OWN = LIBRARY.with_materials(map(UserMaterial.model_validate, OWN_MATERIALS))

SWW = {"product": "simpson/SWW", "d": 8, "length": 140}
SWD = {"product": "simpson/SWD", "d": 8, "length": 220}
SDCF = {"product": "simpson/SDCF", "d": 8, "length": 200}
SSH = {"product": "simpson/SSH", "d": 8, "length": 100}
TENZ = {"product": "tenz/CSK90", "d": 8, "length": 140, "thread_length": 75}
PANELTWISTEC = {"product": "eurotec/Paneltwistec-90", "d": 8, "length": 140}
KONSTRUX = {"product": "eurotec/KonstruX", "d": 8, "length": 195}
MS_II = {"product": "sihga/MS-II", "d": 8, "length": 140, "thread_length": 80}
S_PLUS = {"product": "sihga/S+", "d": 8, "length": 195}
DG_T = {"product": "sihga/DG-T", "d": 8, "length": 200, "thread_length": 80}
SH = {"product": "sihga/SH", "d": 8, "length": 140, "thread_length": 80}
ALU = {"product": "sihga/Alu-TeFix", "d": 5, "length": 50, "thread_length": 20, "head_diameter": 9}

SPLICE = {
    "name": "Splice",
    "type": "joint",
    "service_class": 1,
    "screw": SWW,
    "head_member": {"material": "C24", "thickness": 60, "width": 200, "end": 130},
    "point_member": {"material": "C24", "thickness": 100, "width": 200, "end": 130},
    "pattern": {"per_row": 3, "rows": 2, "a1": 96, "a2": 60},
    "loads": [{"name": "Floor", "duration": "medium", "shear": 6}],
}
STRAP = {"screw": SSH, "head_member": {"material": "S235", "thickness": 8, "width": 120, "end": 30}}
PROFILE = {
    "screw": ALU,
    "head_member.thickness": 35,
    "point_member": {"material": "Aluminium", "thickness": 3, "width": 90},
}
PULLED = {"loads.0.shear": 0, "loads.0.tension": 2}
THREE = {
    "screw.length": 220,
    "middle_member": {"material": "C24", "thickness": 100, "width": 200, "end": 130},
    "point_member.thickness": 60,
}
END_GRAIN = {
    "screw": SDCF | {"length": 240},
    "point_member": {"material": "C24", "thickness": 400, "width": 200, "side": "end", "end": 80},
}


def clt(role, side="face"):
    """Changes that make a member a panel 100 mm thick."""
    sizes = {"thickness": 100, "width": 300} if side == "face" else {"thickness": 300, "width": 100}
    return {f"{role}_member": {"material": "CLT-C24", "layers": [40, 20, 40], "side": side, "end": 130, **sizes}}


def draft(*changes):
    joint = SPLICE
    for each in changes:
        joint = changed(joint, deepcopy(each))
    return joint


def joint(*changes, traced=False, **header):
    """The result of the splice, after these changes."""
    return result_of(draft(*changes), traced, materials=OWN_MATERIALS, **header)


def sheet(traced=False, **factors):
    return Sheet(Factors.model_validate(factors), traced)


def fastener(choice, predrilled=False, on=None, **changes):
    return Fastener(on or sheet(), LIBRARY.screw(ScrewChoice.model_validate(choice | changes)), predrilled)


def material(name):
    return WITH_OWN.material(name)


def part(name="C24", thickness=200, width=200, **more):
    return Part("point", "2", material(name), thickness, width, **more)


def required(result):
    return {each.limit.id: each.required for each in result.detailing}


def shortfalls(result):
    return {(each.limit.id, each.member) for each in result.detailing if not each.ok}


def reasons(result):
    return " ".join(each.reason for each in result.exclusions)


def of_density(rho_k, name="C24", **more):
    member = part(name, **more)
    return member._replace(material=member.material.model_copy(update={"rho_k": rho_k}))


def working(*values):
    """The givens and steps behind traced values, by their symbols."""
    return {line.label.symbol: line for line in lines(values, set())}


def operators(value):
    """All that the working of a traced value prints."""
    return {getattr(value, "operator", "")}.union(*map(operators, getattr(value, "operands", ())))
