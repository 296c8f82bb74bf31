"""The network of one window: maps of the ground and of the water at its start in, depth at any time in it out.

    h(t) = softplus(u_0(t) + sum_k c_k(x, y) f_k(t)),    f_0 = t,  f_k = sin(k pi t) / k,  t from 0 to 1

The Fourier network gives the c_k. u_0 is the start with the rain left where it falls, and every f_k is 0 at t = 0, so
the initial state holds exactly.
"""

from __future__ import annotations

import math

import numpy as np
import torch
from scipy import ndimage
from torch import Tensor, nn
from torch.nn import functional

from floodcast.learning.fourier import FourierNetwork
from floodcast.learning.geopins.flood.ground import SIDES, Ground
from floodcast.learning.geopins.flood.windows import STEPS, Water, Window

INPUTS = 25
TERMS = 8
WIDTHS, MODES, HEAD = (32, 24, 24, 32), (8, 6, 4), 64
SOFT_M = 0.03  # below this, the output is in effect the logarithm of the depth
FLOOR_M = 1e-4  # taken off, so that ground can be quite dry
_POOL_M = 0.2


class WindowNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.fourier = FourierNetwork(INPUTS, TERMS, WIDTHS, [(count, count) for count in MODES], HEAD)
        for weight in self.fourier.head[-1].parameters():
            nn.init.zeros_(weight)

    def forward(self, inputs: Tensor, shares: Tensor) -> Tensor:
        """What is added to u_0 (m), as a map for each of these shares of the window."""
        waves = torch.arange(1, TERMS).to(shares)
        basis = torch.cat([shares[:, None], torch.sin(math.pi * waves * shares[:, None]) / waves], dim=1)
        return torch.tensordot(basis, self.fourier(inputs[None])[0], dims=1)


def to_depth(latent_m: Tensor) -> Tensor:
    return (functional.softplus(latent_m.clamp(min=-20 * SOFT_M), 1 / SOFT_M) - FLOOR_M).clamp(min=0)


def to_latent(depth_m: Tensor) -> Tensor:
    raised = depth_m + FLOOR_M
    return raised + SOFT_M * torch.log(-torch.expm1(-raised / SOFT_M))


def inputs_of(ground: Ground, window: Window, start: Water) -> Tensor:
    """(INPUTS, rows, columns), each of order 1."""
    depth_m, length_s = start.depth_m, STEPS * window.step_s
    level_m = ground.bed_m + depth_m
    drops_m = ((level_m - ground.ahead(level_m)) * ground.inner)[SIDES]
    passing_m = (start.flow_m2_s * length_s * ground.per_length)[SIDES]
    edge = ground.borders
    fed_m = window.poured_m.sum(dim=0).index_add(0, edge.cell, window.fed_m2_s.mean(dim=0) * length_s * edge.per_length)
    rain_m, surface = window.rain_m.sum(dim=0), ground.surface_share(depth_m)
    local = [
        ground.inside,
        depth_m.asinh(),
        torch.log(depth_m + 1e-3) / 3 + 1,
        (depth_m / _POOL_M).tanh(),
        start.trend_m,
        _squeezed(start.trend_m, 0.02),
        _squeezed(-length_s * ground.divergence(start.flow_m2_s) / surface, 0.05),
        _squeezed(rain_m / surface, 0.01),
        _squeezed(fed_m / surface, 1.0),
        ground.friction[SIDES].amax(dim=0).sqrt() * 5,
        *_squeezed(torch.cat([drops_m, ground.behind(drops_m)]), 0.1),
        *_squeezed(torch.cat([passing_m, ground.behind(passing_m)]), 0.05),
    ]
    maps = ground.maps(torch.stack([*local, level_m, depth_m, fed_m]))
    wide = _surroundings(ground.layout.domain, *maps[-3:].cpu().numpy())
    return torch.cat([maps[:-3], ground.tensor(wide)]) * maps[0]


def _squeezed(values: Tensor, scale: float) -> Tensor:
    return (values / scale).asinh() / 3


def _surroundings(domain: np.ndarray, level_m: np.ndarray, depth_m: np.ndarray, fed_m: np.ndarray) -> np.ndarray:
    """Where each cell is, how it lies among its neighbours, and how far and how high the nearest pool is."""
    north, east = np.meshgrid(*((2 * np.arange(size) + 1) / size - 1 for size in domain.shape), indexing="ij")
    maps = [north, east]
    for cells in (1.0, 4.0):
        weight = ndimage.gaussian_filter(domain.astype(float), cells)
        around_m = ndimage.gaussian_filter(level_m * domain, cells) / np.maximum(weight, 1e-6)
        maps.append(np.arcsinh(level_m - around_m))
    pool = (depth_m > _POOL_M) | (fed_m > 0)
    distance, nearest = ndimage.distance_transform_edt(~pool, return_indices=True)
    maps += [np.exp(-distance / 3) * pool.any(), np.arcsinh(level_m[tuple(nearest)] - level_m) * pool.any()]
    maps.append(np.exp(-ndimage.distance_transform_edt(fed_m <= 0) / 8) * (fed_m > 0).any())
    return np.stack(maps)
