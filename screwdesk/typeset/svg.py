"""Writes a box as SVG, in its true size."""

from xml.etree.ElementTree import Element, SubElement, tostring

from screwdesk.files.text import fit_for_xml
from screwdesk.typeset.boxes import Box
from screwdesk.typeset.ink import Mark, Measure, Word
from screwdesk.typeset.scripts import directed, is_simple

FONTS = "'DejaVu Sans Condensed', 'DejaVu Sans', Arial, sans-serif"
_FACES = {"regular": {}, "italic": {"font-style": "italic"}, "bold": {"font-weight": "bold"}}


def svg(box: Box, measure: Measure, paper: str) -> bytes:
    size = {name: f"{points * 25.4 / 72:.3f}mm" for name, points in (("width", box.width), ("height", box.height))}
    root = Element("svg", size, xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {box.width:.3f} {box.height:.3f}")
    SubElement(root, "rect", width=f"{box.width:.3f}", height=f"{box.height:.3f}", fill=paper)
    marks = SubElement(root, "g", {"font-family": FONTS, "stroke-linejoin": "round"})
    marks.extend([_element(mark, measure) for mark in box.ink(0, -box.ascent)])
    written: bytes = tostring(root, "utf-8", xml_declaration=True)
    return written


def _element(mark: Mark, measure: Measure) -> Element:
    if isinstance(mark, Word):
        look = {"font-size": f"{mark.size:.2f}", "fill": mark.colour, **_FACES[mark.face]}
        length = f"{measure(mark.text, mark.size, mark.face):.2f}"  # so that another font takes the same room
        word = Element(
            "text", look, x=f"{mark.x:.2f}", y=f"{-mark.y:.2f}", textLength=length, lengthAdjust="spacingAndGlyphs"
        )
        word.text = mark.text if is_simple(mark.text) else fit_for_xml(directed(mark.text))
        return word
    look = {"fill": mark.fill or "none", "stroke": mark.colour or "none", "stroke-width": f"{mark.width:g}"}
    if mark.dash:
        look["stroke-dasharray"] = " ".join(map(str, mark.dash))
    if mark.opacity < 1:
        look["fill-opacity"] = f"{mark.opacity:g}"
    points = " ".join(f"{x:.2f},{-y:.2f}" for x, y in mark.points)
    return Element("polygon" if mark.fill else "polyline", look, points=points)
