"""What is drawn on the map: sources, boundaries, structures and measuring places.

Each takes its geometry inline or from a vector file. A file gives one item per feature, and a field named like a key
supplies that key where the scenario leaves it out.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from floodcast.core.options import Kind, option

Point = tuple[float, float]
Line = tuple[Point, ...]
EDGE_NAMES = ("north", "east", "south", "west")
GEOMETRY_KEYS = ("file", "area", "polygon", "line", "at", "inlet", "outlet")  # what a layer's shapes supply
MANNING_RANGE: dict[str, Any] = {"minimum": 0.0, "maximum": 10.0}


@dataclass(frozen=True, kw_only=True)
class SeriesReading:
    """What a series file may leave unsaid."""

    unit: str | None = option(
        Kind.TEXT, "Unit of the series", "Such as m3/s, cfs, m or ft, where the header has none.",
        default=None, advanced=True,
    )  # fmt: skip
    time_zone: str | None = option(
        Kind.TEXT, "Time zone of the series", "Such as UTC, +05:00 or Asia/Karachi.", default=None, advanced=True
    )
    date_order: str | None = option(
        Kind.CHOICE, "Date order", "For dates like 01/02/2024.", choices=("dmy", "mdy"), default=None, advanced=True
    )
    column: str | None = option(
        Kind.TEXT, "Column", "The header of the column to read, where there are several.", default=None, advanced=True
    )


@dataclass(frozen=True, kw_only=True)
class SeriesFormat(SeriesReading):
    """The same for a series that drives the run, and so must cover it."""

    hold_ends: bool = option(
        Kind.FLAG, "Hold the ends", "Keep the first and last value where the series is shorter than the run.",
        default=False, advanced=True,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Edge(SeriesFormat):
    """What happens to water at a border: open or a wall, unless a level, slope or discharge is given."""

    kind: str | None = option(
        Kind.CHOICE, "Kind", "Open, unless a level, slope or discharge is given.",
        choices=("open", "wall"), default=None,
    )  # fmt: skip
    level: float | Path | None = option(
        Kind.NUMBER_OR_SERIES, "Water level", "Tide, surge or river stage, on the DEM's datum.", unit="m", default=None
    )
    slope: float | None = option(
        Kind.NUMBER, "Slope", "Water leaves at the normal depth for this slope.",
        unit="m/m", minimum=1e-7, maximum=1.0, default=None,
    )  # fmt: skip
    discharge: float | Path | None = option(
        Kind.NUMBER_OR_SERIES,
        "Discharge",
        "Enters through the low part of the border.",
        unit="m3/s",
        minimum=0,
        default=None,
    )


@dataclass(frozen=True, kw_only=True)
class Feature:
    name: str | None = option(Kind.TEXT, "Name", default=None)
    file: Path | None = option(Kind.FILE, "Vector file", "In place of coordinates: one item per feature.", default=None)


@dataclass(frozen=True, kw_only=True)
class LineFeature(Feature):
    line: Line | None = option(Kind.LINE, "Line", default=None)


@dataclass(frozen=True, kw_only=True)
class AreaFeature:
    name: str | None = option(Kind.TEXT, "Name", default=None)
    area: Path | None = option(Kind.POLYGONS, "Polygons", default=None)
    polygon: Line | None = option(Kind.LINE, "Corners", "In place of a file of polygons.", default=None)


@dataclass(frozen=True, kw_only=True)
class Boundary(Edge, LineFeature):
    """A condition along a line. Near the domain's border it applies there; further in, it cuts the domain."""


@dataclass(frozen=True, kw_only=True)
class Inflow(SeriesFormat, LineFeature):
    at: Point | None = option(Kind.POINT, "Point", default=None)
    radius: float | None = option(
        Kind.NUMBER, "Radius", "Spreads the inflow around its point.", unit="m", minimum=0, default=None
    )
    edge: str | None = option(
        Kind.CHOICE, "Edge", "In place of a point or line: enter at the lowest point of this edge.",
        choices=EDGE_NAMES, default=None,
    )  # fmt: skip
    discharge: float | Path | None = option(
        Kind.NUMBER_OR_SERIES, "Discharge", "A number, or a hydrograph.", unit="m3/s", minimum=0, default=None
    )


