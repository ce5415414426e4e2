"""The report's font. Whatever reportlab sets in it may be in any script."""

from itertools import groupby
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from reportlab.pdfbase import pdfdoc
from reportlab.pdfbase.ttfonts import TTFont

from screwdesk.typeset.ink import Face, font_path
from screwdesk.typeset.scripts import is_simple

if TYPE_CHECKING:
    from screwdesk.typeset.shaping import Glyph

FIRST_CODE, PER_SUBSET = 33, 100  # code 32 takes word spacing, and a map to Unicode has at most 100 entries
_DRAWN = 1000  # subsets from this number on are drawn glyphs


class ReportFont(TTFont):
    """Shaped and borrowed glyphs are embedded as Type 3 fonts, which hold outlines from any kind of font file."""

    def __init__(self, name: str, face: Face) -> None:
        super().__init__(name, str(font_path(face)), shapable=False)
        self._face = face
        self._drawn: WeakKeyDictionary[pdfdoc.PDFDocument, dict[Glyph, int]] = WeakKeyDictionary()

    def _shaped(self, text: str) -> "tuple[Glyph, ...]":
        from screwdesk.typeset.shaping import shaped

        return shaped(text, self._face)

    def stringWidth(self, text: Any, size: float, encoding: str = "utf8") -> float:
        if not isinstance(text, str) or is_simple(text):
            return super().stringWidth(text, size, encoding)
        return sum(glyph.advance for glyph in self._shaped(text)) * size / 1000

    def splitString(self, text: Any, doc: Any, encoding: str = "utf-8") -> list[tuple[int, bytes]]:
        if not isinstance(text, str) or is_simple(text):
            return super().splitString(text, doc, encoding)
        drawn, codes = self._drawn.setdefault(doc, {}), []
        for glyph in self._shaped(text):
            if glyph.simple:
                codes += super().splitString(glyph.text, doc)
            else:
                subset, place = divmod(drawn.setdefault(glyph, len(drawn)), PER_SUBSET)
                codes.append((_DRAWN + subset, bytes([FIRST_CODE + place])))
        return [
            (subset, b"".join(code for _subset, code in run)) for subset, run in groupby(codes, lambda each: each[0])
        ]

    def getSubsetInternalName(self, subset: int, doc: Any) -> str:
        if subset < _DRAWN:
            return super().getSubsetInternalName(subset, doc)
        return f"{super().getSubsetInternalName(0, doc)}+{subset}"

    def addObjects(self, doc: Any) -> None:
        glyphs = list(self._drawn.pop(doc, ()))
        for subset, start in enumerate(range(0, len(glyphs), PER_SUBSET), _DRAWN):
            name = self.getSubsetInternalName(subset, doc)[1:]
            doc.idToObject["BasicFonts"].dict[name] = doc.Reference(_type_3(doc, glyphs[start : start + PER_SUBSET]))
        super().addObjects(doc)


def _type_3(doc: Any, glyphs: "list[Glyph]") -> pdfdoc.PDFDictionary:
    def stream(content: str) -> Any:
        return doc.Reference(pdfdoc.PDFStream(content=content, filters=[pdfdoc.PDFZCompress]))

    procedures = {f"g{code}": stream(_procedure(glyph)) for code, glyph in enumerate(glyphs, FIRST_CODE)}
    differences = pdfdoc.PDFArray([FIRST_CODE, *map(pdfdoc.PDFName, procedures)])
    return pdfdoc.PDFDictionary(
        {
            "Type": pdfdoc.PDFName("Font"),
            "Subtype": pdfdoc.PDFName("Type3"),
            "FontBBox": pdfdoc.PDFArray(_bounds(glyphs)),
            "FontMatrix": pdfdoc.PDFArray([0.001, 0, 0, 0.001, 0, 0]),
            "CharProcs": pdfdoc.PDFDictionary(procedures),
            "Encoding": pdfdoc.PDFDictionary({"Differences": differences}),
            "FirstChar": FIRST_CODE,
            "LastChar": FIRST_CODE + len(glyphs) - 1,
            "Widths": pdfdoc.PDFArray([round(glyph.advance, 1) for glyph in glyphs]),
            "ToUnicode": stream(_to_unicode(glyphs)),
        }
    )


def _bounds(glyphs: "list[Glyph]") -> list[int]:
    xs, ys = zip((0, 0), *(point for glyph in glyphs for contour in glyph.contours for point in contour), strict=True)
    return [min(xs), min(ys), max(xs), max(ys)]


def _procedure(glyph: "Glyph") -> str:
    paths = [
        " ".join(f"{x} {y} {'l' if place else 'm'}" for place, (x, y) in enumerate(contour))
        for contour in glyph.contours
    ]
    return " ".join([f"{glyph.advance:.1f} 0", *map(str, _bounds([glyph])), "d1", *paths, "f" if paths else ""])


def _to_unicode(glyphs: "list[Glyph]") -> str:
    """So that a reader can search and copy the text."""
    entries = [
        f"<{code:02X}> <{(glyph.text or chr(0x200B)).encode('utf-16-be').hex()}>"
        for code, glyph in enumerate(glyphs, FIRST_CODE)
    ]
    return "\n".join(
        [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange\n<00> <FF>\nendcodespacerange",
            f"{len(entries)} beginbfchar",
            *entries,
            "endbfchar",
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        ]
    )
