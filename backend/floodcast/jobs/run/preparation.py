"""From a scenario to the solver's model. Quick checks come first, so that bad input is refused before long work."""

from __future__ import annotations

import math
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.units import format_duration
from floodcast.hydraulics.corners import Corners, find_corners
from floodcast.hydraulics.model import Model
from floodcast.jobs.rain.source import LoadedRain, load_rain
from floodcast.jobs.run import cautions, structures
from floodcast.jobs.run.borders import Borders
from floodcast.jobs.run.channels import cut_channels
from floodcast.jobs.run.gridding import read_site
from floodcast.jobs.run.levees import levees
from floodcast.jobs.run.observations import Observer, References, check_pair
from floodcast.jobs.run.period import Period
from floodcast.jobs.run.records import observed_records
from floodcast.jobs.run.site import Site
from floodcast.jobs.run.surface import losses_of, manning_of
from floodcast.scenario import Scenario

_MOST_FRAMES, _MOST_SAMPLES = 100_000, 2_000_000
_USUAL_FRAMES = 24
_ROUND_INTERVALS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400)


@dataclass(frozen=True)
class Setup:
    scenario: Scenario  # as run: with its start, duration and map interval filled in
    site: Site
    model: Model
    references: References
    rain: LoadedRain | None
    ends_with_rain: bool = False  # for want of a duration
    doubtful_corners: Corners | None = None  # shut, though a stream may be meant


def prepare(scenario: Scenario, stage: Path, progress: Progress, fallback_duration_s: float | None = None) -> Setup:
    """Flood maps that are made from SAR on the way are left in `stage`."""
    open_ended = scenario.duration is None and scenario.rain is None
    if open_ended and not fallback_duration_s:
        raise InputError("duration", "it is missing", 'Add it at the top of the scenario, as in duration = "6 h".')
    check_pair(scenario.initial, "initial")
    check_pair(scenario.validation, "validation")
    progress.update(0, "Reading the terrain")
    site = read_site(scenario.terrain, scenario.scheme, progress)
    cuts = cut_channels(scenario, site)
    borders = Borders(scenario, site)
    gauges, sections = structures.gauges(scenario, site), structures.sections(scenario, site)
    culverts = structures.culverts(scenario, site)
    bank_manning, losses = manning_of(scenario.roughness, site), losses_of(scenario.losses, site)
    manning = cuts.lined(site, bank_manning)
    channels = cuts.measured(site, manning, bank_manning)
    streams, doubtful = find_corners(cuts.ground_m)
    rain, period = _rain_and_period(scenario, site, progress.part(0.1, 0.4))
    if open_ended and fallback_duration_s:
        period.fit(borders.sources(), fallback_duration_s)
    inflows, boundaries = borders.forcing(period)
    model = Model(
        grid=site.grid,
        bed_m=site.bed_m,
        manning=manning,
        duration_s=period.duration_s,
        scheme=scenario.scheme,
        rain=rain.rain if rain else None,
        inflows=inflows,
        boundaries=boundaries,
        losses=losses,
        levees=levees(scenario, site, period, boundaries, channels),
        culverts=culverts,
        pumps=structures.pumps(scenario, site, period),
        gauges=gauges,
        sections=sections,
        wet_depth_m=scenario.wet_depth,
        theta=scenario.solver.theta or Model.theta,
        step_factor=scenario.solver.step_factor,
        order=scenario.solver.order,
        channels=channels,
        corners=streams if len(streams) else None,
    )
    _check_flow_names(model)
    ends_with_rain = scenario.duration is None and rain is not None
    scenario = _as_run(scenario, period)
    with tempfile.TemporaryDirectory(dir=stage) as scratch:
        observer = Observer(site, stage, Path(scratch))
        references = observer.references(scenario.validation)
        references.records = observed_records(scenario, site, period)
        depth_m, state = observer.initial_water(scenario.initial, model.levees, progress.part(0.4, 0.7))
        if scenario.validation.sar_after:
            references.maps["sar"] = observer.sar_reference(scenario.validation, progress.part(0.7, 1))
    model = replace(model, initial_depth_m=depth_m, initial_state=state)
    forced = any(border.level or border.discharge for border in model.boundaries)
    if not (rain or model.inflows or forced or state or depth_m is not None):
        site.warnings.append("Nothing in the scenario brings water: add rain, an inflow, a level or initial water.")
    site.warnings += cautions.before_run(model)
    return Setup(scenario, site, model, references, rain, ends_with_rain, doubtful)


def _rain_and_period(scenario: Scenario, site: Site, progress: Progress) -> tuple[LoadedRain | None, Period]:
    if scenario.rain is None:
        return None, Period(scenario.start, scenario.duration or 0.0, site.warnings, site.progress)
    loaded = load_rain(scenario.rain, site.grid, site.domain, scenario.start, scenario.duration, progress)
    site.warnings += loaded.warnings
    return loaded, Period(loaded.start, loaded.duration_s, site.warnings, site.progress)


def _as_run(scenario: Scenario, period: Period) -> Scenario:
    duration_s = period.duration_s
    for key, most in (("output_interval", _MOST_FRAMES), ("gauge_interval", _MOST_SAMPLES)):
        if (interval_s := getattr(scenario, key)) and duration_s / interval_s > most:
            shortest = format_duration(math.ceil(1000 * duration_s / most) / 1000)
            raise InputError(key, f"it asks for over {most:,} outputs", f'Use "{shortest}" or longer.')
    usual_s = duration_s / _USUAL_FRAMES
    round_s = next((seconds for seconds in _ROUND_INTERVALS_S if seconds / 10 < usual_s <= seconds), None)
    interval_s = scenario.output_interval or round_s or max(usual_s, 1e-3)
    return replace(scenario, start=period.start, duration=duration_s, output_interval=float(interval_s))


def _check_flow_names(model: Model) -> None:
    seen = set(model.sections)
    for name in [*(culvert.name for culvert in model.culverts), *(pump.name for pump in model.pumps)]:
        if name in seen:
            raise InputError(name, "two sections, culverts or pumps have this name", "Give each a name of its own.")
        seen.add(name)
