"""How good a surrogate is: its own report, and the section that it adds to each forecast's."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from floodcast.core.revision import is_earlier
from floodcast.core.units import format_duration
from floodcast.learning.card import Card
from floodcast.learning.evaluation import MODEL, THRESHOLDS_M
from floodcast.learning.trust import MEASURES, describe
from floodcast.verification.charts import Trace, chart, time_unit
from floodcast.verification.page import Block, Check, Headline, Page, Section, Table, Verdict, fixed, rounded

_ERRORS = {
    "mae_m": "Mean absolute error (m)",
    "rmse_m": "RMSE (m)",
    "relative_rmse_percent": "Relative RMSE of depth (%)",
    "volume_error_percent": "Volume error (%)",
    "discharge_relative_rmse_percent": "Relative RMSE of discharge (%)",
}
_SCOPE = "Against the solver, on events that were neither trained nor validated on. None of this is observed flooding."


def render_model_report(card: Card, title: str, warnings: Sequence[str]) -> str:
    scores = card.scores
    ours = card.pooled_scores()[MODEL]
    headlines = [
        Headline("CSI at 0.1 m", fixed(ours["csi"]["0.1"])),
        Headline("Mean absolute error", rounded(ours["mae_m"]), "m"),
        Headline("Volume error", fixed(ours["volume_error_percent"], 1), "%"),
        Headline("Solver's time over the model's", rounded(scores["speed_up"])),
    ]
    sections = [
        Section("In short", _checks(card)),
        Section("Scores on unseen events", [_scores(card), *_by_lead(card)], _SCOPE),
        Section("Training", [*_curves(card), _provenance(card)]),
        Section("What it was trained on", [_ranges(card), _sites(card)], "A forecast beyond this is warned of."),
    ]
    subtitle = f"{model_name(card)} · {card.parameters:,} parameters · scored on {scores['events']} unseen events"
    return Page(title, subtitle, warnings, headlines, sections).render()


def model_section(card: Card, file: str) -> Section:
    named = Table([], [("Model", model_name(card)), ("File", file), ("Unseen events", str(card.scores["events"]))])
    return Section("How the surrogate scored", [*_checks(card), named, _scores(card), _ranges(card)], _SCOPE)


def forecast_checks(card: Card, doubts: Sequence[str]) -> list[Check]:
    """For the top of a forecast's report."""
    text = (
        f"A {card.architecture} network made these maps from frames {format_duration(card.interval_s)} apart, so it "
        "misses peaks between them. Check it against the solver before you act on it."
    )
    if doubts:
        reach = Check("poor", "Outside what the model was trained on", "Its scores do not hold here: see the warnings.")
    else:
        reach = Check("good", "Within what the model was trained on", "The site and the forcing are like those it saw.")
    return [reach, Check("caution", "A surrogate, not the solver", text)]


def model_name(card: Card) -> str:
    return f"{card.architecture} ({', '.join(filter(None, (card.preset, card.variant)))})"


def _checks(card: Card) -> list[Check]:
    scores, checks = card.scores, []
    if is_earlier(card.solver_revision):
        text = f"It learned from revision {card.solver_revision}, whose river levels were too high."
        checks.append(Check("caution", "Taught by an earlier solver", text))
    errors_m = {name: pooled["mae_m"] for name, pooled in card.pooled_scores().items()}
    ours = errors_m.pop(MODEL)
    for name, theirs in errors_m.items():
        verdict: Verdict = "poor" if ours >= theirs else "caution" if ours > theirs / 2 else "good"
        text = f"The mean absolute error is {rounded(ours, 'm')}, against {rounded(theirs, 'm')}."
        checks.append(Check(verdict, f"{'Better' if ours < theirs else 'No better'} than {name}", text))
    faster = scores["speed_up"] > 1
    text = (
        f"A forecast took {rounded(scores['model_seconds'], 's')} ({scores['device']}, threads: {scores['threads']}). "
        f"The solver took {rounded(scores['solver_seconds'], 's')} for the same span when the library was made."
    )
    return [
        *checks,
        Check("good" if faster else "caution", f"{'Faster' if faster else 'Slower'} than the solver", text),
    ]


def _scores(card: Card) -> Table:
    forecasts = card.scores["forecasts"]
    rows = [[label, *(rounded(one["all"][key]) for one in forecasts.values())] for key, label in _ERRORS.items()]
    for label, part in (("CSI", "all"), ("CSI of the peak", "peak")):
        for depth in (f"{depth_m:g}" for depth_m in THRESHOLDS_M):
            rows.append([f"{label} at {depth} m", *(fixed(one[part]["csi"][depth], 3) for one in forecasts.values())])
    note = "Pooled over every cell and frame. The volume error is that of the water on the grid, frame by frame."
    return Table(["", *(name.capitalize() for name in forecasts)], rows, note=note)


def _by_lead(card: Card) -> list[Block]:
    lead_s = np.array(card.scores["lead_s"])
    unit, size_s = time_unit(lead_s[-1])

    def plotted(title: str, label: str, pick: Callable[[dict[str, Any]], float | None]) -> Block:
        traces = []
        for name, one in card.scores["forecasts"].items():
            values = np.array(list(map(pick, one["by_lead"])), float)
            traces.append(Trace(lead_s / size_s, values, name.capitalize(), "line" if name == MODEL else "dashed"))
        return chart(title, traces, f"Lead time ({unit})", label)

    return [
        plotted("Error by lead time", _ERRORS["mae_m"], lambda scores: scores["mae_m"]),
        plotted("Extent by lead time", "CSI at 0.1 m", lambda scores: scores["csi"]["0.1"]),
    ]


def _curves(card: Card) -> list[Block]:
    unit, size_s = time_unit(card.training["seconds"])
    blocks: list[Block] = []
    for title, key in (("Training loss", "training"), ("Validation error", "validation")):
        points = np.array([point for point in card.training[key] if point[1] > 0]).reshape(-1, 2)
        blocks.append(chart(title, [Trace(points[:, 0] / size_s, np.log10(points[:, 1]))], f"Time ({unit})", "log10"))
    return blocks


def _provenance(card: Card) -> Table:
    training = card.training
    rows = {
        "Start": "Another model's weights" if training["fine_tuned"] else "Random weights",
        "Training events": f"{training['events']:,}",
        "Updates": f"{training['steps']:,}, in {rounded(training['seconds'], 's')}",
        "Stopped by": training["stopped_by"],
        "Seed": str(training["seed"]),
        "Solver revision": str(card.solver_revision),
        "Frames": f"{card.steps} ahead, {format_duration(card.interval_s)} apart",
    }
    return Table([], list(rows.items()))


def _ranges(card: Card) -> Table:
    rows = []
    for name, limits in card.ranges.items():
        if name.partition(" ")[0] in MEASURES and any(limits):
            label, measure = describe(name)
            label = label[0].upper() + label[1:] + (f" ({measure.unit})" if measure.unit else "")
            rows.append([label, *(rounded(limit / measure.size) for limit in limits)])
    return Table(["Among the training events", "Least", "Most"], rows)


def _sites(card: Card) -> Table:
    rows = [
        [site.name, f"{site.grid.columns:,} \u00d7 {site.grid.rows:,}", rounded(site.grid.cell_size_m[0])]
        for site in card.sites
    ]
    return Table(["Library", "Cells", "Cell size (m)"], rows)
