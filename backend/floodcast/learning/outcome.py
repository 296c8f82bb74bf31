"""Turns a surrogate's frames into the result that the solver would return, leaving out what they cannot tell."""

from __future__ import annotations

import math

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.events import DEPTH, EAST, NORTH, Drivers, Site
from floodcast.core.results import Budget, FloodResult, Frame, GaugeRecord
from floodcast.hydraulics.equations.water import hazard_rating
from floodcast.hydraulics.model import Model
from floodcast.learning.held_water import held_m

SPEED_DEPTH_M = 0.05  # in thinner water, discharge over depth is the ratio of two errors
_EXCESS = 0.05  # of the water supplied


class Outcome:
    """Depth is taken as linear in time between frames."""

    def __init__(self, model: Model, site: Site, drivers: Drivers, has_discharge: bool) -> None:
        """`drivers` begin with the model."""
        self._model, self._site, self._drivers, self._has_discharge = model, site, drivers, has_discharge
        self._times_s: list[float] = []
        self._volumes_m3: list[float] = []
        self._gauges: list[list[float]] = []
        self._depth_m, self._peak_m, self._speed_m_s, self._hazard, self._wet_s = np.zeros(
            (5, *site.grid.shape), np.float32
        )
        self._arrival_s = np.full(site.grid.shape, np.nan, np.float32)

    def add(self, time_s: float, flow: Floats) -> Frame:
        """Frames come in order, from time 0. The velocities are 0 where the model has no discharges."""
        depth_m = flow[DEPTH]
        self._time_under_water(time_s, depth_m)
        self._depth_m = depth_m
        np.maximum(self._peak_m, depth_m, out=self._peak_m)
        self._times_s.append(time_s)
        self._volumes_m3.append(float(held_m(self._site, depth_m).sum(dtype=float)) * self._site.grid.cell_area_m2)
        self._gauges.append([depth_m[cell] for cell in self._model.gauges.values()])
        if not self._has_discharge:
            return Frame(time_s, depth_m, *np.zeros((2, *depth_m.shape), np.float32))
        per_depth = (depth_m >= SPEED_DEPTH_M) / np.maximum(depth_m, np.float32(SPEED_DEPTH_M))
        east, north = flow[EAST] * per_depth, flow[NORTH] * per_depth
        speed_m_s = np.hypot(east, north)
        np.maximum(self._speed_m_s, speed_m_s, out=self._speed_m_s)
        np.maximum(self._hazard, hazard_rating(depth_m, speed_m_s), out=self._hazard)
        return Frame(time_s, depth_m, east, north)

    def _time_under_water(self, time_s: float, depth_m: Floats) -> None:
        wet_m = np.float32(self._model.wet_depth_m)
        before_s, before_m = (self._times_s[-1], self._depth_m) if self._times_s else (time_s, depth_m)
        cells = np.flatnonzero(np.maximum(before_m, depth_m) >= wet_m)  # most of a grid is dry
        before_m, depth_m = before_m.take(cells), depth_m.take(cells)
        high, low = np.maximum(before_m, depth_m), np.minimum(before_m, depth_m)
        wet_share = np.where(low >= wet_m, 1, np.clip((high - wet_m) / np.maximum(high - low, np.float32(1e-12)), 0, 1))
        wet_s = (wet_share * (time_s - before_s)).astype(np.float32)
        self._wet_s.reshape(-1)[cells] += wet_s
        arriving = np.isnan(self._arrival_s.take(cells)) & (depth_m >= wet_m)
        self._arrival_s.put(cells[arriving], time_s - wet_s[arriving])

    def result(self, architecture: str, seconds: float) -> FloodResult:
        model, site, drivers = self._model, self._site, self._drivers
        times_s, gauges_m = np.array(self._times_s), np.array(self._gauges, float)
        mean_rain_m_s, cells = drivers.mean_rain_m_s(site), int(site.domain.sum())
        rain_m3 = np.append(0, np.cumsum(mean_rain_m_s * np.diff(times_s))) * cells * site.grid.cell_area_m2
        inflow_m3 = np.append(0, np.cumsum(drivers.inflow_m3_s.sum(axis=1) * np.diff(times_s)))
        supplied_m3 = self._volumes_m3[0] + rain_m3 + inflow_m3
        warnings = []
        excess_m3 = float(np.max(self._volumes_m3 - supplied_m3))
        if not drivers.level_m.size and excess_m3 > _EXCESS * supplied_m3[-1]:
            warnings.append(
                f"The forecast holds up to {excess_m3:,.0f} m3 more water than had arrived, "
                f"of {supplied_m3[-1]:,.0f} m3 in all. Check it against the solver."
            )
        sealed = not (site.open_edge.any() or "losses" in site.parts or any(not pump.outlet for pump in model.pumps))
        budget = Budget(
            initial=self._volumes_m3[0],
            rain=float(rain_m3[-1]),
            inflow=float(inflow_m3[-1]),
            outflow=0.0 if sealed else math.nan,
            infiltration=math.nan if "losses" in site.parts else 0.0,
            final=self._volumes_m3[-1],
        )
        return FloodResult(
            scheme=architecture,
            engine="surrogate",
            cells=cells,
            steps=drivers.steps,
            solver_seconds=seconds,
            final_depth_m=self._on_domain(self._depth_m),
            max_depth_m=self._on_domain(self._peak_m),
            max_speed_m_s=self._on_domain(self._speed_m_s) if self._has_discharge else None,
            arrival_s=self._arrival_s,
            duration_s=self._on_domain(self._wet_s),
            hazard=self._on_domain(self._hazard) if self._has_discharge else None,
            budget=budget,
            times_s=times_s,
            gauges={
                name: self._gauge(cell, gauges_m[:, index]) for index, (name, cell) in enumerate(model.gauges.items())
            },
            discharges_m3_s={},
            rain_edges_s=times_s,
            mean_rain_m_s=mean_rain_m_s,
            warnings=tuple(warnings),
        )

    def _gauge(self, cell: tuple[int, int], depth_m: Floats) -> GaugeRecord:
        arrival_s = None if np.isnan(self._arrival_s[cell]) else float(self._arrival_s[cell])
        return GaugeRecord(float(self._model.bed_m[cell]), depth_m, float(self._peak_m[cell]), arrival_s)

    def _on_domain(self, values: Floats) -> Floats:
        return np.where(self._site.domain, values, np.float32(np.nan))
