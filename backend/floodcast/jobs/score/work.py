from __future__ import annotations

import json
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier, two_solvers
from floodcast.io.atomic import staged
from floodcast.io.destinations import protect_inputs
from floodcast.io.flood_maps import revision_of
from floodcast.io.sources import existing_source
from floodcast.io.summaries import revision_beside
from floodcast.io.vectors import is_vector
from floodcast.jobs.score import ScoreRequest, ScoreResult
from floodcast.jobs.score.maps import AGREEMENT, compare_maps
from floodcast.jobs.score.series import compare_series, is_series

_REPORT, _SUMMARY = "scores.html", "scores.json"  # not a run's names, so that they can share its folder


def execute(request: ScoreRequest, progress: Progress) -> ScoreResult:
    series, reference_is_series = (
        is_series(existing_source(path)[0]) for path in (request.predicted, request.reference)
    )
    if series != reference_is_series:
        cause = f"it cannot be compared with {request.predicted.name}, as one is a map and the other a time series"
        raise InputError(request.reference, cause, "Give two maps or two series.")
    out = request.out
    if out:
        outputs = [out / name for name in (AGREEMENT, _REPORT, _SUMMARY)]
        protect_inputs(outputs, (request.predicted, request.reference, request.like))
    with staged(out) if out else nullcontext() as stage:
        figures, summary, page = compare_series(request, progress) if series else compare_maps(request, stage, progress)
        revisions = {
            "predicted": _revision(request.predicted, series),
            "reference": _revision(request.reference, series),
        }
        earlier = [text for name, held in revisions.items() for text in made_earlier(held, getattr(request, name))]
        warnings = [*two_solvers(*revisions.values()), *earlier, *page.warnings]
        page = replace(page, warnings=list(dict.fromkeys(warnings)))
        summary = {"format": 1, **summary, "solver_revisions": revisions}
        if out and stage:
            (stage / _REPORT).write_text(page.render(), encoding="utf-8")
            stored = json.dumps({**summary, "warnings": list(page.warnings)}, indent=2, allow_nan=False)
            (stage / _SUMMARY).write_text(stored, encoding="utf-8")
            figures |= {"report": out / _REPORT, "agreement": None if series else out / AGREEMENT}
        progress.update(1, "Scored")
    return ScoreResult(summary=summary, warnings=tuple(page.warnings), **figures)


def _revision(path: Path, series: bool) -> int | None:
    """Tables and outlines have no tag, so the summary beside them tells."""
    return revision_beside(path) if series or is_vector(path) else revision_of(path)
