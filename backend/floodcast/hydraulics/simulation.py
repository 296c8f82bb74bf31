"""The time loop that every engine shares."""

from __future__ import annotations

import math
import time
from collections import deque

import numpy as np

from floodcast.core.errors import Cancelled, InputError
from floodcast.core.extras import require_torch
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.engine import Engine
from floodcast.hydraulics.forcing import Forcing, Span
from floodcast.hydraulics.layout import Layout, lay_out
from floodcast.hydraulics.live import LiveCurves
from floodcast.hydraulics.model import Checkpoint, Model
from floodcast.hydraulics.outcome import collect_result
from floodcast.hydraulics.recorder import Recording, Samples, between
from floodcast.hydraulics.state import PACE, TIME, final_state, frame_of, initial_state, resumed_state, stamp, volume_m3

__all__ = ["Recording", "simulate"]

BURST_S = 0.05  # wall-clock time between looks at the cancel button
MOST_STEPS_A_BURST = 2048


def simulate(
    model: Model,
    recording: Recording | None = None,
    progress: Progress | None = None,
    *,
    engine: str = "auto",
    device: str = "cpu",
    threads: int | None = None,
    resume: Checkpoint | None = None,
) -> FloodResult:
    """Run a model. After `resume`, only frames later than the checkpoint's `time_s` are sent."""
    recording, progress = recording or Recording(), progress or Progress()
    diagnostics.check_model(model)
    layout = lay_out(model)
    progress.check()
    warnings = diagnostics.before_run(layout)
    progress.check()
    state = initial_state(layout)
    initial_m3 = volume_m3(state, layout)
    if resume is not None:
        state = resumed_state(state, resume, layout)
    progress.check()
    stepper, notes = _start_engine(engine, device, threads, layout, state, progress)
    del state
    try:
        forcing = Forcing(layout)
        loop = TimeLoop(stepper, layout, recording, progress, resume)
        loop.run(forcing)
        if recording.on_final_state:
            recording.on_final_state(final_state(stepper.state(), model.staggered, forcing.fallen_m))
        return collect_result(stepper, layout, forcing, loop.samples, initial_m3, loop.seconds, [*notes, *warnings])
    finally:
        stepper.close()


