"""The scenario and its tables. Field names are the keys of the scenario file."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from floodcast.core.options import Kind, option
from floodcast.core.units import METRES_PER
from floodcast.scenario.features import (
    MANNING_RANGE,
    Boundary,
    Building,
    Channel,
    Culvert,
    Edge,
    Gauge,
    Inflow,
    Levee,
    Line,
    Pump,
    Section,
    Zone,
)
from floodcast.scenario.geopins import Geopins
from floodcast.scenario.rain import RainSource

SCHEMES = ("inertial", "full", "geopins")


def _table(table: type, label: str, help: str = "") -> Any:
    return option(Kind.TABLE, label, help, table=table, default=table())


def _tables(table: type, label: str, help: str = "") -> Any:
    return option(Kind.TABLE, label, help, table=table, many=True, default=())


def _factor(label: str, help: str) -> Any:
    return option(Kind.NUMBER, label, help, minimum=0.001, maximum=1000, default=1.0, advanced=True)


def _mapped(label: str, help: str, unit: str, maximum: float, minimum: float = 0.0) -> Any:
    return option(Kind.NUMBER_OR_RASTER, label, help, unit=unit, minimum=minimum, maximum=maximum, default=None)


@dataclass(frozen=True, kw_only=True)
class Terrain:
    dem: Path = option(Kind.RASTER, "DEM", "Ground levels, in any format that GDAL opens.")
    cell_size: float | None = option(
        Kind.NUMBER, "Cell size", "The DEM's own by default.", unit="m", minimum=0.001, maximum=1e5, default=None
    )
    crs: str | None = option(
        Kind.TEXT, "CRS", "Such as EPSG:32642: that of a DEM that has none, or else the one to compute in.",
        default=None, advanced=True,
    )  # fmt: skip
    vertical_unit: str | None = option(
        Kind.CHOICE, "Unit of the DEM's heights", choices=tuple(METRES_PER), default=None, advanced=True
    )
    area: Path | None = option(Kind.POLYGONS, "Study area", "The whole DEM by default.", default=None)
    polygon: Line | None = option(Kind.LINE, "Corners of the study area", "In place of a file.", default=None)
    downsampling: str | None = option(
        Kind.CHOICE, "Downsampling",
        "Merges whole blocks of the DEM's cells, by their mean or by a network that keeps embankments and ditches.",
        choices=("mean", "learned"), default=None,
    )  # fmt: skip
    downsampling_factor: int | None = option(
        Kind.INTEGER, "Downsampling factor", "2, 4, 8 or 16. By default it follows from the cell size.",
        minimum=2, maximum=16, default=None,
    )  # fmt: skip
    fine_depth: bool = option(
        Kind.FLAG, "Depth on the fine DEM", "Also project the water level back onto the DEM's own cells.", default=False
    )


@dataclass(frozen=True, kw_only=True)
class Roughness:
    manning: float | Path = option(
        Kind.NUMBER_OR_RASTER, "Manning's n", "Used where there is no land cover or zone.",
        default=0.035, **MANNING_RANGE,
    )  # fmt: skip
    manning_factor: float = _factor("Factor on Manning's n", "Scales a raster of n, but no land cover or zone.")
    land_cover: Path | None = option(Kind.RASTER, "Land cover", "Gives Manning's n by class.", default=None)
    classes: str | None = option(
        Kind.CHOICE, "Land-cover product", choices=("worldcover", "globeland30", "nlcd", "esri"), default=None
    )
    table: Path | None = option(
        Kind.FILE, "Roughness table", "A CSV of class codes and Manning's n.", default=None, advanced=True
    )
    zones: tuple[Zone, ...] = _tables(Zone, "Roughness zones", "Later zones override earlier ones.")


@dataclass(frozen=True, kw_only=True)
class Edges:
    north: Edge = _table(Edge, "North edge")
    east: Edge = _table(Edge, "East edge")
    south: Edge = _table(Edge, "South edge")
    west: Edge = _table(Edge, "West edge")
    nodata: Edge = _table(Edge, "Nodata border", "Where the DEM or the study area ends inside the grid.")


@dataclass(frozen=True, kw_only=True)
class Losses:
    rate: float | Path | None = _mapped("Infiltration rate", "A constant loss.", "mm/h", 1e5)
    curve_number: float | Path | None = _mapped("Curve number", "SCS runoff curve number.", "", 100, minimum=1)
    initial_abstraction: float = option(
        Kind.NUMBER, "Initial abstraction", "As a share of the SCS retention.",
        minimum=0, maximum=1, default=0.2, advanced=True,
    )  # fmt: skip
    conductivity: float | Path | None = _mapped("Conductivity", "Green-Ampt, saturated.", "mm/h", 1e5)
    suction: float | Path | None = _mapped("Suction head", "Green-Ampt, at the wetting front.", "mm", 1e4)
    moisture_deficit: float | Path | None = _mapped("Moisture deficit", "Green-Ampt, as a share of volume.", "", 1)
    drainage: float | Path | None = _mapped("Drainage capacity", "What the drains carry away.", "mm/h", 1e5)
    factor: float = _factor("Factor on infiltration", "Scales the rate, the conductivity and the SCS retention.")


@dataclass(frozen=True, kw_only=True)
class ObservedFlood:
    """A flood outline, given or found in SAR scenes."""

    extent: Path | None = option(Kind.OUTLINE, "Flood outline", "A raster or polygons.", default=None)
    sar_before: tuple[Path, ...] = option(Kind.RASTER, "SAR before", "Before the flood.", many=True, default=())
    sar_after: tuple[Path, ...] = option(Kind.RASTER, "SAR after", "During the flood.", many=True, default=())
    sar_method: str = option(
        Kind.CHOICE, "Detection method", choices=("robust", "paper"), default="robust", advanced=True
    )
    sar_scale: str = option(
        Kind.CHOICE, "Scale of the SAR values",
        choices=("auto", "db", "power", "amplitude", "stretched"), default="auto", advanced=True,
    )  # fmt: skip
    sar_polarisation: str = option(
        Kind.CHOICE, "Polarisation", "The one to use, which is also that of any file that does not say.",
        choices=("auto", "VV", "VH", "HH", "HV"), default="auto", advanced=True,
    )  # fmt: skip
    permanent_water: Path | None = option(
        Kind.OUTLINE, "Permanent water", "For the SAR pair, such as JRC seasonality.", default=None, advanced=True
    )


@dataclass(frozen=True, kw_only=True)
class Initial(ObservedFlood):
    """The water at the start: dry, or one of these."""

    depth: float | Path | None = _mapped("Initial depth", "", "m", 1000)
    level: float | None = option(
        Kind.NUMBER, "Initial water level", "Fills all ground below it.", unit="m", default=None
    )
    area: Path | None = option(
        Kind.POLYGONS, "Initially wet area", "Limits the depth or level, as for a reservoir.", default=None
    )
    polygon: Line | None = option(Kind.LINE, "Corners of the wet area", "In place of a file.", default=None)
    state: Path | None = option(
        Kind.FILE, "Final state of another run", "Its final_state.npz, or its folder.", default=None, advanced=True
    )


@dataclass(frozen=True, kw_only=True)
class Validation(ObservedFlood):
    depth: Path | None = option(Kind.RASTER, "Observed depth", unit="m", default=None)
    marks: Path | None = option(Kind.FILE, "High-water marks", "A CSV of name, x, y and level.", default=None)
    compare: str = option(
        Kind.CHOICE, "Compare maps with", "The peak depth, or the depth at the end of the run.",
        choices=("peak", "final"), default="peak",
    )  # fmt: skip
    thresholds: tuple[float, ...] = option(
        Kind.NUMBER, "Depth thresholds", "The wet depth by default.",
        unit="m", minimum=0, many=True, default=(), advanced=True,
    )  # fmt: skip
    fitted: bool = option(
        Kind.FLAG, "Used in calibration", "The scenario was fitted to its observations, and the report says so.",
        default=False, advanced=True,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Solver:
    theta: float | None = option(
        Kind.NUMBER, "Theta", "Lower values damp short waves more. Steady flow does not change.",
        minimum=0.5, maximum=1, default=None, advanced=True,
    )  # fmt: skip
    step_factor: float = option(
        Kind.NUMBER, "Time-step factor", "Shortens the time step.", minimum=0.01, maximum=1, default=1.0, advanced=True
    )
    threads: int | None = option(
        Kind.INTEGER, "Threads", "All cores by default, up to 8.", minimum=1, maximum=1024, default=None, advanced=True
    )
    device: str = option(
        Kind.CHOICE, "Device", "For the torch engine.", choices=("cpu", "cuda", "mps"), default="cpu", advanced=True
    )
    order: int = option(
        Kind.INTEGER, "Order of the full scheme", "1 is the scheme of the CLDNet paper, whose rivers run too deep.",
        minimum=1, maximum=2, default=2, advanced=True,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Scenario:
    """A whole run. Coordinates are in the DEM's CRS; levels and lengths are metres; durations are seconds."""

    start: datetime | None = option(Kind.TIME, "Start", "Taken from the rain by default.", default=None)
    duration: float | None = option(
        Kind.DURATION, "Duration", "That of the rain by default.", unit="s", minimum=1e-3, maximum=1e10, default=None
    )
    output_interval: float | None = option(
        Kind.DURATION, "Map interval", "About 24 maps by default.", unit="s", minimum=1e-3, default=None
    )
    gauge_interval: float | None = option(
        Kind.DURATION, "Gauge interval", "Some hundreds of samples by default.",
        unit="s", minimum=1e-3, default=None, advanced=True,
    )  # fmt: skip
    checkpoint_interval: float = option(
        Kind.DURATION, "Checkpoint interval", "In clock time.", unit="s", minimum=0, default=60.0, advanced=True
    )
    scheme: str = option(
        Kind.CHOICE, "Scheme",
        "Inertial is fastest; full suits dam breaks and supercritical flow; geopins is a far slower neural solver.",
        choices=SCHEMES, default="inertial",
    )  # fmt: skip
    wet_depth: float = option(
        Kind.NUMBER, "Wet depth", "Counts as flooded in the extent, arrival time and duration.",
        unit="m", minimum=1e-6, maximum=100, default=0.1, advanced=True,
    )  # fmt: skip
    inflow_factor: float = _factor("Factor on inflows", "Scales the discharge of every inflow and boundary.")
    terrain: Terrain = option(Kind.TABLE, "Terrain", table=Terrain)
    roughness: Roughness = _table(Roughness, "Roughness")
    rain: RainSource | None = option(Kind.TABLE, "Rain", table=RainSource, default=None)
    losses: Losses = _table(Losses, "Losses")
    edges: Edges = _table(Edges, "Edges")
    initial: Initial = _table(Initial, "Initial water")
    validation: Validation = _table(Validation, "Validation")
    solver: Solver = _table(Solver, "Solver")
    geopins: Geopins = _table(Geopins, "GeoPINS")
    inflow: tuple[Inflow, ...] = _tables(Inflow, "Inflows")
    boundary: tuple[Boundary, ...] = _tables(Boundary, "Boundary lines")
    levee: tuple[Levee, ...] = _tables(Levee, "Levees and walls")
    culvert: tuple[Culvert, ...] = _tables(Culvert, "Culverts")
    pump: tuple[Pump, ...] = _tables(Pump, "Pumps")
    channel: tuple[Channel, ...] = _tables(Channel, "Channels")
    building: tuple[Building, ...] = _tables(Building, "Buildings")
    gauge: tuple[Gauge, ...] = _tables(Gauge, "Gauges")
    section: tuple[Section, ...] = _tables(Section, "Cross-sections")
