"""The working of a traced result: which checks are worked in full, and each line as formula = numbers = result."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.display import check_numbers, number_text, utilisation_text, with_unit
from screwdesk.engine.calculation.results import Check, Result
from screwdesk.engine.calculation.trace import Traced, lines
from screwdesk.engine.inputs.label import Label
from screwdesk.typeset.boxes import Box, Setter, flow, group, row
from screwdesk.typeset.ink import Measure, Palette, Stroke
from screwdesk.typeset.notation import Number, Symbol, written

TITLE_SHARE, CLAUSE_SHARE = 0.17, 0.16  # of the width


class Section(NamedTuple):
    """Holds only the givens and steps that no earlier section has shown."""

    title: str
    lines: list[Traced]
    check: Check | None = None
    decisive: bool = True  # whether its check bears on the verdict


def worked_checks(checks: Sequence[Check]) -> list[Check]:
    """All checks of the governing load case, and then any check that another load case strains more."""
    ranked = sorted(checks, key=lambda check: -check.utilisation)
    worst = {check.id: check for check in reversed(ranked)}
    governing = [check for check in checks if check.load == ranked[0].load]
    return governing + [check for check in checks if check is worst[check.id] and check.load != ranked[0].load]


def sections(result: Result) -> list[Section]:
    found, seen = [], set[tuple[Label, float]]()
    for prefix, checks in (("", result.checks), ("For information: ", result.comparisons)):
        for check in worked_checks(checks):
            values = [each for each in (check.action, *check.also, check.resistance) if each is not None]
            steps = list(lines([*values, check.utilisation], seen))
            found.append(
                Section(f"{prefix}{check.title}" + (f", {check.load}" if check.load else ""), steps, check, not prefix)
            )
    further = list(lines((figure.value for figure in result.figures), seen))
    if any(line.operator == "step" for line in further):
        found.append(Section("Further results", further))
    return found


class WorkingSetter:
    """Sets sections as rows of one width: what is computed, its formula, and its clause in the margin."""

    def __init__(self, measure: Measure, palette: Palette, size: float, width: float) -> None:
        self.palette, self.width = palette, width
        self.main = Setter(measure, size, palette.ink)
        self.aside = Setter(measure, 0.82 * size, palette.faint)

    def heading(self, section: Section) -> Box:
        title = self.main.smaller(1.08).paragraph(section.title, self.width, "bold")
        y = -title.descent - 1
        rule = Stroke(((0, y), (self.width, y)), self.palette.faint, 0.4)
        return Box(self.width, title.ascent + self.main.size, title.descent + 2, (rule,), ((0, 0, title),))

    def rows(self, section: Section) -> Iterator[Box]:
        givens = [line for line in section.lines if line.operator == "given"]
        for start in range(0, len(givens), 2):
            pair = givens[start : start + 2]
            yield _padded(group((i * self.width / 2, 0, self._given(each)) for i, each in enumerate(pair)), 0.6)
        for line in section.lines:
            if line.operator == "step" and line.label:
                yield self._in_columns(line.label.title, self._equation(line, line.label), line.label.source)
        if section.check:
            yield self._conclusion(section.check, section.decisive)

    def _given(self, value: Traced) -> Box:
        symbol, unit, title, source = value.label or Label("")
        half = self.width / 2
        equation = row(self.main.symbol(symbol), self.main.text(f" = {with_unit(number_text(value), unit)}"))
        legend = self.aside.paragraph(f"{title} ({source})" if source else title, 0.65 * half - 6)
        return group(((0, 0, equation.within(0.35 * half - 6)), (0.35 * half, 0, legend)))

    def _equation(self, value: Traced, label: Label) -> Box:
        setter, room = self.main, (1 - TITLE_SHARE - CLAUSE_SHARE) * self.width - 6
        name, equals = setter.symbol(label.symbol), setter.text(" = ")
        pieces = [name]
        for numbers in (False, True):
            term = written(value.operands[0], numbers)
            if isinstance(term, Number) or (numbers and isinstance(term, Symbol)):
                continue
            first, *rest = setter.pieces(term)
            whole = row(equals, first, *rest)
            pieces += [whole] if whole.width <= room - name.width else [row(equals, first), *rest]
        result = utilisation_text(value) if label.symbol == "η" else with_unit(number_text(value), label.unit)
        pieces.append(row(equals, setter.text(result, "bold")))
        return flow(pieces, room, indent=name.width, leading=0.3 * setter.size)

    def _conclusion(self, check: Check, decisive: bool) -> Box:
        action, resistance = check_numbers(check)
        sign = "≤" if check.ok else ">"
        compared = f"{action} {sign} {resistance}" if action else f"{utilisation_text(check.utilisation)} {sign} 1"
        setter = self.main._replace(colour=self.palette.failure if decisive and not check.ok else self.palette.ink)
        if decisive:
            verdict = f"✓ {compared}, holds" if check.ok else f"✗ {compared}, FAILS"
        else:
            verdict = f"{compared}, {'would hold' if check.ok else 'would not hold'} without screws"
        text = f"{verdict}: {check.remark}" if check.remark else verdict
        return self._in_columns("", setter.paragraph(text, (1 - TITLE_SHARE - CLAUSE_SHARE) * self.width, "bold"), "")

    def _in_columns(self, title: str, middle: Box, clause: str) -> Box:
        cells = (
            (0, 0, self.aside.paragraph(title, TITLE_SHARE * self.width - 5)),
            (TITLE_SHARE * self.width, 0, middle),
            ((1 - CLAUSE_SHARE) * self.width, 0, self.aside.paragraph(clause, CLAUSE_SHARE * self.width)),
        )
        return _padded(group(cells), 0.24 * self.main.size)


def _padded(box: Box, pad: float) -> Box:
    return box._replace(ascent=box.ascent + pad, descent=box.descent + pad)
