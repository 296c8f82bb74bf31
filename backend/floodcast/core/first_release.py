"""The solver's records as the first release had them. Digests that it stored depend on this, so it never changes."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

import numpy as np

_THETA = 0.8
_FIELDS = {
    "Faces": ("rows", "columns", "sides"),
    "Boundary": ("name", "faces", "level", "discharge", "slope"),
    "Inflow": ("name", "rows", "columns", "discharge"),
    "Levee": (
        "name", "faces", "crest_m", "coefficient", "width_factor", "breach_crest_m", "breach_start_s",
        "breach_duration_s",
    ),
    "Culvert": ("name", "inlet", "outlet", "width_m", "height_m", "invert_m", "coefficient", "one_way"),
    "Pump": ("name", "inlet", "outlet", "capacity", "start_level_m"),
    "Model": (
        "grid", "bed_m", "manning", "duration_s", "scheme", "initial_depth_m", "initial_discharge_m2_s",
        "initial_state", "rain", "inflows", "boundaries", "losses", "levees", "culverts", "pumps", "gauges", "sections",
        "wet_depth_m", "theta", "step_factor",
    ),
}  # fmt: skip


def first_fields(record: Any) -> tuple[str, ...]:
    """The names of those that it had then, in their order. All of them for any other dataclass."""
    return _FIELDS.get(type(record).__name__) or tuple(field.name for field in dataclasses.fields(record))


def added_fields(record: Any) -> dict[str, Any]:
    """The values of those that it has gained since, unless they hold their default."""
    first = first_fields(record)
    added = sorted((field for field in dataclasses.fields(record) if field.name not in first), key=lambda one: one.name)
    return {field.name: held for field in added if not _is_default(held := getattr(record, field.name), field)}


def first_stepping(theta: float | None, step_factor: float, scheme: str) -> tuple[float, float]:
    """The theta and step factor that a model got from these settings of its scenario."""
    theta = theta or _THETA
    if step_factor == 1 or scheme != "inertial":
        return theta, step_factor
    gentler = 1 - (1 - theta) * step_factor
    return gentler, step_factor * math.sqrt(theta / gentler)


def _is_default(value: Any, field: dataclasses.Field[Any]) -> bool:
    default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
    if isinstance(value, tuple | list | dict):  # they may hold arrays, which == cannot compare
        return value is default or (not value and value == default)
    return value is default or (np.isscalar(value) and bool(value == default))
