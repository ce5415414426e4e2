"""How long a search of a whole project goes on. It counts trials, not time, so that every machine gives the same."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from screwdesk.search.trials import Bench, Progress

LEAST_TRIALS, TRIALS_PER_CONNECTION = 6000, 30  # to lessen the different screws; and as many to refine them
QUESTIONS_PER_TRIAL = 2  # that can be answered from memory in the time of one
STEPS = 1000
T = TypeVar("T")


class _Spent(Exception):
    """The present stage has had its trials."""


class Effort:
    """Also tells the progress: the connections' own bests take its first half, and each stage a part of the rest."""

    def __init__(self, benches: Sequence[Bench], progress: Progress) -> None:
        self._benches, self._progress = benches, progress
        self._allowed = LEAST_TRIALS + TRIALS_PER_CONNECTION * len(benches)
        self._questions, self._done = 0, 0.0
        self._watch: Callable[[], None] | None = None

    def tick(self) -> None:
        self._questions += 1
        if self._watch:
            self._watch()
        self._progress(int(self._done * STEPS), STEPS)

    def each_connection(self, connections: Sequence[T]) -> Iterator[T]:
        for place, connection in enumerate(connections, 1):
            yield connection
            self._done = place / len(connections) / 2

    def _used(self) -> float:
        return sum(bench.trials for bench in self._benches) + self._questions / QUESTIONS_PER_TRIAL

    @contextmanager
    def stage(self, share: float, until: float, may_stop: Callable[[], bool] = lambda: True) -> Iterator[None]:
        """The block is left quietly when it has had its `share` of trials. By then the progress is `until`."""
        start, done = self._used(), self._done

        def watch() -> None:
            part = (self._used() - start) / (share * self._allowed)
            self._done = done + (until - done) * min(part, 1)
            if part > 1 and may_stop():
                raise _Spent

        self._watch = watch
        try:
            yield
        except _Spent:
            pass
        finally:
            self._watch, self._done = None, until
