"""The shallow-water residual of a window of depths, staggered in space and backward in time.

    r = w' - w + dt div q' - rain - inflow + losses

w is the water (m) over a cell's whole area, which is its depth unless it holds a channel. Momentum is solved for the
discharge q' on each face, so it has no residual and is never divided by a dry depth.
"""

from __future__ import annotations

from dataclasses import dataclass

import torch
from torch import Tensor

from floodcast.hydraulics.equations.losses import green_ampt
from floodcast.hydraulics.state import has_losses, has_soil
from floodcast.learning.geopins.flood.ground import Ground
from floodcast.learning.geopins.flood.momentum import Momentum, Response
from floodcast.learning.geopins.flood.windows import Water, Window


@dataclass(frozen=True)
class Balance:
    """Tensors have a row for each step."""

    residual_m: Tensor
    flow_m2_s: Tensor
    infiltrated_m: Tensor
    drained_m: Tensor
    soaked_m: Tensor  # at the end
    response: Response
    surface: Tensor  # the share of each cell that its water covers
    emptied: Tensor  # cells whose losses took all that there was


class Residual:
    def __init__(self, ground: Ground, window: Window, start: Water) -> None:
        self.ground, self.window, self.start = ground, window, start
        self._momentum = Momentum(ground, window, start)
        losses = ground.layout.model.losses
        rates = losses.rate_m_s, losses.drainage_m_s, losses.conductivity_m_s, losses.suction_deficit_m
        self._losses = [ground.padded(rate) for rate in rates] if has_losses(ground.layout) else []
        self._has_soil = has_soil(ground.layout)

    def __call__(self, depth_m: Tensor) -> Balance:
        """`depth_m` is (steps, cells), at the end of each step."""
        ground, window = self.ground, self.window
        (flow, response), held_m = self._momentum(depth_m), ground.held(depth_m)
        before_m = torch.cat([ground.held(self.start.depth_m)[None], held_m[:-1]])
        gathered_m = before_m + window.rain_m + window.poured_m - window.step_s * ground.divergence(flow)
        gathered_m = gathered_m * ground.inside
        infiltrated_m, drained_m, soaked_m, emptied = self._lost(gathered_m, depth_m)
        residual_m = held_m - gathered_m + infiltrated_m + drained_m
        surface = ground.surface_share(depth_m)
        return Balance(residual_m, flow, infiltrated_m, drained_m, soaked_m, response, surface, emptied)

    def _lost(self, gathered_m: Tensor, depth_m: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        soaked_m, dt = self.start.soaked_m, self.window.step_s
        if not self._losses:
            nothing = torch.zeros_like(gathered_m)
            return nothing, nothing, soaked_m, nothing > 0
        rate, drainage, conductivity, suction = self._losses
        present_m, soil_m = gathered_m.clamp(min=0), rate * dt
        if self._has_soil:
            capacities = []
            for there in present_m:
                capacities.append(green_ampt(soaked_m, conductivity, suction, dt))
                soaked_m = soaked_m + capacities[-1].minimum(there)
            soil_m = soil_m + torch.stack(capacities)
        share = self.ground.losing_share(depth_m, soil_m + drainage * dt, self.window.rain_m)
        soil_m, drains_m = soil_m * share, drainage * dt * share
        infiltrated_m = present_m.minimum(soil_m)
        drained_m = (present_m - infiltrated_m).minimum(drains_m)
        return infiltrated_m, drained_m, soaked_m, (gathered_m >= 0) & (gathered_m < soil_m + drains_m)
