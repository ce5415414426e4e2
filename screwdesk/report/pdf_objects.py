"""Parts of a PDF for which reportlab has no public call: attached files, and empty signature fields."""

from typing import Any

from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

_PRINTED = 4  # an annotation's flag


def _dictionary(kind: str, **entries: Any) -> pdfdoc.PDFDictionary:
    return pdfdoc.PDFDictionary({"Type": pdfdoc.PDFName(kind), **entries})


def attach(canvas: Canvas, files: dict[str, bytes]) -> None:
    document, names = canvas._doc, []  # type: ignore[attr-defined]
    for name, data in sorted(files.items()):
        stream = document.Reference(pdfdoc.PDFStream(_dictionary("EmbeddedFile"), data, [pdfdoc.PDFZCompress]))
        title = pdfdoc.PDFString(name)
        file = _dictionary("Filespec", F=title, UF=title, EF=pdfdoc.PDFDictionary({"F": stream}))
        names += [title, document.Reference(file)]
    tree = pdfdoc.PDFDictionary({"Names": pdfdoc.PDFArray(names)})
    document.Catalog.Names = pdfdoc.PDFDictionary({"EmbeddedFiles": tree})


class SignatureField(Flowable):
    """Blank on paper. It is there from the start, so that signing need not touch the page."""

    def __init__(self, name: str, height: float) -> None:
        super().__init__()
        self.name, self.height = name, height

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        self.width = width
        return self.width, self.height

    def draw(self) -> None:
        canvas: Any = self.canv
        document = canvas._doc
        corners = (*canvas.absolutePosition(0, 0), *canvas.absolutePosition(self.width, self.height))
        widget = _dictionary(
            "Annot",
            Subtype=pdfdoc.PDFName("Widget"),
            FT=pdfdoc.PDFName("Sig"),
            T=pdfdoc.PDFString(self.name),
            F=_PRINTED,
            Rect=pdfdoc.PDFArray(corners),
            P=document.thisPageRef(),
        )
        canvas._addAnnotation(widget)
        if not getattr(document.Catalog, "AcroForm", None):
            document.Catalog.AcroForm = pdfdoc.PDFDictionary({"Fields": pdfdoc.PDFArray([])})
        document.Catalog.AcroForm["Fields"].sequence.append(document.Reference(widget))