class TimeLoop:
    """Drives an engine through the forcing in short bursts, with frames, checkpoints and cancellation between them."""

    def __init__(
        self, engine: Engine, layout: Layout, recording: Recording, progress: Progress, resume: Checkpoint | None = None
    ) -> None:
        self._engine, self._layout, self._recording, self._progress = engine, layout, recording, progress
        duration = layout.model.duration_s
        depths = engine.state()["depth"][tuple(layout.gauges.T)]
        first_row = np.concatenate([[0.0], depths, np.zeros(len(layout.flow_names))])
        self.samples = Samples(recording.gauge_times(duration), first_row)
        self.seconds = 0.0  # in the loop, without the callbacks
        frame_times = recording.frame_times(duration)
        if resume is not None:
            if resume["samples"].shape != self.samples.values.shape:
                raise InputError("checkpoint", "it was made with other gauges or intervals", "Run without resuming.")
            self.samples.values, self.samples.last_row = resume["samples"].copy(), resume["last_row"]
            self.seconds = float(resume["seconds"])
            frame_times = frame_times[frame_times > self._now]
        self._frame_times = deque(frame_times.tolist())
        self._burst = 1
        self._saved_at = time.monotonic()

    def run(self, forcing: Forcing) -> None:
        self._progress.check()
        self._send_frame_if_due()
        spans, plot = iter(forcing), self._recording.on_point
        live = LiveCurves(self._engine, self._layout, forcing, self.samples, plot) if plot else None
        try:
            while self._now < self._layout.model.duration_s:
                self._progress.check()
                began = time.perf_counter()
                span = next(spans)
                if span.end_s > self._now:  # a resumed run replays the earlier spans, for their totals
                    self._engine.force(span)
                    self.seconds += time.perf_counter() - began
                    self._cross(span, live)
            deque(spans, maxlen=0)
            if live:
                live.send()
        except Cancelled:
            self._save()
            raise

    @property
    def _now(self) -> float:
        return float(self._engine.clock[TIME])

    def _cross(self, span: Span, live: LiveCurves | None) -> None:
        duration = self._layout.model.duration_s
        while self._now < span.end_s:
            self._progress.update(self._now / duration, f"Simulating: {diagnostics.clock_text(self._now)}")
            if live:
                live.send_if_due()
            if time.monotonic() - self._saved_at >= self._recording.checkpoint_every_s:
                self._save()
            if not self._advance(self._burst, self._frame_times[0] if self._frame_times else math.inf):
                self._step_over_frames()
            self._send_frame_if_due()

    def _advance(self, most_steps: int, pause_s: float) -> int:
        began = time.perf_counter()
        log = self._engine.advance(most_steps, pause_s)
        self.samples.add(log)
        elapsed = time.perf_counter() - began
        self.seconds += elapsed
        if len(log):
            fitting = BURST_S * len(log) / max(elapsed, 1e-6)
            self._burst = int(max(min(fitting, 4 * self._burst, MOST_STEPS_A_BURST), 1))
        if not self._engine.clock[PACE] < diagnostics.collapsed_pace(self._layout):
            raise diagnostics.breakdown(self._engine.state(), self._layout)
        return len(log)

    def _step_over_frames(self) -> None:
        before = frame_of(self._engine.state(), self._layout)
        self._progress.check()  # not after the step, when a checkpoint would skip the frames that it passed
        self._advance(1, math.inf)
        after = frame_of(self._engine.state(), self._layout)
        while self._recording.on_frame and self._frame_times and self._frame_times[0] < after.time_s:
            self._recording.on_frame(between(before, after, self._frame_times.popleft()))

    def _send_frame_if_due(self) -> None:
        if self._recording.on_frame and self._frame_times and self._frame_times[0] <= self._now:
            self._frame_times.popleft()
            self._recording.on_frame(frame_of(self._engine.state(), self._layout))

    def _save(self) -> None:
        if self._recording.on_checkpoint:
            arrays = self._engine.state() | stamp(self._layout.model.staggered)
            extras = {"samples": self.samples.values, "last_row": self.samples.last_row}
            scalars = {"time_s": np.array(self._now), "seconds": np.array(self.seconds)}
            self._recording.on_checkpoint({name: np.array(held) for name, held in (arrays | extras | scalars).items()})
        self._saved_at = time.monotonic()


def _start_engine(
    name: str, device: str, threads: int | None, layout: Layout, state: Checkpoint, progress: Progress
) -> tuple[Engine, list[str]]:
    """The engine, and a warning if it is not the one that was wanted."""
    failure = None
    if name == "numba" and device != "cpu":
        raise InputError("engine", f"numba does not run on {device}", "Choose the torch engine, or the cpu device.")
    if name != "torch" and device == "cpu":
        try:
            with IMPORT_LOCK:
                from floodcast.hydraulics.numba_engine.engine import NumbaEngine
        except (ImportError, OSError) as error:
            if name == "numba":
                raise InputError("engine", f"numba does not load ({error})", "Install numba, or use torch.") from error
            failure = error
        else:
            return NumbaEngine(layout, state, threads, progress), []
    if failure is None:
        require_torch(progress, "the torch engine")
    try:
        with IMPORT_LOCK:
            from floodcast.hydraulics.torch_engine.engine import TorchEngine
    except (ImportError, OSError) as error:
        cause = f"numba does not load ({failure}), nor does torch" if failure else f"torch does not load ({error})"
        remedy = "Install numba for the fast engine, or torch for this one."
        raise InputError("engine", cause, remedy) from failure or error
    notes = [f"numba does not load ({failure}), so the much slower torch engine ran."] if failure else []
    return TorchEngine(layout, state, device), notes
