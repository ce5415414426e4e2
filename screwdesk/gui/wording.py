"""Says where a problem is by the titles that the forms show, in place of the file's keys."""

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.files.problems import Problem
from screwdesk.project.model import type_name


def in_words(problem: Problem, model: type[Model] | None) -> str:
    """Such as "Load cases, row 2, shear: is missing". A key that has no field stays as it is."""
    places: list[str] = []
    counted = "row"
    for part in problem.path:
        if isinstance(part, int):
            places.append(f"{counted if places else counted.title()} {part + 1}")
        elif spec := next((each for each in (describe(model) if model else ()) if each.name == part), None):
            places.append(spec.title if not places else spec.title[0].lower() + spec.title[1:])
            model, counted = spec.model, "row" if spec.kind == "table" else "value"
        else:
            places.append(f"“{part}”")
    return ": ".join(filter(None, (", ".join(places), problem.cause)))


def in_connection(problem: Problem, draft: Plain) -> str:
    name = type_name(draft)
    return in_words(problem, connection_type(name).model if name else None)
