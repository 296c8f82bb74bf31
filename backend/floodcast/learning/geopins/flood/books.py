"""Keeps the solver's records of a run from GeoPINS's windows, so that both give the same result."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.core.results import FloodResult, Frame
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.equations import water
from floodcast.hydraulics.layout import INNER, Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.outcome import collect_result
from floodcast.hydraulics.recorder import Samples
from floodcast.hydraulics.state import (
    DRAINED,
    FLOW,
    INFILTRATED,
    STEPS,
    SUPERCRITICAL_FLOW,
    TIME,
    final_state,
    frame_of,
    initial_state,
    on_domain,
    volume_m3,
)
from floodcast.learning.geopins.flood.marching import March
from floodcast.learning.geopins.flood.window_solution import WindowSolution
from floodcast.verification.scores import MapScores, score_maps

MOST_ERROR_M, MOST_MOVING_ERROR_M, MOST_VOLUME_ERROR_PERCENT = 0.02, 0.1, 1.0  # in a window that has converged


@dataclass(frozen=True)
class WindowRecord:
    start_s: float
    end_s: float
    updates: int
    seconds: float
    residual_m: float  # of continuity in a step: the mean size over the domain
    error_m: float  # the depth error that the residual implies, on flooded cells
    moving_error_m: float  # the same, on cells where the water rises or falls
    volume_error_percent: float  # of the network's depths, before they were scaled
    free_running: bool  # no observation has reset the run yet

    @property
    def converged(self) -> bool:
        return (
            self.error_m <= MOST_ERROR_M
            and self.moving_error_m <= MOST_MOVING_ERROR_M
            and abs(self.volume_error_percent) <= MOST_VOLUME_ERROR_PERCENT
        )


@dataclass(frozen=True)
class ResetRecord:
    time_s: float
    added_m3: float
    scores: MapScores  # of the forecast, just before it was replaced


class DepthBooks:
    """Peaks, timing and gauges. It stands in for an engine where the solver collects its result."""

    name = "torch"

    def __init__(self, layout: Layout, gauge_times_s: Floats) -> None:
        self._layout, self._state = layout, initial_state(layout)
        self._state["border_m3"] = np.zeros((1, 2))
        self._initial_m3 = volume_m3(self._state, layout)
        self._samples = Samples(gauge_times_s, self._log_row(0.0))

    def state(self) -> Checkpoint:
        return self._state

    def add_depth(self, depth_m: Floats, time_s: float) -> None:
        """With the state's margin."""
        state, wet_m = self._state, self._layout.model.wet_depth_m
        timing = water.wetting(state["depth"], depth_m, state["arrival"], state["duration"], wet_m, time_s)
        state["arrival"], state["duration"] = timing
        state["depth"], state["max_depth"] = depth_m, np.maximum(state["max_depth"], depth_m)
        self._samples.add(self._log_row(time_s)[None])

    def result(self, march: March) -> FloodResult:
        layout, warnings = self._layout, diagnostics.before_run(self._layout)
        result = collect_result(self, layout, march.forcing, self._samples, self._initial_m3, march.seconds, warnings)
        return replace(result, scheme="geopins")

    def _log_row(self, time_s: float) -> Floats:
        state, layout, table = self._state, self._layout, self._layout.crossings
        faces = table["row"], table["column"]
        passing = np.where(table["axis"], state["flow_y"][faces], state["flow_x"][faces]) * table["width"]
        sections = np.bincount(table["section"], passing, len(layout.model.sections))
        table = layout.corner_crossings
        passing = state["corner_flow"][table["corner"]] * table["width"]
        sections = sections + np.bincount(table["section"], passing, len(sections))
        return np.concatenate([[time_s], state["depth"][tuple(layout.gauges.T)], sections])


