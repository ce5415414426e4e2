"""The working of a traced result: which checks are worked in full, and each line as formula = numbers = result."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.display import check_numbers, number_text, utilisation_text, with_unit
from screwdesk.engine.calculation.results import Check, Result
from screwdesk.engine.calculation.trace import Traced, lines
from screwdesk.engine.inputs.label import Label
from screwdesk.language import N_, _, source_text
from screwdesk.typeset.boxes import Box, Setter, fill, flow, group, row
from screwdesk.typeset.columns import levelled
from screwdesk.typeset.ink import Measure, Palette, Stroke
from screwdesk.typeset.notation import Number, Symbol, written

GAP = 1.5  # between steps, in font sizes
LEAST_SCALE = 0.9  # an equation shrinks this far before it breaks
_CONCLUSIONS = {  # by whether the check decides, and whether it holds
    (True, True): N_("✓ {comparison}, holds"),
    (True, False): N_("✗ {comparison}, FAILS"),
    (False, True): N_("{comparison}, would hold without screws"),
    (False, False): N_("{comparison}, would not hold without screws"),
}


class Section(NamedTuple):
    """Holds only the givens and steps that no earlier section has shown."""

    title: str
    lines: list[Traced]
    check: Check | None = None
    decisive: bool = True  # whether its check bears on the verdict


class _Step(NamedTuple):
    caption: Box
    equation: Box


def worked_checks(checks: Sequence[Check]) -> list[Check]:
    """All checks of the governing load case, and then any check that another load case strains more."""
    load = max(checks, key=lambda check: check.utilisation).load if checks else ""
    ranked = sorted(checks, key=lambda check: (-check.utilisation, check.load != load))
    worst = {check.id: check for check in reversed(ranked)}
    governing = [check for check in checks if check.load == load]
    return governing + [check for check in checks if check is worst[check.id] and check.load != load]


def sections(result: Result) -> list[Section]:
    found, seen = [], set[tuple[Label, float]]()
    for decisive, checks in ((True, result.checks), (False, result.comparisons)):
        for check in worked_checks(checks):
            values = [each for each in (check.action, *check.also, check.resistance) if each is not None]
            title = ", ".join(filter(None, (_(check.title), check.load)))
            title = title if decisive else _("For information: {check}", check=title)
            found.append(Section(title, lines([*values, check.utilisation], seen), check, decisive))
    further = lines((figure.value for figure in result.figures), seen)
    if any(line.operator == "step" for line in further):
        found.append(Section(_("Further results"), further))
    return found


def step_result(value: float, label: Label) -> str:
    return utilisation_text(value) if label.symbol == "η" else with_unit(number_text(value), label.unit)


class WorkingSetter:
    """Sets sections as rows of one width. Each step stands under its title and clause, as many to a row as fit."""

    def __init__(self, measure: Measure, palette: Palette, size: float, width: float) -> None:
        self.palette, self.width = palette, width
        self.main = Setter(measure, size, palette.ink)
        self.aside = Setter(measure, 0.82 * size, palette.faint)

    def heading(self, section: Section) -> Box:
        title = self.main.smaller(1.08).paragraph(section.title, self.width, "bold")
        y = -title.descent - 0.5
        rule = Stroke(((0, y), (self.width, y)), self.palette.faint, 0.4)
        return Box(self.width, title.ascent + 0.5 * self.main.size, title.descent + 2, (rule,), ((0, 0, title),))

    def rows(self, section: Section) -> Iterator[Box]:
        em = self.main.size
        givens = [self._given(line) for line in section.lines if line.operator == "given"]
        for boxes in fill(givens, self.width, 1.1 * em):
            yield _padded(row(*boxes, gap=1.1 * em), 0.04 * em)
        steps = [self._step(line, line.label) for line in section.lines if line.operator == "step" and line.label]
        if section.check:
            steps.append(self._conclusion(section.check, section.decisive))
        placed = iter(steps)
        for boxes in fill([group((0, 0, part) for part in step) for step in steps], self.width, GAP * em):
            yield _padded(self._side_by_side([next(placed) for _box in boxes], [box.width for box in boxes]), 0.2 * em)

    def _side_by_side(self, steps: Sequence[_Step], widths: Sequence[float]) -> Box:
        """The equations share a baseline, and so do the captions. A line parts each step from the one before."""
        em = self.main.size
        lift = max(step.equation.ascent for step in steps) + max(step.caption.descent for step in steps) + 0.05 * em
        room, starts = self.width - GAP * em * (len(steps) - 1), [0.0]
        for width in levelled(widths, room)[:-1]:
            starts.append(starts[-1] + width + GAP * em)
        placed = list(zip(starts, steps, strict=True))
        box = group(each for x, step in placed for each in ((x, lift, step.caption), (x, 0, step.equation)))
        edges = (x - GAP * em / 2 for x in starts[1:])
        rules = (Stroke(((x, box.ascent), (x, -box.descent)), self.palette.faint, 0.03 * em) for x in edges)
        return box._replace(marks=tuple(rules))

    def _given(self, value: Traced) -> Box:
        label = value.label or Label("")
        equation = row(self.main.symbol(label.symbol), self.main.text(f" = {step_result(value, label)}"))
        return row(equation, self.aside.text(_caption(label)), gap=0.4 * self.main.size)

    def _step(self, value: Traced, label: Label) -> _Step:
        setter = self.main
        name, equals = setter.symbol(label.symbol), setter.text(" = ")
        pieces = [name]
        for numbers in (False, True):
            term = written(value.operands[0], numbers)
            if isinstance(term, Number) or (numbers and isinstance(term, Symbol)):
                continue
            first, *rest = setter.pieces(term)
            whole = row(equals, first, *rest)
            pieces += [whole] if whole.width <= self.width - name.width else [row(equals, first), *rest]
        pieces.append(row(equals, setter.text(step_result(value, label), "bold")))
        equation = row(*pieces)
        if equation.width * LEAST_SCALE > self.width:
            equation = flow(pieces, self.width, indent=name.width, leading=0.3 * setter.size)
        return _Step(self.aside.paragraph(_caption(label), self.width), equation.within(self.width))

    def _conclusion(self, check: Check, decisive: bool) -> _Step:
        action, resistance = check_numbers(check)
        sign = "≤" if check.ok else ">"
        compared = f"{action} {sign} {resistance}" if action else f"{utilisation_text(check.utilisation)} {sign} 1"
        setter = self.main._replace(colour=self.palette.failure if decisive and not check.ok else self.palette.ink)
        verdict = _(_CONCLUSIONS[decisive, check.ok], comparison=compared)
        text = f"{verdict}: {check.remark}" if check.remark else verdict
        return _Step(group(()), setter.paragraph(text, self.width, "bold"))


def _caption(label: Label) -> str:
    return f"{_(label.title)} ({source_text(label.source)})" if label.source else _(label.title)


def _padded(box: Box, pad: float) -> Box:
    return box._replace(ascent=box.ascent + pad, descent=box.descent + pad)
