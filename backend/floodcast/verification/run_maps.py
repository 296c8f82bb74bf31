"""The maps in the report of a run: depth, hazard, speed and timing, each in classes that suit the flood."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.core.results import FloodResult
from floodcast.verification import palette
from floodcast.verification.charts import round_step, time_unit
from floodcast.verification.maps import Canvas, Pin, band_legend, banded
from floodcast.verification.page import Block
from floodcast.verification.trust import HAZARD_LIMITS

_DEPTH_LIMITS_M = ((0.02, 0.05, 0.1, 0.2, 0.3), (0.25, 0.5, 1, 2, 3), (1, 2, 5, 10, 20))
_SPEED_LIMITS_M_S = ((0.25, 0.5, 1, 2, 3), (1, 2, 4, 8, 12))
_PIN_KEYS = {
    "gauge": "Circles are gauges.",
    "mark": "Diamonds are surveyed marks.",
    "spill": "Red squares are where water crossed a levee deepest.",
}
_HAZARD_LABELS = ("Low", "Danger for some", "Danger for most", "Danger for all")


def run_maps(
    result: FloodResult, initial_depth_m: Floats | None, wet_m: float, canvas: Canvas, pins: Sequence[Pin]
) -> list[Block]:
    peak = canvas.highest(result.max_depth_m)
    flooded = peak > wet_m
    choices = _DEPTH_LIMITS_M if wet_m < 0.05 else _DEPTH_LIMITS_M[1:]
    limits = [depth for depth in _limits(choices, peak[flooded]) if depth > wet_m] or [2 * wet_m]
    legend = band_legend(palette.DEPTH_RAMP, limits, "m")
    legend[0] = (legend[0][0], f"{wet_m:g}\u2013{limits[0]:g}")
    keys = dict.fromkeys(_PIN_KEYS[pin.shape] for pin in pins)
    note = " ".join([f"Water up to {wet_m:g} m deep is not shown.", *keys])
    maps: list[Block] = [canvas.figure("Peak depth", banded(peak, flooded, limits), legend, note, pins, wide=True)]
    if not flooded.any():
        return maps
    for title, depth_m in (("Depth at the start", initial_depth_m), ("Depth at the end", result.final_depth_m)):
        if depth_m is not None:
            depth = canvas.highest(depth_m)
            maps.append(canvas.figure(title, banded(depth, depth > wet_m, limits), legend))

    if result.hazard is not None and result.max_speed_m_s is not None:
        maps += _flow_maps(canvas, flooded, result.hazard, result.max_speed_m_s)
    duration_s = float(np.max(result.times_s, initial=0))
    for title, times_s, ramp in (
        ("Arrival time", canvas.lowest(result.arrival_s), palette.TIME_RAMP),
        ("Time under water", canvas.highest(result.duration_s), palette.TIME_RAMP[::-1]),
    ):
        shown = flooded & np.isfinite(times_s)
        longest_s = max(float(times_s[shown].max(initial=0)), duration_s / 100, 1e-3)
        unit, size_s = time_unit(longest_s)
        step = round_step(longest_s / size_s, len(ramp))
        steps = [index * step for index in range(1, len(ramp)) if index == 1 or index * step * size_s < longest_s]
        maps.append(canvas.figure(title, banded(times_s / size_s, shown, steps), band_legend(ramp, steps, unit)))
    return maps


def _flow_maps(canvas: Canvas, flooded: Mask, hazard: Floats, speed_m_s: Floats) -> list[Block]:
    ratings = banded(canvas.highest(hazard), flooded, HAZARD_LIMITS)
    note = (
        "Defra and Environment Agency rating: depth \u00d7 (speed + 0.5) + debris factor, divided at 0.75, 1.25 and 2."
    )
    speed = canvas.highest(speed_m_s)
    speeds = _limits(_SPEED_LIMITS_M_S, speed[flooded])
    return [
        canvas.figure("Hazard to people", ratings, list(zip(palette.HAZARD_RAMP, _HAZARD_LABELS, strict=True)), note),
        canvas.figure("Peak speed", banded(speed, flooded, speeds), band_legend(palette.SPEED_RAMP, speeds, "m/s")),
    ]


def _limits(choices: tuple[tuple[float, ...], ...], values: Floats) -> tuple[float, ...]:
    """The first set of limits whose top class holds under a fifth of the values."""
    return next(
        (limits for limits in choices if np.count_nonzero(values >= limits[-1]) <= len(values) / 5), choices[-1]
    )
