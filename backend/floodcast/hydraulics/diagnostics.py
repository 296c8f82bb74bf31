"""What can go wrong with a run, said with its place and its remedy."""

from __future__ import annotations

import numpy as np

from floodcast.core.errors import InputError, SimulationError
from floodcast.core.grid import Grid
from floodcast.core.results import Budget
from floodcast.hydraulics.layout import INNER, Layout
from floodcast.hydraulics.model import Checkpoint, Model
from floodcast.hydraulics.state import FLOW, PACE, SUPERCRITICAL_FLOW, TIME, cell_paces

IMPOSSIBLE_SPEED_M_S = 250.0  # the step has collapsed once it must follow a signal this fast
SUPERCRITICAL_SHARE = 0.25
VOLUME_ERROR_PERCENT = 0.001


def clock_text(time_s: float) -> str:
    days, rest = divmod(int(time_s), 86400)
    return f"{f'{days} d ' if days else ''}{rest // 3600:02}:{rest % 3600 // 60:02}:{rest % 60:02}"


def check_model(model: Model) -> None:
    domain = np.isfinite(model.bed_m)
    if not domain.any():
        raise InputError("terrain", "it has no cell with a height", "Check the DEM's nodata value and the area.")
    if model.scheme not in ("inertial", "full"):
        raise InputError("scheme", f"{model.scheme!r} is not a scheme of the solver", "Use inertial or full.")
    if not model.duration_s > 0:
        raise InputError("duration", "it is not above zero", "Give the length of the run.")
    if not np.all(np.asarray(model.manning) >= 0, where=domain if np.ndim(model.manning) else True):
        raise InputError("roughness", "Manning's n is negative or missing in the domain", "Give every cell a value.")
    for inflow in model.inflows:
        if np.any(inflow.discharge.values < 0):
            raise InputError(inflow.name, "its discharge is negative", "Use a pump to take water out.")


def before_run(layout: Layout) -> list[str]:
    grid = layout.model.grid
    warnings = [
        f"{culvert.name} is {culvert.width_m:g} m wide but draws on one cell of {min(grid.cell_size_m):.3g} m, which "
        "may not feed it fully. Model it as several narrower culverts side by side."
        for culvert in layout.model.culverts
        if culvert.width_m > 2 * min(grid.cell_size_m)
    ]
    return warnings + _spikes(layout)


def after_run(state: Checkpoint, layout: Layout, budget: Budget) -> list[str]:
    warnings = _lone_pit(state, layout)
    flow, supercritical = state["row_totals"][:, [FLOW, SUPERCRITICAL_FLOW]].sum(axis=0)
    if layout.model.scheme == "inertial" and supercritical > SUPERCRITICAL_SHARE * flow:
        warnings.append(
            f"{supercritical / flow:.0%} of the flow was supercritical or nearly so. The inertial scheme leaves out "
            "the momentum that such flow carries, so speeds, jumps and run-up may be wrong. "
            'Check with the full equations (scheme = "full").'
        )
    if budget.error_percent > VOLUME_ERROR_PERCENT:
        warnings.append(f"The volume budget is off by {budget.error_percent:.2g} %. Do not rely on this run.")
    return warnings


def collapsed_pace(layout: Layout) -> float:
    return IMPOSSIBLE_SPEED_M_S * sum(layout.per_length)


def breakdown(state: Checkpoint, layout: Layout) -> SimulationError:
    """The error for a state that is not finite, or whose time step has collapsed."""
    depth, flow_x, flow_y = (state[name][INNER] for name in ("depth", "flow_x", "flow_y"))
    broken = ~(np.isfinite(depth) & np.isfinite(flow_x) & np.isfinite(flow_y))
    if broken.any():
        worst, what = int(broken.argmax()), "The flow stopped being finite"
    else:
        demand = cell_paces(state, layout)[INNER] if layout.model.scheme == "full" else depth
        worst = int(demand.argmax())
        what = f"The time step collapsed to {1 / state['clock'][PACE]:.2g} s, under {depth.flat[worst]:.4g} m of water,"
    return SimulationError(
        f"{what} {_place(layout.model.grid, worst)}, {clock_text(state['clock'][TIME])} into the run. Check the DEM "
        "there for a spike, a pit or an undeclared nodata value, and the units of inflows and levels nearby. "
        "The last good checkpoint, if one was due, is kept."
    )


def _place(grid: Grid, flat_index: int) -> str:
    row, column = divmod(flat_index, grid.columns)
    x, y = grid.centre(row, column)
    return f"at x = {x:.2f}, y = {y:.2f} (row {row}, column {column})"


def _spikes(layout: Layout) -> list[str]:
    """Cells that stand far above or below all their neighbours."""
    bed = np.pad(layout.model.bed_m, 1, constant_values=np.nan)
    own, around = bed[1:-1, 1:-1], (bed[:-2, 1:-1], bed[2:, 1:-1], bed[1:-1, :-2], bed[1:-1, 2:])
    limit = max(30.0, 2 * max(layout.model.grid.cell_size_m))
    warnings = []
    for name, nearest, sign in (("spike", np.fmax, 1), ("pit", np.fmin, -1)):
        gap = nearest(around[0], around[1])
        nearest(gap, around[2], out=gap)
        nearest(gap, around[3], out=gap)
        np.subtract(own, gap, out=gap)
        gap *= sign
        if count := int(np.count_nonzero(gap > limit)):
            worst = int(np.nanargmax(gap))
            warnings.append(
                f"The DEM has a {name} of {gap.flat[worst]:.0f} m {_place(layout.model.grid, worst)}"
                f"{f', and {count - 1} more' if count > 1 else ''}. Water there shortens every time step. "
                "If it is an error, fill it or set it to nodata."
            )
    return warnings


def _lone_pit(state: Checkpoint, layout: Layout) -> list[str]:
    """A few cells so much deeper than the rest that they alone at least doubled the number of steps."""
    depth = state["max_depth"][INNER]
    worst = int(depth.argmax())
    deepest = float(depth.flat[worst])
    if deepest < 10 or np.count_nonzero(depth > deepest / 4) > min(25, depth.size // 100):
        return []
    return [
        f"Water {deepest:.0f} m deep {_place(layout.model.grid, worst)}, over four times that elsewhere, set the time "
        "step. If this is a pit in the DEM, filling it will make the run faster."
    ]
