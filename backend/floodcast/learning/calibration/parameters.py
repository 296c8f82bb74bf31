"""What a calibration may change in a model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.core.series import Series
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.model import Channels, Model

Target = Literal["manning", "inflow", "rate", "conductivity", "curve_number", "losses"]
# How far a value may be off before any observation is seen: a standard deviation of its logarithm.
SPREADS = {"manning": 0.7, "inflow": 0.4, "rate": 1.0, "conductivity": 1.0, "curve_number": 0.2, "losses": 1.0}
_LEAST_MANNING = 1e-3  # as when a run measures the smoothness of its channels
_USUAL_LOSS_MM_H = 3.0  # where the search begins if the scenario has none


@dataclass(frozen=True, eq=False)
class Parameter:
    """The search moves its position, log(value / start) / spread, on which all parameters are alike."""

    name: str
    target: Target  # "inflow" and "losses" are factors; rates are in mm/h
    given: float
    low: float
    high: float
    cells: Integers = field(default_factory=lambda: np.zeros(0, int))  # flat indices, for roughness
    weights: Floats = field(default_factory=lambda: np.zeros(0))  # the change in each cell's n per unit of the value
    bank_weights: Floats | float = 0.0  # and in that of the banks, for each cell of the model's channels

    @property
    def unit(self) -> str:
        return "mm/h" if self.target in ("rate", "conductivity") else ""

    @property
    def spread(self) -> float:
        return SPREADS[self.target]

    @property
    def start(self) -> float:
        return self.given or _USUAL_LOSS_MM_H

    def position(self, value: float) -> float:
        return math.log(value / self.start) / self.spread

    def value(self, position: float) -> float:
        """To the four digits that the calibrated scenario will hold."""
        return float(f"{self.start * math.exp(position * self.spread):.4g}") if position else self.start


def model_with(model: Model, parameters: Sequence[Parameter], values: Sequence[float]) -> Model:
    """`model` holds the given values."""
    change, on_banks = np.zeros(model.bed_m.size), np.zeros(len(model.channels.rows) if model.channels else 0)
    for parameter, value in zip(parameters, values, strict=True):
        losses = model.losses
        if parameter.target == "manning":
            change[parameter.cells] += (value - parameter.given) * parameter.weights
            on_banks += (value - parameter.given) * parameter.bank_weights
        elif parameter.target == "inflow":
            model = _with_inflow(model, value / parameter.given)
        elif parameter.target == "losses":
            model = replace(model, losses=losses.scaled(value / parameter.given))
        elif parameter.target == "curve_number":
            model = replace(model, losses=replace(losses, curve_number=value))
        elif parameter.target == "conductivity":
            model = replace(model, losses=replace(losses, conductivity_m_s=value * MM_PER_HOUR))
        else:
            model = replace(model, losses=replace(losses, rate_m_s=value * MM_PER_HOUR))
    if not change.any():
        return model
    if model.channels:
        model = replace(model, channels=_relined(model, model.channels, change.reshape(model.grid.shape), on_banks))
    if np.ndim(model.manning) == 0:  # it stays one number, as in the scenario
        return replace(model, manning=float(model.manning + change[np.abs(change).argmax()]))
    return replace(model, manning=(model.manning + change.reshape(model.grid.shape)).astype(np.float32))


def _relined(model: Model, channels: Channels, change: Floats, on_banks: Floats) -> Channels:
    """A channel with its own n and its banks change apart, as they do in a run of the fitted scenario."""
    cells = channels.rows, channels.columns
    own = np.maximum(np.broadcast_to(model.manning, model.grid.shape)[cells], _LEAST_MANNING)
    return replace(channels, smoothness=(own + change[cells]) / (own / channels.smoothness + on_banks))


def _with_inflow(model: Model, factor: float) -> Model:
    def scaled(series: Series) -> Series:
        return Series(series.times_s, factor * series.values)

    inflows = tuple(replace(one, discharge=scaled(one.discharge)) for one in model.inflows)
    boundaries = tuple(replace(one, discharge=one.discharge and scaled(one.discharge)) for one in model.boundaries)
    return replace(model, inflows=inflows, boundaries=boundaries)
