"""What the solver is given: arrays on one grid, in SI units, with levels on the DEM's datum."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.core.grid import Grid
from floodcast.core.series import RainOnGrid, Series
from floodcast.hydraulics.corners import Corners

Cell = tuple[int, int]  # row, column
Checkpoint = dict[str, np.ndarray]  # everything needed to go on; only the solver reads inside it


class Side(IntEnum):
    NORTH = 0
    EAST = 1
    SOUTH = 2
    WEST = 3


@dataclass(frozen=True)
class Faces:
    """Cell faces, each named by a cell of the domain and one of its sides."""

    rows: Integers
    columns: Integers
    sides: Integers  # `Side` values

    def __len__(self) -> int:
        return len(self.rows)


@dataclass(frozen=True)
class Boundary:
    """A condition on faces between the domain and the outside. Faces in no boundary are walls.

    With nothing set it is open: water leaves as if the ground and the water surface went on beyond the edge.
    """

    name: str
    faces: Faces
    level: Series | None = None  # m; with `discharge` too, the level of a supercritical inflow
    discharge: Series | None = None  # m3/s into the domain, through the lowest of the faces
    slope: float | None = None  # m/m: outflow at normal depth
    ground_slopes: Floats | None = None  # of each open face, in place of those that `edge_slopes` finds in the bed


@dataclass(frozen=True)
class Inflow:
    """Water poured evenly into cells."""

    name: str
    rows: Integers
    columns: Integers
    discharge: Series  # m3/s, not negative


@dataclass(frozen=True)
class Levee:
    """Stretches of crest on faces inside the domain. Each is a weir: q = coefficient * head^1.5, reduced when drowned.

    A face may carry several stretches, of one levee or of several, and lets by their sum.
    """

    name: str
    faces: Faces  # one for each stretch
    crest_m: Floats  # per stretch
    coefficient: float = 1.7  # m^0.5/s
    width_factor: float | Floats = 1.0  # a stretch's length over that of its face
    breach_crest_m: Floats | None = None  # per stretch, once the breach is complete
    breach_start_s: float = 0.0
    breach_duration_s: float = 0.0


@dataclass(frozen=True)
class Channels:
    """The true size of channels that are cut into whole cells of the bed.

    Each cell and each face is listed once. A face is named from the cell upstream of it, and has an infinite alignment
    if it lies across the neck of a bend.
    """

    rows: Integers
    columns: Integers
    bank_m: Floats  # per cell: the ground above the channel's bed
    storage: Floats  # per cell: the channel's area in plan, over the cell's
    smoothness: Floats  # per cell: Manning's n of the channel, which the model's map holds, over that of its banks
    faces: Faces
    width: Floats  # per face: how much of the channel's width flows through it, over its length
    alignment: Floats  # per face: how far the channel runs between the two cells' centres, over their distance
    outfall: Floats  # per face on the border: the fall of the bed outwards (m/m)


@dataclass(frozen=True)
class Culvert:
    """A barrel between two cells: Q = coefficient * wetted area * sqrt(2 g head)."""

    name: str
    inlet: Cell
    outlet: Cell
    width_m: float
    height_m: float
    invert_m: float  # the higher end's floor
    coefficient: float = 0.6
    one_way: bool = False


@dataclass(frozen=True)
class Pump:
    name: str
    inlet: Cell
    outlet: Cell | None  # None: out of the domain
    capacity: Series  # m3/s
    start_level_m: float = -np.inf  # it does not draw the inlet below this


@dataclass(frozen=True)
class Losses:
    """Each value is one number or a map that is finite inside the domain."""

    rate_m_s: float | Floats = 0.0  # infiltration at a constant rate
    drainage_m_s: float | Floats = 0.0  # capacity of the drains
    curve_number: float | Floats | None = None
    initial_abstraction: float = 0.2  # share of the SCS retention
    conductivity_m_s: float | Floats = 0.0  # Green-Ampt K
    suction_deficit_m: float | Floats = 0.0  # Green-Ampt suction head times moisture deficit

    def scaled(self, factor: float) -> Losses:
        """With the rate, the conductivity and the SCS retention, which is proportional to 100 / CN - 1, times this."""
        number = self.curve_number
        return replace(
            self,
            rate_m_s=factor * self.rate_m_s,
            conductivity_m_s=factor * self.conductivity_m_s,
            curve_number=None if number is None else 100 * number / (number + factor * (100 - number)),
        )


@dataclass(frozen=True)
class Model:
    grid: Grid
    bed_m: Floats  # NaN outside the domain
    manning: float | Floats
    duration_s: float
    scheme: str = "inertial"  # or "full"
    initial_depth_m: Floats | None = None
    initial_discharge_m2_s: tuple[Floats, Floats] | None = None  # eastward and northward, at cell centres
    initial_state: Checkpoint | None = None  # another run's final state on this grid, in place of the two above
    rain: RainOnGrid | None = None
    inflows: tuple[Inflow, ...] = ()
    boundaries: tuple[Boundary, ...] = ()  # where two claim a face, the later one has it
    losses: Losses = Losses()
    levees: tuple[Levee, ...] = ()
    culverts: tuple[Culvert, ...] = ()
    pumps: tuple[Pump, ...] = ()
    gauges: dict[str, Cell] = field(default_factory=dict)
    sections: dict[str, Faces] = field(default_factory=dict)  # flow out through the named side counts as positive
    wet_depth_m: float = 0.1  # for arrival time and duration
    theta: float = 0.8  # 1 for no damping of short waves; the step is sqrt(theta) of that without it
    step_factor: float = 1.0  # scales the time step down from the default
    order: int = 2  # of the full scheme, in space
    channels: Channels | None = None
    corners: Corners | None = None  # where streams pass between cells that share no face

    @property
    def staggered(self) -> bool:
        """Whether flow is kept on faces. If not, channels fill their cells and corners stay shut."""
        return self.scheme != "full" or self.order == 2
