"""Prepares a scenario as a run does, asks the surrogate, and publishes the outputs all at once."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import SimulationError
from floodcast.core.events import Drivers, Site
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, with_caution
from floodcast.core.units import format_duration
from floodcast.hydraulics.diagnostics import check_model
from floodcast.hydraulics.recorder import multiples
from floodcast.io.atomic import claimed
from floodcast.io.destinations import protect_inputs
from floodcast.io.mesh import FIELDS, MeshWriter, face_values
from floodcast.io.models import find_model
from floodcast.jobs.predict import PredictRequest
from floodcast.jobs.predict.question import ask, check_duration
from floodcast.jobs.run import RunResult, files
from floodcast.jobs.run.outputs import Origin, Outputs
from floodcast.jobs.run.preparation import prepare
from floodcast.jobs.run.publication import Publication
from floodcast.jobs.train.models import load_model
from floodcast.learning.card import Card
from floodcast.learning.events import drivers_of, site_of
from floodcast.learning.outcome import Outcome
from floodcast.learning.report import forecast_checks, model_name, model_section
from floodcast.learning.surrogates.base import Question, Surrogate
from floodcast.learning.training import choose_device
from floodcast.learning.trust import as_learned, check_forcing, check_site, check_skill, check_solver

_BURST = 1.5  # the rain's own peak over that of its means in the model's steps


def predict(request: PredictRequest, progress: Progress) -> RunResult:
    out, path = Path(request.out), find_model(request.model)
    surrogate, card = load_model(path, progress)
    surrogate.to(choose_device(request.device))
    publication = Publication(request.scenario, out)
    scenario = publication.scenario
    protect_inputs([out / name for name in files.planned(scenario)], [path])
    if scenario.duration:
        check_duration(surrogate, card, scenario.duration)
    with claimed(out), publication.staged() as stage:
        as_run = replace(scenario, output_interval=card.interval_s, gauge_interval=None)
        setup = prepare(as_run, stage, progress.part(0, 0.25))
        model, site = setup.model, as_learned(site_of(setup.model, bool(scenario.channel)), card)
        check_model(model)
        check_duration(surrogate, card, model.duration_s)
        doubts = check_site(surrogate, card, site, has_levels=any(edge.level for edge in model.boundaries))
        drivers = drivers_of(model, site, card.interval_s, progress)
        question = ask(surrogate, setup, site, drivers, stage, progress.part(0.25, 0.3))
        doubts += check_forcing(surrogate, card, question)
        doubts += check_bursts(setup.rain.event.mean_m_s, site, drivers) if setup.rain else []
        weaknesses = check_skill(card)
        caution = "outside its training" if doubts else "poor scores" if weaknesses else ""
        caution = with_caution(caution, card.solver_revision)
        setup.site.warnings[:0] = [*doubts, *weaknesses, *check_solver(card, path.stem), *publication.notes]
        if scenario.output_interval not in (None, card.interval_s) or scenario.gauge_interval:
            setup.site.warnings.append(
                f"Maps and gauges are {format_duration(card.interval_s)} apart, as in the model."
            )
        if model.sections or model.culverts or model.pumps:
            setup.site.warnings.append("A surrogate gives no discharges through sections, culverts or pumps.")
        fields = FIELDS[: surrogate.channels]
        outcome, flows = Outcome(model, site, drivers, surrogate.channels > 1), Flows(surrogate, question)
        with closing(MeshWriter(stage / files.MESH, model.grid, model.bed_m, setup.scenario.start, fields)) as mesh:
            for time_s, flow in flows.until(model.duration_s, progress.part(0.3, 0.8)):
                mesh.append(time_s, face_values(outcome.add(time_s, flow), site.domain), progress)
            result = outcome.result(card.architecture, flows.seconds)
            outputs = Outputs(setup, result, stage, progress.part(0.8, 0.8), _origin(path, card, doubts, caution))
            finish = partial(mesh.finish, revision=card.solver_revision)
            summary = outputs.write(publication.title, publication.scenario_name, [finish], progress.part(0.8, 0.99))
        progress.update(1, "Done")
    return replace(publication.result(summary), caution=caution)


class Flows:
    def __init__(self, surrogate: Surrogate, question: Question) -> None:
        self._surrogate, self._question = surrogate, question
        self.seconds = 0.0  # in the network

    def until(self, duration_s: float, progress: Progress) -> Iterator[tuple[float, Floats]]:
        """From time 0. A duration that ends between two of the model's frames gets a blend of them."""
        question, interval_s = self._question, self._question.drivers.interval_s
        before = question.past[-1, : 1 if question.depth_only else self._surrogate.channels]
        yield 0.0, before
        frames = self._surrogate.frames(question, progress)
        for step, time_s in enumerate(multiples(interval_s, duration_s)[1:].tolist()):
            progress.update(step / question.steps, "Forecasting")
            began = time.perf_counter()
            flow = next(frames)
            self.seconds += time.perf_counter() - began
            if not np.isfinite(flow).all():
                raise SimulationError(
                    f"The model's forecast is not finite at {format_duration(time_s)}. Run the solver."
                )
            share = np.float32(time_s / interval_s - step)
            yield time_s, flow if share >= 1 else before + share * (flow - before)
            before = flow


def check_bursts(mean_m_s: Floats, site: Site, drivers: Drivers) -> list[str]:
    """`mean_m_s` is the rain over the domain, in each of its own intervals."""
    if mean_m_s.max() > _BURST * drivers.mean_rain_m_s(site).max():
        return [f"The rain has bursts that the model's step of {format_duration(drivers.interval_s)} smooths away."]
    return []


def _origin(path: Path, card: Card, doubts: list[str], caution: str) -> Origin:
    label = f"surrogate, {caution}" if caution else "surrogate"
    scores = card.pooled_scores()
    about = {"file": str(path.absolute()), "name": model_name(card), "within_training": not doubts, "scores": scores}
    summary = {"surrogate": about, REVISION_KEY: card.solver_revision}
    return Origin(label, summary, forecast_checks(card, doubts), [model_section(card, str(path))])
