"""The flood map and the features that it is held against."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier, with_caution
from floodcast.io.crs import could_be_degrees, is_placed
from floodcast.io.features import whole_features
from floodcast.io.flood_maps import read_flood_map
from floodcast.io.population import cell_sizes_m
from floodcast.io.rasters import grid_of, open_raster, read_onto
from floodcast.io.revisions import revision_of_map
from floodcast.io.terrain import stated_unit_m
from floodcast.io.vectors import Shape, read_shapes
from floodcast.jobs.exposure import ExposureRequest
from floodcast.risk.exposure import Hazard
from floodcast.verification.palette import PROBABILITY_LIMITS

ELSEWHERE = "Use layers of the same area, and check the CRS of each."
_DEPTHS_M = (0.1, 0.25, 0.5, 1.0, 2.0)
_MOST_CLASSES = 6
# How FloodCast's other maps describe themselves.
_NO_DEPTH = re.compile(
    r"probability|flood extent|agreement|hazard rating|change in|water level|ground\b|added to|rainfall total",
    re.IGNORECASE,
)
_DOUBTFUL = re.compile(r"outside its training|poor scores|not converged|\d[\d,]* of [\d,]+ members")


@dataclass(frozen=True)
class Zones:
    """Features with one name are one zone."""

    names: list[str]
    features: list[list[Shape]]


def caution_in(description: str, revision: int | None = None) -> str:
    """That of the job which made the flood map."""
    return with_caution("; ".join(_DOUBTFUL.findall(description)), revision)


def read_hazard(request: ExposureRequest, warnings: list[str], progress: Progress) -> tuple[Hazard, str, int | None]:
    """With what the file says that it holds, and the revision of the solver behind it."""
    path = request.depth or request.probability
    if path is None or (request.depth and request.probability):
        raise InputError("depth", "exactly one flood map is needed", "Give either a depth or a probability.")
    with open_raster(path) as dataset:
        grid, description, unit = grid_of(dataset), dataset.descriptions[0] or "", (dataset.units[0] or "").strip()
        revision = revision_of_map(dataset, path)
    if not grid.georeferenced:
        raise InputError(path, "it is a plain picture, with no position", "Georeference it first.")
    if request.depth:
        if _NO_DEPTH.match(description) or (unit and not stated_unit_m(unit)):
            raise InputError(path, f"it is not a depth: {description or unit}", "Give a depth, or use probability.")
        values, notes = read_flood_map(path, grid, "depth", progress)
        warnings += notes
        if np.isin(values[~np.isnan(values)], (0, 1, 2)).all() and (values == 1).any() and not unit:
            warnings.append(f"{path.name} holds only whole numbers. If it is an outline, its depth classes are false.")
    else:
        values = read_onto(path, grid, "nearest", progress=progress) / np.float32(100 if unit == "%" else 1)
        if unit not in ("", "1", "%") or (values < 0).any() or (values > 1).any() or np.isnan(values).all():
            remedy = "Give chances from 0 to 1 and declare the nodata value, or use depth."
            raise InputError(path, f"it is not a probability{description and ': '}{description}", remedy)
        warnings += made_earlier(revision, path)
    if caution_in(description):
        warnings.append(f"{path.name} came with a caution, which holds here too: {description}.")
    limits = tuple(sorted(set(request.classes))) or (_DEPTHS_M if request.depth else (0.0, *PROBABILITY_LIMITS))
    if len(limits) > _MOST_CLASSES or (request.probability and limits[-1] >= 1):
        raise InputError("classes", "they are too many or too large", "Give up to six. Chances are below 1.")
    return Hazard(values, grid, bool(request.depth), limits, cell_sizes_m(grid)), description, revision


def read_features(
    path: Path, grid: Grid, kinds: tuple[str, ...], warnings: list[str], progress: Progress
) -> list[list[Shape]]:
    shapes = read_shapes(path, grid.crs, ("point", "line", "polygon"), progress=progress)
    wanted = [shape for shape in shapes if shape.kind in kinds]
    names = " or ".join(f"{kind}s" for kind in kinds)
    if not wanted:
        raise InputError(path, f"it holds no {names}", "Choose another layer.")
    if len(wanted) < len(shapes):
        warnings.append(f"{len(shapes) - len(wanted):,} shapes in {path.name} are not {names}, and were left out.")
    in_degrees = all(could_be_degrees(shape.rings[0]) for shape in wanted)
    if not is_placed(grid.crs) and in_degrees and not could_be_degrees(np.reshape(grid.bounds, (2, 2))):
        warnings.append(f"The flood map has no CRS, so {path.name} was taken to have the same coordinates.")
    return whole_features(wanted)


def read_zones(request: ExposureRequest, grid: Grid, warnings: list[str], progress: Progress) -> Zones:
    if request.zones is None:
        if request.zone_field:
            raise InputError("zone_field", "there are no zones", "Give the zones, or leave it out.")
        return Zones([], [])
    features = read_features(request.zones, grid, ("polygon",), warnings, progress)
    fields = {name.lower(): name for feature in features for name in feature[0].fields}
    field = fields.get((request.zone_field or "name").lower())
    if request.zone_field and field is None:
        remedy = f"Use one of: {', '.join(fields.values())}." if fields else "Leave it out."
        raise InputError("zone_field", f"{request.zones.name} has no field {request.zone_field!r}", remedy)
    named: dict[str, list[Shape]] = {}
    for number, feature in enumerate(features, start=1):
        name = feature[0].fields.get(field or "")
        named.setdefault(f"Zone {number}" if name in (None, "") else str(name), []).extend(feature)
    return Zones(list(named), list(named.values()))
