"""What a model file says of itself: the sites and forcing that it saw, and how it scored."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.events import DEPTH, TRAINING, Drivers, Library, Site, block_sums
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import FIRST_REVISION, REVISION_KEY, SOLVER_REVISION

Ranges = dict[str, list[float]]  # the least and the most of each measure
_STORM_SHARES = (0.05, 0.5, 0.95)  # of the rain, at which a storm begins, is at its middle, and ends


@dataclass(frozen=True)
class KnownSite:
    name: str
    grid: Grid
    parts: dict[str, str]  # as in `Site`
    solver_revision: int = SOLVER_REVISION  # likewise

    @classmethod
    def of(cls, library: Library) -> KnownSite:
        return cls(library.name, library.site.grid, dict(library.site.parts), library.site.solver_revision)


@dataclass(frozen=True, kw_only=True)
class Card:
    architecture: str
    preset: str
    variant: str | None
    config: dict[str, Any]  # what the network is built from
    parameters: int
    interval_s: float
    steps: int  # the longest forecast that was scored
    sites: list[KnownSite]
    ranges: Ranges  # over the training events
    scores: dict[str, Any]  # from `evaluate`, on the test events
    training: dict[str, Any]
    version: str
    solver_revision: int  # the earliest that it learned from

    def pooled_scores(self) -> dict[str, dict[str, Any]]:
        """Of the model and of each baseline, over all frames."""
        return {name: scores["all"] for name, scores in self.scores["forecasts"].items()}

    def as_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Card:
        """Raises AttributeError, KeyError, TypeError or ValueError for anything else than a card."""
        stored = {REVISION_KEY: FIRST_REVISION, **stored}
        sites = [
            KnownSite(
                str(site["name"]),
                Grid(**site["grid"]),
                dict(site["parts"]),
                int(site.get(REVISION_KEY, FIRST_REVISION)),
            )
            for site in stored["sites"]
        ]
        ranges = {name: [float(least), float(most)] for name, (least, most) in dict(stored["ranges"]).items()}
        card = replace(cls(**stored), sites=sites, ranges=ranges, solver_revision=int(stored[REVISION_KEY]))
        if not (card.interval_s > 0 and card.steps > 0 and sites and card.scores["forecasts"]["model"]["all"]):
            raise ValueError("the card is incomplete")
        return card


def measures(site: Site, drivers: Drivers, depth_m: Floats) -> dict[str, float]:
    """What tells one event from another, in SI units. A measure that has no meaning for this event is left out."""
    mean_m_s, interval_s = drivers.mean_rain_m_s(site), drivers.interval_s
    local_m_s = drivers.rain_m_s[:, block_sums(site.domain, drivers.block) > 0]
    found = {
        "cell_size_m": site.grid.cell_area_m2**0.5,
        "manning": site.manning[site.domain].mean(),
        "depth_m": depth_m.max(),
        "rain_m": mean_m_s.sum() * interval_s,
        "rain_m_s": local_m_s.max(),
    }
    if mean_m_s.any():
        fallen = np.append(0, np.cumsum(mean_m_s)) / mean_m_s.sum()
        begin_s, middle_s, end_s = np.interp(_STORM_SHARES, fallen, np.arange(len(fallen)) * interval_s)
        unevenness = local_m_s.max(axis=1).sum() / mean_m_s.sum()
        found |= {"storm_s": end_s - begin_s, "storm_middle_s": middle_s, "rain_unevenness": unevenness}
    peaks_m3_s = drivers.inflow_m3_s.max(axis=0)
    found["inflow_m3_s"] = peaks_m3_s.max(initial=0)
    for number, peak_m3_s in enumerate(peaks_m3_s, start=1):
        found[f"peak_inflow_m3_s {number}"] = peak_m3_s
        found[f"inflow_m3 {number}"] = drivers.inflow_m3_s[:, number - 1].sum() * interval_s
    for number, level_m in enumerate(drivers.level_m.T, start=1):
        found |= {f"lowest_level_m {number}": level_m.min(), f"highest_level_m {number}": level_m.max()}
        found[f"mean_level_m {number}"] = level_m.mean()
        found[f"high_water_s {number}"] = level_m.argmax() * interval_s
    return {name: float(value) for name, value in found.items()}


def ranges_of(libraries: Sequence[Library], progress: Progress) -> Ranges:
    found: dict[str, list[float]] = {}
    for library in libraries:
        for event in library.split(TRAINING):
            deepest_m = []
            for frame in range(event.frames):
                progress.check()
                deepest_m.append(event.read(frame, channels=1)[DEPTH].max())
            for name, value in measures(library.site, event.drivers(), np.array(deepest_m)).items():
                found.setdefault(name, []).append(value)
    return {name: [min(values), max(values)] for name, values in found.items()}
