"""Where the schemes differ: each gathers its stencil from whole maps and calls its equations."""

from __future__ import annotations

from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.torch_engine.schemes.full import Full
from floodcast.hydraulics.torch_engine.schemes.godunov import Godunov
from floodcast.hydraulics.torch_engine.schemes.inertial import Inertial
from floodcast.hydraulics.torch_engine.terrain import Terrain

Scheme = Inertial | Godunov


def scheme_of(layout: Layout, terrain: Terrain) -> Scheme:
    if not layout.model.staggered:
        return Godunov(terrain)
    return Inertial(terrain, layout) if layout.model.scheme == "inertial" else Full(terrain, layout)
