"""A model laid out once, and the values that replace parts of it in one run."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.series import RainOnGrid, Series
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.adjoint.fused.plan import Plan
from floodcast.hydraulics.adjoint.inlets import Inlet, inlets_of
from floodcast.hydraulics.layout import Layout, ground_slopes, lay_out
from floodcast.hydraulics.model import Boundary, Levee, Model, Side
from floodcast.hydraulics.state import has_soil

MAP_NAMES = ("bed_m", "manning", "loss_m_s", "crest_rise_m")


class Inputs(NamedTuple):
    """One member's values, or the gradients with respect to them. Maps are float64; None keeps the model's own."""

    bed_m: Floats | None = None
    manning: Floats | None = None
    loss_m_s: Floats | None = None
    inflow_factor: float | None = None
    rain_factor: float | None = None
    crest_rise_m: Floats | None = None


@dataclass(frozen=True)
class Prepared:
    """Made by `prepare`. No run changes it, so batches and threads may share it."""

    layout: Layout

    @property
    def model(self) -> Model:
        return self.layout.model

    @cached_property
    def inlets(self) -> list[Inlet]:
        return inlets_of(self.layout)

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.layout)

    def fuses(self, scales_rain: bool) -> bool:
        """Whether the fused engine takes this model. Runoff by curve number is not in proportion to the rain."""
        if self.model.scheme != "inertial" or len(self.layout.links) or has_soil(self.layout):
            return False
        return not (scales_rain and self.model.rain and self.model.losses.curve_number is not None)


def prepare(model: Model | Prepared) -> Prepared:
    """Check a model and lay it out once, for many calls of `differentiate`."""
    if isinstance(model, Prepared):
        return model
    diagnostics.check_model(model)
    return Prepared(lay_out(model))


def with_inputs(model: Model, inputs: Inputs) -> Model:
    """The model for which `simulate` gives the flood that `differentiate` gives with these inputs.

    On a new bed, open edges keep the slopes that were fitted to the old one, and the channels and corners stay. Only
    the height of a channel's banks over a face's sill is measured again by `simulate`, where `differentiate` holds it.
    """
    if inputs.bed_m is not None:
        held = tuple(_with_slopes(boundary, model) for boundary in model.boundaries)
        model = replace(model, bed_m=np.where(np.isfinite(model.bed_m), inputs.bed_m, np.nan), boundaries=held)
    if inputs.manning is not None:
        model = replace(model, manning=inputs.manning)
    if inputs.loss_m_s is not None:
        model = replace(model, losses=replace(model.losses, rate_m_s=inputs.loss_m_s))
    if (factor := inputs.inflow_factor) is not None:
        inflows = tuple(replace(one, discharge=_scaled(one.discharge, factor)) for one in model.inflows)
        boundaries = tuple(
            replace(one, discharge=_scaled(one.discharge, factor)) if one.discharge else one for one in model.boundaries
        )
        model = replace(model, inflows=inflows, boundaries=boundaries)
    if (wetter := inputs.rain_factor) is not None and (rain := model.rain):
        model = replace(model, rain=RainOnGrid(rain.edges_s, lambda interval: wetter * rain.rate(interval)))
    if inputs.crest_rise_m is not None:
        model = replace(model, levees=tuple(_raised(levee, inputs.crest_rise_m) for levee in model.levees))
    return model


def _with_slopes(boundary: Boundary, model: Model) -> Boundary:
    is_open = boundary.level is None and boundary.discharge is None and boundary.slope is None
    return replace(boundary, ground_slopes=ground_slopes(boundary, model)) if is_open else boundary


def _raised(levee: Levee, rise_m: Floats) -> Levee:
    rows, columns, sides = levee.faces.rows, levee.faces.columns, levee.faces.sides
    beyond = rows + (sides == Side.SOUTH) - (sides == Side.NORTH), columns + (sides == Side.EAST) - (sides == Side.WEST)
    rise = (rise_m[rows, columns] + rise_m[beyond]) / 2
    breached = None if levee.breach_crest_m is None else levee.breach_crest_m + rise
    return replace(levee, crest_m=levee.crest_m + rise, breach_crest_m=breached)


def _scaled(series: Series, factor: float) -> Series:
    return Series(series.times_s, factor * series.values)
