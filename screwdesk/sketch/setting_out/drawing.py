"""All the figures of one connection."""

import math
from typing import NamedTuple

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.solids.members import Member, Stuff
from screwdesk.engine.solids.model import Solids
from screwdesk.language import _
from screwdesk.sketch.setting_out.entries import entries, seen_together
from screwdesk.sketch.setting_out.model import Figure
from screwdesk.sketch.setting_out.plan import plan
from screwdesk.sketch.setting_out.section import sections


class SettingOut(NamedTuple):
    plans: tuple[Figure, ...]  # each screw stands in one of them
    sections: tuple[Figure, ...]


def setting_out(connection: Connection) -> SettingOut:
    solids = named_solids(connection)
    if not (found := entries(solids)):  # the spacing leaves room for none
        return SettingOut((), ())
    return SettingOut(tuple(plan(solids, each) for each in seen_together(found)), tuple(sections(solids, found)))


def named_solids(connection: Connection) -> Solids:
    """With all its screws, and with the form's name for each member in place of its role."""
    solids = connection_type(connection.type).solids(connection)
    titles = {spec.name: spec.title for spec in describe(type(connection)) if spec.kind == "group"}

    def named(member: Member) -> Member:
        fields = (member.role, f"{member.role}_member", *(() if isinstance(member.material, Stuff) else ("member",)))
        title = next((_(titles[field]) for field in fields if field in titles), None)
        return member._replace(
            role=title or (member.material.name if isinstance(member.material, Stuff) else _(member.role).capitalize())
        )

    screws = tuple(each._replace(through=tuple(map(named, each.through))) for each in solids.screws)
    return solids._replace(members=tuple(map(named, solids.members)), screws=screws, shown_to=math.inf)
