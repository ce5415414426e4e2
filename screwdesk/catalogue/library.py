"""All the screws and materials on this machine: the built-in ones and the user's own."""

from collections.abc import Iterable, Iterator
from copy import copy
from functools import cache
from pathlib import Path
from typing import NamedTuple

from screwdesk.catalogue.choosing import find_series, make_screw
from screwdesk.catalogue.materials import built_in_materials
from screwdesk.catalogue.products import Catalogue, Series, Size
from screwdesk.catalogue.size_lists import SizeList
from screwdesk.engine.inputs.fields import FieldError, fold, unknown
from screwdesk.engine.parts.assessment import Assessment
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.files.places import shipped, user_folder
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import N_, _


class Offer(NamedTuple):
    """One line of the catalogue: a size, or a whole series where only its range is known."""

    series: Series
    size: Size | None

    @property
    def length_text(self) -> str:
        return f"{self.size.length:g}" if self.size else "{:g}–{:g}".format(*self.series.lengths)

    @property
    def thread_text(self) -> str:
        if self.size and self.size.threads:
            return "+".join(f"{each:g}" for each in self.size.threads)
        return "{:g}–{:g}".format(*self.series.thread_lengths)

    def choice(self, **entered: float | str | None) -> ScrewChoice:
        """`entered` gives what the catalogue leaves open, such as `length` and `thread_length`."""
        series = self.series
        known: dict[str, object] = {"head": series.head, "steel": series.steel, "tip": series.tips[0]}
        if self.size:
            known |= {"length": self.size.length, "thread_length": next(iter(self.size.threads), None)}
        return ScrewChoice.model_construct(None, **{"product": series.name, "d": series.d, **known, **entered})


@cache
def _catalogue_paths(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


@cache
def _built_in(path: Path) -> Catalogue:
    return Catalogue(path)


class _Shelf:
    """The built-in catalogues, and the user's files. A broken one is noted in `problems`, and the others still load."""

    def __init__(self, built_in: dict[str, Path], folder: Path | None) -> None:
        self._built_in = built_in
        self.problems: list[Problem] = []
        self.catalogues: dict[str, Catalogue] = {}
        self.sizes: dict[Series, list[Size]] = {}
        for name, add in (("catalogues", self._add_catalogue), ("sizes", self._add_sizes)):
            paths = (folder / name).glob("*") if folder else ()
            for path in sorted(path for path in paths if path.suffix.lower() in (".yaml", ".yml")):
                try:
                    add(path)
                except InputError as error:
                    self.problems += error.problems

    def _add_catalogue(self, path: Path) -> None:
        catalogue = Catalogue(path, from_user=True)
        maker = fold(catalogue.assessment.maker)
        if maker in self._built_in or maker in self.catalogues:
            with YamlFile.read(path).blamed():
                name = catalogue.assessment.maker
                cause = _("there is a catalogue “{name}” already; give this one a name of its own", name=name)
                raise InputError(Problem(cause, ("assessment", "maker")))
        self.catalogues[maker] = catalogue

    def _add_sizes(self, path: Path) -> None:
        source = YamlFile.read(path)
        with source.blamed():
            size_list = validate(SizeList, source.data)
            try:
                of_product = self.product(size_list.product)
            except FieldError as error:
                raise InputError(Problem(str(error), ("product",))) from None
            for series, size in size_list.placed(of_product):
                known = self.sizes.get(series, [])
                others = [each for each in known if (each.length, each.threads) != (size.length, size.threads)]
                self.sizes[series] = [*others, size]

    def catalogue(self, maker: str) -> Catalogue | None:
        return _built_in(self._built_in[maker]) if maker in self._built_in else self.catalogues.get(maker)

    def product(self, name: str) -> list[Series]:
        maker, _stroke, product = map(fold, name.partition("/"))
        catalogue = self.catalogue(maker)
        if catalogue and product in catalogue.series:
            return catalogue.series[product]
        candidates = [catalogue] if catalogue else self.all_catalogues()
        cause = unknown(N_("product"), name, [series[0].name for each in candidates for series in each.series.values()])
        if not catalogue and self.problems:
            cause = _("{cause}. A file of yours did not load: {problem}", cause=cause, problem=self.problems[0])
        raise FieldError("product", cause)

    def all_catalogues(self) -> list[Catalogue]:
        return [*map(_built_in, self._built_in.values()), *self.catalogues.values()]


class Library:
    """A built-in catalogue is read when it is first needed."""

    def __init__(self, folder: Path | None = None, release: Path | None = None) -> None:
        """`release` holds an earlier version's catalogues and materials, to stand in for the built-in ones."""
        self.folder = folder or user_folder()
        self.materials = built_in_materials(release) if release else built_in_materials()
        self._shelf = _Shelf(
            _catalogue_paths(release / "catalogues" if release else shipped("catalogues")), self.folder
        )
        self._screws: dict[ScrewChoice, Screw] = {}

    @staticmethod
    def of(screws: Iterable[Screw], materials: Iterable[Material]) -> "Library":
        """One that knows these and nothing else."""
        library = Library()
        library.materials = {fold(material.name): material for material in materials}
        library._shelf, library._screws = _Shelf({}, None), {screw.choice: screw for screw in screws}
        return library

    def with_materials(self, own: Iterable[Material]) -> "Library":
        """This library, and a project's own materials."""
        library = copy(self)
        library.materials = self.materials | {fold(material.name): material for material in own}
        return library

    @property
    def problems(self) -> list[Problem]:
        """What kept files of the user's from loading."""
        return self._shelf.problems

    def material(self, name: str) -> Material:
        if material := self.materials.get(fold(name)):
            return material
        raise ValueError(unknown(N_("material"), name, [material.name for material in self.materials.values()]))

    def product(self, name: str) -> list[Series]:
        return self._shelf.product(name)

    def assessment(self, maker: str) -> Assessment | None:
        catalogue = self._shelf.catalogue(fold(maker))
        return catalogue.assessment if catalogue else None

    def screw(self, choice: ScrewChoice) -> Screw:
        if choice not in self._screws:
            series, tip = find_series(self.product(choice.product), choice)
            self._screws[choice] = make_screw(series, tip, choice, self._shelf.sizes.get(series, ()))
        return self._screws[choice]

    def catalogues(self) -> list[Catalogue]:
        return self._shelf.all_catalogues()

    def offers(self) -> Iterator[Offer]:
        for catalogue in self.catalogues():
            for of_product in catalogue.series.values():
                for series in of_product:
                    yield from self.offers_of(series)

    def offers_of(self, series: Series) -> Iterator[Offer]:
        if not series.sizes:
            yield Offer(series, None)
        sizes = {(size.length, size.threads[:1]): size for size in series.sizes}
        for own in self._shelf.sizes.get(series, ()):
            listed = sizes.get((own.length, own.threads), own)
            sizes[own.length, own.threads] = listed._replace(article=own.article, price=own.price, stock=own.stock)
        yield from (Offer(series, sizes[key]) for key in sorted(sizes))