class Books(DepthBooks):
    """Also the flow, the volume budget and how each window converged."""

    def __init__(self, march: March, gauge_times_s: Floats) -> None:
        super().__init__(march.ground.layout, gauge_times_s)
        self._march, self._ground = march, march.ground
        self.windows: list[WindowRecord] = []
        self.resets: list[ResetRecord] = []

    def add(self, solution: WindowSolution) -> None:
        window, balance, state, edge = solution.window, solution.balance, self._state, self._ground.borders
        if window.start_s in self._march.settings.resets:
            self._reset(window.start_s, self._map(solution.problem.start.depth_m))
        times_s = np.linspace(window.start_s, window.end_s, len(solution.depth_m) + 1)[1:].tolist()
        for time_s, depth_m, flow in zip(times_s, solution.depth_m, balance.flow_m2_s, strict=True):
            state.update(self._flows(flow))
            self.add_depth(self._map(depth_m), time_s)
            self._survey(window.step_s)
        left_m = balance.flow_m2_s.flatten(1)[:, edge.face] * edge.outward * edge.per_length * window.step_s
        area_m2 = self._layout.model.grid.cell_area_m2
        state["border_m3"] += [float((sign * left_m).clamp(min=0).sum()) * area_m2 for sign in (-1, 1)]
        for column, lost_m in ((INFILTRATED, balance.infiltrated_m), (DRAINED, balance.drained_m)):
            state["row_totals"][0, column] += float(lost_m.sum())
        if "soaked" in state:
            state["soaked"] = self._map(balance.soaked_m)
        state["clock"][[TIME, STEPS]] = window.end_s, state["clock"][STEPS] + len(times_s)
        trained = self._march.trained[len(self.windows)]
        errors = solution.residual_m, solution.error_m, solution.moving_error_m, solution.volume_error_percent
        self.windows.append(
            WindowRecord(window.start_s, window.end_s, trained.updates, trained.seconds, *errors, not self.resets)
        )

    def frame(self, solution: WindowSolution, time_s: float) -> Frame:
        depth_m, flows = self._map(solution.depth_at(time_s)), self._flows(solution.flow_at(time_s))
        return frame_of({"depth": depth_m, "clock": np.array([time_s]), **flows}, self._layout)

    def final_state(self) -> Checkpoint:
        return final_state(self._state, self._layout.model.staggered, self._march.forcing.fallen_m)

    def _map(self, cells: Tensor) -> Floats:
        return cells.to("cpu", torch.float32).numpy().reshape(self._ground.shape)

    def _flows(self, faces: Tensor) -> Checkpoint:
        corner_flow = faces.flatten()[self._ground.corners].cpu().numpy()
        return {"flow_x": self._map(faces[0]), "flow_y": self._map(faces[1]), "corner_flow": corner_flow}

    def _survey(self, step_s: float) -> None:
        state, frame = self._state, frame_of(self._state, self._layout)
        depth_m = state["depth"][INNER]
        flows = (np.nan_to_num(speed) * depth_m for speed in (frame.velocity_east_m_s, frame.velocity_north_m_s))
        speed, moving, supercritical = water.survey(depth_m, *flows)
        for name, values in (("max_speed", speed), ("hazard", water.hazard_rating(depth_m, speed))):
            np.maximum(state[name][INNER], values, out=state[name][INNER])
        state["row_totals"][0, [FLOW, SUPERCRITICAL_FLOW]] += moving.sum() * step_s, supercritical.sum() * step_s

    def _reset(self, time_s: float, depth_m: Floats) -> None:
        """The budget counts the water that an observation adds as inflow, and what it removes as outflow."""
        state, model = self._state, self._layout.model
        scores = score_maps(
            on_domain(state["depth"], self._layout), self._march.settings.resets[time_s], (model.wet_depth_m,)
        )
        added_m3 = volume_m3(state | {"depth": depth_m}, self._layout) - volume_m3(state, self._layout)
        state["border_m3"] += max(added_m3, 0), max(-added_m3, 0)
        self.resets.append(ResetRecord(time_s, added_m3, scores))
        self.add_depth(depth_m, time_s)
