"""Scales the continuity residual into metres of depth error.

A millimetre of ripple on a deep pool has a larger residual than a decimetre missing from the whole of it, so the plain
residual trains badly. This applies a rough inverse of the equations, linearised about the network's own output:

    s' e' + dt div dq' = s e + r

s is the share of a cell that its water covers, and dq' is given by the momentum's `Response`.
"""

from __future__ import annotations

import math

import torch
from torch import Tensor

from floodcast.core.progress import Progress
from floodcast.learning.geopins.flood.ground import Ground
from floodcast.learning.geopins.flood.residual import Balance

_MOST_SWEEPS = 40


@torch.no_grad()
def depth_error(ground: Ground, balance: Balance, dt: float, progress: Progress) -> Tensor:
    response, surface = balance.response, balance.surface
    to_first, to_second = (rate * (dt * ground.per_area) for rate in (response.by_first, response.by_second))
    from_behind, from_ahead = ground.behind(to_first * ground.inner), to_second * ground.inner
    diagonal = surface + (to_first + ground.behind(to_second)).sum(dim=1) * ground.inside
    per_diagonal = ground.inside / diagonal
    # Over-relaxed where neighbours pull on each other both ways, as in a pool, and not where water only runs down.
    mutual = (to_first * from_ahead + 1e-20).sqrt()
    radius = ((mutual + ground.behind(mutual)).sum(dim=1) * per_diagonal).minimum(1 - surface * per_diagonal)
    relaxation = 2 / (1 + (1 - radius * radius).sqrt())
    gain = relaxation * per_diagonal
    weights = torch.cat([from_behind, from_ahead], dim=1) * gain[:, None]
    sweeps = math.ceil(min(_MOST_SWEEPS, 1 + math.sqrt((diagonal / surface).max())))

    newer, older = _with_neighbours(ground), _with_neighbours(ground)
    flow, errors = torch.zeros_like(ground.inner), torch.empty_like(gain)
    stored = torch.zeros_like(ground.inside)  # the error by continuity, so that rough sweeps lose none of it
    drop = torch.zeros_like(flow)  # of the error across each face
    for step in range(len(errors)):
        progress.check()
        carried = response.memory[step] * flow - response.by_past[step] * drop
        stored = stored + balance.residual_m[step]
        source = (stored - dt * ground.divergence(carried)) * gain[step]
        kept, neighbours = 1 - relaxation[step], weights[step].unbind()
        older[0].copy_(newer[0])
        for _ in range(2 * sweeps):
            torch.addcmul(source, kept, older[0], out=older[0])
            for weight, beside in zip(neighbours, newer[1:], strict=True):
                older[0].addcmul_(weight, beside)
            newer, older = older, newer
        errors[step] = error = newer[0]
        beyond = ground.ahead(error)
        flow, drop = carried + response.by_first[step] * error - response.by_second[step] * beyond, error - beyond
        stored = (stored - dt * ground.divergence(flow)) * ground.inside * ~balance.emptied[step]
    return errors


def _with_neighbours(ground: Ground) -> list[Tensor]:
    """A map of zeros, and views of it shifted to the cell behind each of a cell's faces, then to that ahead."""
    reach = max(ground.strides)
    held = ground.inside.new_zeros(ground.cells + 2 * reach)
    shifts = 0, *(-stride for stride in ground.strides), *ground.strides
    return [held.narrow(0, reach + shift, ground.cells) for shift in shifts]
