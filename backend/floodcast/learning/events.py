"""From the solver's model to the site, drivers and flow that a network learns from."""

from __future__ import annotations

import dataclasses
import hashlib
import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.events import TRAINING, Drivers, Event, Site, block_sums
from floodcast.core.first_release import added_fields, first_fields
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult, Frame
from floodcast.core.series import Series
from floodcast.hydraulics.model import Faces, Inflow, Losses, Model
from floodcast.hydraulics.recorder import multiples
from floodcast.hydraulics.simulation import Recording, simulate

MOST_BLOCKS = 32  # of rain, along the longer side of a grid
SERIES = ("rain_m_s", "inflow_m3_s", "level_m")  # the fields of `Drivers` that have a row for each step


def site_of(model: Model, drawn_channels: bool = False) -> Site:
    domain = np.isfinite(model.bed_m)

    def on_domain(values: float | Floats) -> Floats:
        return np.where(domain, values, 0).astype(np.float32)

    open_edge = np.zeros(domain.shape, bool)
    for boundary in model.boundaries:
        open_edge[boundary.faces.rows, boundary.faces.columns] = boundary.discharge is None
    fed: list[Inflow | Faces] = [
        *model.inflows,
        *(boundary.faces for boundary in model.boundaries if boundary.discharge),
    ]
    inlets = tuple(cells.rows.astype(np.int64) * model.grid.columns + cells.columns for cells in fed)
    bed_m, manning = model.bed_m.astype(np.float32), on_domain(model.manning)
    losses = [getattr(model.losses, field.name) for field in dataclasses.fields(Losses)]
    has_losses = model.losses.curve_number is not None or any(
        on_domain(rate).any()
        for rate in (model.losses.rate_m_s, model.losses.drainage_m_s, model.losses.conductivity_m_s)
    )
    initial = [model.initial_depth_m, model.initial_discharge_m2_s, (model.initial_state or {}).get("depth")]
    parts = {
        "terrain": [domain, on_domain(bed_m)],
        "roughness": [manning],
        "edges": [(edge.faces, edge.level is None, edge.discharge is None, edge.slope) for edge in model.boundaries],
        "inflow places": inlets,
        "losses": [None if value is None else on_domain(value) for value in losses] if has_losses else [],
        "levees": [dataclasses.replace(levee, name="") for levee in model.levees],
        "culverts": [dataclasses.replace(culvert, name="") for culvert in model.culverts],
        "pumps": [dataclasses.replace(pump, name="") for pump in model.pumps],
        "initial water": [value for value in initial if value is not None],
        "scheme": [model.scheme],
    }
    digests = {name: digest_of(values) for name, values in parts.items() if values}
    digests |= {name: digest_of(value) for name, value in added_fields(model).items()}
    loss_m_s = on_domain(model.losses.rate_m_s + model.losses.drainage_m_s)
    maps = bed_m, manning, loss_m_s, open_edge
    return Site(model.grid, *maps, inlets, digests, drawn_channels=drawn_channels, banks=_banks(model))


def _banks(model: Model) -> Floats | None:
    if model.channels is None or not model.staggered:
        return None
    banks = np.zeros((2, *model.grid.shape), np.float32)
    banks[:, model.channels.rows, model.channels.columns] = model.channels.bank_m, model.channels.storage
    return banks


def digest_of(values: Any) -> str:
    """The same on every platform for equal arrays, numbers and records of them. Stored files depend on it.

    A field that one of the solver's records has gained since the first release counts only where it is set.
    """
    digest = hashlib.sha256()

    def add(value: Any) -> None:
        if dataclasses.is_dataclass(value):
            add([*(getattr(value, name) for name in first_fields(value)), *added_fields(value).items()])
        elif isinstance(value, dict):
            add(list(value.items()))
        elif isinstance(value, list | tuple):
            digest.update(b"[%d" % len(value))
            for part in value:
                add(part)
        elif value is None or isinstance(value, str):
            digest.update(repr(value).encode())
        else:
            digest.update(repr(np.shape(value)).encode())
            digest.update(np.nan_to_num(np.asarray(value, "<f8"), nan=-9999.0).tobytes())

    add(values)
    return digest.hexdigest()[:16]


