"""The annex that a project is calculated with: the one that it carries, or else the installed one of that code."""

from functools import partial

from screwdesk.catalogue.annexes import built_in_annex, installed_annex, installed_annexes, own_annexes
from screwdesk.engine.actions.annex import AnnexFile
from screwdesk.engine.calculation.factors import RECOMMENDED, Factors
from screwdesk.engine.calculation.national import RECOMMENDED_CODE, USUAL_CLASS, Annex
from screwdesk.engine.inputs.fields import FieldError, fold, unknown
from screwdesk.engine.inputs.schema import Plain
from screwdesk.language import _
from screwdesk.project.carried.essence import essence

CARRIED_ANNEX = "carried_annex"
MOST_SHOWN = 6


def chosen_annex(code: str, consequence_class: int, carried: AnnexFile | None) -> tuple[Annex, AnnexFile | None]:
    """And what the project is to carry. The recommended values are never carried. Raises `FieldError`."""
    installed = installed_annex(code)
    recommended = fold(code) == fold(RECOMMENDED_CODE)
    file = carried if carried and fold(carried.code) == fold(code) and not recommended else installed
    if file is None:
        cause = unknown("annex", code, [each.code for each in installed_annexes()])
        if problems := own_annexes()[1]:
            cause = _("{cause}. A file of yours did not load: {problem}", cause=cause, problem=problems[0])
        raise FieldError("annex", cause)
    if consequence_class != USUAL_CLASS and not file.has_classes:
        raise FieldError(
            "consequence_class", _("has no meaning: no value of the annex {code} depends on it", code=file.code)
        )
    differing = None if installed is None else _differences(file, installed, consequence_class)
    caution = partial(_caution, file.code, differing, built_in_annex(file.code) is not None)
    return file.for_class(consequence_class, caution), None if recommended else file


def _differences(file: AnnexFile, installed: AnnexFile, consequence_class: int) -> list[str]:
    ours, theirs = (_values(each.for_class(consequence_class)) for each in (file, installed))
    return [name for name in ours | theirs if ours.get(name) != theirs.get(name)]


def _caution(code: str, differing: list[str] | None, built_in: bool) -> str:
    """`differing` is none where no annex of that code is installed."""
    if differing is None:
        return _("The annex {code} is carried in the project, and no installed annex confirms it.", code=code)
    if differing:
        return _(
            "The annex {code} is carried in the project, and differs from the installed one in {names}. To use the "
            "installed one, choose it again in the project's details, or delete the section “{key}”.",
            code=code,
            names=", ".join(differing[:MOST_SHOWN] + ["…"] * (len(differing) > MOST_SHOWN)),
            key=CARRIED_ANNEX,
        )
    return "" if built_in else _("The annex {code} is the user's own.", code=code)


def _values(annex: Annex) -> Plain:
    rules = {"k_cr rules": [essence(each.value) for each in annex.crack_rules]} if annex.crack_rules else {}
    return {name: each.value for name, each in annex.values.items()} | dict(annex.same_as) | rules


def counting_factors(factors: Factors) -> Plain:
    """What of the factors and the annex enters the fingerprint. Recommended values do not, set or unset."""
    own, annex = essence(factors), factors.annex
    if annex.code != RECOMMENDED_CODE:
        return {**own, "annex": {"code": annex.code, "class": annex.consequence_class, "values": _values(annex)}}
    differing = {name: value for name, value in own.items() if value != RECOMMENDED.get(name)}
    return (
        differing if annex.consequence_class in (None, USUAL_CLASS) else {**differing, "class": annex.consequence_class}
    )
