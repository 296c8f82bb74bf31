"""Trains one window after another, each from the weights and the water that the last one left."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import torch

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics.forcing import Forcing
from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.state import initial_state
from floodcast.learning.geopins.flood.ground import SIDES, Ground
from floodcast.learning.geopins.flood.network import WindowNetwork
from floodcast.learning.geopins.flood.window_solution import WindowProblem, WindowSolution
from floodcast.learning.geopins.flood.windows import Water, window_edges, windows_of
from floodcast.learning.training import Plan, Snapshot, fit, seeded

USUAL_UPDATES = 1000  # the most for a window, unless a number is given
_FIRST_SHARE = 2  # the first window starts from random weights, and gets the training of this many


@dataclass(frozen=True)
class Settings:
    step_s: float  # the longest
    budget_s: float = math.inf
    updates: int | None = None  # for each window
    seed: int = 0
    resets: dict[float, Floats] = field(default_factory=dict)  # observed depth by time; NaN where not observed
    checkpoint_every_s: float = 60.0


@dataclass(frozen=True)
class Trained:
    """All that is kept of a window: with the scenario, enough to evaluate it again."""

    weights: dict[str, torch.Tensor]
    start: Water
    updates: int
    seconds: float


class March:
    """Iterate for each window's solution. Windows in `trained` are evaluated, and the rest are trained and added."""

    problem_type = WindowProblem

    def __init__(
        self, layout: Layout, settings: Settings, trained: Sequence[Trained] = (), device: torch.device | str = "cpu"
    ) -> None:
        self.settings, self.trained = settings, list(trained)
        self.ground, self.forcing = Ground(layout, device), Forcing(layout)
        self.edges_s = window_edges(layout.model.duration_s, settings.step_s, list(settings.resets))
        self.count = len(self.edges_s) - 1

    def solutions(
        self,
        progress: Progress,
        on_checkpoint: Callable[[Snapshot], None] | None = None,
        resume: Snapshot | None = None,
    ) -> Iterator[WindowSolution]:
        """`resume` is a checkpoint of the first window that is not yet trained."""
        with seeded(self.settings.seed, progress):
            network = WindowNetwork().to(self.ground.device)
        water = self.first_water()
        for index, window in enumerate(windows_of(self.ground, self.forcing, self.edges_s)):
            progress.check()
            if index < len(self.trained):
                network.load_state_dict(self.trained[index].weights)
                problem = self.problem_type(network, self.ground, window, self.trained[index].start, progress)
            else:
                problem = self.problem_type(
                    network, self.ground, window, self._after_reset(water, window.start_s), progress
                )
                self.trained.append(self._train(problem, self._reporting(progress), on_checkpoint, resume))
                resume = None
            solution = WindowSolution(problem)
            water = solution.end
            yield solution

    @property
    def seconds(self) -> float:
        return sum(window.seconds for window in self.trained)

    def _train(
        self,
        problem: WindowProblem,
        progress: Progress,
        on_checkpoint: Callable[[Snapshot], None] | None,
        resume: Snapshot | None,
    ) -> Trained:
        settings, network, index = self.settings, problem.network, len(self.trained)
        updates, seconds = 0, 0.0
        if settings.updates != 0:
            shares = 1 if index else _FIRST_SHARE
            left_s = settings.budget_s - self.seconds
            budget_s = max(left_s * shares / (self.count - index - 1 + shares), 1e-3)
            steps: int | None = shares * (settings.updates or USUAL_UPDATES)
            if settings.updates:
                budget_s = max(left_s, 1e-3)
            elif shares * USUAL_UPDATES * self._update_s(problem) > budget_s:
                steps = None  # the learning rate follows the clock
            plan = Plan(budget_s, steps, settings.seed, patience=100, checkpoint_every_s=settings.checkpoint_every_s)
            history = fit(network, problem, plan, progress, on_checkpoint=on_checkpoint, resume=resume)
            updates, seconds = history.steps, history.seconds
        weights = {name: held.to("cpu", copy=True) for name, held in network.state_dict().items()}
        return Trained(weights, problem.start, updates, seconds)

    def _update_s(self, problem: WindowProblem) -> float:
        """How long an update is likely to take, with a margin."""
        if self.trained:
            return 1.2 * self.trained[-1].seconds / max(self.trained[-1].updates, 1)
        problem.loss(None)  # the first call is slow
        began = time.monotonic()
        problem.loss(None).backward()
        return 2 * (time.monotonic() - began)

    def _reporting(self, progress: Progress) -> Progress:
        """One bar and one curve for the whole run."""
        index, before_s = len(self.trained), self.seconds
        part = progress.part(index / self.count, (index + 1) / self.count)

        def plot(curve: str, seconds: float, value: float) -> None:
            if curve == "Validation error":
                progress.plot("Estimated mean depth error (m)", before_s + seconds, value)

        label = f"Window {index + 1} of {self.count}"
        return replace(part, report=lambda done, message: part.report(done, f"{label}. {message}"), plot=plot)

    def first_water(self) -> Water:
        ground = self.ground
        state = initial_state(ground.layout)
        depth_m = ground.tensor(state["depth"]).flatten()
        flow = torch.zeros_like(ground.inner)
        flow[SIDES] = ground.tensor(np.stack([state["flow_x"], state["flow_y"]])).flatten(1)
        flow.view(-1)[ground.corners] = ground.tensor(state["corner_flow"])
        soaked_m = ground.tensor(state.get("soaked", 0 * state["depth"])).flatten()
        return Water(depth_m, flow, soaked_m, torch.zeros_like(depth_m))

    def _after_reset(self, water: Water, time_s: float) -> Water:
        """Where the depth is observed it is replaced. The discharges stay, since none are observed."""
        if time_s not in self.settings.resets:
            return water
        seen_m = self.ground.padded(self.settings.resets[time_s])
        return replace(water, depth_m=water.depth_m.where(seen_m.isnan(), seen_m))
