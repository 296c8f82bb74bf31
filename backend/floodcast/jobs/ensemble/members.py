"""One member, from its perturbation to what is kept of it. This is what runs on a worker."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Any, Protocol

import numpy as np

from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult
from floodcast.core.series import RainOnGrid
from floodcast.core.units import MM
from floodcast.hydraulics.corners import Corners
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.simulation import Recording, simulate
from floodcast.io.checkpoints import Arrays
from floodcast.jobs.rain.events import Event
from floodcast.jobs.run import cautions
from floodcast.risk.perturbations import Perturbation, moved, perturbed
from floodcast.risk.statistics import arrival_codes
from floodcast.verification.trust import budget_checks, flood_checks, take_census


class Forecaster(Protocol):
    def __call__(self, model: Model, change: Perturbation, progress: Progress) -> tuple[FloodResult, list[str]]:
        """The flood, and the ways in which the model was not fit to give it."""


@dataclass(frozen=True)
class Solver:
    recording: Recording
    device: str
    threads: int | None
    doubtful_corners: Corners | None

    def __call__(self, model: Model, change: Perturbation, progress: Progress) -> tuple[FloodResult, list[str]]:
        result = simulate(model, self.recording, progress, device=self.device, threads=self.threads)
        warnings = [*result.warnings, *cautions.after_run(model, result), *cautions.overtopped(result)]
        warnings += cautions.held_at_corners(model, result, self.doubtful_corners)
        return replace(result, warnings=tuple(warnings)), []


@dataclass(frozen=True)
class Common:
    """What all members share."""

    model: Model  # with no rain
    rain: Event | None  # for members that bring none
    wide: Grid | None  # the grid that the rain is on, if it is to be moved
    keep_final: bool


@dataclass(frozen=True)
class Member:
    change: Perturbation
    rain: Event | None = None


def run_member(shared: tuple[Common, Forecaster], member: Member, progress: Progress) -> tuple[Arrays, dict[str, Any]]:
    """Values in the domain's cells and at the gauges, and plain notes."""
    common, forecaster = shared
    model, event, mean_m_s = common.model, member.rain or common.rain, np.zeros(0)
    if event:
        if common.wide and event.spread:
            event = replace(event, spread=moved(event.spread, common.wide, model.grid, member.change))
        model, mean_m_s = replace(model, rain=RainOnGrid(event.timeline.edges_s, event.rate)), event.mean_m_s
    model, change = perturbed(model, mean_m_s, member.change)
    result, doubts = forecaster(model, change, progress)
    domain, cell_m2 = np.isfinite(model.bed_m), model.grid.cell_area_m2
    peak_m = result.max_depth_m[domain].astype(np.float32)
    arrays = {
        "peak_m": peak_m,
        "arrival": arrival_codes(result.arrival_s[domain], model.duration_s),
        "times_s": result.times_s,
        "gauges_m": np.array([gauge.depth_m for gauge in result.gauges.values()], np.float32).ravel(),
    }
    if common.keep_final:
        arrays["final_m"] = result.final_depth_m[domain].astype(np.float32)
    census = take_census(result, model.wet_depth_m)
    checks = [*budget_checks(result.budget), *flood_checks(census, model.wet_depth_m)]
    return arrays, {
        **asdict(change),
        "rain_mm": float(result.budget.rain) / (result.cells * cell_m2) / MM,
        "flooded_area_km2": int(np.count_nonzero(peak_m > np.float32(model.wet_depth_m))) * cell_m2 / 1e6,
        "peak_depth_m": float(peak_m.max()),
        "seconds": result.solver_seconds,
        "warnings": [*doubts, *result.warnings],
        "within_training": not doubts,
        "checks": [asdict(check) for check in checks if check.verdict != "good"],
    }
