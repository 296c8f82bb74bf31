"""A model as the tables and padded maps that both engines step through."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.core.series import Series
from floodcast.hydraulics.channels import BANK, STORAGE, channel_table, slope_outlets
from floodcast.hydraulics.corner_flow import corner_crossings, corner_table
from floodcast.hydraulics.edge_slopes import edge_slopes
from floodcast.hydraulics.equations import borders, inertial
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.model import Boundary, Faces, Model, Side
from floodcast.hydraulics.weirs import weir_table

MARGIN = 2  # cells of outside around each map of the state
INNER = np.s_[..., MARGIN:-MARGIN, MARGIN:-MARGIN]

# A face is stored with its first cell, the one to its west (axis 0) or north (axis 1). Indices include the margin.
_FACE = [("row", "i8"), ("column", "i8"), ("axis", "i8")]
BORDER = np.dtype([*_FACE, ("outward", "i8"), ("kind", "i8"), ("level", "i8"), ("discharge", "i8"), ("weight", "f8")])
CROSSING = np.dtype([*_FACE, ("section", "i8"), ("width", "f8")])  # the width is signed
SOURCE = np.dtype([("row", "i8"), ("column", "i8"), ("discharge", "i8"), ("per_area", "f8")])
CULVERT, ONE_WAY_CULVERT, PUMP = range(3)
_ENDS = [("row", "i8"), ("column", "i8"), ("to_row", "i8"), ("to_column", "i8")]  # to_row is -1 for out of the domain
LINK = np.dtype([*_ENDS, ("kind", "i8"), ("capacity", "i8"), ("floor", "f8"), ("height", "f8"), ("width", "f8")])


@dataclass(frozen=True)
class Timeline:
    """A series that drives the run. Tables refer to it by its position; position 0 is always zero."""

    name: str
    series: Series
    datum_m: float = 0.0  # taken off a level


@dataclass(frozen=True)
class Layout:
    model: Model
    domain: Mask
    datum_m: float  # the lowest bed; levels count from it, so that float32 keeps its digits in the mountains
    timelines: list[Timeline]
    borders: np.ndarray
    weirs: np.ndarray
    crossings: np.ndarray
    sources: np.ndarray
    links: np.ndarray
    gauges: Integers  # row and column of each
    channels: np.ndarray
    corners: np.ndarray
    corner_crossings: np.ndarray

    @property
    def flow_names(self) -> list[str]:
        """What the log holds after the time and the gauges."""
        model = self.model
        return [*model.sections, *(culvert.name for culvert in model.culverts), *(pump.name for pump in model.pumps)]

    @property
    def per_length(self) -> tuple[float, float]:
        dx, dy = self.model.grid.cell_size_m
        return 1 / dx, 1 / dy

    @property
    def damping(self) -> float:
        return inertial.damping_of(self.model.theta, *self.per_length)


def lay_out(model: Model) -> Layout:
    domain = np.isfinite(model.bed_m)
    datum = float(np.min(model.bed_m, where=domain, initial=np.inf))
    timelines = [Timeline("", Series.constant(0.0))]

    def position(name: str, series: Series | None, datum_m: float = 0.0) -> int:
        if series is None:
            return 0
        timelines.append(Timeline(name, series, datum_m))
        return len(timelines) - 1

    border_parts = [
        _table(
            BORDER,
            **_face_fields(boundary.faces),
            outward=_outward(boundary.faces),
            kind=_kind(boundary),
            level=position(f"{boundary.name}.level", boundary.level, datum),
            discharge=position(f"{boundary.name}.discharge", boundary.discharge),
            weight=ground_slopes(boundary, model) if _kind(boundary) == borders.OPEN else boundary.slope or 0.0,
        )
        for boundary in model.boundaries
    ]
    border_table = _by_row(BORDER, border_parts, keep_last=True)
    for index in np.unique(border_table["discharge"][border_table["discharge"] > 0]):
        _share_inflow(border_table, index, timelines[index].series, model)

    weirs = weir_table(model, datum, _face_fields, position)
    crossings = [
        _table(CROSSING, **_face_fields(faces), section=index, width=_outward(faces) * _widths(faces.sides % 2, model))
        for index, faces in enumerate(model.sections.values())
    ]
    sources = [
        _table(
            SOURCE,
            row=np.asarray(inflow.rows) + MARGIN,
            column=np.asarray(inflow.columns) + MARGIN,
            discharge=position(f"{inflow.name}.discharge", inflow.discharge),
            per_area=1 / (len(inflow.rows) * model.grid.cell_area_m2),
        )
        for inflow in model.inflows
    ]
    links: list[tuple[Any, ...]] = []
    for culvert in model.culverts:
        kind = ONE_WAY_CULVERT if culvert.one_way else CULVERT
        barrel = culvert.invert_m - datum, culvert.height_m, culvert.coefficient * culvert.width_m
        links.append((*_ends(culvert.inlet, culvert.outlet), kind, 0, *barrel))
    for pump in model.pumps:
        capacity = position(f"{pump.name}.capacity", pump.capacity)
        links.append((*_ends(pump.inlet, pump.outlet), PUMP, capacity, max(pump.start_level_m - datum, -1.0), 0, 0))
    crossing_table, corners = _by_row(CROSSING, crossings), corner_table(model, weirs, MARGIN)
    _widen_outlets(border_table, corners)
    slope_outlets(model, border_table, MARGIN)
    return Layout(
        model=model,
        domain=domain,
        datum_m=datum,
        timelines=timelines,
        borders=border_table,
        weirs=weirs,
        crossings=crossing_table,
        sources=_by_row(SOURCE, sources),
        links=np.array(links, dtype=LINK),
        gauges=np.array(list(model.gauges.values()), dtype=np.int64).reshape(-1, 2) + MARGIN,
        channels=channel_table(model, border_table, MARGIN),
        corners=corners,
        corner_crossings=corner_crossings(corners, crossing_table, model),
    )


def ground_slopes(boundary: Boundary, model: Model) -> Floats:
    """Of the faces of an open boundary."""
    if boundary.ground_slopes is not None:
        return boundary.ground_slopes
    return edge_slopes(model.bed_m, boundary.faces, model.grid.cell_size_m)


def storage_at(layout: Layout, rows: Integers, columns: Integers) -> Floats:
    """The share of each of these cells that shallow water covers. Indices include the margin."""
    table, shares = layout.channels[layout.channels["values"][:, BANK] > 0], np.ones(len(rows))
    keys, wanted = (table["row"] << 32) + table["column"], (rows << 32) + columns
    found = np.isin(wanted, keys)
    shares[found] = table["values"][np.searchsorted(keys, wanted[found]), STORAGE]
    return shares


def border_cells(table: np.ndarray) -> tuple[Integers, Integers]:
    """Row and column, margin included, of the domain's cell at each boundary face."""
    is_second = np.where(table["outward"] < 0, 1, 0)
    return table["row"] + is_second * table["axis"], table["column"] + is_second * (1 - table["axis"])


