"""Tiny fonts, so that no test depends on those of the computer."""

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from screwdesk.typeset import shaping, system_fonts


def write_font(path, characters, family="Tiny", weight=400, advance=1000, embedding=0):
    """Each character is a square. A file that ends in .otf has CFF outlines."""
    names, true_type = [".notdef", *(f"u{ord(each):04X}" for each in characters)], path.suffix == ".ttf"
    builder = FontBuilder(1000, isTTF=true_type)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    pen = TTGlyphPen(None) if true_type else T2CharStringPen(advance, None)
    pen.moveTo((100, 0))
    for corner in ((100, 700), (800, 700), (800, 0)):
        pen.lineTo(corner)
    pen.closePath()
    if true_type:
        builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    else:
        builder.setupCFF(family, {}, dict.fromkeys(names, pen.getCharString()), {})
    builder.setupHorizontalMetrics(dict.fromkeys(names, (advance, 100)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2(usWeightClass=weight, fsType=embedding)
    builder.setupPost()
    builder.save(path)


def forget_fonts():
    for module in (shaping, system_fonts):
        for each in vars(module).values():
            getattr(each, "cache_clear", lambda: None)()
