"""Whether a model may answer a question: what it cannot honour is refused, and what it never saw is warned of."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.events import DEPTH, Site
from floodcast.core.revision import FIRST_REVISION, learned_earlier, unverified
from floodcast.core.units import MM, MM_PER_HOUR, format_duration
from floodcast.learning.card import Card, KnownSite, measures
from floodcast.learning.earlier_sites import as_first_stored
from floodcast.learning.evaluation import MODEL
from floodcast.learning.surrogates.base import Question, Surrogate

_RETRAIN = "Run the solver, or build a library from this scenario and train on it."
_LEARN_AGAIN = "Its forecasts have the same fault. Run the solver, or train a new model on a new library."
_STRUCTURES = ("levees", "culverts", "pumps")
_METHOD = ("scheme", "order")
_MARGIN = 0.05  # beyond a range, as a share of its end
_LEVEL_MARGIN_M = 0.02
_POOR_CSI, _POOR_DISCHARGE_PERCENT = 0.7, 30.0


class Measure(NamedTuple):
    label: str
    unit: str = ""
    size: float = 1.0  # of the unit, in SI
    # Which ends of the range bind a model that knows one site, and one that works anywhere.
    on_site: str = "<>"
    anywhere: str = ""


MEASURES = {
    "cell_size_m": Measure("cell size", "m", anywhere="<>"),
    "manning": Measure("mean Manning's n", anywhere="<>"),
    "depth_m": Measure("greatest depth", "m", on_site="", anywhere=">"),
    "rain_m": Measure("total rain", "mm", MM, anywhere=">"),
    "rain_m_s": Measure("peak rain intensity", "mm/h", MM_PER_HOUR, anywhere=">"),
    "storm_s": Measure("length of the storm", "h", 3600),
    "storm_middle_s": Measure("time to the middle of the storm", "h", 3600),
    "rain_unevenness": Measure("ratio of local to mean rain", on_site=">"),
    "inflow_m3_s": Measure("largest inflow", "m3/s", on_site="", anywhere=">"),
    "peak_inflow_m3_s": Measure("peak of inflow", "m3/s"),
    "inflow_m3": Measure("volume of inflow", "m3"),
    "lowest_level_m": Measure("lowest level at boundary", "m", anywhere="<"),
    "highest_level_m": Measure("highest level at boundary", "m", anywhere=">"),
    "mean_level_m": Measure("mean level at boundary", "m"),
    "high_water_s": Measure("time of high water at boundary", "h", 3600),
}


def describe(name: str) -> tuple[str, Measure]:
    """The label of a measure, which may be numbered."""
    kind, _, number = name.partition(" ")
    return f"{MEASURES[kind].label} {number}".strip(), MEASURES[kind]


def as_learned(site: Site, card: Card) -> Site:
    """A model that never saw channels at their true size forecasts water that fills their cells."""
    return site if _knows_channels(card) else replace(site, banks=None)


def check_site(surrogate: Surrogate, card: Card, site: Site, has_levels: bool) -> list[str]:
    """Warnings; or `InputError`, where the model would ignore a part of the site."""
    if site.inlets and not surrogate.takes_inflow:
        raise InputError("inflow", f"a {card.architecture} model takes no inflows", "Run the solver, or use cldnet.")
    twins = [twin for known in card.sites if (twin := _twin(known, site))]
    if not twins and surrogate.site_bound:
        grid = card.sites[0].grid
        known = f"{grid.columns:,} x {grid.rows:,} cells of {grid.cell_size_m[0]:.4g} m"
        raise InputError("terrain", f"the model knows only the terrain that it was trained on ({known})", _RETRAIN)
    changed, trusted = min(twins, key=lambda twin: len(twin[0]), default=(list(site.parts), False))
    unseen = [part for part in changed if part in _STRUCTURES or (surrogate.site_bound and part not in _METHOD)]
    if has_levels and "edges" in changed and "edges" not in unseen:
        unseen.append("water levels at the edges")
    if unseen:
        raise InputError("scenario", f"the model was not trained with its {' or '.join(unseen)}", _RETRAIN)
    warnings = [unverified("The model")] if trusted else []
    if not twins:
        warnings.append("The model was not trained on this terrain, and its scores are from other sites.")
    elif differing := [part for part in changed if part not in ("initial water", *_METHOD)]:
        warnings.append(f"The model was trained on this terrain with other {' and '.join(differing)}.")
    if not twins and "losses" in site.parts:
        warnings.append("The model was not trained with this scenario's infiltration and drains, and may ignore them.")
    if not twins and "channels" in site.parts and not _knows_channels(card):
        warnings.append(
            "The model was not trained with drawn channels, and takes each to be as wide as its cells, so the levels "
            "of narrower ones are too low. Run the solver, or train on a library of this scenario."
        )
    if not any(_same_method(known, site) for known in card.sites):
        warnings.append("The model learned from another scheme than the scenario's.")
    return warnings


def check_forcing(surrogate: Surrogate, card: Card, question: Question) -> list[str]:
    """Warnings for each measure that lies outside the training range."""
    warnings = []
    for name, value in measures(question.site, question.drivers, question.past[-1, DEPTH]).items():
        if name not in card.ranges:
            continue
        (label, measure), (least, most) = describe(name), card.ranges[name]
        ends = measure.on_site if surrogate.site_bound else measure.anywhere
        below, above = (_LEVEL_MARGIN_M if "level" in name else _MARGIN * abs(end) for end in (least, most))
        if ("<" in ends and value < least - below) or (">" in ends and value > most + above):
            shown, low, high = (f"{number / measure.size:,.4g}" for number in (value, least, most))
            seen = f"{low} to {high} {measure.unit}" if low != high else f"{low} {measure.unit}"
            amount = f"{shown} {measure.unit}".strip()
            warnings.append(f"Outside the training range: the {label} is {amount}, and the model saw {seen.strip()}.")
    if not surrogate.takes_rain_to_come and question.drivers.rain_m_s[question.start :].any():
        warnings.append("The model sees past rain alone, so it misses the rain to come. Use a compact model.")
    if question.steps > card.steps:
        scored = format_duration(card.steps * card.interval_s)
        warnings.append(f"Outside the training range: the model was scored up to {scored} ahead, and no further.")
    return warnings


def check_solver(card: Card, name: str) -> list[str]:
    """The warning for a model that learned from an earlier solver."""
    return learned_earlier(card.solver_revision, f"The model {name}", _LEARN_AGAIN)


def check_skill(card: Card) -> list[str]:
    """Warnings for a model that did badly on its own test events."""
    pooled = card.pooled_scores()
    ours = pooled.pop(MODEL)
    warnings = [
        f"On unseen events the model was no better than a trivial forecast ({name}). Do not rely on it."
        for name, theirs in pooled.items()
        if ours["mae_m"] >= theirs["mae_m"]
    ]
    if (csi := ours["csi"]["0.1"]) is not None and csi < _POOR_CSI:
        warnings.append(
            f"On unseen events the model's CSI at 0.1 m was only {csi:.2f}. Train longer, or on more events."
        )
    if (error := ours["discharge_relative_rmse_percent"] or 0) > _POOR_DISCHARGE_PERCENT:
        warnings.append(f"On unseen events the model's discharges were off by {error:.0f} %; so are speed and hazard.")
    return warnings


def _twin(known: KnownSite, site: Site) -> tuple[list[str], bool] | None:
    """For a site on the same ground: the parts that differ, and whether any were taken on trust."""
    parts, trusted = site.parts, False
    if known.solver_revision == FIRST_REVISION and known.grid.shape == site.grid.shape:
        parts, trusted = as_first_stored(site, known.parts)
    same_cells = np.allclose(known.grid.bounds, site.grid.bounds, rtol=0, atol=1e-3 * site.grid.step_x)
    if not same_cells or known.parts.get("terrain") != parts["terrain"]:
        return None
    return [part for part in {**parts, **known.parts} if known.parts.get(part) != parts.get(part)], trusted


def _knows_channels(card: Card) -> bool:
    return any("channels" in known.parts for known in card.sites)


def _same_method(known: KnownSite, site: Site) -> bool:
    recorded = ("scheme",) if known.solver_revision == FIRST_REVISION else _METHOD
    return all(known.parts.get(part) == site.parts.get(part) for part in recorded)
