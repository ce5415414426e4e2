"""From the `screw` entry of a project to one screw. What does not fit raises `FieldError`."""

import math
from collections.abc import Sequence

from screwdesk.catalogue.products import Series, Size
from screwdesk.engine.inputs.fields import FieldError, fold
from screwdesk.engine.parts.screws import ENTERED, Fact, Screw, ScrewChoice
from screwdesk.language import N_, _


def find_series(of_product: list[Series], choice: ScrewChoice) -> tuple[Series, str]:
    """The series that `choice` names, and its tip."""
    product = of_product[0].product
    variant = {}
    for key, offered in (("head", product.heads), ("steel", product.steels), ("tip", product.tips)):
        wanted = getattr(choice, key)
        matches = [each for each in offered if wanted is None or fold(each) == fold(wanted)]
        if not matches:
            raise FieldError(
                key,
                _(
                    "{product} has no {key} “{wanted}”, only {offered}",
                    product=product.name,
                    key=key,
                    wanted=wanted,
                    offered=", ".join(offered),
                ),
            )
        variant[key] = matches[0]
    head, steel, tip = variant.values()
    made = [each for each in of_product if (each.head, each.steel) == (head, steel) and tip in each.tips]
    for series in made:
        if series.d == choice.d:
            return series, tip
    listed = _listed([each.d for each in made]) or _("none in this variant")
    raise FieldError(
        "d", _("{product} has no diameter {d:g}; it has {listed}", product=product.name, d=choice.d, listed=listed)
    )


def make_screw(series: Series, tip: str, choice: ScrewChoice, own_sizes: Sequence[Size] = ()) -> Screw:
    """`own_sizes` come from the user's size lists."""
    size = _size(series, choice, own_sizes)
    numbers = {**series.numbers, "d": series.d, "length": size.length}
    facts = {**series.facts, "d": series.facts.get("d_i", size.fact), "length": size.fact}
    for key, thread in zip(("thread_length", "head_thread_length"), size.threads, strict=False):
        numbers[key], facts[key] = thread, size.fact
    from_catalogue = size in series.sizes
    entered = {"thread_length": size.threads[0]} if size.threads and not from_catalogue else {}
    for key, name in (("thread_length",) * 2, ("head_thread_length",) * 2, ("d_h", "head_diameter")):
        value = getattr(choice, name)
        if value is not None and key not in numbers:
            numbers[key], facts[key], entered[name] = value, Fact(ENTERED), value
        elif value is not None and value != numbers[key]:
            raise FieldError(
                name, _("is {value:g}, but the catalogue gives {given:g} mm", value=value, given=numbers[key])
            )
    _check_entered(series, numbers, entered)
    washer = _add_washer(series, choice, numbers, facts, entered)
    product = series.product
    canonical = ScrewChoice.model_construct(
        product=series.name,
        d=series.d,
        length=size.length,
        thread_length=entered.get("thread_length"),
        head_thread_length=entered.get("head_thread_length"),
        head_diameter=entered.get("head_diameter"),
        head=None if series.head == product.heads[0] else series.head,
        steel=None if series.steel == product.steels[0] else series.steel,
        tip=None if tip == product.tips[0] else tip,
        washer=washer,
        washer_diameter=entered.get("washer_diameter"),
        washer_thickness=entered.get("washer_thickness"),
    )
    stocked = next((each for each in own_sizes if each[:2] == (size.length, size.threads[:1])), size)
    words = {**series.words, "article": stocked.article} if stocked.article else series.words
    return Screw(
        choice=canonical,
        assessment=series.assessment,
        product=product.name,
        description=product.description,
        thread=product.thread,
        head=series.head,
        steel=series.steel,
        tip=tip,
        numbers=numbers,
        words=words,
        flags=frozenset(series.flags),
        facts=facts,
        from_user_catalogue=series.from_user,
        listed=tuple((each.length, each.threads) for each in (*series.sizes, *own_sizes)),
        price=stocked.price,
    )


