"""Levees and their breaches, as stretches of crest on the faces of cells."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.hydraulics import model
from floodcast.jobs.run import tracing
from floodcast.jobs.run.period import Period
from floodcast.jobs.run.site import Placed, Site, one_of
from floodcast.scenario import Levee, Scenario

_BREACH_SLACK_M = 0.1


def levees(
    scenario: Scenario, site: Site, period: Period, boundaries: tuple[model.Boundary, ...]
) -> tuple[model.Levee, ...]:
    made = []
    for placed in site.place(scenario.levee, "levee", "line", "file"):
        made.append(_levee(placed, site, period))
        _warn_of_gaps(placed, site, boundaries)
    for index, levee in enumerate(made):
        if levee.breach_crest_m is not None:
            _open_others(levee, [*made[:index], *made[index + 1 :]])
    return _highest(made)


def _levee(placed: Placed[Levee], site: Site, period: Period) -> model.Levee:
    line = site.in_cells(placed.shape.rings[0])
    levee, label, crossings = placed.item, placed.label, tracing.faces_crossed(line, site.domain, site.grid.cell_size_m)
    site.count(label, len(crossings.faces))
    faces = crossings.faces
    ground_m = np.maximum(site.bed_m[faces.rows, faces.columns], site.bed_m[tracing.neighbours(faces)]).astype(float)
    if one_of(levee, label, "crest", "height") == "height":
        crest_m = ground_m + placed.need("height")
    else:
        crest_m = np.maximum(ground_m, placed.need("crest"))
        if (crest_m == ground_m).all():
            site.warnings.append(f"{label}: its crest is nowhere above the ground. For a height, use the key height.")
    breach_crest_m = None
    if levee.breach_time is not None:
        floor_m = ground_m if levee.breach_level is None else np.clip(levee.breach_level, ground_m, crest_m)
        opened = _in_breach(placed, crossings.along, site)
        breach_crest_m, sill_m = np.where(opened, floor_m, crest_m), ground_m[opened].min()
        too_low = levee.breach_level is not None and levee.breach_level < sill_m - _BREACH_SLACK_M
        if too_low or (crest_m == ground_m)[opened].all():
            site.warnings.append(
                f"{label}: its breach stops at the ground, {sill_m:.2f} m. If the embankment is in the DEM, cut "
                "through it with a channel at the breach, and give the levee a crest level to close the cut until then."
            )
        if levee.breach_time >= period.duration_s:
            site.warnings.append(f"{label}: its breach begins after the run has ended.")
    elif {levee.breach_duration, levee.breach_level, levee.breach_at, levee.breach_width} != {None}:
        raise InputError(label, "its breach has no breach_time", 'Add it, as in breach_time = "2 h".')
    timing = levee.breach_time or 0.0, levee.breach_duration or 0.0
    coefficient = levee.coefficient or model.Levee.coefficient
    return model.Levee(label, faces, crest_m, coefficient, crossings.obliquity, breach_crest_m, *timing)


def _warn_of_gaps(placed: Placed[Levee], site: Site, boundaries: tuple[model.Boundary, ...]) -> None:
    """A sea wall traced along the coast strays onto the border, where no weir can stand."""
    line = site.in_cells(placed.shape.rings[0])
    faces = tracing.faces_crossed(line, site.domain, site.grid.cell_size_m, border=True).faces
    for boundary in boundaries:
        gaps = np.flatnonzero(np.isin(tracing.face_keys(faces), tracing.face_keys(boundary.faces)))
        if boundary.level is not None and len(gaps) > 1:
            x, y = site.grid.centre(faces.rows[gaps[0]], faces.columns[gaps[0]])
            site.warnings.append(
                f"{placed.label} runs onto the border at {len(gaps):,} cell sides, the first at ({x:.8g}, {y:.8g}), "
                f"and the water of {boundary.name} passes it there. Draw it at least one cell inside the domain."
            )


def _open_others(breached: model.Levee, others: list[model.Levee]) -> None:
    """Where levees share a face only the highest stands, so a breach takes the place of those that it is drawn over.

    Changes the crests in place.
    """
    opened = np.flatnonzero(breached.breach_crest_m != breached.crest_m)
    keys = tracing.face_keys(breached.faces)[opened]
    for other in others:
        _, own, theirs = np.intersect1d(keys, tracing.face_keys(other.faces), return_indices=True)
        if other.breach_crest_m is not None:
            whole = other.breach_crest_m[theirs] == other.crest_m[theirs]
            own, theirs = own[whole], theirs[whole]
            other.breach_crest_m[theirs] -= 1
        breached.crest_m[opened[own]] = np.maximum(breached.crest_m[opened[own]], other.crest_m[theirs])
        other.crest_m[theirs] -= 1  # m; any amount leaves the face to the breached levee


def _in_breach(placed: Placed[Levee], along_m: Floats, site: Site) -> np.ndarray:
    levee, size = placed.item, site.grid.cell_size_m
    if levee.breach_width is None and levee.breach_at is None:
        return np.ones(len(along_m), bool)
    width_m = placed.need("breach_width")
    line_m = site.in_cells(placed.shape.rings[0]) * size
    centre_m = tracing.line_length(line_m) / 2
    if levee.breach_at:
        gap_m, reach_m, _ = tracing.nearest_on_line(site.in_cells(site.project(levee.breach_at)) * size, line_m)
        if not gap_m[0] <= max(width_m, 5 * max(size)):
            raise InputError(
                f"{placed.label}.breach_at", f"it is {gap_m[0]:.4g} m from the levee", "Put it on the line."
            )
        centre_m = reach_m[0]
    offsets_m = np.abs(along_m - centre_m)
    if offsets_m.min() > width_m / 2 + max(size):
        site.refuse_outside(f"{placed.label} breach")
    if width_m < min(size):
        site.warnings.append(f"{placed.label}: its breach is narrower than a cell, and opens {min(size):.3g} m wide.")
    opened = offsets_m <= width_m / 2
    opened[offsets_m.argmin()] = True
    site.count(f"{placed.label} breach", np.count_nonzero(opened))
    return opened


def _highest(made: list[model.Levee]) -> tuple[model.Levee, ...]:
    """Where levees share a face, only the highest stands."""
    if not made:
        return ()
    keys = np.concatenate([tracing.face_keys(levee.faces) for levee in made])
    order = np.argsort(np.concatenate([levee.crest_m for levee in made]), kind="stable")[::-1]
    stands = np.zeros(len(keys), bool)
    stands[order[np.unique(keys[order], return_index=True)[1]]] = True
    kept = []
    for levee, own in zip(made, np.split(stands, np.cumsum([len(levee.faces) for levee in made])[:-1]), strict=True):
        floor_m = None if levee.breach_crest_m is None else levee.breach_crest_m[own]
        faces = tracing.take(levee.faces, own)
        kept.append(replace(levee, faces=faces, crest_m=levee.crest_m[own], breach_crest_m=floor_m))
    return tuple(kept)
