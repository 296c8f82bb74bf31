"""One window's problem: how its network is trained, and what the trained network says."""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor

from floodcast.core.progress import Progress
from floodcast.learning.geopins.flood.ground import Ground
from floodcast.learning.geopins.flood.network import WindowNetwork, inputs_of, to_depth, to_latent
from floodcast.learning.geopins.flood.residual import Residual
from floodcast.learning.geopins.flood.weighting import depth_error
from floodcast.learning.geopins.flood.windows import STEPS, Water, Window
from floodcast.learning.geopins.soap import soap_for
from floodcast.learning.training import Objective

_LARGEST_PULL_M = 0.03  # the linearised error is not trusted further, as at a front
_TREND_STEPS = 4
_MOVING_M = 0.02


class WindowProblem(Objective):
    learning_rate = 1e-2

    def __init__(
        self, network: WindowNetwork, ground: Ground, window: Window, start: Water, progress: Progress
    ) -> None:
        self.progress = progress
        self.network, self.ground, self.window, self.start = network, ground, window, start
        self.residual = Residual(ground, window, start)
        self.inputs = inputs_of(ground, window, start)
        self.shares = torch.arange(1, STEPS + 1, device=ground.device) / STEPS
        # With the rain left where it falls:
        self.standing_m = ground.depth_holding(ground.held(start.depth_m) + window.rain_m.cumsum(dim=0))
        self._base_m = to_latent(self.standing_m)

    def latent_m(self) -> Tensor:
        return self._base_m + self.ground.flattened(self.network(self.inputs, self.shares))

    def sample(self, random: np.random.Generator, done: float) -> None:
        """Every update sees the whole window."""

    def loss(self, batch: None) -> Tensor:
        """Its value is the mean error. Its gradient is the Gauss-Newton one, which takes the weighted residual to
        change as the depth does, and skips the softplus so that dry ground can be pulled wet.
        """
        latent_m = self.latent_m()
        depth_m, error_m = self._errors(latent_m.detach())
        pull = error_m.minimum(depth_m).clamp(-_LARGEST_PULL_M, _LARGEST_PULL_M)
        return (pull * (latent_m - latent_m.detach())).mean() + self.mean_error_m(depth_m, error_m)

    def validate(self, progress: Progress) -> float:
        return float(self._errors(self.latent_m())[1].abs().mean())

    def optimizer(self, network: torch.nn.Module) -> torch.optim.Optimizer:
        return soap_for(network, self.learning_rate)

    def mean_error_m(self, depth_m: Tensor, error_m: Tensor) -> Tensor:
        """Over the cells that are flooded or should be; if there are none, over all."""
        flooded = depth_m.maximum(depth_m - error_m) > self.ground.layout.model.wet_depth_m
        counted = flooded if flooded.any() else self.ground.inside.expand_as(depth_m)
        return (error_m.abs() * counted).sum() / counted.sum()

    def moving_error_m(self, depth_m: Tensor, error_m: Tensor) -> Tensor:
        """Over the cells where flow changes the depth or should, so that a wide, still lake cannot hide a river."""
        change_m = depth_m - self.standing_m
        moving = change_m.abs().maximum((change_m - error_m).abs()) > _MOVING_M
        return (error_m.abs() * moving).sum() / moving.sum().clamp(min=1)

    def _errors(self, latent_m: Tensor) -> tuple[Tensor, Tensor]:
        depth_m = to_depth(latent_m) * self.ground.inside
        return depth_m, depth_error(self.ground, self.residual(depth_m), self.window.step_s, self.progress)


class WindowSolution:
    """The network's depths, scaled at each time to the volume that the forcing, borders and losses leave.

    It holds the problem's network, so it is valid until the next window is trained.
    """

    @torch.no_grad()
    def __init__(self, problem: WindowProblem) -> None:
        self.problem, self.window = problem, problem.window
        ground, start = problem.ground, problem.start
        raw_m = to_depth(problem.latent_m()) * ground.inside
        self.balance = balance = problem.residual(raw_m)
        error_m = depth_error(ground, balance, self.window.step_s, problem.progress)
        self.error_m = float(problem.mean_error_m(raw_m, error_m))
        self.moving_error_m = float(problem.moving_error_m(raw_m, error_m))
        self.residual_m = float(balance.residual_m.abs().sum() / ground.inside.sum()) / STEPS
        first_m, held_m = ground.held(start.depth_m).sum(), ground.held(raw_m).sum(dim=1)
        due_m = held_m - balance.residual_m.sum(dim=1).cumsum(dim=0)
        most_m = max(float(first_m), float(due_m.max()), float(self.window.rain_m.sum()), 1e-6)
        self.volume_error_percent = 100 * float(held_m[-1] - due_m[-1]) / most_m  # before the scaling
        self._due_m = torch.cat([first_m[None], due_m])
        self.depth_m = _scaled_to(ground, raw_m, self._due_m[1:])
        trend_m = (raw_m[-1] - raw_m[-1 - _TREND_STEPS]) * (STEPS / _TREND_STEPS)
        self.end = Water(self.depth_m[-1], balance.flow_m2_s[-1], balance.soaked_m, trend_m)

    @torch.no_grad()
    def depth_at(self, time_s: float) -> Tensor:
        """From the network, at any time in the window."""
        problem, ground = self.problem, self.problem.ground
        change_m = ground.flattened(problem.network(problem.inputs, self.share(time_s))[0])
        depth_m = to_depth(to_latent(self.standing_at(time_s)) + change_m) * ground.inside
        return _scaled_to(ground, depth_m, self.total_at(time_s))

    def flow_at(self, time_s: float) -> Tensor:
        return self._between(self.problem.start.flow_m2_s, self.balance.flow_m2_s, time_s)

    def standing_at(self, time_s: float) -> Tensor:
        return self._between(self.problem.start.depth_m, self.problem.standing_m, time_s)

    def total_at(self, time_s: float) -> Tensor:
        """The sum of the water (m) that the cells hold."""
        return self._between(self._due_m[0], self._due_m[1:], time_s)

    def share(self, time_s: float) -> Tensor:
        window = self.window
        return self.problem.shares.new_tensor([(time_s - window.start_s) / (window.end_s - window.start_s)])

    def _between(self, first: Tensor, rows: Tensor, time_s: float) -> Tensor:
        steps = (time_s - self.window.start_s) / self.window.step_s
        step = min(int(steps), STEPS - 1)
        return torch.lerp(rows[step - 1] if step else first, rows[step], min(steps - step, 1.0))


def _scaled_to(ground: Ground, depth_m: Tensor, total_m: Tensor) -> Tensor:
    held_m = ground.held(depth_m)
    return ground.depth_holding(held_m * (total_m.clamp(min=0) / held_m.sum(dim=-1).clamp(min=1e-12))[..., None])