def _size(series: Series, choice: ScrewChoice, own_sizes: Sequence[Size]) -> Size:
    of_length = [size for size in (*series.sizes, *own_sizes) if size.length == choice.length]
    exact = [size for size in of_length if size.threads[:1] == (choice.thread_length,)]
    if exact:
        return exact[0]
    if series.sizes and of_length:
        if of_length[0] in series.sizes or len(of_length) == 1:
            return of_length[0]
        raise FieldError(
            "thread_length", _("must be one of {lengths}", lengths=_listed([size.threads[0] for size in of_length]))
        )
    ranged = "length_max" in series.ranges
    if series.sizes and not (ranged and choice.thread_length):
        lengths = _listed(sorted({size.length for size in (*series.sizes, *own_sizes)}))
        cause = (
            N_("{product} {d:g} has no length {length:g}; it has {lengths}; any other needs its thread_length")
            if ranged
            else N_("{product} {d:g} has no length {length:g}; it has {lengths}")
        )
        raise FieldError(
            "length", _(cause, product=series.product.name, d=series.d, length=choice.length, lengths=lengths)
        )
    if series.sizes and series.product.thread == "double" and choice.head_thread_length is None:
        raise FieldError("head_thread_length", _("is missing: the assessment lists none for this length"))
    if choice.thread_length is None and len(of_length) == 1:
        return of_length[0]
    if choice.length not in series.lengths:
        raise FieldError(
            "length", _("is {length:g}, but the assessment covers {span}", length=choice.length, span=series.lengths)
        )
    return Size(choice.length, (), Fact(ENTERED))


def _check_entered(series: Series, numbers: dict[str, float], entered: dict[str, float]) -> None:
    span = series.thread_lengths
    if "thread_length" not in numbers:
        raise FieldError("thread_length", _("is missing: the assessment lists none, and covers {span}", span=span))
    if "head_thread_length" in entered and series.product.thread != "double":
        raise FieldError("head_thread_length", _("belongs to a double thread only"))
    if entered.get("thread_length", span.least) not in span:
        raise FieldError(
            "thread_length",
            _("is {value:g}, but the assessment covers {span}", value=entered["thread_length"], span=span),
        )
    if series.sizes and "thread_max" in series.ranges and entered.get("head_thread_length", span.least) not in span:
        raise FieldError(
            "head_thread_length",
            _("is {value:g}, but the assessment covers {span}", value=entered["head_thread_length"], span=span),
        )
    if numbers["thread_length"] + numbers.get("head_thread_length", 0) > series.longest_thread(numbers["length"]):
        raise FieldError("thread_length", _("the thread is longer than the screw"))
    if not series.d < entered.get("head_diameter", 2 * series.d) <= 3 * series.d:
        raise FieldError(
            "head_diameter", _("must be more than {d:g} and at most {most:g} mm", d=series.d, most=3 * series.d)
        )


def _add_washer(
    series: Series, choice: ScrewChoice, numbers: dict[str, float], facts: dict[str, Fact], entered: dict[str, float]
) -> str | None:
    sizes = {"washer_diameter": choice.washer_diameter, "washer_thickness": choice.washer_thickness}
    if choice.washer is None:
        for name, value in sizes.items():
            if value is not None:
                raise FieldError(name, _("has no meaning without a washer"))
        return None
    washer = next((each for each in series.washers if fold(each.name) == fold(choice.washer)), None)
    if washer is None:
        offered = ", ".join(each.name for each in series.washers) or _("none")
        raise FieldError(
            "washer",
            _(
                "{product} {d:g} has no washer “{washer}”; it has {offered}",
                product=series.product.name,
                d=series.d,
                washer=choice.washer,
                offered=offered,
            ),
        )
    place, fact = washer.d.index(series.d), Fact(series.assessment.cite(washer.source), washer.reading or "")
    for key, column, (name, value) in zip(
        ("d_w", "t_w"), (washer.diameter, washer.thickness), sizes.items(), strict=True
    ):
        if column and value not in (None, column[place]):
            raise FieldError(
                name, _("is {value:g}, but the catalogue gives {given:g} mm", value=value, given=column[place])
            )
        if column:
            numbers[key], facts[key] = column[place], fact
        elif value is None:
            raise FieldError(name, _("is missing: the assessment gives no sizes for this washer"))
        else:
            numbers[key], facts[key], entered[name] = value, Fact(ENTERED), value
    if entered.get("washer_diameter", math.inf) <= (d_h := numbers.get("d_h", series.d)):
        raise FieldError("washer_diameter", _("must be more than the head, {d_h:g} mm", d_h=d_h))
    if washer.f_head:
        numbers["f_head_washer"], facts["f_head_washer"] = washer.f_head[place], fact
    return washer.name


def _listed(numbers: list[float]) -> str:
    return ", ".join(f"{number:g}" for number in numbers)
