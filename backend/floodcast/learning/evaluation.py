"""Scores a surrogate against the solver on events that it never saw, beside forecasts that need no model."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import add
from typing import Any

import numpy as np
import torch

from floodcast.core.arrays import Floats
from floodcast.core.errors import SimulationError
from floodcast.core.events import DEPTH, EAST, TEST, TRAINING, Event, Library, Site
from floodcast.core.progress import Progress
from floodcast.learning.held_water import held_m
from floodcast.learning.surrogates.base import MEAN_EVENT, PERSISTENCE, RAIN_IN_PLACE, Question, Surrogate
from floodcast.verification.scores import Counts, DepthErrors, score_maps

MODEL = "model"
THRESHOLDS_M = (0.03, 0.1, 0.25, 0.5)
_STARTS = 4  # of a nowcast, spread over each event
_LINE = 4096  # cells in a row, as the scores are given them


def evaluate(
    surrogate: Surrogate, libraries: Sequence[Library], progress: Progress | None = None, split: str = TEST
) -> dict[str, Any]:
    """Plain JSON values. `forecasts` has the scores of the model and of each baseline, pooled over all domain cells.

    Each has `all` frames together, the `peak` depth of each forecast, and `by_lead`, in the order of `lead_s`.
    """
    progress = progress or Progress()
    cases = [
        (library, event, start, steps)
        for library in libraries
        for event in library.split(split)
        for start, steps in _windows(surrogate, event)
    ]
    tallies = {name: _Tallies() for name in (MODEL, *surrogate.baselines)}
    solver_s = 0.0
    for number, (library, event, start, steps) in enumerate(cases):
        progress.update(number / len(cases), f"Scoring on {event.name}")
        question = Question.about(library.site, event, start, steps, surrogate.past_frames)
        tallies[MODEL].add(surrogate.frames(question, progress), question, event, progress)
        for name in surrogate.baselines:
            tallies[name].add(_BASELINES[name](question, library, progress), question, event, progress)
        solver_s += event.solver_seconds * steps / (event.frames - 1)
    return {
        "events": sum(len(library.split(split)) for library in libraries),
        "lead_s": [libraries[0].interval_s * (step + 1) for step in tallies[MODEL].by_lead],
        "forecasts": {name: tally.summary() for name, tally in tallies.items()},
        "model_seconds": tallies[MODEL].seconds / len(cases),
        "solver_seconds": solver_s / len(cases),
        "speed_up": solver_s / tallies[MODEL].seconds,
        "device": surrogate.device.type,
        "threads": torch.get_num_threads(),
    }


def _windows(surrogate: Surrogate, event: Event) -> list[tuple[int, int]]:
    """The first frame and the number of steps of each forecast."""
    whole = event.frames - 1
    steps = min(surrogate.horizon or whole, whole)
    if surrogate.site_bound:
        return [(0, steps)]
    starts = np.linspace(min(surrogate.past_frames - 1, whole - steps), whole - steps, _STARTS).round().astype(int)
    return [(start, steps) for start in np.unique(starts).tolist()]


def _persistence(question: Question, library: Library, progress: Progress) -> Iterator[Floats]:
    return (question.past[-1] for _ in range(question.steps))


def _rain_in_place(question: Question, library: Library, progress: Progress) -> Iterator[Floats]:
    depth = question.past[-1, :1]
    for step in range(question.start, question.start + question.steps):
        depth = depth + question.drivers.rain(question.site, step) * np.float32(question.drivers.interval_s)
        yield depth


def _mean_event(question: Question, library: Library, progress: Progress) -> Iterator[Floats]:
    events = library.split(TRAINING)
    for frame in range(question.start + 1, question.start + 1 + question.steps):
        total = np.zeros((1, *question.site.grid.shape), np.float32)
        for event in events:
            progress.check()
            total += event.read(frame, channels=1)
        yield total / len(events)


_BASELINES: dict[str, Callable[[Question, Library, Progress], Iterator[Floats]]] = {
    PERSISTENCE: _persistence,
    RAIN_IN_PLACE: _rain_in_place,
    MEAN_EVENT: _mean_event,
}


@dataclass(frozen=True)
class _Tally:
    """Sums, so that scores are pooled and not averaged."""

    depth: DepthErrors = DepthErrors()
    counts: tuple[Counts, ...] = (Counts(),) * len(THRESHOLDS_M)
    # The error of each map's volume and the true volume; the squared error of discharge and its true square.
    sums: Floats = field(default_factory=lambda: np.zeros(4))

    @classmethod
    def between(cls, ours: Floats, truth: Floats, site: Site, progress: Progress) -> _Tally:
        """From (channels, cells of the domain)."""
        padding = (0, -ours.shape[1] % _LINE)
        maps = [np.pad(flow[DEPTH], padding, constant_values=np.nan).reshape(-1, _LINE) for flow in (ours, truth)]
        scores = score_maps(maps[0], maps[1], THRESHOLDS_M, progress)
        errors, flow = scores.errors or DepthErrors(), truth[EAST : len(ours)]
        squares = [np.square(values).sum(dtype=float) for values in (ours[EAST:] - flow, flow)]
        our_m, true_m = (_total_m(site, one[DEPTH]) for one in (ours, truth))
        sums = np.array([abs(our_m - true_m), true_m, *squares])
        return cls(errors, tuple(scores.counts.values()), sums)

    def __add__(self, other: _Tally) -> _Tally:
        return _Tally(self.depth + other.depth, tuple(map(add, self.counts, other.counts)), self.sums + other.sums)

    def summary(self) -> dict[str, Any]:
        volume_error, volume, flow_error, flow = self.sums.tolist()
        return {
            **{name: getattr(self.depth, name) for name in ("mae_m", "rmse_m", "relative_rmse_percent")},
            "csi": {f"{depth:g}": counts.csi for depth, counts in zip(THRESHOLDS_M, self.counts, strict=True)},
            "volume_error_percent": 100 * volume_error / volume if volume else None,
            "discharge_relative_rmse_percent": 100 * (flow_error / flow) ** 0.5 if flow else None,
        }


def _total_m(site: Site, depth_m: Floats) -> float:
    """The water that the cells of the domain hold at these depths."""
    if site.banks is not None:
        depth_m = held_m(replace(site, banks=site.banks[:, site.domain]), depth_m)
    return float(depth_m.sum(dtype=float))


class _Tallies:
    def __init__(self) -> None:
        self.by_lead: dict[int, _Tally] = defaultdict(_Tally)
        self.peak = _Tally()
        self.seconds = 0.0  # spent forecasting

    def add(self, frames: Iterator[Floats], question: Question, event: Event, progress: Progress) -> None:
        cells = np.flatnonzero(question.site.domain)
        peaks = np.zeros((2, 1, len(cells)), np.float32)
        for step in range(question.steps):
            began = time.perf_counter()
            frame = next(frames)
            self.seconds += time.perf_counter() - began
            ours = frame.reshape(len(frame), -1)[:, cells]
            if not np.isfinite(ours).all():
                raise SimulationError(f"The forecast of {event.name} is not finite. Train again with another seed.")
            truth = event.at(cells, question.start + step + 1, len(ours))
            self.by_lead[step] += _Tally.between(ours, truth, question.site, progress)
            np.maximum(peaks, [ours[:1], truth[:1]], out=peaks)
        self.peak += _Tally.between(peaks[0], peaks[1], question.site, progress)

    def summary(self) -> dict[str, Any]:
        leads = list(self.by_lead.values())
        pooled = reduce(add, leads).summary()
        return {"all": pooled, "peak": self.peak.summary(), "by_lead": [tally.summary() for tally in leads]}
