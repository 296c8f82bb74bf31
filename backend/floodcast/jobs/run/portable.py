"""A prepared model that needs no file, so that it can be sent to another machine and compared with an earlier one."""

from __future__ import annotations

import dataclasses
import hashlib
import inspect
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.first_release import first_fields
from floodcast.core.progress import Progress
from floodcast.core.series import RainOnGrid
from floodcast.hydraulics.model import Model
from floodcast.jobs.rain.events import Event
from floodcast.jobs.run.preparation import Setup


def portable_model(setup: Setup, progress: Progress) -> Model:
    if setup.rain is None:
        return setup.model
    event = held_event(setup.rain.event, progress)
    return replace(setup.model, rain=RainOnGrid(event.timeline.edges_s, event.rate))


def held_event(event: Event, progress: Progress) -> Event:
    """With its rain in memory, at its own resolution."""
    if event.values is None:
        return event
    maps = {}
    for interval in np.flatnonzero(event.mean_m_s).tolist():
        progress.check()
        maps[interval] = event.values(interval)
    return replace(event, values=_Maps(maps, next(iter(maps.values()), np.zeros(0)).shape))


@dataclass(frozen=True)
class _Maps:
    wet: dict[int, Floats]
    shape: tuple[int, ...]

    def __call__(self, interval: int) -> Floats:
        return self.wet[interval] if interval in self.wet else np.zeros(self.shape, np.float32)


def fingerprint(value: Any, progress: Progress, as_first: bool = False) -> str:
    """Changes with any number or text in a portable model, or in other records, arrays and lists.

    It is stored, so it must not change with the release, with NumPy, or when a record gains an optional field.
    `as_first` leaves out every field that the solver's records have gained since the first release.
    """
    digest = hashlib.sha256()

    def add(part: Any) -> None:
        progress.check()
        if isinstance(part, np.generic):
            add(part.item())
        elif isinstance(part, np.ndarray):
            part = part.astype(np.int64, copy=False) if part.dtype.kind == "i" else part  # 32 bits on some systems
            digest.update(f"{part.dtype}{part.shape}".encode())
            digest.update(np.ascontiguousarray(part).data)
        elif hasattr(part, "indptr"):  # a sparse matrix; a run need not import SciPy to tell
            add([part.shape, part.data, part.indices, part.indptr])
        elif inspect.ismethod(part):
            add(part.__self__)
        elif dataclasses.is_dataclass(part):
            fields = _set_fields(part)
            add({name: held for name, held in fields.items() if not as_first or name in first_fields(part)})
        elif isinstance(part, dict | list | tuple):
            digest.update(b"[%d" % len(part))
            for item in part.items() if isinstance(part, dict) else part:
                add(item)
        else:
            digest.update(f"{part!r},".encode())

    add(value)
    return digest.hexdigest()


def _set_fields(record: Any) -> dict[str, Any]:
    """By name, without those that hold a default of None, (), 0 or False."""
    values = {}
    for field in sorted(dataclasses.fields(record), key=lambda field: field.name):
        value = getattr(record, field.name)
        if not (_is_empty(value) and _is_empty(field.default) and value == field.default):
            values[field.name] = value
    return values


def _is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, tuple | int | float | np.generic) and not value)
