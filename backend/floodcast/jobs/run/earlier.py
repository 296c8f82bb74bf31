"""Recognises what the first solver stored for a scenario, although today's model of that scenario differs."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from floodcast.core.first_release import first_stepping
from floodcast.core.revision import FIRST_REVISION, is_earlier
from floodcast.hydraulics.model import Model
from floodcast.io.summaries import revision_beside
from floodcast.scenario import Scenario


def as_first_stepped(model: Model, scenario: Scenario) -> Model:
    """For digests alone."""
    theta, step_factor = first_stepping(scenario.solver.theta, scenario.solver.step_factor, scenario.scheme)
    return replace(model, theta=theta, step_factor=step_factor)


def as_solved_by(model: Model, revision: int) -> Model:
    """The first solver's channels filled their cells, and its corners were shut. Its depths hold water accordingly."""
    return replace(model, channels=None, corners=None) if revision == FIRST_REVISION else model


def is_laid_anew(scenario: Scenario) -> bool:
    """Whether it has features that the first solver put on the grid otherwise, so that its digests are lost."""
    return bool(scenario.levee or scenario.channel)


def fitted_earlier(scenario: Scenario, source: Path | Scenario) -> list[str]:
    """The warning for a calibrated scenario that still lies beside the summary of an earlier solver."""
    if isinstance(source, Scenario) or not scenario.validation.fitted or not is_earlier(revision_beside(Path(source))):
        return []
    return [
        f"{source} was calibrated with an earlier solver, whose river levels were too high, so its fitted values may "
        "make up for that. Calibrate it again."
    ]
