"""The manual's figure of a type: its example's sketch, with each input named as in the form."""

import math
from collections import Counter
from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.views.drawing import Dimension, Item, View
from screwdesk.language import _
from screwdesk.project.file import example_path, read_project
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import lay_out
from screwdesk.sketch.plane import component
from screwdesk.sketch.spatial.layout import inset
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.boxes import Box
from screwdesk.typeset.ink import Measure, Palette

WIDTH, HEIGHT, TEXT_SIZE = 580, 320, 7.5
LONGEST_GROUP = 14  # characters; a longer name would crowd the drawing out


def keyed_figure(type_name: str, library: Library, measure: Measure, palette: Palette) -> Box:
    project, kind = read_project(example_path(type_name), library), connection_type(type_name)
    connection = project.connections[0]
    result, inputs = calculate(connection, project.factors), _inputs(connection)
    views = [
        view._replace(items=tuple(_renamed(item, inputs) for item in view.items))
        for view in kind.draw(connection, result)
        if isinstance(view, View)
    ]
    picture = lay_out([*views, inset(Scene(connection, result))], WIDTH, HEIGHT, Style(measure, palette, TEXT_SIZE))
    return Box(WIDTH, HEIGHT, 0, tuple(picture.marks))


class _Input(NamedTuple):
    title: str
    group: str  # where several groups have that title
    value: object


def _inputs(connection: Model) -> dict[str, _Input]:
    """By dotted key."""
    specs = describe(type(connection))
    groups = [(spec, getattr(connection, spec.name)) for spec in specs if spec.kind == "group"]
    inner = [(outer, group, spec) for outer, group in groups if group and outer.model for spec in describe(outer.model)]
    uses = Counter(spec.title for _outer, _group, spec in inner)
    inputs = {spec.name: _Input(spec.title, "", getattr(connection, spec.name)) for spec in specs}
    for outer, group, spec in inner:
        owner = outer.title if uses[spec.title] > 1 and len(outer.title) <= LONGEST_GROUP else ""
        inputs[f"{outer.name}.{spec.name}"] = _Input(spec.title, owner, getattr(group, spec.name))
    return inputs


def _renamed(item: Item, inputs: dict[str, _Input]) -> Item:
    """A dimension's field is the one that changes it, so it is that input only where it has its value."""
    if not isinstance(item, Dimension):
        return item
    entered, length = inputs.get(item.field), abs(component(item.start, item.end, item.along))
    if entered and isinstance(entered.value, float) and math.isclose(entered.value, length, abs_tol=0.01):
        owner = entered.group and f"({_(entered.group)})"
        return item._replace(symbol=_(entered.title), owner=owner, requirement=None)
    symbol = item.requirement.limit.symbol if item.requirement and item.symbol else item.symbol
    return item._replace(symbol=symbol, requirement=None)
