"""The flood model with one part taken away. Each gives maps at the start and at every half window."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics.layout import lay_out
from floodcast.hydraulics.model import Model
from floodcast.learning.geopins.flood.marching import March, Settings
from floodcast.learning.geopins.flood.network import to_depth
from floodcast.learning.geopins.flood.residual import Residual
from floodcast.learning.geopins.flood.weighting import depth_error
from floodcast.learning.geopins.flood.window_solution import WindowProblem
from floodcast.learning.geopins.flood.windows import STEPS, windows_of

_HALVES = slice(STEPS // 2 - 1, None, STEPS // 2)


class _PlainProblem(WindowProblem):
    def loss(self, batch: None) -> Tensor:
        """The size of the residual as it adds up over the window, differentiated through the equations."""
        summed_m = self.residual(to_depth(self.latent_m()) * self.ground.inside).residual_m.cumsum(dim=0)
        return (summed_m.square() + 0.05**2).sqrt().mean()

    def validate(self, progress: Progress) -> float:
        return float(self.loss(None))


class _PlainMarch(March):
    problem_type = _PlainProblem


def on_plain_residual(model: Model, step_s: float, updates: int) -> Floats:
    march = _PlainMarch(lay_out(model), Settings(step_s, updates=updates))
    depths = [solution.depth_m[_HALVES] for solution in march.solutions(Progress())]
    return _maps(march, depths)


def without_network(model: Model, step_s: float, iterations: int = 40) -> Floats:
    """The weighted residual is taken off the depths themselves, which makes an implicit solver."""
    march = March(lay_out(model), Settings(step_s))
    ground, water, depths = march.ground, march.first_water(), []
    for window in windows_of(ground, march.forcing, march.edges_s):
        residual, depth_m = Residual(ground, window, water), water.depth_m.expand(STEPS, -1)
        depth_m = ground.depth_holding(ground.held(depth_m) + window.rain_m.cumsum(dim=0))
        for _ in range(iterations):
            error_m = depth_error(ground, residual(depth_m), window.step_s, Progress())
            depth_m = (depth_m - 0.5 * error_m.clamp(-0.5, 0.5)).clamp(min=0)
        water = replace(water, depth_m=depth_m[-1], flow_m2_s=residual(depth_m).flow_m2_s[-1])
        depths.append(depth_m[_HALVES])
    return _maps(march, depths)


def _maps(march: March, depths: list[Tensor]) -> Floats:
    maps = march.ground.maps(torch.cat([march.first_water().depth_m[None], *depths])).numpy()
    return np.where(march.ground.layout.domain, maps, np.float32(np.nan))
