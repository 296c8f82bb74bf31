"""What any flood model returns, so that layers, scores and the report are written once."""

from __future__ import annotations

import math
from dataclasses import dataclass

from floodcast.core.arrays import Floats


@dataclass(frozen=True)
class Frame:
    """The flow at one time, at cell centres; NaN outside the domain."""

    time_s: float
    depth_m: Floats
    velocity_east_m_s: Floats
    velocity_north_m_s: Floats


@dataclass(frozen=True)
class Budget:
    """Volumes in m3 over the run. Outflow and infiltration are NaN where a model does not tell them."""

    initial: float
    rain: float
    inflow: float  # inflows, and water that entered through boundaries
    outflow: float  # through boundaries, drains and pumps
    infiltration: float
    final: float
    drained: float = 0.0  # the part of `outflow` that the drains took

    @property
    def supplied(self) -> float:
        return self.initial + self.rain + self.inflow

    @property
    def error(self) -> float:
        """Water created (positive) or lost."""
        return self.final - (self.supplied - self.outflow - self.infiltration)

    @property
    def complete(self) -> bool:
        return not math.isnan(self.error)

    @property
    def error_percent(self) -> float:
        return 100 * abs(self.error) / self.supplied if self.supplied else 0.0


@dataclass(frozen=True)
class GaugeRecord:
    bed_m: float
    depth_m: Floats  # at `FloodResult.times_s`
    peak_depth_m: float  # over every time step, not only the samples
    arrival_s: float | None


@dataclass(frozen=True)
class Overtopping:
    """Water that went over a levee or through its breach. Flows and volumes count both directions."""

    levee: str
    x: float  # where it was deepest, in the grid's CRS
    y: float
    overtopped: bool  # water went over the crest where or while that was whole
    breached: bool  # water went through the breach
    first_s: float
    max_depth_m: float  # of the upstream level over the crest, or over the floor of the breach
    peak_flow_m3_s: float
    peak_s: float
    volume_m3: float


@dataclass(frozen=True)
class FloodResult:
    """Maps are NaN outside the domain."""

    scheme: str
    engine: str
    cells: int
    steps: int
    solver_seconds: float
    final_depth_m: Floats
    max_depth_m: Floats
    max_speed_m_s: Floats | None  # None, like the hazard, from a model that gives depth alone
    arrival_s: Floats  # NaN too where the wet depth was never reached
    duration_s: Floats
    hazard: Floats | None  # the largest d (v + 0.5) + debris factor
    budget: Budget
    times_s: Floats
    gauges: dict[str, GaugeRecord]
    discharges_m3_s: dict[str, Floats]  # at `times_s`, through each section, culvert and pump
    rain_edges_s: Floats
    mean_rain_m_s: Floats  # over the domain, in each interval of `rain_edges_s`
    warnings: tuple[str, ...] = ()
    overtopping: tuple[Overtopping, ...] = ()  # earliest first
