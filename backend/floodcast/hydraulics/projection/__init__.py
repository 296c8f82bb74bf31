"""Projects a coarse flood's water level onto fine ground, tile by tile."""

from floodcast.hydraulics.projection.flood import CoarseFlood, Sources, total_water_m
from floodcast.hydraulics.projection.tiles import FineTile, Projection

__all__ = ["CoarseFlood", "FineTile", "Projection", "Sources", "total_water_m"]
