"""The solver revision of a map. It is in a tag, so that it is still known in another folder."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from floodcast.core.revision import EARLIER_SOLVER, FIRST_REVISION, REVISION_KEY, SOLVER_REVISION, revision_in

# How maps of a simulated flood describe themselves. The first release left no tag, so it is known by these words.
_SIMULATED = re.compile(
    r"(Maximum water depth|Final water depth|Maximum speed( where flooded)?|Time from the start until flooded"
    r"|Time spent flooded|Hazard rating|Flood extent: 0 dry, 1 flooded|Water depth, projected from a coarser grid"
    r"|Water of the coarse flood behind dry ground|Probability of water deeper than \S+ m"
    r"|Percentile \S+ of the maximum water depth|Time until flooded in \S+ % of the members)( \(.*\))?"
)


def tags_for(description: str) -> dict[str, int]:
    """Those of a map that is being written. A job that passes on earlier results says so in the description."""
    if not _SIMULATED.fullmatch(description):
        return {}
    return {REVISION_KEY: FIRST_REVISION if EARLIER_SOLVER in description else SOLVER_REVISION}


def revision_of_map(dataset: Any, path: Path) -> int | None:
    """Of an open raster. None unless FloodCast simulated it."""
    return revision_in(dataset.tags(), path) if _SIMULATED.fullmatch(dataset.descriptions[0] or "") else None
