"""The connection's sketch with an arrow for each force that a column may become."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.engine.views.drawing import Arrow, Caption, Dimension, Item, View
from screwdesk.files.importing.targets import Target, targets_of
from screwdesk.gui.document import Outcome
from screwdesk.project.file import starter


class Destination(NamedTuple):
    """The connection that takes the rows."""

    type: str
    draft: Plain
    try_out: Callable[[Plain], Outcome]


class Axes:
    """Each force acts alone in turn, and the type's own drawing shows where. So no type needs a drawing for this."""

    def __init__(self, destination: Destination) -> None:
        self.kind, self.try_out = connection_type(destination.type), destination.try_out
        whole: type[Model] = self.kind.model
        model = next((spec.model for spec in describe(whole) if spec.name == "loads"), None)
        targets = targets_of(model).values() if model else ()
        split = {target.spec.name for target in targets if target.axis}
        forces = [target for target in targets if target.is_force and target.key not in split]
        self.rest = {"name": "-", "duration": "permanent"} | {each.key: 0 for each in forces if each.spec.required}
        drafts = (destination.draft, starter(destination.type))  # the first may be half typed
        self.draft = next((draft for draft in drafts if self._views(draft, {})), drafts[1])
        self.views = self._views(self.draft, {})
        self.arrows = [(target, *found) for target in forces for found in self._arrows(target)]

    def _views(self, draft: Plain, forces: Plain) -> list[View]:
        unloaded = {key: value for key, value in draft.items() if key != "actions"}
        connection, result, _problems = self.try_out(unloaded | {"loads": [self.rest | forces]})
        drawing = self.kind.draw(connection, result) if connection and result else ()
        return [each for each in drawing if isinstance(each, View)]

    def _arrows(self, target: Target) -> Iterator[tuple[int, Arrow]]:
        for place, (loaded, bare) in enumerate(zip(self._views(self.draft, target.alone(1)), self.views, strict=False)):
            new = (item for item in loaded.items if isinstance(item, Arrow) and item.text and item not in bare.items)
            if arrow := next(new, None):
                yield place, arrow

    def drawing(self, columns: Mapping[str, str]) -> tuple[View, ...]:
        """`columns` gives the name of the column that is placed on each target."""
        views = []
        for place, view in enumerate(self.views):
            arrows = [_named(arrow, target, columns) for target, at, arrow in self.arrows if at == place]
            if arrows:
                views.append(View(view.title, (*filter(_stays, view.items), *arrows)))
        return tuple(views)


def _stays(item: Item) -> bool:
    return not isinstance(item, Arrow | Dimension) and not (isinstance(item, Caption) and item.warning)


def _named(arrow: Arrow, target: Target, columns: Mapping[str, str]) -> Arrow:
    name = target.axis or target.title
    return arrow._replace(text=f"{name} = {columns[target.key]}" if target.key in columns else name)
