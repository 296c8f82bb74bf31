"""Steps a batch of floods with torch. The members share one time step; the log and the budget follow the first."""

from __future__ import annotations

from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import pad

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.hydraulics.channels import BANK, BREADTH, channel_maps
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.equations.losses import green_ampt, split_loss
from floodcast.hydraulics.equations.ops import GRAVITY, Value, where
from floodcast.hydraulics.forcing import Span
from floodcast.hydraulics.layout import MARGIN, Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.state import (
    DRAINED,
    EVERY_MAP,
    FLOW,
    INFILTRATED,
    PACE,
    PUMPED_OUT,
    STEPS,
    SUPERCRITICAL_FLOW,
    TIME,
    has_losses,
)
from floodcast.hydraulics.torch_engine.corners import Corners
from floodcast.hydraulics.torch_engine.features import Features
from floodcast.hydraulics.torch_engine.schemes import scheme_of
from floodcast.hydraulics.torch_engine.terrain import Pair, Terrain, ahead
from floodcast.hydraulics.torch_engine.weirs import Weirs
from floodcast.hydraulics.weirs import BOOKS


class TorchEngine:
    """`bed_m`, `manning` and `loss_m_s` replace the model's, and may be tensors with a batch axis and gradients.

    `crest_rise_m` is a map that raises the levees, and `border_weights` replaces that column of the layout's borders.
    """

    name = "torch"

    def __init__(
        self, layout: Layout, state: Checkpoint, device: Any, batch: int = 1, bed_m: Value = None,
        manning: Value = None, loss_m_s: Value = None, crest_rise_m: Value = 0.0, border_weights: Value = None,
    ) -> None:  # fmt: skip
        model, self._layout = layout.model, layout
        try:
            self._like = torch.tensor(state["depth"]).to(device).expand(batch, -1, -1)
        except (RuntimeError, AssertionError) as error:
            cause = f"torch cannot use {device} ({str(error).splitlines()[0]})"
            raise InputError("device", cause, "Use cpu, or install the build of torch for this device.") from error
        self._domain = torch.tensor(layout.domain, device=device)
        self.maps = {name: self.tensor(state[name]).expand_as(self._like) for name in EVERY_MAP if name in state}
        self.maps["corner_flow"] = self.tensor(state["corner_flow"]).expand(batch, -1)
        self._books = {name: np.array(state[name]) for name in ("row_totals", "border_m3", "clock", *BOOKS)}
        bed = self._map((model.bed_m.astype(float) if bed_m is None else bed_m) - layout.datum_m, water.OUTSIDE)
        friction = GRAVITY * self._map(model.manning if manning is None else manning) ** 2
        channel = self.tensor(channel_maps(layout.channels, bed.shape[1:]))[:, None] if len(layout.channels) else None
        self._terrain = Terrain(bed, friction, bed < water.OUTSIDE, layout.per_length, channel)
        self._scheme = scheme_of(layout, self._terrain)
        self._corners = Corners(layout, self._terrain, self._scheme) if len(layout.corners) else None
        weights = self.tensor(layout.borders["weight"] if border_weights is None else border_weights)
        self._features = Features(layout, self._terrain, self._scheme, weights)
        self._weirs = Weirs(layout.weirs, bed, self._scheme, self._map(crest_rise_m))
        losses = model.losses
        rate, loses = (losses.rate_m_s, has_losses(layout)) if loss_m_s is None else (loss_m_s, True)
        capacities = (rate, losses.drainage_m_s, losses.conductivity_m_s, losses.suction_deficit_m)
        self._capacities = [self._map(capacity) for capacity in capacities] if loses else []

    @property
    def clock(self) -> Floats:
        return self._books["clock"]

    def tensor(self, value: Value) -> Tensor:
        return (
            (value if isinstance(value, Tensor) else torch.tensor(np.array(value)))
            .to(self._like.dtype)
            .to(self._like.device)
        )

    def force(self, span: Span) -> None:
        self._span, self._rain = span, self._map(span.rain_m_s)
        self._lines = [
            torch.stack([self.tensor(value).expand(len(self._like)) for value in values], dim=1)
            for values in (span.first, span.last)
        ]

    def advance(self, most_steps: int, pause_s: float) -> Floats:
        span, clock = self._span, self.clock
        log: list[Floats] = []
        while len(log) < most_steps and clock[TIME] < span.end_s and np.isfinite(clock[PACE]):
            pace = clock[PACE] / self._layout.model.step_factor
            end_s = float(water.next_time(clock[TIME], span.end_s, pace, span.longest_step_s))
            if end_s > pause_s:
                break
            log.append(self._step(float(clock[TIME]), end_s))
        return np.array(log).reshape(len(log), 1 + len(self._layout.gauges) + len(self._layout.flow_names))

    def state(self) -> Checkpoint:
        return {name: values[0].detach().cpu().numpy() for name, values in self.maps.items()} | self._books

    def close(self) -> None:
        """Tensors need no closing."""

    def _map(self, value: Value, outside: float = 0.0) -> Tensor:
        inner = self.tensor(value).where(self._domain, outside)
        return pad(inner, (MARGIN,) * 4, value=outside).expand_as(self._like)

    def _step(self, now_s: float, end_s: float) -> Floats:
        dt, maps, span, scheme = end_s - now_s, self.maps, self._span, self._scheme
        lines = torch.lerp(*self._lines, (0.5 * (now_s + end_s) - span.start_s) / (span.end_s - span.start_s))
        old_depth, held = maps["depth"], self._terrain.held(maps["depth"])
        surveyed = self.clock[STEPS] % water.SURVEY_EVERY == 0 or end_s == span.end_s
        passed, emptying = self._corners.pass_water(maps, dt, surveyed) if self._corners else (0.0, 0.0)
        fluxes = scheme.fluxes(maps, self._rain, dt)
        self._features.impose(fluxes, maps, lines, dt)
        self._weirs.hold_back(fluxes, maps, lines)
        mass, draining = self._limited((fluxes[0][0], fluxes[1][0]), held, dt)
        net = sum((ahead(mass[axis], axis, -1) - mass[axis]) * self._terrain.per_length[axis] for axis in range(2))
        gain = where(self._terrain.inside, (net + self._rain + passed) * dt, 0.0)
        gathered, carry = water.add_exactly(held, maps["carry"], gain)
        left, carry = self._after_losses(gathered, carry, dt) if self._capacities else (gathered, carry)
        depth, carry = self._terrain.as_depth(left, carry)
        maps |= scheme.new_flow(fluxes, mass, maps, gathered, depth, dt)
        self._set_depth(depth, carry, end_s)
        if surveyed:
            self._survey(scheme.centred(maps), dt)
        links = self._pour(lines, old_depth, dt, end_s)
        maps["max_depth"] = maps["max_depth"].maximum(maps["depth"])
        maps |= scheme.after_pouring(maps, depth) | {"rate": (maps["depth"] - old_depth) * (1 / dt)}
        with torch.no_grad():
            emptying = max(emptying, float(inertial.emptying_rate(held, draining).max()))
            pace = scheme.pace(maps, emptying) + 0 * float(maps["depth"].sum())
        self.clock[[TIME, STEPS, PACE]] = end_s, self.clock[STEPS] + 1, pace
        left_m3 = self._features.border_m3_s(mass) * dt
        self._books["border_m3"] += np.maximum(np.stack([-left_m3, left_m3], axis=1), 0)
        self._weirs.record_crossings(self._books, mass, dt, end_s)
        sections = self._features.section_m3_s(mass) + (self._corners.section_m3_s(maps) if self._corners else 0)
        gauges = maps["depth"][0, self._layout.gauges[:, 0], self._layout.gauges[:, 1]]
        return np.concatenate([[end_s], gauges.detach().cpu().numpy(), sections, links])

    def _limited(self, mass: Pair, held: Tensor, dt: float) -> tuple[Pair, Tensor]:
        east, south = mass
        draining = water.drain_rate(ahead(east, 0, -1), east, ahead(south, 1, -1), south, *self._terrain.per_length)
        share = water.outflow_share(held, draining, self._scheme.most_drained / dt)
        share = where(self._terrain.inside, share, 1.0)
        return (water.limited(east, share, ahead(share, 0)), water.limited(south, share, ahead(share, 1))), draining

    def _after_losses(self, depth: Tensor, carry: Tensor, dt: float) -> tuple[Tensor, Tensor]:
        rate, drainage, conductivity, suction = self._capacities
        soil, maps = rate.where(depth > 0, rate.detach()) * dt, self.maps  # dry ground loses nothing, even from zero
        if "soaked" in maps:
            capacity = green_ampt(maps["soaked"], conductivity, suction, dt)
            soaking = capacity.minimum(depth)
            maps["soaked"], maps["soaked_carry"] = water.add_exactly(maps["soaked"], maps["soaked_carry"], soaking)
            soil = soil + capacity
        drains = drainage * dt
        if self._terrain.channel is not None:
            share = channels.losing_share(maps["depth"], *self._terrain.storage()[:2], soil + drains, self._rain * dt)
            soil, drains = soil * share, drains * share
        depth, carry, infiltrated, drained = split_loss(depth, carry, soil, drains)
        self._book({INFILTRATED: infiltrated, DRAINED: drained})
        return depth, carry

    def _pour(self, lines: Tensor, before: Tensor, dt: float, end_s: float) -> Floats:
        table, links = self._layout.links, np.zeros(0)
        terrain, maps = self._terrain, self.maps
        if len(self._layout.sources):
            poured = self._features.poured(maps["depth"], lines, dt)
            self._set_depth(
                *terrain.as_depth(*water.add_exactly(terrain.held(maps["depth"]), maps["carry"], poured)), end_s
            )
        if len(table):
            held, carry, links = self._features.run_links(terrain.held(maps["depth"]), maps["carry"], before, lines, dt)
            self._set_depth(*terrain.as_depth(held, carry), end_s)
            self.clock[PUMPED_OUT] += links[table["to_row"] < 0].sum() * dt
        return links

    def _set_depth(self, depth: Tensor, carry: Tensor, end_s: float) -> None:
        maps, wet = self.maps, self._layout.model.wet_depth_m
        records = maps["arrival"], maps["duration"]
        maps["arrival"], maps["duration"] = water.wetting(maps["depth"], depth, *records, wet, end_s)
        maps["depth"], maps["carry"] = depth, carry.detach()

    @torch.no_grad()
    def _survey(self, flow: Pair, dt: float) -> None:
        maps = self.maps
        if (channel := self._terrain.channel) is not None:
            breadth = channels.over_depth(maps["depth"], channel[BANK], channel[BREADTH])
            flow = flow[0] / breadth, flow[1] / breadth
        speed, moving, supercritical = water.survey(maps["depth"], *flow)
        maps["max_speed"] = maps["max_speed"].maximum(speed)
        maps["hazard"] = maps["hazard"].maximum(water.hazard_rating(maps["depth"], speed))
        self._book({FLOW: moving * dt, SUPERCRITICAL_FLOW: supercritical * dt})

    def _book(self, amounts: dict[int, Tensor]) -> None:
        for column, amount in amounts.items():
            self._books["row_totals"][:, column] += amount[0].detach().sum(dim=1).cpu().numpy()
