"""The checkpoint of a GeoPINS run: each trained window, and the training of the next."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch

from floodcast.core.progress import Progress
from floodcast.io.checkpoints import Arrays, Journal, load_arrays, save_arrays
from floodcast.learning.geopins.flood import storage
from floodcast.learning.geopins.flood.marching import Trained
from floodcast.learning.training import Snapshot

RUN_AGAIN = "Run the scenario again with the geopins scheme."


class WindowJournal:
    def __init__(self, out: Path, fingerprint: str, progress: Progress) -> None:
        self._journal, self._progress, self._count = Journal(out, fingerprint), progress, 0

    @property
    def revision(self) -> int:
        return self._journal.revision

    def begin(
        self,
        resume: bool,
        device: torch.device,
        warnings: list[str],
        first_fingerprint: Callable[[], str],
        fits: Callable[[list[Trained]], bool] | None,
    ) -> tuple[list[Trained], Snapshot | None]:
        """The windows that are trained, and the checkpoint of the next. The last two are as for `Journal.load`."""
        if resume and self._journal.exists():

            def windows_fit(checkpoint: Arrays) -> bool:
                return fits is not None and "windows" in checkpoint and fits(self._windows(checkpoint, device))

            stored = self._journal.load(first_fingerprint, windows_fit)
            warnings[:0] = self._journal.warnings
            self._count = int(stored["windows"])
            return self._windows(stored, device), storage.snapshot_from(stored)
        if resume:
            warnings.append("There was no checkpoint to resume from, so the run started from the beginning.")
        elif self._journal.exists():
            warnings.append("The checkpoint of a stopped run was discarded, since resume was not asked for.")
        self.clear()
        return [], None

    def keep_windows(self, trained: Sequence[Trained]) -> None:
        while self._count < len(trained):
            arrays = storage.window_arrays(self._count, trained[self._count])
            save_arrays(self._path(self._count), arrays, durable=True)
            self._count += 1
            self._journal.save({"windows": np.array(self._count)}, durable=True)

    def keep_training(self, trained: Sequence[Trained], snapshot: Snapshot) -> None:
        self.keep_windows(trained)
        arrays = {"windows": np.array(self._count)} | storage.snapshot_arrays(snapshot)
        self._journal.save(arrays, durable=not self._progress.cancelled())

    def clear(self) -> None:
        self._journal.clear()

    def _windows(self, checkpoint: Arrays, device: torch.device) -> list[Trained]:
        trained = []
        for index in range(int(checkpoint["windows"])):
            self._progress.check()
            trained.append(storage.window_from(index, load_arrays(self._path(index), RUN_AGAIN), device))
        return trained

    def _path(self, index: int) -> Path:
        return self._journal.folder / f"window-{index:06d}.npz"
