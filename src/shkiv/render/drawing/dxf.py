"""A page, or a bare outline, as DXF."""

import cmath
import io
import math
import threading
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.filemanagement import new

from shkiv.locales import Lang
from shkiv.parts.outline import Edge, Outline
from shkiv.render.drawing.font import SLANT_DEG
from shkiv.render.drawing.forms import PAPER
from shkiv.render.drawing.layout import Page
from shkiv.render.drawing.marks import (
    CHAIN_LINE,
    HATCH_PITCH,
    LETTER,
    PEN_WIDTHS,
    Dimension,
    Hatch,
    Mark,
    Stroke,
    Text,
    Triangle,
    bounds,
)

STYLE = "SHKIV"
_COLOURS = {"centre": 1, "hatch": 8}
_TEXT_PLACED = 128
_LOCK = threading.Lock()


def _xy(point: complex) -> tuple[float, float]:
    return round(point.real, 6), round(point.imag, 6)


def _vertices(outline: Outline) -> list[tuple[float, float, float]]:
    return [(*_xy(edge.start), math.tan(edge.sweep / 4)) for edge in outline]


def _literal(words: str) -> str:
    """So that a CAD program reads no control code in them."""
    words = words.replace("^", "^ ").replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+")
    return words.replace("%", "%%%") if "%%" in words else words


def _written(fill: Callable[[Drawing], None]) -> bytes:
    """ezdxf stamps a file with the time and fresh GUIDs, unless a global option says not to."""
    with _LOCK:
        options = ezdxf.options  # type: ignore[attr-defined]
        before, options.write_fixed_meta_data_for_testing = (
            options.write_fixed_meta_data_for_testing,
            True,
        )
        try:
            document = new("R2010", units=4)
            fill(document)
            for kind in sorted(document.entitydb.dxf_types_in_use()):  # else in a set's order
                document.classes.add_class(kind)
            text = io.StringIO()
            document.write(text)
        finally:
            options.write_fixed_meta_data_for_testing = before
    return text.getvalue().encode()


def outline_dxf(loops: Sequence[Outline]) -> bytes:
    """Closed polylines at full size, and nothing else, for a cutting machine."""

    def fill(document: Drawing) -> None:
        document.layers.add("CUT")
        for loop in loops:
            document.modelspace().add_lwpolyline(
                _vertices(loop), "xyb", close=True, dxfattribs={"layer": "CUT"}
            )

    return _written(fill)


def as_dxf(page: Page, lang: Lang) -> bytes:
    """The sheet as it prints. Each dimension carries its view's scale, and so measures the part."""

    def fill(document: Drawing) -> None:
        _set_up(document, lang)
        _add(document, document.modelspace(), page.marks)

    return _written(fill)


def _set_up(document: Drawing, lang: Lang) -> None:
    dash, gap, dot, _ = CHAIN_LINE
    document.linetypes.add("CENTRE", [sum(CHAIN_LINE), dash, -gap, dot, -gap])
    for pen, width in (*PEN_WIDTHS.items(), ("text", 0.25)):
        linetype = "CENTRE" if pen == "centre" else "Continuous"
        weight, colour = round(100 * width), _COLOURS.get(pen, 7)
        document.layers.add(pen.upper(), color=colour, linetype=linetype, lineweight=weight)
    document.styles.add(STYLE, font="isocpeur.ttf").dxf.oblique = SLANT_DEG
    style = {"dimtxsty": STYLE, "dimtxt": LETTER, "dimasz": 3, "dimexe": 1.5, "dimexo": 0}
    style |= {"dimgap": 0.8, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimdec": 2, "dimzin": 8}
    style |= {
        "dimrnd": 0.01,
        "dimadec": 2,
        "dimazin": 2,
        "dimdsep": ord("." if lang == "en" else ","),
    }
    document.dimstyles.new(STYLE, dxfattribs=style)
    document.header["$LWDISPLAY"] = 1
    document.header["$DIMSTYLE"] = STYLE
    document.modelspace().dxf.limmax = (PAPER.right, PAPER.top)
    document.set_modelspace_vport(1.05 * PAPER.top, _xy(PAPER.middle))


def _add(document: Drawing, space: Any, marks: Iterable[Mark]) -> None:
    for mark in marks:
        match mark:
            case Stroke(edge, pen):
                _add_edge(space, edge, {"layer": pen.upper()})
            case Text(words, at, height, turn, squeeze):
                style = {"layer": "TEXT", "style": STYLE, "oblique": SLANT_DEG, "insert": _xy(at)}
                style |= {"width": round(0.9 * squeeze, 4)}
                angle = math.degrees(cmath.phase(turn))
                space.add_text(_literal(words), height=height, rotation=angle, dxfattribs=style)
            case Triangle(corners):
                space.add_solid([_xy(corner) for corner in corners], {"layer": "DIMENSION"})
            case Hatch():
                _add_hatch(space, mark)
            case Dimension():
                _add_dimension(document, space, mark)


def _add_edge(space: Any, edge: Edge, style: dict[str, str]) -> None:
    if not edge.sweep:
        space.add_line(_xy(edge.start), _xy(edge.end), style)
        return
    arc = edge if edge.sweep > 0 else edge.reversed()
    start, end = (math.degrees(cmath.phase(point - arc.centre)) for point in (arc.start, arc.end))
    space.add_arc(_xy(arc.centre), arc.radius, start, end, dxfattribs=style)


def _add_hatch(space: Any, hatch: Hatch) -> None:
    entity = space.add_hatch(dxfattribs={"layer": "HATCH"})
    step = HATCH_PITCH * 1j * complex(1, hatch.slope) / math.sqrt(2)
    line = [45 * hatch.slope % 180, _xy(hatch.origin), _xy(step), []]
    entity.set_pattern_fill("SECTION", color=256, style=0, pattern_type=2, definition=[line])
    for loop in hatch.loops:
        entity.paths.add_polyline_path(_vertices(loop), is_closed=True)


def _add_dimension(document: Drawing, space: Any, dimension: Dimension) -> None:
    """A real DIMENSION, whose block holds the same lines and figures as the SVG."""
    points = [_xy(anchor) for anchor in dimension.anchors]
    common = {"text": dimension.figure, "dimstyle": STYLE, "dxfattribs": {"layer": "DIMENSION"}}
    common["override"] = {"dimlfac": 1 / dimension.scale}
    if dimension.kind == "linear":
        upright = abs((dimension.anchors[3] - dimension.anchors[2]).real) < 1e-6
        made = space.add_linear_dim(points[3], points[0], points[1], angle=90 * upright, **common)
    elif dimension.kind == "radius":
        made = space.add_radius_dim(points[0], points[1], **common)
    else:
        made = space.add_angular_dim_3p(*points, **common)
    made.commit()
    block = document.blocks.new_anonymous_block("D")
    _add(document, block, dimension.marks)
    entity = made.dimension
    entity.dxf.geometry = block.name
    words = bounds(mark for mark in dimension.marks if isinstance(mark, Text))
    entity.dxf.text_midpoint = _xy(words.middle)
    entity.dxf.dimtype |= _TEXT_PLACED
