"""Solver states on disk: the checkpoints of a run in progress, and the final state of a finished one."""

from __future__ import annotations

import os
import shutil
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Mask
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION, made_earlier, revision_in, unverified
from floodcast.io.atomic import flush, move, patiently
from floodcast.io.formats import refuse_newer

FORMAT = 1
Arrays = dict[str, np.ndarray]
_STATE = "state."
_START_AFRESH = "Run without --resume to start from the beginning."
_MIXED = "The run went on from it, so its results mix two solvers. Run the scenario again without --resume."
_WARM_START = "This run starts from that water. Run the earlier scenario again, and start from its new state."


class Journal:
    """What a stopped run needs to go on: its last checkpoint, and the frames that it had written.

    Frames are kept here too because a NetCDF file that was open at a crash cannot be trusted.
    """

    def __init__(self, out: Path, fingerprint: str) -> None:
        self.folder = out / ".floodcast-checkpoint"
        self._checkpoint = self.folder / "checkpoint.npz"
        self._fingerprint = fingerprint
        self._frames = self._durable_frames = 0
        self.revision = SOLVER_REVISION  # the earliest behind the run so far
        self.warnings: list[str] = []  # about the loaded checkpoint

    def exists(self) -> bool:
        return self._checkpoint.exists()

    def load(
        self, first_fingerprint: Callable[[], str] | None = None, fits: Callable[[Arrays], bool] | None = None
    ) -> Arrays:
        """A checkpoint of the first release may match `first_fingerprint`, or else be taken on trust if it `fits`."""
        stored = load_arrays(self._checkpoint, _START_AFRESH)
        found, is_first = str(stored.get("fingerprint")), REVISION_KEY not in stored
        subject = f"The checkpoint in {self.folder.parent}"
        self.revision = revision_in(stored, self._checkpoint)
        self.warnings = made_earlier(self.revision, subject, _MIXED)
        matches = found == self._fingerprint or (is_first and first_fingerprint and found == first_fingerprint())
        if not matches and is_first and fits and fits(_unwrap(stored)):
            self.warnings.append(unverified(subject))
        elif not matches:
            cause = "the checkpoint here belongs to other inputs or settings"
            raise InputError(self.folder.parent, cause, f"Restore them to go on. {_START_AFRESH}")
        self._frames = int(stored["frames"])
        return _unwrap(stored)

    def frames(self, faces: int | None = None) -> Iterator[tuple[float, Arrays]]:
        """Those written up to the loaded checkpoint, which must have so many `faces`."""
        for index in range(self._frames):
            stored = load_arrays(self._frame_path(index), _START_AFRESH)
            values = _unwrap(stored)
            if faces is not None and int(stored["faces"]) != faces:
                raise InputError(self.folder.parent, "the checkpoint here belongs to another domain", _START_AFRESH)
            if "wet" in stored:
                wet = np.unpackbits(stored["wet"], count=int(stored["faces"])).view(bool)
                for name, kept in values.items():
                    values[name] = np.zeros(len(wet), kept.dtype)
                    values[name][wet] = kept
            yield float(stored["time_s"]), values

    def add_frame(self, time_s: float, values: Arrays) -> None:
        wet = np.logical_or.reduce([field != 0 for field in values.values()])
        stored = _wrap(values)
        if np.count_nonzero(wet) < len(wet) / 2:
            stored = {name: field[wet] for name, field in stored.items()} | {"wet": np.packbits(wet)}
        save_arrays(self._frame_path(self._frames), {"time_s": time_s, "faces": len(wet), **stored})
        self._frames += 1

    def save(self, checkpoint: Arrays, durable: bool) -> None:
        """A durable checkpoint also survives a power cut, but has to wait for the disk."""
        if durable:
            for index in range(self._durable_frames, self._frames):
                flush(self._frame_path(index))
            self._durable_frames = self._frames
        about = {"fingerprint": self._fingerprint, "frames": self._frames, REVISION_KEY: self.revision}
        save_arrays(self._checkpoint, about | _wrap(checkpoint), durable)

    def clear(self) -> None:
        patiently(lambda: self._checkpoint.unlink(missing_ok=True))
        shutil.rmtree(self.folder, ignore_errors=True)

    def _frame_path(self, index: int) -> Path:
        return self.folder / f"frame-{index:06d}.npz"


def write_state(path: Path, state: Arrays, grid: Grid, domain: Mask, revision: int = SOLVER_REVISION) -> None:
    about = {"grid": _grid_numbers(grid), "domain": np.packbits(domain), REVISION_KEY: revision}
    save_arrays(path, about | _wrap(state))


def read_state(path: Path, grid: Grid, domain: Mask, warnings: list[str]) -> Arrays:
    """Another run's final state, which must be on the same cells."""
    stored = load_arrays(path, "Give the final_state.npz of a finished run, or its folder.")
    numbers = stored.get("grid", np.empty(0))
    if numbers.shape != (6,) or not np.allclose(numbers, _grid_numbers(grid), rtol=0, atol=1e-6 * grid.step_x):
        cause = "it is not a final state on this run's grid"
    elif not np.array_equal(stored.get("domain", ()), np.packbits(domain)):
        cause = "its run had another domain"
    else:
        warnings += made_earlier(revision_in(stored, path), path, _WARM_START)
        return _unwrap(stored)
    raise InputError(path, cause, "Use the same terrain settings, or start from its final_depth.tif as initial.depth.")


def _grid_numbers(grid: Grid) -> np.ndarray:
    return np.array([*grid.shape, *grid.bounds])


def _wrap(state: Arrays) -> Arrays:
    return {_STATE + name: values for name, values in state.items()}


def _unwrap(stored: Arrays) -> Arrays:
    return {name.removeprefix(_STATE): values for name, values in stored.items() if name.startswith(_STATE)}


def save_arrays(path: Path, arrays: dict[str, Any], durable: bool = False) -> None:
    """Whole or not at all."""
    path.parent.mkdir(exist_ok=True)
    partial = path.with_suffix(".partial")
    try:
        with partial.open("wb") as file:
            # As np.savez does, whose older versions leave the archive open when the disk is full.
            with zipfile.ZipFile(file, "w") as archive:
                for name, values in {"format": FORMAT, **arrays}.items():
                    with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                        np.lib.format.write_array(member, np.asanyarray(values), allow_pickle=False)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        move(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def load_arrays(path: Path, remedy: str) -> Arrays:
    try:
        with zipfile.ZipFile(path) as archive:
            # These files are never compressed, so a member cannot outgrow the file.
            if any(member.compress_type != zipfile.ZIP_STORED for member in archive.infolist()):
                raise ValueError("FloodCast did not write it")
            stored = {
                name.removesuffix(".npy"): np.lib.format.read_array(archive.open(name), allow_pickle=False)
                for name in archive.namelist()
            }
    except (OSError, ValueError, EOFError, zipfile.BadZipFile) as error:
        raise InputError(path, f"it is missing or damaged ({error})", remedy) from error
    refuse_newer(path, stored.get("format"), FORMAT)
    if not np.array_equal(stored.get("format", ()), FORMAT):
        raise InputError(path, "it is not in a format that this version of FloodCast reads", remedy)
    return stored