def rain_block(site: Site) -> int:
    return math.ceil(max(site.grid.shape) / MOST_BLOCKS)


def drivers_of(
    model: Model, site: Site, interval_s: float, progress: Progress | None = None, start_s: float = 0.0
) -> Drivers:
    """Means over each step, which keep every volume. A last step that is cut short has the mean of its part."""
    edges_s = start_s + multiples(interval_s, model.duration_s - start_s)
    block = rain_block(site)
    cells = block_sums(site.domain, block)
    rain_m_s = np.zeros((len(edges_s) - 1, *cells.shape), np.float32)
    for interval, (begin, end) in enumerate(pairwise(model.rain.edges_s if model.rain else ())):
        (progress or Progress()).check()
        shares = np.diff(np.clip(edges_s, begin, end)) / np.diff(edges_s)
        if model.rain and (steps := np.flatnonzero(shares)).size:
            rate = model.rain.rate(interval)
            if np.ndim(rate):
                sums = block_sums(np.where(site.domain, rate, 0), block)
                # Blocks outside the domain take its mean, so that uniform rain looks the same however it was given.
                rate = np.where(cells > 0, sums / np.maximum(cells, 1), sums.sum() / cells.sum())
            rain_m_s[steps] += shares[steps, None, None] * rate
    inflows = [inflow.discharge for inflow in model.inflows]
    inflows += [boundary.discharge for boundary in model.boundaries if boundary.discharge]
    levels = [boundary.level for boundary in model.boundaries if boundary.level]
    return Drivers(float(interval_s), rain_m_s, block, _step_means(inflows, edges_s), _step_means(levels, edges_s))


def preceded(drivers: Drivers, earlier: Drivers, steps: int) -> Drivers:
    """With the first `steps` of `earlier` put before its own."""
    series = {name: np.concatenate([getattr(earlier, name)[:steps], getattr(drivers, name)]) for name in SERIES}
    return dataclasses.replace(drivers, **series)


def _step_means(lines: list[Series], edges_s: Floats) -> Floats:
    means = np.zeros((len(edges_s) - 1, len(lines)), np.float32)
    for column, line in enumerate(lines):
        times_s = np.union1d(edges_s, line.times_s)
        values = np.interp(times_s, line.times_s, line.values)
        totals = np.append(0, np.cumsum(np.diff(times_s) * (values[:-1] + values[1:]) / 2))
        means[:, column] = np.diff(totals[np.searchsorted(times_s, edges_s)]) / np.diff(edges_s)
    return means


def flow_of(frame: Frame) -> Floats:
    """Depth and the two unit discharges, with 0 outside the domain."""
    depth = frame.depth_m
    flow = np.stack([depth, depth * frame.velocity_east_m_s, depth * frame.velocity_north_m_s])
    flow[:, np.isnan(depth)] = 0
    return flow


def simulate_flow(
    model: Model,
    interval_s: float,
    on_flow: Callable[[Floats], None],
    progress: Progress | None = None,
    **engine: Any,
) -> FloodResult:
    """Run the solver, and hand over the flow at the start and after each interval."""
    recording = Recording(frame_interval_s=interval_s, on_frame=lambda frame: on_flow(flow_of(frame)))
    return simulate(model, recording, progress, **engine)


def simulate_event(model: Model, interval_s: float, name: str, split: str = TRAINING) -> Event:
    """An event that is held in memory."""
    frames: list[Floats] = []
    result = simulate_flow(model, interval_s, frames.append)
    flow, drivers = np.stack(frames), drivers_of(model, site_of(model), interval_s)
    return Event(name, split, len(flow), result.solver_seconds, lambda: drivers, lambda: flow)
