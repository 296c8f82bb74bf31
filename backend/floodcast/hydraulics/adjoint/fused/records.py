"""What the kernels are handed.

A map is one flat float32 row of an array of layers, so that a block of lanes runs on from one row of the grid into the
next and a small grid wastes none. At least one cell of outside lies between the grid's rows. A face is stored with the
cell to its west or north. Layers for faces come in pairs, indexed by the axis, as in FLOW + axis.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

BED, FRICTION, LOSS, RAIN, CREST_RISE, GROUND_LAYERS = range(6)
# A slot of the tape: the state after a step, and the share of its outflows that each cell could afford in it.
DEPTH, FLOW, RATE, SHARE, SLOT_LAYERS = 0, 1, 3, 4, 5
# Gradients for the state. BY_WATER is for what a cell gains in the step, and PASSED is scratch for what corners bring.
# BY_FLOW is for a face's own flow; the next four wait for its neighbours to gather them.
BY_DEPTH, BY_WATER, PASSED, BY_FLOW = range(4)
BY_FIRST_RATE, BY_SECOND_RATE, BY_ACROSS, BY_SECOND, ADJOINT_LAYERS = range(5, 14, 2)
# Gradients that add up over the run, and that for the greatest depth, which waits for the step that reached it.
BY_RISE, BY_FACE_FRICTION, BY_OVERBANK = 0, 2, 4
BY_BED, BY_FRICTION, BY_LOSS, BY_CREST, BY_PEAK, SUM_LAYERS = range(6, 12)
# Rows of the corners' values and of their gradients, in the order of the arguments of `corner_discharge`.
CORNER_FLOW, FIRST, SECOND, RISE, FIRST_RATE, SECOND_RATE, MEAN_FRICTION, SADDLE, CORNER_ROWS = range(9)
BY_INFLOW, BY_RAIN = range(2)
LINE = 16  # floats in a cache line, and a multiple of the lanes in a block
BAND = 128  # blocks that each part of a step takes in turn
NEVER = np.iinfo(np.int32).max

_FACE = [("face", "i8"), ("axis", "i8")]
_LINES = [("level", "i8"), ("discharge", "i8")]
# Tables are in the order of their faces or cells. `inner` is the next cell inwards, or else the cell itself.
BORDER = np.dtype([*_FACE, ("cell", "i8"), ("inner", "i8"), ("outward", "i8"), ("kind", "i8"), *_LINES])
_CREST = [(name, "f8") for name in ("crest", "breach_crest", "coefficient", "breach_coefficient")]
WEIR = np.dtype([*_FACE, ("stretches", "i8"), ("breach", "i8"), *_CREST])
SOURCE = np.dtype([("cell", "i8"), ("discharge", "i8"), ("per_area", "f8")])
# The two low cells, the two high ones, and the layout's nodes.
CORNER = np.dtype([(name, "i8") for name in ("first", "second", "one", "other", "node", "to_node")])


class Corners(NamedTuple):
    table: np.ndarray
    values: np.ndarray  # a column for each, so that the equation runs on lanes; the flow is that before the limit
    draining: np.ndarray  # scratch for each node
    per_width: float  # the stream's width over a cell's area
    per_length: float


class Setup(NamedTuple):
    stride: int  # from a cell to the one south of it
    per_dx: float
    per_dy: float
    theta: float
    damping: float
    step_factor: float
    collapsed_pace: float
    inflow_factor: float
    rain_factor: float
    loses: bool
    ground: np.ndarray
    channel: np.ndarray  # the layers of `hydraulics.channels`
    channel_lines: np.ndarray  # whether each LINE of cells has any
    corners: Corners
    borders: np.ndarray
    weights: np.ndarray  # of the borders
    weirs: np.ndarray
    sources: np.ndarray
    gauges: np.ndarray
    edges_s: np.ndarray  # of the spans
    lines: np.ndarray  # (spans, 2, timelines): at a span's start and end, before any factor
    rain: np.ndarray  # per span, what multiplies the RAIN layer
    longest_step_s: np.ndarray


class Blocks(NamedTuple):
    """A block of lanes is stepped from when water first comes near it. Until then it holds exact zeros."""

    useful: np.ndarray  # it holds a cell of the domain, or a neighbour of one
    wetted: np.ndarray
    live_from: np.ndarray  # a step, or NEVER
    live: np.ndarray  # where each block that is stepped starts


class History(NamedTuple):
    """What the first pass writes and the later ones follow."""

    times_s: np.ndarray  # zero, then the end of each step
    spans: np.ndarray  # of each step
    gauges_m: np.ndarray  # at `times_s`
    peak_m: np.ndarray  # one layer
    pace: np.ndarray  # one value


class Tape(NamedTuple):
    """Slots are used as a ring. Slot 0 holds the state after `origin` steps."""

    origin: int
    slots: np.ndarray
    carry: np.ndarray  # one layer
    free_at_weirs: np.ndarray  # (slots, weirs): the flux that would have crossed with no levee
    corner_flow: np.ndarray  # (slots, corners)


class Adjoint(NamedTuple):
    for_bed: bool  # which gradients are wanted
    for_friction: bool
    for_rain: bool
    has_peaks: bool  # whether the greatest depths count
    state: np.ndarray
    sums: np.ndarray
    by_gauge: np.ndarray  # like `History.gauges_m`
    by_weight: np.ndarray
    by_factor: np.ndarray  # BY_INFLOW and BY_RAIN
    by_border: np.ndarray  # scratch
    by_weir: np.ndarray  # scratch: for the old flow on a face, at its first stretch
    by_corner: np.ndarray  # like `Corners.values`
    by_draining: np.ndarray  # scratch


class Step(NamedTuple):
    dt: float
    span: int
    share: float  # of the span, at the middle of the step
    before: int  # first layer of the slot with the old state
    after: int
