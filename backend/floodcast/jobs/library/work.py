"""Simulates the events that a library still lacks."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from floodcast.core.errors import InputError
from floodcast.core.events import TEST, TRAINING, VALIDATION
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, made_earlier, unverified
from floodcast.core.units import MM
from floodcast.io.atomic import CLAIMED, claimed, scratch
from floodcast.io.libraries import REBUILD, LibraryWriter, event_bytes, first_parts, open_library
from floodcast.jobs.library import LibraryRequest, LibraryResult
from floodcast.jobs.library.remote import add_events
from floodcast.jobs.library.sampling import sampler_for
from floodcast.jobs.run.earlier import as_first_stepped, fitted_earlier
from floodcast.jobs.run.files import check_inputs
from floodcast.jobs.run.preparation import prepare
from floodcast.jobs.tasks import runner_for
from floodcast.learning.earlier_sites import as_first_stored
from floodcast.learning.events import digest_of, drivers_of, simulate_flow
from floodcast.learning.storms import Sampler
from floodcast.scenario import Scenario, load_scenario
from floodcast.scenario.tables import Solver, Validation

_MIXED = "Its newer events are from today's solver, so it mixes the two. Make the library again in an empty folder."


def execute(request: LibraryRequest, progress: Progress) -> LibraryResult:
    out, given = Path(request.out), request.scenario
    warnings: list[str] = []
    scenario = given if isinstance(given, Scenario) else load_scenario(given, warnings)
    warnings += fitted_earlier(scenario, given)
    scenario = replace(scenario, validation=Validation())
    if request.reverse and request.events < 6:
        raise InputError(
            "events", "a storm and its copy stay together, so these are too few to split", "Use 6 or more."
        )
    check_inputs(scenario, out)
    with runner_for(request.scheduler, progress.part(0, 0)) as runner, claimed(out):
        with scratch(out, CLAIMED) as stage:
            setup = prepare(scenario, stage, progress.part(0, 0.02))
        sampler = sampler_for(request, setup, progress.part(0.02, 0.03))
        site, frames = sampler.site, round(sampler.model.duration_s / sampler.interval_s) + 1
        name, settings = out.absolute().name, _settings(sampler)
        recipe, trusted = _recipe(sampler), False
        if (stored := first_parts(out)) is not None:
            parts, trusted = as_first_stored(site, stored)
            first = as_first_stepped(sampler.model, scenario)
            recipe = _recipe(replace(sampler, model=first, site=replace(site, parts=parts)))
        writer = LibraryWriter(out, name, site, sampler.interval_s, frames, recipe, settings)
        missing = [number for number in range(request.events) if not writer.has(number)]
        _check_room(out, len(missing) * event_bytes(site.grid, frames))
        if runner.remote:
            added = add_events(runner, writer, sampler, missing, scenario.solver.device, progress.part(0.03, 1))
        else:
            added = _add_events(writer, sampler, missing, scenario.solver, progress.part(0.03, 1))
        noted: dict[str, str] = {}  # one warning of each kind
        for number, texts in sorted(added):
            for warning in texts:
                noted.setdefault(re.sub(r"[^a-z]", "", warning)[:20], f"Event {number}: {warning}")
    library = open_library(out)
    mixed = len({event.solver_revision for event in library.events}) > 1
    earlier = made_earlier(library.solver_revision, out, _MIXED if mixed else REBUILD)
    warnings[:0] = [*earlier, *([unverified(out)] if trusted else [])]
    counts = {split: len(library.split(split)) for split in (TRAINING, VALIDATION, TEST)}
    size = len(library.events) * event_bytes(site.grid, frames)
    summary = {
        "format": 1,
        REVISION_KEY: library.solver_revision,
        "events": len(library.events),
        "simulated": len(missing),
        "splits": counts,
        "frames": frames,
        "interval_s": sampler.interval_s,
        "cells": int(site.domain.sum()),
        "bytes": size,
        "solver_seconds": sum(event.solver_seconds for event in library.events),
        "settings": settings,
    }
    return LibraryResult(
        library=out,
        training_events=counts[TRAINING],
        validation_events=counts[VALIDATION],
        test_events=counts[TEST],
        size=size / 1e6,
        summary=summary,
        warnings=(*warnings, *setup.site.warnings, *noted.values()),
    )


def _add_events(
    writer: LibraryWriter, sampler: Sampler, numbers: list[int], solver: Solver, progress: Progress
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """In this process, where each frame goes straight to the disk."""
    for done, number in enumerate(numbers):
        part = progress.part(done / len(numbers), (done + 1) / len(numbers))
        yield number, _add_event(writer, sampler, number, solver, part)


def _add_event(
    writer: LibraryWriter, sampler: Sampler, number: int, solver: Solver, progress: Progress
) -> tuple[str, ...]:
    """Returns the solver's warnings."""
    model, group = sampler.event(number)
    named = replace(progress, report=lambda done, message: progress.report(done, f"Event {number}. {message}"))
    with writer.flow(number) as append:
        result = simulate_flow(model, sampler.interval_s, append, named, device=solver.device, threads=solver.threads)
    drivers = drivers_of(model, sampler.site, sampler.interval_s, progress)
    writer.finish(number, group, drivers, result.solver_seconds)
    return result.warnings


def _settings(sampler: Sampler) -> dict[str, Any]:
    generated = {
        "rain_mm": [total / MM for total in sampler.total_m],
        "storm_s": list(sampler.storm_s),
        "moving_share": sampler.moving_share,
    }
    storms = {"recorded_storms": len(sampler.recorded)} if sampler.recorded else generated
    return {"seed": sampler.seed, **storms, "inflow_factor": list(sampler.inflow_factor), "reverse": sampler.reverse}


def _recipe(sampler: Sampler) -> str:
    """Changes with anything that would change an event."""
    model = sampler.model
    series = [inflow.discharge for inflow in model.inflows], [(edge.level, edge.discharge) for edge in model.boundaries]
    solver = model.grid.bounds, model.duration_s, model.theta, model.step_factor, sorted(sampler.site.parts.items())
    return digest_of([series, solver, sampler.interval_s, sampler.recorded, sorted(_settings(sampler).items())])


def _check_room(folder: Path, needed: int) -> None:
    if needed > (free := shutil.disk_usage(folder).free):
        cause = f"the events need {needed / 1e9:,.1f} GB, and {free / 1e9:,.1f} GB is free"
        raise InputError(folder, cause, "Use fewer events, a longer interval, larger cells or another disk.")
