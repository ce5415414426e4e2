"""The spacings at which a screw passes in a grid, if there are any."""

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING, Check, Exclusion, Failure, Requirement
from screwdesk.engine.eta.spacing import A4
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import SPACING_RULES, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Lever
from screwdesk.engine.parts.screws import Screw
from screwdesk.search.trials import Bench, Trial

_COVERS, _OF_LENGTH = ("side-cover", "head-cover"), ("penetration", "tip-cover")
_Rates = dict[tuple[str, str, str], float]  # as measured, by kind of rule, member and field; 0 where it has no effect
CLOSEST = 2.5  # in d; no set of distances for axial load has rows closer than this


class _Stop(NamedTuple):
    """How wide a spacing could be in an earlier trial, and the rule that stopped it there."""

    value: float
    rule: Requirement
    rate: float  # as that of a lever


class _Pull(NamedTuple):
    """An unmet rule, and the spacing that it asks for."""

    rule: Requirement
    lever: Lever
    value: float


class Fitter:
    """Starts at the widest spacings, and closes them as far as the members demand.

    The next screw of that diameter starts where this one stopped, which saves most of the closing.
    """

    def __init__(self, bench: Bench) -> None:
        self.bench, self.space = bench, bench.space
        self._stops: dict[object, _Stop] = {}
        self._closed: set[object] = set()  # once at least, which shows if there is no room for any screw

    def fit(self, screw: Screw, predrilled: bool, grid: Grid, to_the_end: bool = False) -> Trial:
        """A trial that passes; or else one whose failures no spacing cures.

        It ends at the first failure that is known to be final, unless it is to go on `to_the_end`.
        """
        widest = self.space.widest(screw.d, grid)
        keys = {field: _likeness(field, screw, predrilled, grid) for field in widest}
        stops = {field: self._stops[key] for field, key in keys.items() if key in self._stops}
        trial = self.bench.run(screw, predrilled, grid, widest | {field: each.value for field, each in stops.items()})
        causes = {field: stop.rule for field, stop in stops.items() if self._holds(stop, trial)}
        if trial.failures and len(causes) < len(stops):
            trial = self.bench.again(trial, **{field: widest[field] for field in stops if field not in causes})
        rates: _Rates = {}
        while pulls := self._pulls(trial, rates):
            worst, (field, rate), value = min(pulls, key=lambda each: each.rule.margin)
            if not to_the_end and keys[field] in self._closed and (final := _final(trial, early=True)).failures:
                return final
            self._closed.add(keys[field])
            closer = self.bench.again(trial, **{field: value})
            now = closer.result.requirement(worst.limit.id, worst.member)
            if now and now.required == worst.required:
                if now.margin <= worst.margin + ROUNDING:  # another face or end governs it
                    rates[worst.kind, worst.member, field] = 0
                    if self._pull(worst, trial, rates):
                        continue
                    return trial._replace(failures=[worst], proofs=[self.bench.proof(worst, grid, screw)])
                if worst.provided and rate > 0:
                    # A margin is the least of several straight lines, so it grows no faster from here on.
                    rate = max(rate, (trial.spacings[field] - value) / (now.margin - worst.margin))
                    rates[worst.kind, worst.member, field] = rate
            if now and now.ok and value < trial.spacings[field]:
                self._stops[keys[field]] = _Stop(value, now, rate)
            trial, causes[field] = closer, worst
        return _final(self._blamed(self._with_closer_rows(self._shortened(trial), to_the_end), causes))

    def _blamed(self, trial: Trial, causes: dict[str, Requirement]) -> Trial:
        """Screws stand too close for all those sizes for which the rule that closed their spacing holds."""

        closed_for = {self.space.proof(each, trial.grid, trial.screw).sizes for each in causes.values()}
        by_length = closed_for & {Sizes.LONGER, Sizes.WEAKER}
        by_head = any(each.kind in _COVERS for each in causes.values())

        def proof_of(failure: Failure, proof: Proof) -> Proof:
            if by_length and failure.kind in SPACING_RULES:
                return proof._replace(sizes=next(iter(by_length)) if len(by_length) == 1 else Sizes.THIS)
            if by_head and failure.kind in SPACING_RULES and proof.sizes is Sizes.FAMILY:
                return proof._replace(sizes=Sizes.ANY)
            if failure.kind not in trial.spacings or proof.grids is not Grids.DENSER:
                return proof
            cause = causes.get(failure.kind)
            if proof.sizes is Sizes.THIS and not (cause and cause.kind in _COVERS):
                sizes = self.space.proof(cause, trial.grid, trial.screw).sizes if cause else Sizes.ANY
                return proof._replace(sizes=sizes)
            return proof

        return trial._replace(proofs=list(map(proof_of, trial.failures, trial.proofs)))

    def _holds(self, stop: _Stop, trial: Trial) -> bool:
        """Whether the same rule lets this trial's spacing be no wider either."""
        now = trial.result.requirement(stop.rule.kind, stop.rule.member)
        return bool(now and now.required == stop.rule.required and now.margin * stop.rate < steps.STEP)

    def _levers(self, failure: Check | Requirement, trial: Trial) -> list[Lever]:
        levers = [self.space.lever(failure, trial.grid)]
        if isinstance(failure, Requirement) and failure.kind == "side-cover":  # a wide head may need more than a₄
            levers.insert(0, self.space.lever(failure._replace(limit=A4), trial.grid))
        return [lever for lever in levers if lever and lever.field in trial.spacings]

    def _pulls(self, trial: Trial, rates: _Rates) -> list[_Pull]:
        unmet = (each for each in trial.failures if isinstance(each, Requirement))
        return [pull for each in unmet if (pull := self._pull(each, trial, rates))]

    def _pull(self, rule: Requirement, trial: Trial, rates: _Rates) -> _Pull | None:
        """None where no spacing bears on it, or that has no room left."""
        short = -rule.margin
        if rule.provided <= 0 and rule.in_any_set is not None:
            # Outside the member, the set that is reported need not be the most lenient one.
            short = rule.in_any_set - rule.provided
        for field, least in self._levers(rule, trial):
            if rate := rates.get((rule.kind, rule.member, field), least):
                present, change = trial.spacings[field], steps.up(short * abs(rate)) or steps.STEP
                wanted = max(present - change, steps.STEP) if rate > 0 else present + change
                if wanted != present:
                    return _Pull(rule, Lever(field, rate), wanted)
        return None

    def _shortened(self, trial: Trial) -> Trial:
        """Where only checks fail that grow with a spacing: at the widest that they allow."""

        def growing(trial: Trial) -> list[str | None]:
            fields = (self.space.grows_with(each) if isinstance(each, Check) else None for each in trial.failures)
            return [field if field in trial.spacings else None for field in fields]

        def closed(trial: Trial, field: str) -> Trial:
            values = steps.between(2 * trial.screw.d, trial.spacings[field] - steps.STEP)[::-1]
            return first(values, self._at(trial, field), lambda each: field not in growing(each)) or trial

        for field in trial.spacings:
            if field in (fields := growing(trial)) and all(fields):
                trial = closed(trial, field)
        return trial

    def _with_closer_rows(self, trial: Trial, to_the_end: bool) -> Trial:
        """Rows further from the edges may pass after all: in a plate, or by a set of distances with a closer a₂."""

        def levered(failure: Failure) -> bool:
            return isinstance(failure, Check) and bool(self._levers(failure, trial))

        def curable(failure: Failure) -> bool:
            if not isinstance(failure, Requirement) or failure.in_any_set is None:
                return levered(failure)
            return failure.kind == "a4" or (
                failure.kind in SPACING_RULES and failure.provided >= failure.in_any_set - ROUNDING
            )

        if not to_the_end and not all(map(curable, trial.failures)):  # what was not tried proves nothing
            return trial.failing_by(lambda failure, proof: not levered(failure))
        closer = trial
        while closer.failures and all(map(curable, closer.failures)):
            a2 = closer.spacings.get("a2", 0) - steps.STEP
            if a2 < CLOSEST * trial.screw.d:
                break
            closer = self.bench.again(closer, a2=a2)
        if closer.failures and _only_checks(closer) and not _only_checks(trial):
            return closer._replace(proofs=[Proof()] * len(closer.failures))  # there is room, for a stronger screw
        return trial if closer.failures else closer

    def tightened(self, trial: Trial) -> Trial:
        """A passing trial with each spacing as close as still passes."""
        for field in trial.spacings:
            trial = self._closest(trial, field)
        return trial

    def _closest(self, trial: Trial, field: str) -> Trial:
        present, margins = trial.spacings[field], (each.margin for each in trial.result.detailing if each.kind == field)
        values = steps.between(2 * trial.screw.d, present - steps.STEP)
        by_its_rule = steps.up(present - min(margins, default=0))
        return first(values, self._at(trial, field), guess=by_its_rule) or trial

    def _at(self, trial: Trial, field: str) -> Callable[[float], Trial]:
        return lambda value: self.bench.again(trial, **{field: value})