@dataclass(frozen=True, kw_only=True)
class Gauge(SeriesReading, Feature):
    at: Point | None = option(Kind.POINT, "Point", default=None)
    observed_level: Path | None = option(
        Kind.FILE, "Observed levels", "A series to score the run against, or to calibrate to.", default=None
    )
    observed_depth: Path | None = option(
        Kind.FILE, "Observed depths", "In place of levels.", default=None, advanced=True
    )
    gauge_zero: float | None = option(
        Kind.NUMBER, "Gauge zero", "Its level on the DEM's datum, which is added to the observed levels.",
        unit="m", default=None,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Section(SeriesReading, LineFeature):
    """Records discharge. Drawn from the left bank to the right, it counts downstream flow as positive."""

    observed_discharge: Path | None = option(
        Kind.FILE, "Observed discharges", "A series to score the run against, or to calibrate to.", default=None
    )


@dataclass(frozen=True, kw_only=True)
class Levee(LineFeature):
    crest: float | None = option(Kind.NUMBER, "Crest level", "On the DEM's datum.", unit="m", default=None)
    height: float | None = option(
        Kind.NUMBER, "Height", "Above the ground, in place of a crest level.", unit="m", minimum=0, default=None
    )
    coefficient: float | None = option(
        Kind.NUMBER, "Weir coefficient", "1.7 by default.",
        unit="m^0.5/s", minimum=0.1, maximum=3, default=None, advanced=True,
    )  # fmt: skip
    breach_time: float | None = option(Kind.DURATION, "Breach begins", "After the start of the run.", default=None)
    breach_duration: float | None = option(Kind.DURATION, "Breach takes", "At once by default.", default=None)
    breach_level: float | None = option(
        Kind.NUMBER, "Breach floor", "The ground by default.", unit="m", default=None, advanced=True
    )
    breach_at: Point | None = option(Kind.POINT, "Breach centre", "The middle of the line by default.", default=None)
    breach_width: float | None = option(
        Kind.NUMBER, "Breach width", "The whole line by default.", unit="m", minimum=0, default=None
    )


@dataclass(frozen=True, kw_only=True)
class Link(Feature):
    """Joins two points. In a vector file it is a line from the inlet to the outlet."""

    inlet: Point | None = option(Kind.POINT, "Inlet", default=None)
    outlet: Point | None = option(Kind.POINT, "Outlet", default=None)


@dataclass(frozen=True, kw_only=True)
class Culvert(Link):
    diameter: float | None = option(Kind.NUMBER, "Diameter", "Of a pipe.", unit="m", minimum=0.001, default=None)
    width: float | None = option(Kind.NUMBER, "Width", "Of a box.", unit="m", minimum=0.001, default=None)
    height: float | None = option(Kind.NUMBER, "Height", "Of a box.", unit="m", minimum=0.001, default=None)
    invert: float | None = option(
        Kind.NUMBER, "Invert level", "The ground at the higher end by default.", unit="m", default=None
    )
    coefficient: float | None = option(
        Kind.NUMBER, "Discharge coefficient", "0.6 by default.", minimum=0.01, maximum=1, default=None, advanced=True
    )
    one_way: bool | None = option(Kind.FLAG, "Flap gate", "No flow from the outlet to the inlet.", default=None)


@dataclass(frozen=True, kw_only=True)
class Pump(SeriesFormat, Link):
    """With no outlet, it pumps out of the domain."""

    capacity: float | Path | None = option(Kind.NUMBER_OR_SERIES, "Capacity", unit="m3/s", minimum=0, default=None)
    start_level: float | None = option(
        Kind.NUMBER, "Start level", "It does not draw the inlet below this.", unit="m", default=None
    )


@dataclass(frozen=True, kw_only=True)
class Channel(LineFeature):
    """A rectangular channel along a line."""

    depth: float | None = option(Kind.NUMBER, "Channel depth", "Below the ground.", unit="m", minimum=0, default=None)
    bed: float | None = option(Kind.NUMBER, "Bed level", "In place of a depth.", unit="m", default=None)
    bed_end: float | None = option(
        Kind.NUMBER, "Bed level at the end", "For a bed that slopes evenly along the line.", unit="m", default=None
    )
    width: float | None = option(
        Kind.NUMBER, "Width", "It may be less than a cell. One cell by default.", unit="m", minimum=0, default=None
    )
    manning: float | None = option(Kind.NUMBER, "Manning's n", default=None, **MANNING_RANGE)


@dataclass(frozen=True, kw_only=True)
class Building(AreaFeature):
    """Raises the ground, so that water flows around and rain runs off the roof."""

    height: float | None = option(Kind.NUMBER, "Height", "5 m by default.", unit="m", minimum=0, default=None)


@dataclass(frozen=True, kw_only=True)
class Zone(AreaFeature):
    manning: float | None = option(Kind.NUMBER, "Manning's n", default=None, **MANNING_RANGE)


# Each feature of these kinds needs one of these keys.
NEEDED_KEYS: dict[type, tuple[str, ...]] = {
    Inflow: ("discharge",),
    Levee: ("crest", "height"),
    Culvert: ("diameter", "width"),
    Pump: ("capacity",),
    Channel: ("depth", "bed"),
    Zone: ("manning",),
}
