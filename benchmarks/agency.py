"""Tests 3 and 6A of the Environment Agency's benchmark, against the spread of the packages that took part."""

from __future__ import annotations

import csv
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.flumes import edge
from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.core.results import Frame
from floodcast.core.series import Series
from floodcast.hydraulics.model import Boundary, Model, Side
from floodcast.hydraulics.simulation import Recording, simulate
from floodcast.io.rasters import read_raster
from floodcast.jobs.run.gridding import read_site
from floodcast.scenario import Terrain


@dataclass(frozen=True)
class Record:
    times_s: Floats
    bed_m: float
    depth_m: Floats
    speed_m_s: Floats

    def level_m(self, time_s: float) -> float:
        return self.bed_m + float(np.interp(time_s, self.times_s, self.depth_m))

    def during(self, start_s: float, end_s: float) -> np.ndarray:
        return (self.times_s >= start_s) & (self.times_s <= end_s)

    def first_above_s(self, depth_m: float) -> float:
        return float(self.times_s[self.depth_m > depth_m].min(initial=np.inf))


# The flume here is shorter than the Agency's, so nothing after 30 s is compared.
MEASURES: dict[str, Callable[[Record], float]] = {
    "arrival": lambda at: at.first_above_s(0.005),
    "time depth first exceeds 1 cm": lambda at: at.first_above_s(0.01),
    **{f"level at {time_s} s": lambda at, time_s=time_s: at.level_m(time_s) for time_s in (12, 20, 30, 150, 600)},
    "peak level": lambda at: at.bed_m + at.depth_m.max(),
    "peak level between 10 and 20 s": lambda at: at.bed_m + at.depth_m[at.during(10, 20)].max(),
    "peak speed": lambda at: at.speed_m_s.max(),
    "peak speed before 10 s": lambda at: at.speed_m_s[at.during(0, 10)].max(),
    "mean speed from 3 to 9 s": lambda at: at.speed_m_s[at.during(3, 9)].mean(),
}


@dataclass(frozen=True)
class Score:
    point: str
    measure: str
    found: float
    low: float  # of the band, widened by the precision with which it was read
    high: float

    @property
    def inside(self) -> bool:
        return self.low <= self.found <= self.high


def hump(terrain: Path, scheme: str = "full") -> dict[str, Record]:
    """Test 3: a surge fills one hollow exactly, so only momentum carries water on into the next."""
    folder = terrain / "ea-test3"
    site = read_site(Terrain(dem=folder / "dem-2m.tif", cell_size=5, crs="local"), scheme, Progress())
    inflow = Series(*np.loadtxt(folder / "inflow.csv", delimiter=",", skiprows=1).T)
    inlet = Boundary("inlet", edge(site.bed_m, Side.WEST), discharge=inflow)
    return _records(Model(site.grid, site.bed_m, 0.01, 900, scheme, boundaries=(inlet,)), folder / "points.csv", 1.0)


def obstacle(terrain: Path, scheme: str = "full") -> dict[str, Record]:
    """Test 6A: a dam break against a building, in the flume of Soares-Frazao and Zech (2007)."""
    folder = terrain / "lab-obstacle"
    bed, depth = (read_raster(folder / name) for name in ("dem.tif", "initial-depth.tif"))
    model = Model(bed.grid, bed.values, 0.01, 30, scheme, initial_depth_m=depth.values)
    return _records(model, folder / "gauges.csv", 0.05)


def scores(terrain: Path, test: str, records: dict[str, Record]) -> list[Score]:
    found = []
    for band in _rows(terrain / "ea-results/bands.csv"):
        if band["test"] == test and band["measure"] in MEASURES:
            value, slack = float(MEASURES[band["measure"]](records[band["point"]])), float(band["reading_precision"])
            found.append(
                Score(band["point"], band["measure"], value, float(band["low"]) - slack, float(band["high"]) + slack)
            )
    return found


def flume_rmse_m(terrain: Path, records: dict[str, Record]) -> dict[str, float]:
    """Against the measured depths, from 3 s on: before the wave the gauges read zero over the wet bed."""
    measured = np.genfromtxt(terrain / "lab-obstacle/depths.csv", delimiter=",", names=True)
    measured = measured[measured["time_s"] >= 3]
    errors = {
        name: np.interp(measured["time_s"], record.times_s, record.depth_m) - measured[f"{name}_depth_m"]
        for name, record in records.items()
    }
    return {name: float(np.sqrt(np.mean(error**2))) for name, error in errors.items()}


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _records(model: Model, points: Path, interval_s: float) -> dict[str, Record]:
    cells = {row["name"]: model.grid.cell_at(float(row["x"]), float(row["y"])) for row in _rows(points)}
    at, samples = tuple(np.array(list(cells.values())).T), []

    def sample(frame: Frame) -> None:
        speed = np.hypot(frame.velocity_east_m_s[at], frame.velocity_north_m_s[at])
        samples.append((frame.time_s + 0 * speed, frame.depth_m[at], speed))

    simulate(model, Recording(interval_s, on_frame=sample))
    times_s, depth_m, speed_m_s = np.transpose(samples, (1, 2, 0))
    beds_m = model.bed_m[at]
    return {name: Record(times_s[n], float(beds_m[n]), depth_m[n], speed_m_s[n]) for n, name in enumerate(cells)}
