"""A library of simulated events in a folder.

`library.json` and `site.npz` describe it. An event's flow is a float16 `.npy`, which is read in place a window or a
few cells at a time; its `.npz` holds what drove it, and is written last, so it marks the event as complete.
"""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.events import Drivers, Event, Library, Site, split_of
from floodcast.core.grid import Grid
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION, revision_in
from floodcast.io.atomic import CLAIMED, staged
from floodcast.io.checkpoints import load_arrays, save_arrays

FORMAT = 1
INDEX = "library.json"
_SITE = "site.npz"
_MAPS = ("bed_m", "manning", "loss_m_s", "open_edge")
_STORED = np.dtype("<f2")  # within 0.05 % of the solver's value
REBUILD = "Make the library again in an empty folder."
_REDO = "Delete both files of this event, and run the library command again to replace it."


def event_bytes(grid: Grid, frames: int) -> int:
    return math.prod((frames, 3, *grid.shape)) * _STORED.itemsize


class LibraryWriter:
    """Begins a library, or goes on with one that was made by the same `recipe`. The caller has claimed the folder."""

    def __init__(
        self, folder: Path, name: str, site: Site, interval_s: float, frames: int, recipe: str, settings: dict[str, Any]
    ) -> None:
        self._folder, self._shape = folder, (frames, 3, *site.grid.shape)
        if (folder / INDEX).exists():
            if _read_index(folder).get("recipe") != recipe:
                cause = "it holds a library of another scenario, seed or settings"
                raise InputError(folder, cause, "Restore them to add to that library, or choose another folder.")
            return
        if (folder / _SITE).exists() or any(folder.glob("event-*.np[yz]")):
            raise InputError(folder, f"it holds files of a library, but no {INDEX}", REBUILD)
        index = {"format": FORMAT, "name": name, "interval_s": interval_s, "frames": frames, "recipe": recipe}
        # The fields of `Grid` here, and of `Drivers` in `finish`, are part of the format.
        index |= {
            "grid": asdict(site.grid),
            "parts": dict(site.parts),
            "settings": settings,
            REVISION_KEY: SOLVER_REVISION,
        }
        index["drawn_channels"] = site.drawn_channels
        inlets = {f"inlet{number}": cells for number, cells in enumerate(site.inlets)}
        banks = {} if site.banks is None else {"banks": site.banks}
        with staged(folder, CLAIMED) as stage:
            save_arrays(stage / _SITE, {name: getattr(site, name) for name in _MAPS} | inlets | banks, True)
            (stage / INDEX).write_text(json.dumps(index, indent=2) + "\n", encoding="utf-8")

    def has(self, number: int) -> bool:
        return self._path(number).exists() and self._path(number).with_suffix(".npy").exists()

    @contextmanager
    def flow(self, number: int) -> Iterator[Callable[[Floats], None]]:
        """Gives a function that appends one frame. `finish` then completes the event."""
        self._path(number).unlink(missing_ok=True)
        with (
            staged(self._folder, CLAIMED) as stage,
            (stage / self._path(number).name).with_suffix(".npy").open("wb") as file,
        ):
            np.lib.format.write_array_header_1_0(
                file, {"descr": _STORED.str, "fortran_order": False, "shape": self._shape}
            )

            def append(flow: Floats) -> None:
                file.write(flow.astype(_STORED).data)

            yield append
            file.flush()
            os.fsync(file.fileno())

    def finish(self, number: int, group: int, drivers: Drivers, solver_seconds: float) -> None:
        about = {"group": group, "solver_seconds": solver_seconds, REVISION_KEY: SOLVER_REVISION}
        save_arrays(self._path(number), asdict(drivers) | about, True)

    def _path(self, number: int) -> Path:
        return self._folder / f"event-{number:05d}.npz"


def open_library(path: Path | str) -> Library:
    """The complete events in a folder, which may also be named by its `library.json`."""
    folder = Path(path).parent if Path(path).name == INDEX else Path(path)
    index, maps = _read_index(folder), load_arrays(folder / _SITE, REBUILD)
    try:
        inlets = tuple(maps[f"inlet{number}"] for number in range(sum(name.startswith("inlet") for name in maps)))
        held: dict[str, Any] = {name: maps[name] for name in _MAPS} | {"inlets": inlets, "parts": index["parts"]}
        held["drawn_channels"] = bool(index.get("drawn_channels"))
        site = Site(Grid(**index["grid"]), **held, banks=maps.get("banks"), solver_revision=revision_in(index, folder))
        banks_fit = site.banks is None or site.banks.shape == (2, *site.grid.shape)
        if not banks_fit or any(maps[name].shape != site.grid.shape for name in _MAPS):
            raise ValueError("its maps are not on its grid")
        events = [_open_event(file, site.grid, int(index["frames"])) for file in sorted(folder.glob("event-*.npz"))]
        return Library(str(index["name"]), site, float(index["interval_s"]), events)
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(folder, f"the library is damaged ({error!r})", REBUILD) from error


def first_parts(folder: Path) -> dict[str, str] | None:
    """The digests of the site, if the first release began a library here."""
    index = _read_index(folder) if (folder / INDEX).exists() else {}
    return index["parts"] if REVISION_KEY not in index and isinstance(index.get("parts"), dict) else None


def _read_index(folder: Path) -> dict[str, Any]:
    try:
        index = json.loads((folder / INDEX).read_bytes())
    except OSError:
        raise InputError(folder, "it is not a library", "Give a folder that the library command made.") from None
    except ValueError as error:
        raise InputError(folder / INDEX, f"it is damaged ({error})", REBUILD) from error
    if not isinstance(index, dict) or index.get("format") != FORMAT:
        raise InputError(folder, "it is not a library in a format that this version reads", "Update FloodCast.")
    return index


def _open_event(path: Path, grid: Grid, frames: int) -> Event:
    stored = load_arrays(path, _REDO)
    flow = partial(_map_flow, path.with_suffix(".npy"), (frames, 3, *grid.shape))
    flow()
    split, seconds = split_of(int(stored["group"])), float(stored["solver_seconds"])
    return Event(path.stem, split, frames, seconds, partial(_read_drivers, path), flow, revision_in(stored, path))


def _read_drivers(path: Path) -> Drivers:
    stored = load_arrays(path, _REDO)
    interval_s, block = float(stored["interval_s"]), int(stored["block"])
    return Drivers(interval_s, stored["rain_m_s"], block, stored["inflow_m3_s"], stored["level_m"])


def _map_flow(path: Path, shape: tuple[int, ...]) -> Floats:
    """Mapped afresh for each read, so that what was read does not stay in the process's memory."""
    try:
        flow = np.lib.format.open_memmap(path, "r")
    except (OSError, ValueError, EOFError) as error:
        raise InputError(path, f"it is missing or damaged ({error})", _REDO) from error
    if flow.shape != shape or flow.dtype != _STORED:
        raise InputError(path, "it belongs to another library", _REDO)
    return flow
