"""The built-in materials."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.parts.materials import PANELS, Material, UserMaterial
from screwdesk.files.places import shipped
from screwdesk.files.problems import validate
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import N_, _

LAYUPS = (  # of CLT, in mm; neighbours that run the same way are one layer
    (20, 20, 20),
    (30, 20, 30),
    (30, 30, 30),
    (30, 40, 30),
    (40, 40, 40),
    (20, 20, 20, 20, 20),
    (30, 20, 20, 20, 30),
    (40, 20, 20, 20, 40),
    (40, 20, 40, 20, 40),
    (40, 30, 40, 30, 40),
    (40, 40, 40, 40, 40),
    (60, 30, 40, 30, 60),
    (80, 20, 40, 20, 80),
    (30, 40, 30, 40, 30, 40, 30),
    (80, 40, 40, 40, 80),
)
_GROUPS = {
    N_("Softwood"): ("solid",),
    N_("Glulam"): ("glulam",),
    N_("CLT"): ("clt",),
    N_("LVL"): ("lvl",),
    N_("Hardwood and beech LVL"): ("hardwood", "beech-lvl"),
    N_("Boards"): PANELS,
    N_("Metal"): ("steel", "aluminium"),
}


@cache
def built_in_materials(folder: Path | None = None) -> dict[str, Material]:
    """By folded name. Every softwood class also stands as the lamellas of a CLT."""
    source = YamlFile.read((folder or shipped("resources")) / "materials.yaml")
    with source.blamed():
        materials = [
            validate(Material, {"kind": table["kind"], "source": table["source"], "name": name, **values})
            for table in source.data
            for name, row in table["rows"].items()
            for values in [dict(zip(table["columns"], row, strict=True))]
        ]
    lamellas = [material for material in materials if material.kind == "solid"]
    materials += [each.model_copy(update={"name": f"CLT-{each.name}", "kind": "clt"}) for each in lamellas]
    return {fold(material.name): material for material in materials}


def in_groups(materials: Iterable[Material]) -> dict[str, list[Material]]:
    """By the title of each group that has any. The user's own come first."""
    titles = {kind: _(title) for title, kinds in _GROUPS.items() for kind in kinds}
    own = _("Own materials")
    groups: dict[str, list[Material]] = {title: [] for title in (own, *titles.values())}
    for material in materials:
        groups[own if isinstance(material, UserMaterial) else titles[material.kind]].append(material)
    return {title: group for title, group in groups.items() if group}