def _table(dtype: np.dtype, **fields: Any) -> np.ndarray:
    table = np.zeros(len(fields["row"]), dtype)
    for name, values in fields.items():
        table[name] = values
    return table


def _face_fields(faces: Faces) -> dict[str, Integers]:
    return {
        "row": faces.rows.astype(np.int64) - (faces.sides == Side.NORTH) + MARGIN,
        "column": faces.columns.astype(np.int64) - (faces.sides == Side.WEST) + MARGIN,
        "axis": np.isin(faces.sides, (Side.NORTH, Side.SOUTH)).astype(np.int64),
    }


def _outward(faces: Faces) -> Integers:
    return np.where(np.isin(faces.sides, (Side.EAST, Side.SOUTH)), 1, -1)


def _widths(faces_east_or_west: Integers, model: Model) -> Floats:
    dx, dy = model.grid.cell_size_m
    return np.where(faces_east_or_west, dy, dx)


def _ends(inlet: tuple[int, int], outlet: tuple[int, int] | None) -> tuple[int, ...]:
    return (*(index + MARGIN for index in inlet), *((index + MARGIN for index in outlet) if outlet else (-1, -1)))


def _kind(boundary: Boundary) -> int:
    if boundary.discharge is not None:
        return borders.DISCHARGE if boundary.level is None else borders.JET
    if boundary.level is not None:
        return borders.LEVEL
    return borders.OPEN if boundary.slope is None else borders.NORMAL


def _face_keys(table: np.ndarray) -> np.ndarray:
    return (table["row"] << 32) + 2 * table["column"] + table["axis"]


def _by_row(dtype: np.dtype, parts: list[np.ndarray], keep_last: bool = False) -> np.ndarray:
    table = np.concatenate([np.zeros(0, dtype), *parts])
    if keep_last:
        return table[::-1][np.unique(_face_keys(table)[::-1], return_index=True)[1]]
    return table[np.argsort(table["row"], kind="stable")]


def _widen_outlets(table: np.ndarray, corners: np.ndarray) -> None:
    """A stream that comes through a corner is a cell wide, so it covers sqrt(2) cells of an edge; it has one face.

    Doubling that face's slope makes up for it.
    """
    rows, columns = border_cells(table)
    cells = (rows << 32) + columns
    ends = (corners["row"] << 32) + corners["column"], ((corners["row"] + 1) << 32) + corners["to_column"]
    _, places, counts = np.unique(cells, return_inverse=True, return_counts=True)
    table["weight"][(table["kind"] == borders.OPEN) & (counts[places] == 1) & np.isin(cells, ends)] *= 2


def _share_inflow(table: np.ndarray, timeline: int, discharge: Series, model: Model) -> None:
    """Spread an inflow over the low part of its faces, so that a river enters its channel and not the hillsides.

    Shares go with depth^1.5 below the level at which the section carries the peak at a Froude number of 0.3.
    """
    chosen = table["discharge"] == timeline
    rows, columns = border_cells(table[chosen])
    bed = model.bed_m[rows - MARGIN, columns - MARGIN].astype(float)
    bed -= bed.min()
    widths = _widths(1 - table["axis"][chosen], model)
    peak = max(float(np.abs(discharge.values).max()), 1e-9)
    low, high = 0.0, bed.max() + (peak / widths.sum()) ** (2 / 3) * 2
    for _ in range(60):
        middle = (low + high) / 2
        carried = 0.3 * np.sqrt(GRAVITY) * widths @ np.maximum(middle - bed, 0) ** 1.5
        low, high = (middle, high) if carried < peak else (low, middle)
    weights = np.maximum(high - bed, 0) ** 1.5
    table["weight"][chosen] = weights / (widths @ weights)
