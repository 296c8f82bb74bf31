"""The gradient of the cost in one backward pass, however many parameters there are."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics.adjoint import Inputs, Trace
from floodcast.learning.calibration.observations import Readings, Slopes
from floodcast.learning.calibration.parameters import Parameter, model_with
from floodcast.learning.calibration.problem import Problem, Trial

_NUDGE = 0.01  # share of a value; the channel table is too coarse, in float32, for much less


def obstacle(problem: Problem) -> str:
    """Why the fused adjoint cannot serve this problem; empty if it can."""
    model, targets = problem.model, {parameter.target for parameter in problem.parameters}
    by_curve_number = model.losses.curve_number is not None and bool(targets & {"curve_number", "losses"})
    reasons = {
        "the full scheme": model.scheme != "inertial",
        "culverts or pumps": bool(model.culverts or model.pumps),
        "Green-Ampt losses": bool(np.any(model.losses.conductivity_m_s)) or "conductivity" in targets,
        "a fitted curve number": by_curve_number,
        "observed discharges": any(isinstance(one, Readings) and not one.at_gauge for one in problem.observations),
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


def gradient(problem: Problem, trial: Trial, by_reading: Floats, progress: Progress) -> Floats:
    """The derivative of sum(by_reading * readings) with respect to each parameter's position."""
    model, result = model_with(problem.model, problem.parameters, trial.values), trial.result
    by_peak, by_final = np.zeros((2, model.bed_m.size))
    slopes = Slopes(by_peak, by_final, np.zeros((len(result.times_s), len(model.gauges))))
    for observation, part in problem.parts():
        observation.pull_back(result, by_reading[part], slopes)

    targets = {parameter.target for parameter in problem.parameters}
    inputs = Inputs(
        manning=np.asarray(model.manning),
        loss_m_s=np.asarray(model.losses.rate_m_s) if targets & {"rate", "losses"} else None,
        inflow_factor=1.0 if "inflow" in targets else None,
    )
    flow = Trace(model, inputs, progress, result.times_s.tolist())
    by_max, by_end, by_gauge = slopes
    by = flow.gradients(by_end.reshape(model.grid.shape), by_max.reshape(model.grid.shape), by_gauge)
    by_manning, found = by.manning.ravel(), []
    for parameter, value in zip(problem.parameters, trial.values, strict=True):
        if parameter.target == "manning":
            by_logarithm = value * float(by_manning[parameter.cells].astype(float) @ parameter.weights)
            by_logarithm += _through_smoothness(problem, trial, parameter, flow) if model.channels else 0.0
        elif parameter.target == "inflow":
            by_logarithm = float(by.inflow_factor)
        else:
            by_logarithm = float(np.nansum(by.loss_m_s * inputs.loss_m_s))
        found.append(parameter.spread * by_logarithm)
    return np.array(found)


def _through_smoothness(problem: Problem, trial: Trial, parameter: Parameter, flow: Trace) -> float:
    """By the logarithm of an n, through its ratio between channels and banks. Only the channel table is made again."""
    effects = []
    for factor in (1 + _NUDGE, 1 - _NUDGE):
        pairs = zip(problem.parameters, trial.values, strict=True)
        values = [value * factor if one is parameter else value for one, value in pairs]
        effects.append(flow.effect_of_smoothness(model_with(problem.model, problem.parameters, values)))
    return (effects[0] - effects[1]) / (2 * _NUDGE)
