"""Turns the state at the end of a run into its result."""

from __future__ import annotations

import numpy as np

from floodcast.core.results import Budget, FloodResult, GaugeRecord
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.engine import StateHolder
from floodcast.hydraulics.equations.water import hazard_rating
from floodcast.hydraulics.forcing import Forcing
from floodcast.hydraulics.layout import MARGIN, Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.recorder import Samples
from floodcast.hydraulics.state import DRAINED, INFILTRATED, PUMPED_OUT, STEPS, on_domain, volume_m3
from floodcast.hydraulics.weirs import overtopping


def collect_result(
    engine: StateHolder,
    layout: Layout,
    forcing: Forcing,
    samples: Samples,
    initial_m3: float,
    seconds: float,
    warnings: list[str],
) -> FloodResult:
    model, state = layout.model, engine.state()
    final_depth, max_depth = on_domain(state["depth"], layout), on_domain(state["max_depth"], layout)
    # Speed is sampled every few steps and depth at every one; no cell rates below its deepest water standing still.
    hazard = np.maximum(on_domain(state["hazard"], layout), hazard_rating(max_depth, np.float32(0)))
    arrival, duration = on_domain(state["arrival"], layout), on_domain(state["duration"], layout)
    arrival[arrival < 0] = np.nan
    duration[final_depth > np.float32(model.wet_depth_m)] += model.duration_s
    gauges = {
        name: GaugeRecord(
            bed_m=float(model.bed_m[cell]),
            depth_m=samples.values[:, index],
            peak_depth_m=float(max_depth[cell]),
            arrival_s=None if np.isnan(arrival[cell]) else float(arrival[cell]),
        )
        for index, (name, cell) in enumerate(model.gauges.items())
    }
    budget = _budget(state, layout, forcing, initial_m3)
    return FloodResult(
        scheme=model.scheme,
        engine=engine.name,
        cells=int(layout.domain.sum()),
        steps=int(state["clock"][STEPS]),
        solver_seconds=seconds,
        final_depth_m=final_depth,
        max_depth_m=max_depth,
        max_speed_m_s=on_domain(state["max_speed"], layout),
        arrival_s=arrival,
        duration_s=duration,
        hazard=hazard,
        budget=budget,
        times_s=samples.times_s,
        gauges=gauges,
        discharges_m3_s=dict(zip(layout.flow_names, samples.values[:, len(gauges) :].T, strict=True)),
        rain_edges_s=model.rain.edges_s if model.rain else np.zeros(0),
        mean_rain_m_s=forcing.mean_rain_m_s,
        warnings=(*warnings, *diagnostics.after_run(state, layout, budget)),
        overtopping=overtopping(state, layout.weirs, model, MARGIN),
    )


def _budget(state: Checkpoint, layout: Layout, forcing: Forcing, initial_m3: float) -> Budget:
    """Rain and inflows are integrated from the forcing, not counted by the engine, so the error is a real check."""
    lost_m3 = state["row_totals"].sum(axis=0) * layout.model.grid.cell_area_m2
    entered, left = state["border_m3"].sum(axis=0)
    return Budget(
        initial=initial_m3,
        rain=forcing.rain_m3,
        inflow=float(forcing.inflow_m3 + entered),
        outflow=float(left + lost_m3[DRAINED] + state["clock"][PUMPED_OUT]),
        infiltration=float(forcing.retained_m3 + lost_m3[INFILTRATED]),
        final=volume_m3(state, layout),
        drained=float(lost_m3[DRAINED]),
    )
