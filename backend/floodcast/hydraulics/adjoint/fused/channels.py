"""Reads the layers of drawn channels. A block with no channel pays for one flag."""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.adjoint.fused.records import LINE, Setup
from floodcast.hydraulics.channels import AREA, BANK, CONVEYING, DISPLACED, OVERBANK, STEP, STORAGE
from floodcast.hydraulics.equations import channels
from floodcast.hydraulics.equations.ops import Value
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import load


@inlined
def has_channel(setup: Setup, at: int) -> bool:
    return setup.channel_lines[np.uint64(at) // np.uint64(LINE)]


@inlined
def storage_of(setup: Setup, at: int) -> tuple[Value, Value, Value]:
    """The arguments of `channels.held` after the depth."""
    return load(setup.channel, BANK, at), load(setup.channel, STORAGE, at), load(setup.channel, DISPLACED, at)


@inlined
def cell_storage(setup: Setup, cell: int) -> tuple[np.float32, np.float32, np.float32]:
    """`storage_of` for one cell."""
    if not has_channel(setup, cell):
        return np.float32(0.0), np.float32(1.0), np.float32(0.0)
    return setup.channel[BANK, cell], setup.channel[STORAGE, cell], setup.channel[DISPLACED, cell]


@inlined
def section_of(setup: Setup, at: int, axis: int) -> tuple[Value, Value, Value, Value]:
    values = setup.channel
    step, area = load(values, STEP + axis, at), load(values, AREA + axis, at)
    return step, area, load(values, CONVEYING + axis, at), load(values, OVERBANK + axis, at)


@inlined
def held_in(setup: Setup, at: int, depth: Value) -> Value:
    """The water (m) in a block's cells, over their whole area."""
    return channels.held(depth, *storage_of(setup, at)) if has_channel(setup, at) else depth


@inlined
def on_channel(setup: Setup, face: int, axis: int) -> bool:
    return has_channel(setup, face) and setup.channel[OVERBANK + axis, face] > 0.0


@inlined
def conveyed_share(depth: Value, step: Value, conveying: Value, overbank: Value) -> Value:
    return channels.conveyance(depth, step, conveying, overbank)[0]


@inlined
def border_section(setup: Setup, face: int, axis: int) -> tuple[float, float, float]:
    """The arguments of `conveyed_share` after the depth."""
    values = setup.channel
    return values[STEP + axis, face], values[CONVEYING + axis, face], values[OVERBANK + axis, face]
