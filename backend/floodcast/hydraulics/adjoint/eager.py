"""Steps and their gradients from the torch engine and autograd: slow, but for every model."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.adjoint.prepared import MAP_NAMES, Inputs, Prepared, with_inputs
from floodcast.hydraulics.adjoint.rewinding import Depths, Gradients
from floodcast.hydraulics.forcing import Forcing
from floodcast.hydraulics.layout import INNER, lay_out
from floodcast.hydraulics.state import PACE, TIME, initial_state
from floodcast.hydraulics.torch_engine.engine import TorchEngine

GRAPH_BYTES = 256 * 2**20
MAPS_IN_A_STEP = 300  # that autograd keeps, roughly
LONGEST_BURST = 16
EVOLVING = ("depth", "rate", "flow_x", "flow_y", "velocity_x", "velocity_y", "corner_flow", "max_depth", "soaked")

State = tuple[dict[str, Tensor], Floats]  # maps and clock


class EagerStepper:
    def __init__(self, prepared: Prepared, inputs: Inputs, dtype: Any) -> None:
        layout = lay_out(with_inputs(prepared.model, inputs._replace(crest_rise_m=None)))
        # Series are found by name, and two features may share one.
        lines = [replace(line, name=str(index)) for index, line in enumerate(layout.timelines)]
        self._layout = layout = replace(layout, timelines=lines, channels=prepared.layout.channels)
        state = initial_state(layout, dtype)
        given = {name: value for name, value in inputs._asdict().items() if value is not None}
        self._leaves = leaves = {
            name: torch.tensor(np.array(value), dtype=torch.float64, requires_grad=True)
            for name, value in (given | {"weights": layout.borders["weight"]}).items()
        }
        with torch.enable_grad():
            maps = {name: leaves[name] for name in MAP_NAMES if name in leaves}
            self._engine = TorchEngine(layout, state, "cpu", border_weights=leaves["weights"], **maps)
            self._spans = list(self._forcing(prepared))
        self._span_ends = np.array([span.end_s for span in self._spans])
        self._times_s, self._log = [0.0], [self._at_gauges().detach().numpy()]
        self.state_bytes = state["depth"].nbytes * len(self._engine.maps)
        fitting = GRAPH_BYTES // (MAPS_IN_A_STEP * state["depth"].nbytes)
        self.burst = self.most_taped = min(max(fitting, 1), LONGEST_BURST)

    @property
    def times_s(self) -> Floats:
        return np.array(self._times_s)

    @torch.no_grad()
    def advance(self, steps: int) -> float:
        clock, duration = self._engine.clock, self._layout.model.duration_s
        for _ in range(steps):
            if clock[TIME] < duration:
                self._log.append(self._step().numpy())
                self._times_s.append(float(clock[TIME]))
                if not clock[PACE] < diagnostics.collapsed_pace(self._layout):
                    raise diagnostics.breakdown(self._engine.state(), self._layout)
        return float(clock[TIME] / duration)

    def depths(self) -> Depths:
        state = self._engine.state()
        return Depths(state["depth"][INNER], state["max_depth"][INNER], np.array(self._log))

    def save(self) -> State:
        return dict(self._engine.maps), self._engine.clock.copy()

    def seed(self, gradients: Depths, taped: int) -> None:
        maps = self._engine.maps
        self._by_map = {name: torch.zeros_like(maps[name]) for name in EVOLVING if name in maps}
        self._by_map["depth"][INNER] = self._engine.tensor(gradients.final_m)
        self._by_map["max_depth"][INNER] = self._engine.tensor(gradients.max_m)
        self._by_gauge = self._engine.tensor(gradients.gauges_m)
        self._by_leaf = {name: torch.zeros_like(leaf) for name, leaf in self._leaves.items()}

    @torch.no_grad()
    def replay(self, state: State, first: int, end: int) -> State:
        self._engine.maps, self._engine.clock[:] = dict(state[0]), state[1]
        for _ in range(first, end):
            self._step()
        return self.save()

    @torch.enable_grad()
    def undo(self, state: State, first: int, end: int) -> float:
        starts = {name: state[0][name].detach().clone().requires_grad_() for name in self._by_map}
        self._engine.maps, self._engine.clock[:] = state[0] | starts, state[1]
        total = sum(self._step() @ self._by_gauge[step + 1] for step in range(first, end))
        total = total + sum((self._engine.maps[name] * weight).sum() for name, weight in self._by_map.items())
        sources = starts | self._leaves
        found = torch.autograd.grad(total, list(sources.values()), retain_graph=True, materialize_grads=True)
        by_name = dict(zip(sources, found, strict=True))
        self._by_map = {name: by_name[name] for name in starts}
        self._by_leaf = {name: so_far + by_name[name] for name, so_far in self._by_leaf.items()}
        self._engine.maps = dict(state[0])  # frees the graph
        return float(self._by_map["depth"].abs().max())

    def gradients(self) -> Gradients:
        found = {name: gradient.numpy() for name, gradient in self._by_leaf.items()}
        by_weight = found.pop("weights")
        return Gradients(Inputs(**found), by_weight)

    def _forcing(self, prepared: Prepared) -> Forcing:
        layout, tensor, rain, values = self._layout, self._engine.tensor, prepared.model.rain, {}
        if "inflow_factor" in self._leaves:
            for line in {*layout.sources["discharge"], *layout.borders["discharge"]} - {0}:
                unscaled = torch.tensor(prepared.layout.timelines[line].series.values)
                values[str(line)] = self._leaves["inflow_factor"] * unscaled.double()
        if "rain_factor" not in self._leaves or rain is None:
            return Forcing(layout, values=values)
        factor = tensor(self._leaves["rain_factor"])
        return Forcing(layout, lambda interval: factor * tensor(rain.rate(interval)), values, tensor)

    def _step(self) -> Tensor:
        self._engine.force(self._spans[np.searchsorted(self._span_ends, self._engine.clock[TIME], side="right")])
        self._engine.advance(1, np.inf)
        return self._at_gauges()

    def _at_gauges(self) -> Tensor:
        return self._engine.maps["depth"][0, self._layout.gauges[:, 0], self._layout.gauges[:, 1]]
