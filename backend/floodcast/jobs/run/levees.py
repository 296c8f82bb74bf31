"""Levees and their breaches, as stretches of crest on the faces of cells."""

from __future__ import annotations

import math

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.hydraulics import model
from floodcast.jobs.run import tracing
from floodcast.jobs.run.crests import Profile, Stretch, lay_crests
from floodcast.jobs.run.embankments import between_banks, ways_in_channels
from floodcast.jobs.run.period import Period
from floodcast.jobs.run.site import Placed, Site, one_of
from floodcast.scenario import Levee, Scenario

_BREACH_SLACK_M = 0.1
_NEARLY_ALL = 0.95  # of a breach's width


def levees(
    scenario: Scenario,
    site: Site,
    period: Period,
    boundaries: tuple[model.Boundary, ...],
    channels: model.Channels | None,
) -> tuple[model.Levee, ...]:
    every = list(site.place(scenario.levee, "levee", "line", "file"))
    profiles = [_profile(placed, site) for placed in every]
    crests = lay_crests(profiles, ways_in_channels(scenario, site, [one.line_m for one in profiles]), site)
    drawn: list[list[Stretch]] = [[] for _ in every]
    standing: list[dict[Stretch, float]] = [{} for _ in every]
    for stretch in crests.drawn:
        drawn[stretch.levee].append(stretch)
    for stretch, length_m in sorted(crests.standing.items()):
        standing[stretch.levee][stretch] = length_m
    for placed, own, kept in zip(every, drawn, standing, strict=True):
        site.progress.check()
        _check_crest(placed, own, kept, site)
        if placed.item.breach_time is not None:
            _check_breach(placed, own, kept, site, period)
        _warn_of_gaps(placed, site, boundaries)
    made = tuple(_levee(placed, kept, site) for placed, kept in zip(every, standing, strict=True))
    return made if channels is None else tuple(between_banks(levee, channels, site) for levee in made)


def _profile(placed: Placed[Levee], site: Site) -> Profile:
    levee, label = placed.item, placed.label
    line_m = site.in_cells(placed.shape.rings[0]) * site.grid.cell_size_m
    if not (np.isfinite(line_m).all() and tracing.line_length(line_m) > 0):
        site.refuse_outside(label)
    one_of(levee, label, "crest", "height")
    breach_m = None
    if levee.breach_time is not None:
        breach_m = _breach_ends(placed, line_m, site)
    elif {levee.breach_duration, levee.breach_level, levee.breach_at, levee.breach_width} != {None}:
        raise InputError(label, "its breach has no breach_time", 'Add it, as in breach_time = "2 h".')
    floor_m = -math.inf if levee.breach_level is None else levee.breach_level
    return Profile(line_m, levee.crest, levee.height or 0.0, breach_m, floor_m)


def _breach_ends(placed: Placed[Levee], line_m: Floats, site: Site) -> tuple[float, float]:
    """In metres along the line."""
    levee, size, length_m = placed.item, site.grid.cell_size_m, tracing.line_length(line_m)
    if levee.breach_width is None and levee.breach_at is None:
        return -math.inf, math.inf
    width_m, centre_m = placed.need("breach_width"), length_m / 2
    if levee.breach_at:
        gap_m, reach_m, _ = tracing.nearest_on_line(site.in_cells(site.project(levee.breach_at)) * size, line_m)
        if not gap_m[0] <= max(width_m, 5 * max(size)):
            raise InputError(
                f"{placed.label}.breach_at", f"it is {gap_m[0]:.4g} m from the levee", "Put it on the line."
            )
        centre_m = float(reach_m[0])
    return centre_m - width_m / 2, centre_m + width_m / 2


def _levee(placed: Placed[Levee], standing: dict[Stretch, float], site: Site) -> model.Levee:
    levee = placed.item
    faces = model.Faces(*np.array([stretch.face for stretch in standing], int).reshape(-1, 3).T)
    # Rounded, because trained models know their levees by a digest that must not depend on the machine.
    width_factor = np.round(np.array([*standing.values()]) / tracing.face_lengths(faces, site.grid.cell_size_m), 6)
    return model.Levee(
        name=placed.label,
        faces=faces,
        crest_m=np.array([stretch.crest_m for stretch in standing]),
        coefficient=levee.coefficient or model.Levee.coefficient,
        width_factor=width_factor,
        breach_crest_m=None if levee.breach_time is None else np.array([stretch.floor_m for stretch in standing]),
        breach_start_s=levee.breach_time or 0.0,
        breach_duration_s=levee.breach_duration or 0.0,
    )


def _check_crest(placed: Placed[Levee], drawn: list[Stretch], standing: dict[Stretch, float], site: Site) -> None:
    label = placed.label
    if not drawn and len(tracing.cells_crossed(site.in_cells(placed.shape.rings[0]), site.domain)[0]):
        raise InputError(
            label,
            "it selects no cell: it passes between no two cell centres of the domain, and continues no other levee",
            "Snap its ends to the levees beside it, draw it longer, or use smaller cells.",
        )
    site.count(label, len({stretch.face for stretch in drawn}))
    if placed.item.crest is not None and all(stretch.crest_m == stretch.ground_m for stretch in drawn):
        site.warnings.append(f"{label}: its crest is nowhere above the ground. For a height, use the key height.")
    elif not standing:
        site.warnings.append(
            f"{label} lies wholly under another levee, so it has no effect. "
            "For a spillway, end the higher levee on each side of it."
        )


def _check_breach(
    placed: Placed[Levee], drawn: list[Stretch], standing: dict[Stretch, float], site: Site, period: Period
) -> None:
    levee, label, opened = placed.item, placed.label, [stretch for stretch in drawn if stretch.in_breach]
    if levee.breach_width == 0:
        site.warnings.append(f"{label}: its breach_width is 0, so nothing opens. Leave it out to open the whole line.")
        return
    site.count(f"{label} breach", len({stretch.face for stretch in opened}))
    sill_m = min(stretch.ground_m for stretch in opened)
    too_low = levee.breach_level is not None and levee.breach_level < sill_m - _BREACH_SLACK_M
    if too_low or all(stretch.crest_m == stretch.ground_m for stretch in opened):
        site.warnings.append(
            f"{label}: its breach stops at the ground, {sill_m:.2f} m. If the embankment is in the DEM, cut "
            "through it with a channel at the breach, and give the levee a crest level to close the cut until then."
        )
    open_m = sum(length_m for stretch, length_m in standing.items() if stretch.in_breach)
    if levee.breach_width and open_m < _NEARLY_ALL * levee.breach_width:
        site.warnings.append(
            f"{label}: its breach opens {open_m:.4g} m of its {levee.breach_width:.4g} m. The rest lies beyond the "
            "end of the line, outside the domain or in another breach. Move breach_at, or draw the line longer."
        )
    if (levee.breach_time or 0.0) >= period.duration_s:
        site.warnings.append(f"{label}: its breach begins after the run has ended.")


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