def _likeness(field: str, screw: Screw, predrilled: bool, grid: Grid) -> object:
    number = grid.rows if field == "a2" else grid.along
    return field, number, grid.staggered, screw.assessment.maker, screw.d, predrilled


def _final(trial: Trial, early: bool = False) -> Trial:
    """With only the failures that prove something. A screw that leaves its member loses thread, and so misleads.

    One that is too short may be outside scope for that alone.
    """
    comes_out = any(each.kind == "tip-cover" for each in trial.failures)
    misses = any(_beside_the_member(each) for each in trial.failures)
    too_short = any(each.kind == "penetration" for each in trial.failures) and not misses

    def proves(failure: Failure, proof: Proof) -> bool:
        misleads = (comes_out and proof.sizes is Sizes.WEAKER) or (misses and failure.kind in _OF_LENGTH)
        may_be_lifted = too_short and isinstance(failure, Exclusion) and not failure.kind
        return (proof.early or not early) and not misleads and not may_be_lifted

    return trial.failing_by(proves)


def _only_checks(trial: Trial) -> bool:
    return all(isinstance(each, Check) for each in trial.failures)


def _beside_the_member(failure: Failure) -> bool:
    return isinstance(failure, Requirement) and failure.kind in _COVERS and failure.provided < 0


def first(
    values: range,
    attempt: Callable[[float], Trial],
    good: Callable[[Trial], bool] = lambda trial: not trial.failures,
    guess: int | None = None,
) -> Trial | None:
    """By halving, for attempts that are good from some value on. A right `guess` leaves nothing to halve."""
    found: dict[int, Trial] = {}

    def is_good(place: int) -> bool:
        if good(trial := attempt(float(values[place]))):
            found[place] = trial
        return place in found

    low, high = 0, len(values)
    at = high if guess is None else bisect_left(values, guess)
    for place in (at, at - 1) if guess is not None else ():
        if low <= place < high:
            low, high = (low, place) if is_good(place) else (place + 1, high)
    bisect_left(range(high), True, low, key=is_good)
    return found[min(found)] if found else None
