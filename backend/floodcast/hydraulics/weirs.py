"""Levees as a table of stretches of crest, and the record of the water that crosses them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.core.results import Overtopping
from floodcast.core.series import Series
from floodcast.hydraulics.equations.structures import CRITICAL_COEFFICIENT
from floodcast.hydraulics.model import Checkpoint, Faces, Levee, Model

# In the order of the faces. `stretches` counts those on the same face, and `width` is that face's (m). `breach` is the
# timeline that takes the crest and the coefficient to their breached values. Coefficients are per width of face.
_INTEGERS = ("row", "column", "axis", "stretches", "levee", "breach")
_FLOATS = ("width", "crest", "breach_crest", "coefficient", "breach_coefficient")
WEIR = np.dtype([(name, "i8") for name in _INTEGERS] + [(name, "f8") for name in _FLOATS])

BOOKS = ("weir_records", "levee_peaks")  # arrays of the state; zeros mean that nothing has crossed
FIRST_S, DEEPEST_M, VOLUME_M3 = range(3)  # columns of `weir_records`, which has a row for each stretch
PEAK_M3_S, PEAK_S = range(2)  # columns of `levee_peaks`
LEAST_HEAD = 1e-3  # m: a pool that stands level with a crest has not overtopped it


def weir_table(
    model: Model,
    datum_m: float,
    locate: Callable[[Faces], dict[str, Integers]],
    add_timeline: Callable[[str, Series | None], int],
) -> np.ndarray:
    """`locate` gives the row, column and axis of faces, and `add_timeline` the position of a new series."""
    parts = [np.zeros(0, WEIR)]
    for index, levee in enumerate(model.levees):
        part: np.ndarray = np.zeros(len(levee.faces), WEIR)
        for name, values in locate(levee.faces).items():
            part[name] = values
        part["levee"], part["breach"] = index, add_timeline(f"{levee.name}.breach", _opening(levee))
        part["width"] = np.array(model.grid.cell_size_m)[1 - part["axis"]]
        part["crest"] = np.asarray(levee.crest_m, float) - datum_m
        last_crest_m = levee.crest_m if levee.breach_crest_m is None else levee.breach_crest_m
        part["breach_crest"] = np.asarray(last_crest_m, float) - datum_m
        part["coefficient"] = levee.coefficient * np.asarray(levee.width_factor)
        # The floor of a breach is broad, whatever shape the crest had.
        broad = min(levee.coefficient, CRITICAL_COEFFICIENT) * np.asarray(levee.width_factor)
        part["breach_coefficient"] = np.where(part["breach_crest"] < part["crest"], broad, part["coefficient"])
        parts.append(part)
    table = np.concatenate(parts)
    table = table[np.lexsort((table["axis"], table["column"], table["row"]))]
    counts = np.unique(table[["row", "column", "axis"]], return_counts=True)[1]
    table["stretches"] = np.repeat(counts, counts)
    return table


def blank_books(table: np.ndarray, model: Model) -> Checkpoint:
    return dict(zip(BOOKS, (np.zeros((len(table), 3)), np.zeros((len(model.levees), 2))), strict=True))


def overtopping(state: Checkpoint, table: np.ndarray, model: Model, margin: int) -> tuple[Overtopping, ...]:
    """The levees that water crossed, earliest first. The table's rows and columns include `margin`."""
    found = []
    for index, levee in enumerate(model.levees):
        own = table["levee"] == index
        stretches, records = table[own], state["weir_records"][own]
        crossed = records[:, FIRST_S] > 0
        if not crossed.any():
            continue
        opened = stretches["breach_crest"] < stretches["crest"]
        breached = bool((opened & crossed).any()) and levee.breach_start_s < model.duration_s
        overtopped = crossed & (~opened | (records[:, FIRST_S] <= levee.breach_start_s))
        deepest = stretches[_middle_of_deepest(records[:, DEEPEST_M], stretches)]
        row, column, axis = deepest["row"] - margin, deepest["column"] - margin, deepest["axis"]
        x, y = np.mean([model.grid.centre(row, column), model.grid.centre(row + axis, column + 1 - axis)], axis=0)
        found.append(
            Overtopping(
                levee=levee.name,
                x=float(x),
                y=float(y),
                overtopped=bool(overtopped.any()),
                breached=breached,
                first_s=float(records[crossed, FIRST_S].min()),
                max_depth_m=float(records[:, DEEPEST_M].max()),
                peak_flow_m3_s=float(state["levee_peaks"][index, PEAK_M3_S]),
                peak_s=float(state["levee_peaks"][index, PEAK_S]),
                volume_m3=float(records[:, VOLUME_M3].sum()),
            )
        )
    return tuple(sorted(found, key=lambda one: one.first_s))


def _opening(levee: Levee) -> Series | None:
    if levee.breach_crest_m is None:
        return None
    return Series(levee.breach_start_s + np.array([0.0, max(levee.breach_duration_s, 1e-3)]), np.array([0.0, 1.0]))


def _middle_of_deepest(depths_m: Floats, stretches: np.ndarray) -> int:
    """A level crest is overtopped evenly, and rounding should not choose the place."""
    tied = np.flatnonzero(depths_m >= depths_m.max() - LEAST_HEAD)
    rows, columns = stretches["row"][tied], stretches["column"][tied]
    return int(tied[np.hypot(rows - rows.mean(), columns - columns.mean()).argmin()])
