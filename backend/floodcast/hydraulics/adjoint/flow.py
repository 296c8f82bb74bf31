"""A batch of floods as one operation of torch's autograd."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.hydraulics.adjoint.batch import Batch
from floodcast.hydraulics.adjoint.prepared import MAP_NAMES, Inputs, Prepared, prepare
from floodcast.hydraulics.model import Model


@dataclass(frozen=True)
class Flow:
    """Depths are zero outside the domain. They are float64 if any input is, and otherwise float32."""

    final_depth_m: Tensor  # (batch, rows, columns)
    max_depth_m: Tensor  # (batch, rows, columns), over every step and the start
    gauge_depth_m: Tensor  # (batch, sample times, gauges), in the order of `Model.gauges`
    steps: tuple[int, ...]  # of each member
    engine: str  # "fused", or "eager" if any member took that much slower path
    amplification: list[float]  # of each member, filled by `backward()`; below about 10 in a well-behaved flow


def differentiate(
    models: Sequence[Model | Prepared],
    *,
    bed_m: Tensor | None = None,
    manning: Tensor | None = None,
    loss_m_s: Tensor | None = None,
    inflow_factor: Tensor | None = None,
    rain_factor: Tensor | None = None,
    crest_rise_m: Tensor | None = None,
    sample_times_s: Sequence[float] = (),
    progress: Progress | None = None,
    engine: str = "auto",
    threads: int | None = None,
) -> Flow:
    """Run a batch of models with tensors in place of some of their inputs. Gradients flow to every tensor given.

    The models have grids of one shape and equally many gauges. Each has its own domain, boundaries, inflows, rain,
    duration and time steps. A model that is run many times is cheaper as `prepare(model)`.

    `bed_m` (on the model's datum), `manning` and `loss_m_s` (the constant infiltration rate) replace the model's, and
    broadcast to (batch, rows, columns). The domain stays where the model's own bed is finite: values outside it are
    ignored, may be NaN, and get a zero gradient. `inflow_factor` scales every inflow and discharge boundary, and
    `rain_factor` the rain; both broadcast to (batch,). `crest_rise_m` is a map too, and raises each face of a levee
    by the mean of its two cells. Only that and the bed may be negative.

    Each member gives what `simulate` gives for its model with those values put in, up to rounding. So initial water
    keeps its depth when the bed moves, levels and crests keep their height, and a discharge boundary is shared
    between its faces anew. Gauges are interpolated between steps at `sample_times_s`, and held after a member's end.

    Three things are held as they are on the model's own bed, and have no gradient: the table of drawn channels, the set
    of corners that streams pass through, and the slopes fitted to open edges. So a channel's banks rise and fall with
    its bed, and their roughness keeps its ratio to the channel's. `prepared.with_inputs` gives the model to simulate.

    The gradient is that of the discrete scheme with the lengths of its steps held fixed. It is finite at wet and dry
    fronts, and zero for ground that the water never touches. There are no second derivatives. Memory is bounded by
    checkpoints, whatever the number of steps; under `torch.no_grad()` none are kept. Nothing is clipped: where a
    chaotic flow amplifies the gradient ten thousand times, as on steep ground with almost no friction, `backward()`
    raises. Damping by `theta` does not prevent that.

    The fused engine (float32) takes the inertial scheme with rain, inflows, any boundaries, levees, initial water,
    drawn channels, corners, constant losses and drains, and curve numbers unless `rain_factor` is given. Other members,
    and all with `engine="eager"`, go through autograd, which is hundreds of times slower and computes in the depths'
    type.

    Members are spread over `threads` (by default the cores). `progress` covers this call and then `backward()`, and
    either raises `Cancelled` when asked. Bad input raises `InputError`, and a flood that breaks down `SimulationError`.
    """
    members = [prepare(model) for model in models]
    tensors = (bed_m, manning, loss_m_s, inflow_factor, rain_factor, crest_rise_m)
    times_s = np.asarray(sample_times_s, dtype=float)
    _check(members, times_s, engine)
    spread = [_broadcast(name, tensor, members) for name, tensor in zip(Inputs._fields, tensors, strict=True)]
    given = [tensor for tensor in tensors if tensor is not None]
    batch = Batch(
        members=members,
        times_s=times_s,
        dtype=np.float64 if any(tensor.dtype == torch.float64 for tensor in given) else np.float32,
        reversible=torch.is_grad_enabled() and any(tensor.requires_grad for tensor in given),
        eager=engine == "eager",
        threads=min(threads or _cores(), len(members)),
        progress=progress or Progress(),
    )
    final, deepest, gauges = _Floods.apply(batch, *spread)
    return Flow(
        final,
        deepest,
        gauges,
        tuple(run.steps for run in batch.runs),
        batch.engine,
        batch.amplification,
    )


class _Floods(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, batch: Batch, *tensors: Tensor | None) -> tuple[Tensor, ...]:
        context.batch = batch
        values = [None if tensor is None else tensor.detach().numpy() for tensor in tensors]
        return tuple(map(torch.from_numpy, batch.forward(values)))

    @staticmethod
    @torch.autograd.function.once_differentiable
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor | None, ...]:
        found = context.batch.backward(*(gradient.numpy() for gradient in gradients))
        return None, *(None if gradient is None else torch.from_numpy(gradient) for gradient in found)


def _check(members: list[Prepared], times_s: Floats, engine: str) -> None:
    if not members:
        raise InputError("models", "there are none", "Give at least one.")
    if len({(member.layout.domain.shape, len(member.layout.gauges)) for member in members}) > 1:
        raise InputError("models", "their grids or numbers of gauges differ", "Run them in separate batches.")
    if times_s.ndim != 1 or not np.all(times_s >= 0):
        raise InputError("sample_times_s", "a time is negative or missing", "Give seconds from the start.")
    if engine not in ("auto", "eager"):
        raise InputError("engine", f"{engine!r} is not an engine for gradients", "Use auto or eager.")


def _broadcast(name: str, tensor: Tensor | None, members: list[Prepared]) -> Tensor | None:
    if tensor is None:
        return None
    shape = (len(members), *(members[0].layout.domain.shape if name in MAP_NAMES else ()))
    try:
        return tensor.cpu().double().broadcast_to(shape)
    except RuntimeError as error:
        raise InputError(name, f"its shape is {tuple(tensor.shape)}", f"It must broadcast to {shape}.") from error


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
