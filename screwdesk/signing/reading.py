"""A report, read back from its PDF."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import decode, read_bytes
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import _
from screwdesk.report.record import PROJECT_FILE

LARGEST_REPORT = 500_000_000  # bytes


class Damaged(InputError):
    """A ScrewDesk report that can no longer be read as one."""


class ReportFile:
    """Its contents are those that the first signer saw, whatever was appended since."""

    def __init__(self, pdf: bytes, name: str) -> None:
        """Raises `Damaged`, or `InputError` for a file that is no ScrewDesk report."""
        self.pdf, self.name = pdf, name
        try:
            with self.parsing():
                self.reader = PdfFileReader(BytesIO(pdf))
                self.signatures = list(self.reader.embedded_signatures)
                first = self.signatures[0].signed_revision if self.signatures else self.reader.total_revisions - 1
                self._root: Any = self.reader.get_historical_root(first)
                self._project = self.attachment(PROJECT_FILE)
        except Damaged:
            if f"({PROJECT_FILE})".encode() in pdf or (b"/Creator (ScrewDesk" in pdf and b"/FT /Sig" in pdf):
                raise
            raise InputError(Problem(_("is no ScrewDesk report"), file=name)) from None

    @classmethod
    def read(cls, path: Path) -> "ReportFile":
        return cls(read_bytes(path, LARGEST_REPORT), str(path))

    @contextmanager
    def parsing(self) -> Iterator[None]:
        """A damaged PDF can make its parser raise anything."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            raise Damaged(Problem(_("was changed or damaged, and cannot be read in full"), file=self.name)) from error

    def attachment(self, name: str) -> bytes:
        with self.parsing():
            names = self._root["/Names"]["/EmbeddedFiles"]["/Names"]
            (file,) = [names[index + 1] for index in range(0, len(names), 2) if names[index] == name]
            return bytes(file["/EF"]["/F"].data)

    @property
    def creator(self) -> str:
        with self.parsing():
            details: Any = self.reader.trailer_view["/Info"]
            return str(details["/Creator"])

    def project_source(self) -> YamlFile:
        name = f"{self.name}, {PROJECT_FILE}"
        return YamlFile(decode(self._project, name), name)

    def page_contents(self) -> Iterator[bytes]:
        with self.parsing():
            pages = self._root["/Pages"]["/Kids"]
            for index in range(len(pages)):
                contents = pages[index]["/Contents"]
                streams = contents if isinstance(contents, list) else [contents]
                yield b"".join(streams[place].data for place in range(len(streams)))
