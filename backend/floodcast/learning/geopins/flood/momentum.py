"""The discharges that a window's depths drive: the inertial scheme's own laws, given the depths at each step's end."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import torch
from torch import Tensor

from floodcast.hydraulics.equations import channels, inertial
from floodcast.hydraulics.equations.borders import DISCHARGE, LEVEL
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.equations.water import DRY
from floodcast.learning.geopins.flood.ground import SIDES, Ground
from floodcast.learning.geopins.flood.windows import Water, Window

_STILL_M2_S = 1e-12


@dataclass(frozen=True)
class Response:
    """Roughly how each step's discharges answer to errors e in the depths. A prime marks the end of the step.

    dq' = memory dq + by_first e'_first - by_second e'_second - by_past (e_first - e_second)
    """

    memory: Tensor
    by_first: Tensor  # m/s, as are the next two
    by_second: Tensor
    by_past: Tensor


class _Seen(NamedTuple):
    """What the laws read of the depths, in one step or with a row for each."""

    first_m: Tensor  # on faces
    second_m: Tensor
    first_m_s: Tensor  # dh/dt
    second_m_s: Tensor
    own_m: Tensor  # on borders
    behind_m: Tensor
    outside_m: Tensor
    given: Tensor
    share: Tensor  # of a whole border face's conveyance


class Momentum:
    def __init__(self, ground: Ground, window: Window, start: Water) -> None:
        self._ground, self._window, self._start = ground, window, start

    def __call__(self, depth_m: Tensor) -> tuple[Tensor, Response]:
        """The discharges (m2/s) in each step. `depth_m` is (steps, cells)."""
        seen, flows = self._seen(depth_m), [self._start.flow_m2_s]
        for in_step in zip(*seen, strict=True):
            flows.append(self._stepped(flows[-1], _Seen(*in_step)))
        flow = torch.stack(flows)
        return flow[1:], self._response(flow[:-1], flow[1:], seen)

    def _seen(self, depth_m: Tensor) -> _Seen:
        ground, edge, window = self._ground, self._ground.borders, self._window
        rate = depth_m.diff(dim=0, prepend=self._start.depth_m[None]) / window.step_s
        second_m, own_m = ground.ahead(depth_m), depth_m[:, edge.cell]
        outside_m, is_fed = window.outside_m * (edge.kind == LEVEL), edge.kind >= DISCHARGE
        step, _, conveying, overbank = edge.sections
        share = channels.conveyance(own_m.maximum(outside_m), step, conveying, overbank)[0]
        return _Seen(
            depth_m[:, None].expand_as(second_m).contiguous(), second_m,
            rate[:, None].expand_as(second_m).contiguous(), ground.ahead(rate),
            own_m, depth_m[:, edge.next_cell], outside_m, window.fed_m2_s.where(is_fed, edge.weight),
            share.where((overbank > 0) & ~is_fed, 1.0),
        )  # fmt: skip

    def _stepped(self, flow: Tensor, seen: _Seen) -> Tensor:
        """The discharges a step after these."""
        ground, stepping = self._ground, (self._ground.layout.damping, self._window.step_s)
        across = (flow[SIDES] + ground.behind(flow[SIDES])).flip(-2)
        across = 0.25 * (across + ground.behind(across, -1))
        faces = seen.first_m, seen.second_m, ground.rise_m, seen.first_m_s, seen.second_m_s, ground.friction

        def at(chosen: Tensor, *arrays: Tensor) -> list[Tensor]:
            return [values.flatten(-2).index_select(-1, chosen) for values in arrays]

        sides = [values[SIDES] for values in (flow, across, *faces)]
        arguments = *sides, *ground.bank_steps_m, *stepping, ground.per_length[SIDES]
        new = inertial.face_discharge(*arguments).flatten(-2)
        if len(chosen := ground.channel_faces):
            section, per_length = ground.sections[:, chosen], ground.per_length[chosen // ground.cells, 0]
            arguments = *at(chosen, flow, across, *faces), *section, *stepping, per_length
            new = new.index_copy(-1, chosen, channels.channel_discharge(*arguments))
        if len(chosen := ground.corners):
            arguments = *at(chosen, flow, *faces), ground.saddles_m, *stepping, ground.per_length[-1]
            through = channels.corner_discharge(*arguments)
            new = torch.cat([new, torch.zeros_like(new)], dim=-1).index_copy(-1, chosen, through)
        return self._with_borders(new, flow.flatten(-2), seen, ground.borders.friction).view_as(flow)

    def _with_borders(self, new: Tensor, old: Tensor, seen: _Seen, friction: Tensor) -> Tensor:
        edge = self._ground.borders
        scale = edge.outward * seen.share
        values = torch.stack(
            torch.broadcast_tensors(
                old[..., edge.face] / scale, old[..., edge.along].mean(dim=-2), seen.own_m, seen.behind_m, edge.fall_m,
                friction, seen.outside_m, seen.given,
            )
        )  # fmt: skip
        for kind, chosen in edge.kinds.items():
            arguments = *values[..., chosen], self._window.step_s, edge.per_length[chosen]
            outward = inertial.border_discharge(kind, *arguments)
            new = new.index_copy(-1, edge.face[chosen], outward * scale[..., chosen])
        return new

    @torch.no_grad()
    def _response(self, before: Tensor, flow: Tensor, seen: _Seen) -> Response:
        """From q' (1 + F) = q + push, where F goes with |q'| h^(-7/3)."""
        ground, edge, dt = self._ground, self._ground.borders, self._window.step_s

        def with_borders(faces: Tensor, values: Tensor) -> Tensor:
            return (faces * ground.inner).flatten(1).index_copy_(1, edge.face, values).view_as(faces)

        over_first, over_second, deeper_m, climb_m = inertial.surface(seen.first_m, seen.second_m, ground.rise_m)
        own_m, inward = seen.own_m * (edge.kind < DISCHARGE), flow.flatten(1)[:, edge.face] * edge.outward < 0
        giving_m = with_borders(over_first.where(flow > 0, over_second), seen.outside_m.where(inward, own_m))
        wetted, pushing = self._wetted(deeper_m), (ground.layout.damping, dt, ground.per_length)
        quickening = seen.second_m_s - seen.first_m_s
        free = before - wetted * inertial.push(deeper_m, climb_m, quickening, *pushing)  # of friction
        free = self._with_borders(free.flatten(1), before.flatten(1), seen, 0 * edge.friction).view_as(flow)
        # The secant and not the tangent of friction, which overshoots where the flow turns.
        memory = (flow / free).where(free.abs() > _STILL_M2_S, 1.0).clamp(0, 1) * (giving_m > DRY)

        passing = wetted * memory * ground.inner
        by_past = passing * inertial.push(deeper_m, 0.0, 1 / dt, *pushing)
        held = own_m.maximum(seen.outside_m) * seen.share * (edge.kind == LEVEL) * (GRAVITY * dt * edge.per_length)
        by_level = passing * inertial.push(deeper_m, 1.0, 1 / dt, *pushing)
        by_level = with_borders(by_level, held * memory.flatten(1)[:, edge.face])

        driving = ((free - before) * flow.sign()).clamp(min=0) + (7 / 3) * (free - flow).abs()
        by_depth = driving * memory / (giving_m.clamp(min=DRY) * (2 - memory))
        forwards = by_depth * (flow > 0)
        return Response(memory, by_level + forwards, by_level + by_depth - forwards, by_past)

    def _wetted(self, deeper_m: Tensor) -> Tensor:
        """The flow area of each face, as a share of that of a whole one."""
        ground, depth_m = self._ground, deeper_m.flatten(1)
        step, area, _, overbank = ground.sections[:, ground.channel_faces]
        shares, whole = torch.ones_like(depth_m), torch.ones_like(ground.saddles_m)
        shares[:, ground.channel_faces] = channels.flow_area(depth_m[:, ground.channel_faces], step, area, overbank)
        shares[:, ground.corners] = channels.flow_area(depth_m[:, ground.corners], ground.saddles_m, whole, 0 * whole)
        return shares.view_as(deeper_m)
