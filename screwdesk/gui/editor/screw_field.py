"""The screw in a form: its name, the way to the picker, and what the catalogue leaves to the user."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QSizePolicy

from screwdesk.catalogue.choosing import find_series
from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import FieldSpec, describe
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.files.problems import InputError, validate
from screwdesk.gui.editor.fields import ChoiceField, Field, TextField
from screwdesk.gui.widgets import tooltip
from screwdesk.gui.wording import shown
from screwdesk.language import _, decimal

SPECS = {spec.name: spec for spec in describe(ScrewChoice)}
WASHER_SIZES = ("washer_diameter", "washer_thickness")


def open_keys(series: Series) -> list[str]:
    """The keys of `screw` that are the user's to give for this series."""
    keys = ["length"]
    if not any(size.threads for size in series.sizes):
        keys += ["thread_length", "head_thread_length"] if series.product.thread == "double" else ["thread_length"]
    return keys + ["head_diameter"] * ("d_h" not in series.numbers) + ["washer"] * bool(series.washers)


def series_of(screw: Any, library: Library) -> Series | None:
    """The series that a draft names, even while its length is half typed."""
    if not isinstance(screw, dict):
        return None
    named = {key: screw[key] for key in ("product", "d", "head", "steel", "tip") if key in screw}
    try:
        choice = validate(ScrewChoice, {**named, "length": 1})
        return find_series(library.product(choice.product), choice)[0]
    except (InputError, ValueError):
        return None


class ScrewButton(Field):
    pick = Signal()
    wide = True

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        self.button = QPushButton()
        self.button.setAutoDefault(False)
        self.button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.button.clicked.connect(self.pick)
        self.lay_out(self.button)

    def load(self, value: Any, library: Library) -> None:
        series = series_of(value, library)
        if series is None:
            self.button.setText(_("Choose a screw…"))
            return
        size = decimal(f"{series.d:g} × {shown(value.get('length'))}")
        name = f"{series.assessment.maker_name} {series.product.name} {size}"
        if series.assessment.expired:
            name = _("{screw} (expired ETA)", screw=name)
        elif series.from_user:
            name = _("{screw} (your catalogue)", screw=name)
        self.button.setText(f"{name}…".replace("&", "&&"))
        variant = _("{head} head, {steel} steel", head=_(series.head), steel=_(series.steel))
        self.button.setToolTip(tooltip(f"{variant}; {series.assessment.edition}"))


class SeriesChoice(ChoiceField):
    """The lengths or the washers of the present series."""

    series: Series | None = None

    def choices(self, library: Library) -> list[Any]:
        if self.series is None:
            return []
        if self.spec.name == "washer":
            return [washer.name for washer in self.series.washers]
        return [size.length for size in self.series.sizes]

    def load(self, value: Any, library: Library) -> None:
        match = next((each for each in self.choices(library) if shown(each) == shown(value)), value)
        super().load(match, library)


def screw_fields() -> dict[str, Field]:
    """By key. The length comes twice: as a choice for listed sizes, and as a number for ranges."""
    typed = {key: TextField(SPECS[key]) for key in ("length", "thread_length", "head_thread_length", "head_diameter")}
    washer = {"washer": SeriesChoice(SPECS["washer"]), **{key: TextField(SPECS[key]) for key in WASHER_SIZES}}
    return {"listed_length": SeriesChoice(SPECS["length"]), **typed, **washer}


def keys_in_view(screw: Any, library: Library, fields: dict[str, Field]) -> list[str]:
    """Which of `screw_fields` apply. Also tells the choices their series."""
    series = series_of(screw, library)
    for field in fields.values():
        if isinstance(field, SeriesChoice):
            field.series = series
    if series is None:
        return []
    keys = {*open_keys(series), *screw}
    if any(not each.diameter and fold(each.name) == fold(screw.get("washer")) for each in series.washers):
        keys |= {*WASHER_SIZES}
    other_lengths = bool(series.sizes) and "length_max" in series.ranges  # they need their thread
    if other_lengths:
        keys.add("thread_length")
    if other_lengths and "thread_length" in screw:
        keys |= {"head_thread_length"} if series.product.thread == "double" else set()
    elif series.sizes:
        keys = keys - {"length"} | {"listed_length"}
    return [key for key in fields if key in keys]
