"""The lines of screws that are worth trying in a connection, and why others are not."""

from collections.abc import Iterable, Iterator

from screwdesk.engine.connections import connection_type
from screwdesk.language import _
from screwdesk.search.bits import bits_of
from screwdesk.search.families import Line, families
from screwdesk.search.trials import Bench

THICKEST_WASHER = 10  # mm by which a screw may be longer for its washer


def candidates(bench: Bench) -> list[Line]:
    """The likely winners go first, so that the others have the most to beat."""
    lines = (_fitting(bench, line) for line in _available(bench, _covered(bench)) if bench.space.admits(line.series.d))
    thick_first = -1 if bench.wishes.rank == "screws" else 1
    return sorted((line for line in lines if line.sizes), key=lambda line: thick_first * line.series.d)


def _wished(bench: Bench) -> Iterator[Line]:
    washers = bench.space.washers and bench.wishes.rank != "cost"  # a washer has no price
    for family in families(bench.library):
        if washers or not family.items[0].washer:
            yield from (line for line in family.lines if bench.wishes.admit(line.series))


def _covered(bench: Bench) -> Iterator[Line]:
    use = connection_type(bench.space.connection.type).use
    for line in _wished(bench):
        rule = line.series.assessment.rules.uses.get(use)
        if rule and rule.covers(line.series.product.name, line.series.d):
            yield line


def _available(bench: Bench, lines: Iterable[Line]) -> Iterator[Line]:
    wishes = bench.wishes
    for line in lines:
        if wishes.in_stock or wishes.rank == "cost":
            wanted = bits_of(map(wishes.can_have, line.items))
            line = line.only(wanted * (line.sizes & -line.sizes))
        if line.sizes and not (wishes.listed_only and line.first.unlisted):
            yield line


def _fitting(bench: Bench, line: Line) -> Line:
    least, most = bench.lengths
    return line.only(line.family.lengths.between(least, most + THICKEST_WASHER * bool(line.first.washer)))


def left_out(benches: Iterable[Bench]) -> list[str]:
    """The makers and products that take no part for want of a size list."""
    listed: dict[str, dict[str, bool]] = {}
    for line in (line for bench in benches if bench.wishes.listed_only for line in _covered(bench)):
        products, name = listed.setdefault(line.series.assessment.maker_name, {}), line.series.product.name
        products[name] = products.get(name, False) or not line.first.unlisted
    names = []
    for maker, products in sorted(listed.items(), key=lambda each: any(each[1].values())):
        if missing := [name for name, has_list in products.items() if not has_list]:
            names.append(f"{maker} {', '.join(missing)}" if len(missing) < len(products) else maker)
    sentence = _(
        "Left out for want of a size list: {names}. Import one in the window, with Products ▸ Import a size list.",
        names="; ".join(names),
    )
    return [sentence] if names else []


def why_none(bench: Bench) -> str:
    """Why there is nothing to try."""
    wishes, covered = bench.wishes, list(_covered(bench))
    available = list(_available(bench, covered))
    if not any(_wished(bench)):
        return _("No screw in the catalogues is within these limits.")
    if not covered:
        name = bench.space.connection.type
        return _("No assessment covers a screw within these limits in a connection of type {type}.", type=name)
    if not available and wishes.in_stock:
        return _("No screw within these limits is in stock. Import a size list with a column for the stock.")
    if not available and wishes.rank == "cost":
        return _("No screw within these limits has a price. Import a size list with prices.")
    if not available:
        return _("No screw within these limits has a listed size.")
    if not any(_fitting(bench, line).sizes for line in available):
        least, most = bench.lengths
        return _("The members need a screw of {least:.0f} to {most:.0f} mm, and there is none.", least=least, most=most)
    if not bench.lattice.grids:
        return _("The members leave no room for any pattern.")
    return _("Every screw is thicker than the holes.")
