"""Roughness and losses, each one number or a map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.core.errors import InputError
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.options import options_of
from floodcast.core.units import MM, MM_PER_HOUR
from floodcast.hydraulics import model
from floodcast.io.rasters import read_onto
from floodcast.jobs.run.site import Site
from floodcast.scenario import Losses, Roughness

_GREEN_AMPT = ("conductivity", "suction", "moisture_deficit")
_LOSS_UNITS = dict.fromkeys(("rate", "drainage", "conductivity"), MM_PER_HOUR) | {"suction": MM}


def manning_of(roughness: Roughness, site: Site) -> float | Floats:
    manning = read_map(roughness, "manning", site)
    if np.ndim(manning) and (share := np.count_nonzero(site.domain & (manning == 0)) / np.count_nonzero(site.domain)):
        site.warnings.append(
            f"{roughness.manning} is 0 on {100 * share:.3g} % of the domain, where water flows with no friction. "
            "If 0 means no data, declare it so."
        )
    manning *= roughness.manning_factor
    if roughness.land_cover:
        with IMPORT_LOCK:
            from floodcast.jobs.roughness.source import manning_from_land_cover

        tables = roughness.classes, roughness.table
        manning, warnings = manning_from_land_cover(
            roughness.land_cover, *tables, site.grid, site.domain, site.progress, fallback=manning
        )
        site.warnings += warnings
    elif roughness.classes or roughness.table:
        raise InputError("roughness", "it has classes or a table, but no land_cover", "Add the land-cover raster.")
    if np.ndim(manning) == 0 and not roughness.zones:
        return manning
    mapped = np.full(site.grid.shape, manning, np.float32)
    for index, zone in enumerate(roughness.zones, start=1):
        cells, values = site.paint(zone, f"roughness.zones[{index}]", "manning")
        mapped[cells] = values
    return _without_gaps(mapped, site, roughness.manning, Roughness().manning)


def losses_of(losses: Losses, site: Site) -> model.Losses:
    missing = [key for key in _GREEN_AMPT if getattr(losses, key) is None]
    if 0 < len(missing) < len(_GREEN_AMPT):
        raise InputError(f"losses.{missing[0]}", "it is missing", f"Green-Ampt needs all of: {', '.join(_GREEN_AMPT)}.")
    models = [key for key in ("rate", "curve_number", "conductivity") if getattr(losses, key) is not None]
    if len(models) > 1:
        site.warnings.append(f"[losses] has {' and '.join(models)}: the infiltration of each adds to the other's.")

    def in_si(key: str, no_loss: float = 0.0) -> float | Floats:
        given = getattr(losses, key)
        values = no_loss if given is None else read_map(losses, key, site)
        if isinstance(values, np.ndarray):
            values = _without_gaps(values, site, given, no_loss)
        return values * _LOSS_UNITS.get(key, 1.0)

    unscaled = model.Losses(
        rate_m_s=in_si("rate"),
        drainage_m_s=in_si("drainage"),
        curve_number=None if losses.curve_number is None else in_si("curve_number", 100.0),
        initial_abstraction=losses.initial_abstraction,
        conductivity_m_s=in_si("conductivity"),
        suction_deficit_m=in_si("suction") * in_si("moisture_deficit"),
    )
    return unscaled if losses.factor == 1 else unscaled.scaled(losses.factor)


def read_map(table: Any, key: str, site: Site) -> float | Floats:
    """A number, or the mean of a raster over each cell, held to the range that the key declares."""
    given = getattr(table, key)
    if not isinstance(given, Path):
        return float(given)
    values = read_onto(given, site.grid, "average", assumed_crs=site.dem.crs, progress=site.progress)
    known = values[site.domain & ~np.isnan(values)]
    if not known.size:
        raise InputError(given, "it does not overlap the domain", "Check its CRS and its extent.")
    declared = next(item for item in options_of(table) if item.name == key)
    low, high = declared.minimum or 0.0, declared.maximum or np.inf
    if known.min() < low * (1 - 1e-6) or known.max() > high * (1 + 1e-6):
        cause = f"its values run from {known.min():g} to {known.max():g}, but {key} runs from {low:g} to {high:g}"
        raise InputError(given, f"{cause} {declared.unit}".strip(), "Check its unit, and that its nodata is declared.")
    return np.clip(values, low, high, out=values)


def _without_gaps(values: Floats, site: Site, source: object, fallback: Any) -> Floats:
    gaps: Mask = np.isnan(values)
    if share := np.count_nonzero(gaps & site.domain) / np.count_nonzero(site.domain):
        site.warnings.append(f"{source} has no value on {100 * share:.3g} % of the domain, where {fallback:g} is used.")
    values[gaps] = fallback
    return values
