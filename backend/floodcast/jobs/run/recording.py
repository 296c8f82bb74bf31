"""Streams a run's frames and checkpoints to disk, and picks up a run that was stopped."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from floodcast.core.errors import Cancelled
from floodcast.core.progress import Progress
from floodcast.core.results import Frame
from floodcast.hydraulics.layout import INNER, lay_out
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.simulation import Recording
from floodcast.hydraulics.state import SOIL_MAPS, initial_state
from floodcast.io.checkpoints import Arrays, Journal, write_state
from floodcast.io.mesh import MeshWriter, face_values
from floodcast.jobs.run.earlier import as_first_stepped, is_laid_anew
from floodcast.jobs.run.files import MESH, STATE
from floodcast.jobs.run.portable import fingerprint
from floodcast.jobs.run.preparation import Setup

_RAIN_MAPS_COMPARED = 4


class Recorder:
    def __init__(self, setup: Setup, out: Path, stage: Path, progress: Progress) -> None:
        self._setup, self._stage, self._progress = setup, stage, progress
        self._last_frame: list[tuple[float, Arrays]] = []
        self.journal = Journal(out, fingerprint_of(setup, progress))
        self._mesh = MeshWriter(stage / MESH, setup.model.grid, setup.model.bed_m, setup.scenario.start)

    def begin(self, resume: bool) -> Checkpoint | None:
        """The checkpoint to go on from, once the frames before it are back in the mesh."""
        warnings = self._setup.site.warnings
        if resume and self.journal.exists():
            first = partial(fingerprint_of, self._setup, self._progress, as_first=True)
            checkpoint = self.journal.load(first, self._fits if is_laid_anew(self._setup.scenario) else None)
            warnings[:0] = self.journal.warnings
            for time_s, values in self.journal.frames(int(self._setup.site.domain.sum())):
                self._progress.update(0, "Restoring the results so far")
                self._mesh.append(time_s, values, self._progress)
            return checkpoint
        if resume:
            warnings.append("There was no checkpoint to resume from, so the run started from the beginning.")
        elif self.journal.exists():
            warnings.append("The checkpoint of a stopped run was discarded, since resume was not asked for.")
        self.journal.clear()
        return None

    def recording(self) -> Recording:
        scenario, site = self._setup.scenario, self._setup.site
        return Recording(
            frame_interval_s=scenario.output_interval,
            gauge_interval_s=scenario.gauge_interval,
            on_frame=self._record,
            checkpoint_every_s=scenario.checkpoint_interval,
            on_checkpoint=lambda state: self.journal.save(state, durable=not self._progress.cancelled()),
            on_final_state=lambda state: write_state(
                self._stage / STATE, state, site.grid, site.domain, self.journal.revision
            ),
            on_point=self._progress.plot if self._progress.watched else None,
        )

    def finish_mesh(self, progress: Progress) -> None:
        """The last frame and the geometry wait until now, to be compressed while the other outputs are made."""
        while self._last_frame:
            self._mesh.append(*self._last_frame.pop(), progress)
        self._mesh.finish(progress, self.journal.revision)

    def close(self) -> None:
        if not self.journal.exists():
            self.journal.clear()
        self._mesh.close()

    def _fits(self, checkpoint: Checkpoint) -> bool:
        """All that a checkpoint itself tells of its run. The kernel trusts the sizes of its arrays."""
        model, layout = self._setup.model, lay_out(self._setup.model)
        fresh = initial_state(layout)
        return bool(
            "depth" in checkpoint  # not so in one of GeoPINS
            and all(checkpoint[name].shape == fresh[name].shape for name in fresh.keys() & checkpoint.keys())
            and all((name in checkpoint) == (name in fresh) for name in SOIL_MAPS)
            and checkpoint["staggered"] == (model.scheme == "inertial")  # as it was in the first release
            and checkpoint["time_s"] <= model.duration_s
            and not checkpoint["max_depth"][INNER][~layout.domain].any()
        )

    def _record(self, frame: Frame) -> None:
        values = face_values(frame, self._setup.site.domain)
        self.journal.add_frame(frame.time_s, values)
        if frame.time_s >= self._setup.model.duration_s:
            self._last_frame.append((frame.time_s, values))
            return
        # The solver sees the cancel next, at a point where it can save a checkpoint.
        with suppress(Cancelled):
            self._mesh.append(frame.time_s, values, self._progress)


def fingerprint_of(setup: Setup, progress: Progress, as_first: bool = False) -> str:
    """Changes with anything that the solver is given or asked to record."""
    scenario, rain, sampled = setup.scenario, setup.model.rain, None
    if rain:
        # Making every map of a long event would take long: the area means stand for all but a few.
        intervals = np.unique(np.linspace(0, len(rain.edges_s) - 2, _RAIN_MAPS_COMPARED).astype(int))
        sampled = [rain.edges_s, setup.rain and setup.rain.event.mean_m_s, *map(rain.rate, intervals.tolist())]
    recorded = [scenario.start, scenario.output_interval, scenario.gauge_interval]
    model = as_first_stepped(setup.model, scenario) if as_first else setup.model
    return fingerprint([*recorded, replace(model, rain=None), sampled], progress, as_first)
