"""Runs a flood forwards, then backwards from checkpoints, in bounded memory. Either engine supplies the steps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import SimulationError
from floodcast.hydraulics.adjoint.prepared import Inputs
from floodcast.hydraulics.diagnostics import clock_text

FEWEST_CHECKPOINTS = 8
# Water that is added to a damped flow spreads out, so its effect stays near its own size. In a chaotic flow the effect
# grows without bound, and the gradient is exact but says nothing about any finite change.
MOST_AMPLIFICATION = 1e4


class Depths(NamedTuple):
    """What a run gives, or the gradients with respect to it."""

    final_m: Floats
    max_m: Floats
    gauges_m: Floats  # (steps + 1, gauges): at the start and after each step


class Gradients(NamedTuple):
    """What a backward pass gives."""

    inputs: Inputs
    weights: Floats  # of the boundary faces
    overbank: Floats | None = None  # (channel table, axes): for that column of the table; from the fused engine only


class Stepper(Protocol):
    burst: int  # steps that take well under a second
    most_taped: int  # steps that can be undone at once
    state_bytes: int

    @property
    def times_s(self) -> Floats:
        """Zero, then the end of each step so far."""

    def advance(self, steps: int) -> float:
        """Take this many new steps, or those that are left. Returns the share of the duration that is done."""

    def depths(self) -> Depths: ...

    def save(self) -> Any:
        """A copy of the state."""

    def seed(self, gradients: Depths, taped: int) -> None:
        """Start a backward pass that undoes at most `taped` steps at once."""

    def replay(self, state: Any, first: int, end: int) -> Any:
        """The state after `end` steps, from that after `first`."""

    def undo(self, state: Any, first: int, end: int) -> float:
        """Carry the gradients from after `end` steps to after `first`, whose state is given.

        Returns the largest gradient for a depth that it met.
        """

    def gradients(self) -> Gradients:
        """End a backward pass."""


class Run:
    """Both passes yield the share that they have done, often enough to be cancelled."""

    def __init__(self, stepper: Stepper, memory_bytes: int) -> None:
        """`memory_bytes` is for checkpoints; with zero there are none, and no backward pass."""
        self.stepper = stepper
        self._most = max(memory_bytes // stepper.state_bytes, FEWEST_CHECKPOINTS) if memory_bytes else 0
        self._checkpoints: list[Any] = []
        self._interval = stepper.burst
        self.amplification = 0.0  # the largest gradient for a depth on the way back, over those that were given

    @property
    def steps(self) -> int:
        return len(self.stepper.times_s) - 1

    def forward(self) -> Iterator[float]:
        """The number of steps is not known ahead, so every other checkpoint is dropped when memory is full."""
        done = 0.0
        while done < 1:
            if self._most and self.steps % self._interval == 0:
                self._checkpoints.append(self.stepper.save())
                if len(self._checkpoints) > self._most:
                    self._checkpoints, self._interval = self._checkpoints[::2], 2 * self._interval
            done = self.stepper.advance(self.stepper.burst)
            yield done

    def backward(self, gradients: Depths) -> Iterator[float]:
        given = np.abs(gradients.final_m).max() + np.abs(gradients.max_m).max()
        self._given, self.amplification = float(given + np.abs(gradients.gauges_m).max(axis=1, initial=0).sum()), 0.0
        self.stepper.seed(gradients, min(self._interval, self.stepper.most_taped, self.steps))
        yield from self._rewind(self._checkpoints, 0, self.steps, self._interval)

    def _rewind(self, checkpoints: list[Any], first: int, end: int, interval: int) -> Iterator[float]:
        """A stretch that is too long to undo at once is run again, for checkpoints of its own."""
        stepper, taped = self.stepper, self.stepper.most_taped
        for start, state in reversed(list(zip(range(first, end, interval), checkpoints, strict=True))):
            stop = min(start + interval, end)
            if stop - start <= taped:
                self._watch(stepper.undo(state, start, stop), start)
                yield 1 - start / self.steps
                continue
            finer, inner = max(taped, -(-(stop - start) // max(self._most // 4, FEWEST_CHECKPOINTS))), [state]
            for goal in range(start + finer, stop, finer):
                for step in range(goal - finer, goal, taped):
                    state = stepper.replay(state, step, min(step + taped, goal))
                    yield 1 - stop / self.steps
                inner.append(state)
            yield from self._rewind(inner, start, stop, finer)

    def _watch(self, largest: float, step: int) -> None:
        if not 0 < self._given < np.inf:  # the caller's own NaN is passed on, as torch would
            return
        if not largest <= MOST_AMPLIFICATION * self._given:
            raise SimulationError(
                f"The gradient grew over {MOST_AMPLIFICATION:,.0f} times on its way back to "
                f"{clock_text(self.stepper.times_s[step])}. The flow oscillates or is chaotic, so a gradient says "
                "nothing about it. Check for very low roughness, or use the inertial scheme or a shorter run."
            )
        self.amplification = max(self.amplification, largest / self._given)
