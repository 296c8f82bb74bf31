"""The layout's tables as tensors."""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor

from floodcast.hydraulics.torch_engine.terrain import Cells


class Table:
    """Rows of one of the layout's tables, with a tensor per column."""

    def __init__(self, rows: np.ndarray, like: Tensor) -> None:
        self.columns = {
            name: torch.tensor(rows[name].copy(), dtype=like.dtype if rows[name].dtype.kind == "f" else None).to(
                like.device
            )
            for name in rows.dtype.names or ()
        }

    def __getitem__(self, name: str) -> Tensor:
        return self.columns[name]

    def cells(self, axis: int = 0, ahead: Tensor | int = 0) -> Cells:
        return slice(None), self["row"] + ahead * axis, self["column"] + ahead * (1 - axis)


def grouped(rows: np.ndarray, like: Tensor, *names: str) -> dict[tuple[int, ...], Table]:
    keys = np.stack([rows[name] for name in names], axis=1)
    return {tuple(key.tolist()): Table(rows[(keys == key).all(axis=1)], like) for key in np.unique(keys, axis=0)}


def replace_at(fluxes: list[Tensor], faces: Cells, values: list[Tensor]) -> None:
    for index, value in enumerate(values):
        fluxes[index] = fluxes[index].clone()
        fluxes[index][faces] = value
