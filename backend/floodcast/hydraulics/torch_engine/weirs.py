"""Holds the flux on a levee's faces to what their stretches of crest let by, and records what crosses, on tensors."""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.hydraulics.equations.structures import (
    LEAST_WEIR,
    breaching,
    crossing_claim,
    held_to,
    weir_bound,
    weir_capacity,
    weir_discharge,
)
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.torch_engine.schemes import Scheme
from floodcast.hydraulics.torch_engine.schemes.godunov import Godunov
from floodcast.hydraulics.torch_engine.tables import Table, replace_at
from floodcast.hydraulics.torch_engine.terrain import Maps, Pair, on_axis
from floodcast.hydraulics.weirs import DEEPEST_M, FIRST_S, LEAST_HEAD, PEAK_M3_S, PEAK_S, VOLUME_M3


class Weirs:
    """`crest_rise` is a map that raises each crest by its mean on the two sides."""

    def __init__(self, table: np.ndarray, bed: Tensor, scheme: Scheme, crest_rise: Tensor) -> None:
        self._table, self._bed, self._scheme, self._crest_rise = table, bed, scheme, crest_rise
        self._axes = {}
        for axis in np.unique(table["axis"]).tolist():
            chosen = np.flatnonzero(table["axis"] == axis)
            _, firsts, owners = np.unique(table[chosen][["row", "column"]], return_index=True, return_inverse=True)
            faces, stretches = Table(table[chosen[firsts]], bed), Table(table[chosen], bed)
            self._axes[axis] = chosen, faces, stretches, torch.tensor(owners, device=bed.device)
        # In this step, for the first member: each stretch's share of its face's flux, and the depth over it.
        self._shares, self._heads_m = np.zeros(len(table)), np.zeros(len(table))

    def hold_back(self, fluxes: list[list[Tensor]], maps: Maps, lines: Tensor) -> None:
        bed, scheme, depth = self._bed, self._scheme, maps["depth"]
        for axis, (chosen, faces, table, owners) in self._axes.items():
            sides = table.cells(), table.cells(axis, 1)
            rise = 0.5 * (self._crest_rise[sides[0]] + self._crest_rise[sides[1]])
            opened, onward = lines[:, table["breach"]], fluxes[axis][0][sides[0]] > 0
            crest = breaching(table["crest"], table["breach_crest"], opened) + rise
            heads = [bed[cell] - crest + depth[cell] for cell in sides]
            approach = [scheme.velocity_head(cell, maps) for cell in sides]
            head, tail = heads[0].where(onward, heads[1]), heads[1].where(onward, heads[0])
            coefficient = breaching(table["coefficient"], table["breach_coefficient"], opened)
            broad = opened * (table["breach_crest"] < table["crest"])
            arriving = approach[0].where(onward, approach[1])
            own = weir_discharge(head, tail, arriving, coefficient, broad)
            undrowned = weir_capacity(head, arriving, coefficient)
            raised = table["crest"] + rise > bed[sides[0]].maximum(bed[sides[1]]) + LEAST_WEIR

            first, second = faces.cells(), faces.cells(axis, 1)
            free = [flux[first] for flux in fluxes[axis]]
            most, capacity, standing = (
                torch.zeros_like(free[0]).index_add(1, owners, x.to(own.dtype)) for x in (own, undrowned, raised)
            )
            flow = on_axis(maps, "flow", axis)
            back = -flow[second if isinstance(scheme, Godunov) else first]  # at first order, the giving cell's
            bound = weir_bound(most, capacity, flow[first].where(free[0] > 0, back))
            binds = (standing > 0) & ~(free[0].abs() < bound)
            held = scheme.throttled(axis, first, second, held_to(free[0], bound), free, maps)
            replace_at(fluxes[axis], first, [new.where(binds, old) for new, old in zip(held, free, strict=True)])
            claim, whole = crossing_claim(own, undrowned), crossing_claim(most, capacity)
            self._shares[chosen] = _first_member((claim / whole[:, owners]).where(raised & (claim > 0), 0.0))
            self._heads_m[chosen] = _first_member(head)

    def record_crossings(self, books: Checkpoint, mass: Pair, dt: float, end_s: float) -> None:
        records, peaks, flows = books["weir_records"], books["levee_peaks"], self._shares * self._table["width"]
        for axis, (chosen, _, table, _) in self._axes.items():
            flows[chosen] *= np.abs(_first_member(mass[axis][table.cells()]))
        heads_m = np.where(flows > 0, self._heads_m, 0.0)
        records[:, VOLUME_M3] += flows * dt
        records[:, DEEPEST_M] = np.maximum(records[:, DEEPEST_M], heads_m)
        records[(records[:, FIRST_S] == 0) & (heads_m > LEAST_HEAD), FIRST_S] = end_s
        totals = np.bincount(self._table["levee"], flows, len(peaks))
        higher = totals > peaks[:, PEAK_M3_S]
        peaks[higher, PEAK_M3_S], peaks[higher, PEAK_S] = totals[higher], end_s


def _first_member(values: Tensor) -> Floats:
    return values[0].detach().cpu().numpy()
