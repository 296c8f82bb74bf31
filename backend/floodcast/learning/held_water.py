"""Depth against volume on a site whose channels do not fill their cells. Maps are (rows, columns)."""

from __future__ import annotations

from floodcast.core.arrays import Floats
from floodcast.core.events import Site
from floodcast.hydraulics.equations import channels


def held_m(site: Site, depth_m: Floats) -> Floats:
    """The water in each cell, over its whole area."""
    return depth_m if site.banks is None else channels.held(depth_m, *_terms(site.banks))


def depth_holding_m(site: Site, water_m: Floats) -> Floats:
    """The inverse of `held_m`."""
    return water_m if site.banks is None else channels.depth_holding(water_m, *_terms(site.banks))


def _terms(banks: Floats) -> tuple[Floats, Floats, Floats]:
    bank_m, storage = banks
    return bank_m, storage, (1 - storage) * bank_m
