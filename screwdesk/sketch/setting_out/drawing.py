"""All the figures of one connection."""

import math
from typing import NamedTuple

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.solids.members import Member, Stuff
from screwdesk.engine.solids.model import Solids
from screwdesk.language import _, capitalised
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


def group_titles(connection: Connection) -> dict[str, str]:
    """As in the form, but that nobody on site calls a plate a head member."""
    titles = {spec.name: _(spec.title) for spec in describe(type(connection)) if spec.kind == "group"}
    head = getattr(connection, "head_member", None)
    if head and head.material.kind == "steel":
        titles |= {"head_member": _("Steel plate"), "point_member": _("Timber")}
    return titles


def named_solids(connection: Connection) -> Solids:
    """With all its screws, and with the form's name for each member in place of its role."""
    solids = connection_type(connection.type).solids(connection)
    titles = group_titles(connection)

    def name(member: Member) -> str:
        if member.name:
            return _(member.name)
        is_drawn_only = isinstance(member.material, Stuff)
        for field in (member.role, f"{member.role}_member", *(() if is_drawn_only else ("member",))):
            if field in titles:
                return titles[field]
        return member.material.name if is_drawn_only else f"{capitalised(_(member.role))} ({member.material.name})"

    def named(member: Member) -> Member:
        return member._replace(role=name(member))

    screws = tuple(each._replace(through=tuple(map(named, each.through))) for each in solids.screws)
    return solids._replace(members=tuple(map(named, solids.members)), screws=screws, shown_to=math.inf)
