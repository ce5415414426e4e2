"""The built-in materials."""

from functools import cache
from pathlib import Path

from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.parts.materials import Material
from screwdesk.files.places import shipped
from screwdesk.files.problems import validate
from screwdesk.files.yaml_file import YamlFile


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
