"""From a request to its members."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.extras import require_torch
from floodcast.core.grid import Grid
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.revision import FIRST_REVISION, SOLVER_REVISION
from floodcast.hydraulics.diagnostics import check_model
from floodcast.hydraulics.simulation import Recording
from floodcast.jobs.ensemble import MOST_MEMBERS, USUAL_MEMBERS, USUAL_SPREADS_PERCENT, EnsembleRequest
from floodcast.jobs.ensemble.forecasts import Forecast, find_forecasts, prepare_with
from floodcast.jobs.ensemble.members import Common, Forecaster, Member, Solver
from floodcast.jobs.rain.events import Event
from floodcast.jobs.rain.source import load_rain
from floodcast.jobs.run.earlier import as_first_stepped
from floodcast.jobs.run.portable import fingerprint, held_event
from floodcast.jobs.run.preparation import Setup, prepare
from floodcast.jobs.tasks import Runner
from floodcast.risk.perturbations import LARGEST_DRAW, Spreads, draw, wet_span_s, widened
from floodcast.scenario import RainSource, Scenario

if TYPE_CHECKING:
    from floodcast.learning.card import Card

_TIMING_SHARE = 0.1  # of the rain's length


@dataclass(frozen=True)
class Plan:
    setup: Setup
    count: int
    seed: int
    spreads: Spreads
    forecasts: list[Forecast]
    common: Common
    forecaster: Forecaster
    surrogate: tuple[Path, Card] | None
    key: str  # stands for all that the members share
    maker: list[Any]  # what the key has of the solver or the network
    revision: int  # of the solver behind the members

    def as_first_made(self, progress: Progress) -> Plan:
        """With the key that the first release gave these members."""
        common = replace(self.common, model=as_first_stepped(self.common.model, self.setup.scenario))
        return replace(self, key=fingerprint([common, *self.maker], progress, as_first=True), revision=FIRST_REVISION)

    def forecast(self, number: int) -> Forecast | None:
        return self.forecasts[(number - 1) % len(self.forecasts)] if self.forecasts else None

    def name(self, number: int) -> str:
        forecast = self.forecast(number)
        return f"Member {number}" + (f" ({forecast.name})" if forecast else "")

    def member(self, number: int, progress: Progress) -> tuple[Member, str, tuple[str, ...]]:
        """With its key, and any warnings from reading its rain."""
        forecast = self.forecast(number)
        rain, notes = _read(forecast.source, self.setup, self.common.wide, progress) if forecast else (None, ())
        member = Member(draw(self.spreads, self.seed, number), rain)
        return member, fingerprint([self.key, member], progress), notes


def plan_for(request: EnsembleRequest, scenario: Scenario, runner: Runner, stage: Path, progress: Progress) -> Plan:
    if scenario.scheme == "geopins":
        cause = "GeoPINS trains anew for every flood, which is too slow for an ensemble"
        raise InputError("scheme", cause, "Use inertial or full, or a surrogate.")
    forecasts = find_forecasts(request.forecasts, scenario.rain, progress)
    count = _count(request.members, len(forecasts))
    if request.model:
        require_torch(progress, "surrogates")
        with IMPORT_LOCK:
            from floodcast.io.models import find_model
            from floodcast.jobs.ensemble.surrogate import Network
            from floodcast.jobs.train.models import load_model
            from floodcast.learning.training import choose_device

        path = find_model(request.model)
        surrogate, card = load_model(path, progress)
        choose_device("cpu" if runner.remote else request.device)
        if surrogate.site_bound and request.roughness_spread:
            cause = f"a {card.architecture} model knows only the roughness that it was trained with"
            raise InputError("roughness_spread", cause, "Leave it out, or run the solver.")
        scenario = replace(scenario, output_interval=card.interval_s, gauge_interval=None)
    setup = prepare_with(forecasts, scenario, stage, progress) if forecasts else prepare(scenario, stage, progress)
    check_model(setup.model)
    setup.site.warnings += _unused(scenario, setup)
    spreads, scenario = _spreads(request, setup, bool(forecasts)), setup.scenario
    if count > max(len(forecasts), 1) and not any(astuple(spreads)):
        setup.site.warnings.append("Nothing is varied, so members repeat one another, and the maps look too certain.")
    for name in USUAL_SPREADS_PERCENT:
        if 0 < (percent := getattr(request, name) or 0) < 1:
            text = f"{name} is in percent, so {percent:g} varies next to nothing, and the maps may look too certain."
            setup.site.warnings.append(f"{text} For {100 * percent:g} %, write {100 * percent:g}.")
    wide = widened(setup.model.grid, spreads.position_m) if spreads.position_m else None
    rain = held_event(setup.rain.event, progress) if setup.rain else None
    if wide and scenario.rain:
        rain, notes = _read(scenario.rain, setup, wide, progress)
        setup.site.warnings += notes
    keep_final = bool(setup.references.maps) and scenario.validation.compare == "final"
    common = Common(replace(setup.model, rain=None), None if forecasts else rain, wide, keep_final)
    if request.model:
        network = Network.asked(surrogate, card, setup, stage, request.device, runner.threads(None), progress)
        network = replace(network, bursts=None) if forecasts else network
        earlier = [network.question.past, network.question.drivers if network.question.start else None]
        maker: list[Any] = [np.fromfile(path, np.uint8), earlier]
        key, revision = fingerprint([common, *maker], progress), card.solver_revision
        return Plan(setup, count, request.seed, spreads, forecasts, common, network, (path, card), key, maker, revision)
    recording = Recording(scenario.output_interval, scenario.gauge_interval)
    solver = Solver(recording, scenario.solver.device, runner.threads(scenario.solver.threads), setup.doubtful_corners)
    maker = [recording, solver.device]
    key = fingerprint([common, *maker], progress)
    return Plan(setup, count, request.seed, spreads, forecasts, common, solver, None, key, maker, SOLVER_REVISION)


def _unused(scenario: Scenario, setup: Setup) -> list[str]:
    asked = {
        "terrain.fine_depth": scenario.terrain.fine_depth,
        "validation.marks": setup.references.marks,
        "the observed series": setup.references.records,
    }
    names = ", ".join(name for name, given in asked.items() if given)
    return [f"An ensemble does not use {names}. Run the scenario by itself for that."] if names else []


def _count(members: int | None, forecasts: int) -> int:
    if forecasts > MOST_MEMBERS:
        raise InputError("forecasts", f"there are {forecasts:,} of them", f"Give at most {MOST_MEMBERS:,}.")
    if members and forecasts and members % forecasts:
        cause = f"{members:,} members cannot give each of the {forecasts:,} forecasts the same weight"
        remedy = f"Leave it out, or use a multiple of {forecasts:,}. A folder is one forecast; FOLDER/* is one a file."
        raise InputError("members", cause, remedy)
    return members or forecasts or USUAL_MEMBERS


def _spreads(request: EnsembleRequest, setup: Setup, forecast: bool) -> Spreads:
    model, event = setup.model, setup.rain and setup.rain.event
    first_s, last_s = wet_span_s(event.timeline.edges_s, event.mean_m_s) if event else (0.0, 0.0)
    raining = forecast or last_s > 0
    flowing = bool(model.inflows) or any(edge.discharge for edge in model.boundaries)

    def settled(name: str, usual: float, possible: bool, lacking: str) -> float:
        given = getattr(request, name)
        if given and not possible:
            raise InputError(name, f"the scenario has no {lacking}", "Leave it out.")
        return float(usual * (possible and not forecast) if given is None else given)

    usual = USUAL_SPREADS_PERCENT
    return Spreads(
        rain=settled("rain_spread", usual["rain_spread"], raining, "rain") / 100,
        timing_s=settled("timing_spread", _TIMING_SHARE * (last_s - first_s), raining, "rain"),
        position_m=settled("position_spread", 0, bool(event and event.spread), "rain from maps or gauges to move"),
        inflow=settled("inflow_spread", usual["inflow_spread"], flowing, "inflow") / 100,
        roughness=settled("roughness_spread", 0 if request.model else usual["roughness_spread"], True, "") / 100,
    )


def _read(source: RainSource, setup: Setup, wide: Grid | None, progress: Progress) -> tuple[Event, tuple[str, ...]]:
    grid, domain = (wide, np.ones(wide.shape, bool)) if wide else (setup.site.grid, setup.site.domain)
    try:
        loaded = load_rain(source, grid, domain, setup.scenario.start, setup.model.duration_s, progress)
    except InputError as error:
        if not wide:
            raise
        remedy = f"To be moved, rain must reach {LARGEST_DRAW:g} times position_spread beyond the DEM. {error.remedy}"
        raise InputError(error.subject, error.cause, remedy) from None
    if loaded.start != setup.scenario.start:
        remedy = "Give the scenario a start, or use forecasts that all have dates."
        raise InputError(source.files[0], "it has dates, and the first forecast has none", remedy)
    return held_event(loaded.event, progress), loaded.warnings
