"""A trained network in place of the solver. Imports torch."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult
from floodcast.hydraulics.diagnostics import check_model
from floodcast.hydraulics.model import Model
from floodcast.jobs.predict.forecasting import Flows, check_bursts
from floodcast.jobs.predict.question import ask, check_duration
from floodcast.jobs.run.preparation import Setup
from floodcast.learning.card import Card
from floodcast.learning.events import drivers_of, preceded, site_of
from floodcast.learning.outcome import Outcome
from floodcast.learning.surrogates.base import Question, Surrogate
from floodcast.learning.training import choose_device
from floodcast.learning.trust import as_learned, check_forcing, check_site
from floodcast.risk.perturbations import Perturbation


@dataclass(frozen=True)
class Network:
    surrogate: Surrogate
    card: Card
    question: Question  # that of the scenario as it is
    doubts: list[str]  # that hold for every member
    bursts: list[str] | None  # of the scenario's rain; None where each member brings its own
    device: str
    threads: int | None

    @classmethod
    def asked(
        cls,
        surrogate: Surrogate,
        card: Card,
        setup: Setup,
        stage: Path,
        device: str,
        threads: int | None,
        progress: Progress,
    ) -> Network:
        """Refuses what `predict` would."""
        model, site = setup.model, as_learned(site_of(setup.model, bool(setup.scenario.channel)), card)
        check_model(model)
        check_duration(surrogate, card, model.duration_s)
        doubts = check_site(surrogate, card, site, has_levels=any(edge.level for edge in model.boundaries))
        drivers = drivers_of(model, site, card.interval_s, progress)
        question = ask(surrogate, setup, site, drivers, stage, progress)
        bursts = check_bursts(setup.rain.event.mean_m_s, site, drivers) if setup.rain else []
        return cls(surrogate, card, question, doubts, bursts, device, threads)

    def __call__(self, model: Model, change: Perturbation, progress: Progress) -> tuple[FloodResult, list[str]]:
        if self.threads:
            torch.set_num_threads(self.threads)
        surrogate, asked = self.surrogate.to(choose_device(self.device)), self.question
        site = asked.site
        if change.roughness_factor != 1:
            site = replace(site, manning=site.manning * np.float32(change.roughness_factor))
        drivers = drivers_of(model, site, self.card.interval_s, progress)
        # What drove the frames before the start is the same in every member.
        question = replace(asked, site=site, drivers=preceded(drivers, asked.drivers, asked.start), depth_only=True)
        outcome, flows = Outcome(model, site, drivers, has_discharge=False), Flows(surrogate, question)
        for time_s, flow in flows.until(model.duration_s, progress):
            outcome.add(time_s, flow)
        bursts = check_bursts(_mean_rain_m_s(model, progress), site, drivers) if self.bursts is None else self.bursts
        doubts = [*self.doubts, *bursts, *check_forcing(surrogate, self.card, question)]
        return outcome.result(self.card.architecture, flows.seconds), doubts


def _mean_rain_m_s(model: Model, progress: Progress) -> Floats:
    """Over the domain, in each of the rain's own intervals."""
    if model.rain is None:
        return np.zeros(1)
    domain, means = np.isfinite(model.bed_m), []
    for interval in range(len(model.rain.edges_s) - 1):
        progress.check()
        rate = np.asarray(model.rain.rate(interval))
        means.append(float(rate[domain].mean() if rate.ndim else rate))
    return np.array(means)
