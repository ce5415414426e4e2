"""The office's name, address and logo. They are set once, in the user's folder, and stand in every title block."""

from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from screwdesk.engine.inputs.fields import FieldError, Model, Text
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.text import read_bytes, write_atomically
from screwdesk.files.yaml_file import YamlFile, to_yaml
from screwdesk.language import _

LARGEST_LOGO = 5_000_000  # bytes
MOST_LOGO_PIXELS = 25_000_000
PRINTED_LOGO = (900, 400)  # pixels, which are some 500 an inch on paper
_LOGO_NAME = "office-logo.png"


class Office(NamedTuple):
    name: str = ""
    address: tuple[str, ...] = ()
    logo: bytes = b""  # a PNG


class _OfficeFile(Model):
    name: Text | None = None
    address: tuple[Text, ...] = ()
    logo: Text | None = None

    def model_post_init(self, context: object) -> None:
        if len(self.address) > 6 or any(len(line) > 100 for line in (self.name or "", *self.address)):
            raise FieldError("address", _("the name and up to 6 lines of address may have 100 characters each"))


def _path() -> Path:
    return user_folder() / "office.yaml"


def read_office() -> Office:
    """Raises `InputError`."""
    if not _path().exists():
        return Office()
    source = YamlFile.read(_path())
    with source.blamed():
        file = validate(_OfficeFile, source.data)
    return Office(file.name or "", file.address, read_logo(user_folder() / file.logo) if file.logo else b"")


def write_office(office: Office) -> None:
    """Raises `InputError`."""
    entries = {"name": office.name, "address": office.address, "logo": _LOGO_NAME if office.logo else ""}
    file = validate(_OfficeFile, {key: value for key, value in entries.items() if value})
    if office.logo:
        write_atomically(user_folder() / _LOGO_NAME, office.logo, make_folder=True)
    write_atomically(_path(), to_yaml(to_plain(file)).encode(), make_folder=True)


def read_logo(path: Path) -> bytes:
    """A PNG or JPEG, as a PNG no larger than printing needs. Raises `InputError`."""
    from PIL import Image, ImageOps

    output = BytesIO()
    try:
        with Image.open(BytesIO(read_bytes(path, LARGEST_LOGO)), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_LOGO_PIXELS:
                raise Image.DecompressionBombError
            logo = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        cause = _("has more than the limit of {most:,} pixels", most=MOST_LOGO_PIXELS)
        raise InputError(Problem(cause, file=str(path))) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(Problem(_("is not a PNG or JPEG picture"), file=str(path))) from None
    logo.thumbnail(PRINTED_LOGO)
    logo.save(output, "PNG")
    return output.getvalue()
