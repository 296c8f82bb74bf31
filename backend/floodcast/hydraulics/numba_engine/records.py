"""What the kernel is handed. Maps are float32, padded with outside, and their rows start on a cache line."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

PAD_ROWS = 8
PAD_COLUMNS = 16
TILE_ROWS = 8  # water crosses at most a cell a step, so the tiles beside wet ones contain it for this many steps

# Layers of a row's scratch. The flux layers are indexed by the face's axis, as in MASS + axis.
MASS, SHARE, ON_FIRST, ON_SECOND, ALONG, SHORT, LAYERS = 0, 2, 3, 5, 7, 9, 10  # SHORT holds one flag: a limit binds
VELOCITY = DEPTH = ON_FIRST  # each scheme has its own use for the last layers
SIDEWAYS = ON_SECOND


class Inertial(NamedTuple):
    theta: float
    damping: float
    stepped: np.ndarray  # per block of each row: whether any of its faces has a step in its banks


class Full(NamedTuple):
    wave_pace: float
    damping: float
    velocity_x: np.ndarray
    velocity_y: np.ndarray
    shedding: np.ndarray


class Godunov(NamedTuple):
    unused: float = 0.0  # numba has no type for an empty named tuple


class Maps(NamedTuple):
    """A map that is the same everywhere has a single row, which stays in the cache."""

    bed: np.ndarray
    friction: np.ndarray
    rain: np.ndarray
    channel: np.ndarray  # each row of the grid is followed by its other layers
    channel_blocks: np.ndarray  # a flag for each block of each row
    depth: np.ndarray
    carry: np.ndarray
    rate: np.ndarray
    flow_x: np.ndarray
    flow_y: np.ndarray
    max_depth: np.ndarray
    max_speed: np.ndarray
    hazard: np.ndarray
    arrival: np.ndarray
    duration: np.ndarray


class Ground(NamedTuple):
    loses: bool
    has_soil: bool
    rate: np.ndarray
    drainage: np.ndarray
    conductivity: np.ndarray
    suction_deficit: np.ndarray
    soaked: np.ndarray
    soaked_carry: np.ndarray


class Weirs(NamedTuple):
    table: np.ndarray
    records: np.ndarray  # the state's `weir_records`
    peaks: np.ndarray  # and its `levee_peaks`
    now: np.ndarray  # scratch for each stretch
    flows: np.ndarray  # and for each levee


class Corners(NamedTuple):
    table: np.ndarray
    crossings: np.ndarray
    values: np.ndarray
    draining: np.ndarray  # scratch for each node
    per_width: float  # the stream's width over a cell's area
    per_length: float
    damping: float


class Features(NamedTuple):
    """The layout's tables; `starts[0]`, `[1]` and `[2]` give each row's first border, weir and crossing."""

    borders: np.ndarray
    weirs: Weirs
    corners: Corners
    crossings: np.ndarray
    starts: np.ndarray
    sources: np.ndarray
    links: np.ndarray
    at_links: np.ndarray  # at the start of the step: the depths at each link's two ends, and their greatest so far
    gauges: np.ndarray
    timelines: np.ndarray  # at the span's start, at its end, and in the middle of this step


class Tiles(NamedTuple):
    """Flags for tiles of TILE_ROWS rows by one block of lanes."""

    inside: np.ndarray  # per row, not per tile: the block holds a cell or a face of the domain
    weight: np.ndarray  # how many of the tile's rows do
    fed: np.ndarray  # water may appear here from nowhere
    wet: np.ndarray
    live: np.ndarray
    reach: np.ndarray  # per row of tiles, the first block and the end of those that are live or beside a live one
    bands: np.ndarray  # each thread's first row
    columns: np.ndarray  # scratch for each thread: where the blocks of a row that touch water start


class Books(NamedTuple):
    clock: np.ndarray
    row_totals: np.ndarray
    border_m3: np.ndarray
    crossing_m3_s: np.ndarray
    log: np.ndarray


class Burst(NamedTuple):
    most_steps: int
    pause_s: float
    span_start_s: float
    span_end_s: float
    longest_step_s: float
    step_factor: float
    raining: bool
    wet_depth_m: float
    per_dx: float
    per_dy: float


class Step(NamedTuple):
    dt: float
    end_s: float
    surveyed: bool
    wet_depth_m: float
    per_dx: float
    per_dy: float
