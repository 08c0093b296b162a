"""A DXF drawing's layers, styles and entities. It knows nothing of glands."""

import io
import math
import re
from collections.abc import Iterable, Sequence

from ezdxf import units as dxf_units
from ezdxf.filemanagement import new
from ezdxf.lldxf import const

from sqgv.errors import printable
from sqgv.reporting.outline import Point

# Each layer's colour, by AutoCAD's numbers, and its line.
_LAYERS = {
    "GROOVE": (1, "CONTINUOUS"),
    "PARTS": (7, "CONTINUOUS"),
    "HATCH": (8, "CONTINUOUS"),
    "RING": (5, "CONTINUOUS"),
    "BACKUPS": (30, "CONTINUOUS"),
    "PLAN": (7, "CONTINUOUS"),
    "CENTRE": (4, "CHAIN"),
    "DIMENSIONS": (7, "CONTINUOUS"),
    "TEXT": (7, "CONTINUOUS"),
    "WARNING": (1, "CONTINUOUS"),
}


def literal(text: str) -> str:
    r"""Text in which MTEXT finds no command. An empty group breaks up what could be one.

    >>> print(literal(r"C:\P {1} 5%%d"))
    C:\\{}P \{1\} 5%{}%d
    """
    escapes = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ "}
    text = "".join(escapes.get(each, each) for each in printable(text))
    return re.sub("%(?=[%<])", "%{}", text)


class Sheet:
    def __init__(self, units: str, text_height: float) -> None:
        self.text_height = text_height
        self.document = document = new("R2010")
        document.units = dxf_units.IN if units == "in" else dxf_units.MM
        document.header["$MEASUREMENT"] = int(units == "mm")
        dashes = [length * text_height for length in (6, 4, -0.75, 0.5, -0.75)]
        document.linetypes.add("CHAIN", dashes, description="Centre line")
        for name, (color, line) in _LAYERS.items():
            document.layers.add(name, color=color, linetype=line)
        document.styles.add("SQGV", font="arial.ttf")
        document.dimstyles.new(
            "SQGV",
            {
                "dimtxsty": "SQGV",
                **dict.fromkeys(("dimtxt", "dimasz"), text_height),
                **dict.fromkeys(("dimgap", "dimexo", "dimexe"), 0.4 * text_height),
                "dimtad": 0,  # the text stands in its line
                "dimtih": 0,
                "dimtoh": 0,
                "dimdec": 4 if units == "in" else 3,
                "dimdsep": ord("."),
            },
        )
        self.space = document.modelspace()

    def line(self, layer: str, points: Iterable[Point], closed: bool = False) -> None:
        self.space.add_lwpolyline(list(points), close=closed, dxfattribs={"layer": layer})

    def contour(self, layer: str, corners: Iterable[tuple[Point, float]]) -> None:
        """Closed. Each corner has the degrees of the arc to the next, anticlockwise, or 0."""
        bulged = [(x, y, math.tan(math.radians(arc) / 4)) for (x, y), arc in corners]
        self.space.add_lwpolyline(bulged, format="xyb", close=True, dxfattribs={"layer": layer})

    def hatch(self, points: Iterable[Point], degrees: float) -> None:
        hatch = self.space.add_hatch(color=const.BYLAYER, dxfattribs={"layer": "HATCH"})
        spacing = (0, self.text_height)
        hatch.set_pattern_fill(
            "_USER",
            color=const.BYLAYER,
            pattern_type=0,
            definition=[[degrees, (0, 0), spacing, []]],
        )
        hatch.paths.add_polyline_path(list(points))

    def _sized(self, times: float) -> dict[str, float]:
        return dict.fromkeys(("dimtxt", "dimasz"), times * self.text_height)

    def distance(
        self, ends: tuple[Point, Point], text: str, at: Point, upright: bool, times: float = 1
    ) -> None:
        """A dimension whose line passes through `at`, with its text there, `times` as large."""
        dimension = self.space.add_linear_dim(
            at,
            *ends,
            text=text,
            angle=90 if upright else 0,
            override=self._sized(times),
            dimstyle="SQGV",
            dxfattribs={"layer": "DIMENSIONS"},
        )
        dimension.user_location_override(at)
        dimension.render()

    def radius(self, center: Point, radius: float, text: str, at: Point, times: float = 1) -> None:
        self.space.add_radius_dim(
            center,
            radius=radius,
            location=at,
            text=text,
            dimstyle="SQGV",
            override=self._sized(times) | {"dimtoh": 1, "dimtofl": 0, "dimcen": 0, "dimtmove": 1},
            dxfattribs={"layer": "DIMENSIONS"},
        ).render()

    def paragraphs(self, layer: str, lines: Sequence[str], top_left: Point) -> None:
        style = {"layer": layer, "style": "SQGV", "char_height": self.text_height}
        self.space.add_mtext("\\P".join(map(literal, lines)), style).set_location(top_left)

    def text(self, center: Point, height: float) -> str:
        """The file, which opens on this much of the drawing."""
        self.document.set_modelspace_vport(height, center)
        stream = io.StringIO()
        self.document.write(stream)
        return stream.getvalue()
