"""Spends the time budget: fine runs to report on, further runs to learn from, and the fit."""

from __future__ import annotations

import time
from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.jobs.downsample import DownsampleRequest
from floodcast.jobs.downsample.models import load_downsampler
from floodcast.jobs.run.memory import available_bytes
from floodcast.learning.downsampling.blocks import block_mean
from floodcast.learning.downsampling.comparison import Comparison
from floodcast.learning.downsampling.fitting import fit_correction
from floodcast.learning.downsampling.floods import SEEN, UNSEEN, Floods, References
from floodcast.learning.downsampling.networks import NETWORKS
from floodcast.learning.training import Plan, seeded

# Floods: the fewest, those worth a coarser reference, and the most. The paper trains on 96.
_UNSEEN_FLOODS, _SEEN_FLOODS = (3, 4, 24), (4, 40, 120)
_UNSEEN_SHARE, _SEEN_SHARE = 0.4, 0.4  # of the time that is left when each begins
_RUN_BYTES_PER_CELL, _PAPER_BYTES_PER_CELL = 150, 1500


@dataclass(frozen=True)
class Study:
    method: str  # of the DEM that is kept
    coarse_m: Floats
    comparison: Comparison
    training: dict[str, Any] | None
    warnings: list[str]


def study(request: DownsampleRequest, floods: Floods, deadline: float, progress: Progress) -> Study:
    """`deadline` is on the monotonic clock."""
    fitting = request.method == "fit"
    warnings: list[str] = []
    # A fit goes on learning from today's solver, which also scores it.
    network = load_downsampler(request.model, progress, warnings if request.method == "learned" else None)[0]

    @cache
    def learned(scale: int) -> Floats:
        quiet = Progress(cancelled=progress.cancelled)
        return block_mean(floods.bed_m, scale, quiet) + network.correction(floods.bed_m, scale, quiet)

    def left_s() -> float:
        return max(deadline - time.monotonic(), 1e-3)

    references = References(floods, learned, available_bytes() / _RUN_BYTES_PER_CELL)
    references.check_affordable(_UNSEEN_FLOODS[0] + fitting * _SEEN_FLOODS[0], request.time_budget)
    if fitting and request.preset == "paper" and floods.bed_m.size * _PAPER_BYTES_PER_CELL > available_bytes():
        raise InputError(
            "preset", "paper needs more memory than there is for this DEM", "Use compact, or a part of it."
        )

    share = _UNSEEN_SHARE if fitting else 0.9
    unseen = references.make(2 * request.seed + UNSEEN, _UNSEEN_FLOODS, share * left_s(), progress.part(0, share))
    if unseen.scale > 1:
        warnings.append(
            f"Runs on the fine grid do not fit in the time budget or the memory, so the scores are against the learned "
            f"DEM at a factor of {unseen.scale}, and are less certain."
        )
    began, scoring = time.monotonic(), progress.part(share, share + 0.02)
    comparison = Comparison.of_plain_methods(floods, unseen, scoring.part(0, 0.75))
    comparison.add("learned", learned(floods.factor), scoring.part(0.75, 1))
    scoring_s = (time.monotonic() - began) / 2  # set aside for one more DEM, and for the report
    if not fitting:
        if request.method == "learned" and comparison.is_worse_than_mean("learned"):
            warnings.append("The learned DEM scores worse than the block mean here. Use the method fit, or mean.")
        coarse_m = floods.mean_m if request.method == "mean" else learned(floods.factor)
        return Study(request.method, coarse_m, comparison, None, warnings)

    seen = references.make(2 * request.seed + SEEN, _SEEN_FLOODS, _SEEN_SHARE * left_s(), progress.part(0.42, 0.64))
    if request.preset != network.preset:
        with seeded(request.seed, progress):
            network = NETWORKS[request.preset]()
    plan = Plan(max(left_s() - scoring_s, 1e-3), seed=request.seed, patience=12)
    correction_m, history = fit_correction(network, floods, seen.cases, plan, progress.part(0.64, 0.98))
    training = asdict(history) | {"preset": network.preset, "floods": len(seen.cases), "reference_factor": seen.scale}

    floods.ignore_cancel()  # the best result so far is scored and kept
    comparison.add("fit", floods.mean_m + correction_m, Progress(progress.part(0.98, 1).report))
    if comparison.is_worse_than_mean("fit"):
        warnings.append(
            "The fitted DEM scored worse than the block mean on unseen floods, so the block mean was written. "
            "A longer time budget may help."
        )
        return Study("mean", floods.mean_m, comparison, training, warnings)
    return Study("fit", floods.mean_m + correction_m, comparison, training, warnings)
