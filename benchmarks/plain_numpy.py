"""The inertial step in plain NumPy, from the equations in the docs and sharing no code with the engines.

The tests check the numba engine against it, and the kernel benchmark times it. Every edge is a wall.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats

G = 9.81


@dataclass
class PlainSolver:
    bed: Floats  # NaN outside
    manning: Floats
    depth: Floats
    dx: float
    dy: float
    theta: float = 0.8

    def __post_init__(self) -> None:
        rows, columns = self.bed.shape
        self.inside = np.isfinite(self.bed)
        self.rate = np.zeros_like(self.depth)  # of the depth, m/s
        self.qx = np.zeros((rows, columns + 1), self.depth.dtype)
        self.qy = np.zeros((rows + 1, columns), self.depth.dtype)

    def step(self, dt: float, rain_m_s: float) -> None:
        qx = self._faces(self.bed, self.depth, self.rate, self.manning, self.qx, self.qy, dt, self.dx)
        qy = self._faces(self.bed.T, self.depth.T, self.rate.T, self.manning.T, self.qy.T, self.qx.T, dt, self.dy).T
        leaving = (np.maximum(qx[:, 1:], 0) - np.minimum(qx[:, :-1], 0)) / self.dx
        leaving += (np.maximum(qy[1:], 0) - np.minimum(qy[:-1], 0)) / self.dy
        share = np.pad(np.minimum(0.6 * self.depth / np.maximum(leaving * dt, 1e-20), 1), 1)
        self.qx = qx * np.where(qx > 0, share[1:-1, :-1], share[1:-1, 1:])
        self.qy = qy * np.where(qy > 0, share[:-1, 1:-1], share[1:, 1:-1])
        self.rate = (rain_m_s - np.diff(self.qx, axis=1) / self.dx - np.diff(self.qy, axis=0) / self.dy) * self.inside
        self.depth = self.depth + dt * self.rate

    def _faces(
        self, z: Floats, h: Floats, rate: Floats, n: Floats, q: Floats, other: Floats, dt: float, length: float
    ) -> Floats:
        level, sill, own = z + h, np.maximum(z[:, :-1], z[:, 1:]), q[:, 1:-1]
        deeper, climb = np.maximum(np.maximum(level[:, :-1], level[:, 1:]) - sill, 0), np.diff(level, axis=1)
        beta = (1 - self.theta) / (2 * self.theta**0.5) * (self.dx**2 + self.dy**2) ** 0.5 / (self.dx + self.dy)
        pushed = own - dt * G * deeper * climb / length
        way, wave = np.where(pushed > 0, 1, -1), np.sqrt(G * deeper)
        upwind, onward = np.where(way > 0, rate[:, :-1], rate[:, 1:]), np.maximum(way * own, 0)
        speed = 2 * (onward + np.maximum(upwind, 0) * length) / np.maximum(deeper, 1e-5) - wave
        most = np.minimum(4 * (wave - (G * 0.02) ** 0.5), (0.9 - 2.4 * (wave * dt / length) ** 2) * length / dt)
        pushed += way * np.maximum(dt * np.maximum(np.minimum(speed, most), 0) * upwind, -onward)
        pushed -= dt * beta * wave * np.diff(rate, axis=1)
        around, gained = np.pad(np.where(np.isnan(z), 1e6, z), ((1, 1), (0, 0)), constant_values=1e6), 0 * own
        for side in (around[:-2], around[2:]):
            bottom = np.maximum(np.minimum(side[:, :-1], side[:, 1:]), sill)
            top = np.minimum(np.maximum(side[:, :-1], side[:, 1:]), sill + deeper)
            gained += np.clip(5 / 6 * (top - bottom - abs(climb) - 0.05), 0, deeper / 2)
        giver = np.where(pushed > 0, level[:, :-1], level[:, 1:]) - sill
        a = G * dt * (n[:, :-1] ** 2 + n[:, 1:] ** 2) / 2 / np.maximum(giver + 6 / 7 * gained, 1e-5) ** (7 / 3)
        across = (other[:-1, :-1] + other[1:, :-1] + other[:-1, 1:] + other[1:, 1:]) / 4
        b = 1 + a * (np.sqrt(own**2 + across**2) - abs(own))
        new = 2 * pushed / (b + np.sqrt(b**2 + 4 * a * abs(pushed)))
        return np.pad(np.where(giver > 1e-5, new, 0), ((0, 0), (1, 1)))
