"""From a request and its scenario to the sampler of a library's events."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.events import Site
from floodcast.core.progress import Progress
from floodcast.core.units import MM, format_duration
from floodcast.jobs.library import LibraryRequest
from floodcast.jobs.rain.source import load_rain
from floodcast.jobs.run.preparation import Setup
from floodcast.learning.events import drivers_of, site_of
from floodcast.learning.storms import Range, Sampler, recorded_storms
from floodcast.scenario.rain import RainSource

_MOST_STEPS, _MOST_RECORD_STEPS = 2000, 50_000
_OF_GENERATED_STORMS = ("least_rain", "most_rain", "shortest_storm", "longest_storm")
_MOVING_SHARES = {"uniform": 0.0, "mixed": 0.5, "moving": 1.0}


def sampler_for(request: LibraryRequest, setup: Setup, progress: Progress) -> Sampler:
    for name in _OF_GENERATED_STORMS if request.record else ():
        if getattr(request, name) is not None:
            raise InputError(name, "it shapes generated storms, which the record replaces", "Leave one of them out.")
    interval_s = request.interval or setup.scenario.output_interval or setup.model.duration_s
    steps = math.ceil(setup.model.duration_s / interval_s - 1e-9)
    if not 2 <= steps <= _MOST_STEPS:
        cause = f"{format_duration(interval_s)} cuts the scenario into {steps:,} steps"
        raise InputError("interval", cause, f"Choose one that gives from 2 to {_MOST_STEPS:,}.")
    model = replace(setup.model, duration_s=steps * interval_s, gauges={}, sections={})
    site = site_of(model, bool(setup.scenario.channel))
    typical_m_s = drivers_of(model, site, interval_s, progress).mean_rain_m_s(site)
    total_m = _totals_m(request, float(typical_m_s.sum()) * interval_s)
    if not (total_m[1] or request.record or site.inlets):
        cause = "the scenario has no rain or inflow to vary"
        raise InputError(
            "most_rain", cause, "Give the most rain of an event, or add rain or an inflow to the scenario."
        )
    if request.reverse and not (total_m[1] or request.record):
        raise InputError("reverse", "there is no rain to reverse", "Leave it out.")
    wet = np.flatnonzero(typical_m_s)
    storm_s = _lengths_s(request, (int(np.ptp(wet)) + 1 if wet.size else steps / 2) * interval_s, model.duration_s)
    inflow = _ordered("least_inflow", request.least_inflow, request.most_inflow)
    recorded = _recorded(request, setup, site, interval_s, steps, progress) if request.record else ()
    moving = _MOVING_SHARES[request.storms]
    return Sampler(model, site, interval_s, request.seed, total_m, storm_s, moving, inflow, request.reverse, recorded)


def _totals_m(request: LibraryRequest, typical_m: float) -> Range:
    least_m = None if request.least_rain is None else request.least_rain * MM
    most_m = max(1.75 * typical_m, 2 * (least_m or 0)) if request.most_rain is None else request.most_rain * MM
    return _ordered("least_rain", most_m / 7 if least_m is None else least_m, most_m)


def _lengths_s(request: LibraryRequest, typical_s: float, duration_s: float) -> Range:
    for name in ("shortest_storm", "longest_storm"):
        if (getattr(request, name) or 0) > duration_s:
            cause = f"it is longer than the scenario's {format_duration(duration_s)}"
            raise InputError(name, cause, "Shorten it, or lengthen the scenario.")
    longest_s = request.longest_storm or min(2 * max(typical_s, request.shortest_storm or 0), duration_s)
    return _ordered("shortest_storm", request.shortest_storm or min(typical_s, longest_s) / 2, longest_s)


def _ordered(name: str, least: float, most: float) -> Range:
    if least > most:
        raise InputError(name, "it is above the upper end of its range", "Swap the two.")
    return float(least), float(most)


def _recorded(
    request: LibraryRequest, setup: Setup, site: Site, interval_s: float, steps: int, progress: Progress
) -> tuple[Floats, ...]:
    """The record is read as the scenario reads its own rain, where that comes from files too."""
    own = setup.scenario.rain
    reading = own if own and (own.files or own.series) else RainSource()
    source = replace(reading, files=request.record, series=None, gauges=None, duration=None)
    loaded = load_rain(source, site.grid, site.domain, None, None, progress)
    setup.site.warnings += loaded.warnings
    if loaded.duration_s / interval_s > _MOST_RECORD_STEPS:
        longest = format_duration(_MOST_RECORD_STEPS * interval_s)
        raise InputError("record", f"it is longer than {longest}", "Give its wet seasons only, or a longer interval.")
    whole_s = math.ceil(loaded.duration_s / interval_s) * interval_s
    drivers = drivers_of(replace(setup.model, rain=loaded.rain, duration_s=whole_s), site, interval_s, progress)
    storms = recorded_storms(drivers.rain_m_s, drivers.mean_rain_m_s(site), steps, interval_s)
    if len(storms) < 3:
        cause = f"it holds {len(storms)} separate wet spells of {format_duration(steps * interval_s)}"
        raise InputError("record", cause, "Give a longer record: training, validation and testing each need one.")
    return storms
