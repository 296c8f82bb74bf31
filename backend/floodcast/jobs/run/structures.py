"""Buildings, which raise the ground, and the links and sections that stand on it."""

from __future__ import annotations

import math

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.hydraulics import model
from floodcast.jobs.run import tracing
from floodcast.jobs.run.period import Period
from floodcast.jobs.run.site import Placed, Site, one_of
from floodcast.scenario import Culvert, Pump, Scenario

_BUILDING_HEIGHT_M = 5.0


def raise_buildings(scenario: Scenario, site: Site) -> Floats:
    """Returns the ground as it was."""
    ground_m = site.bed_m.copy() if scenario.building or scenario.channel else site.bed_m
    for index, building in enumerate(scenario.building, start=1):
        cells, heights_m = site.paint(building, f"building[{index}]", "height", _BUILDING_HEIGHT_M)
        site.bed_m[cells] = ground_m[cells] + heights_m
    return ground_m


def culverts(scenario: Scenario, site: Site) -> tuple[model.Culvert, ...]:
    return tuple(_culvert(placed, site) for placed in site.place(scenario.culvert, "culvert", "inlet", "file"))


def pumps(scenario: Scenario, site: Site, period: Period) -> tuple[model.Pump, ...]:
    made = []
    for placed in site.place(scenario.pump, "pump", "inlet", "file"):
        capacity = period.discharge(placed.need("capacity"), placed.item, placed.label, placed.share)
        start_level_m = -math.inf if placed.item.start_level is None else placed.item.start_level
        made.append(model.Pump(placed.name, *_ends(placed, site), capacity, start_level_m))
    return tuple(made)


def sections(scenario: Scenario, site: Site) -> dict[str, model.Faces]:
    found = {}
    for placed in site.place(scenario.section, "section", "line", "file"):
        line = site.in_cells(placed.shape.rings[0])
        found[placed.name] = tracing.faces_crossed(line, site.domain, site.grid.cell_size_m, border=True).faces
        site.count(placed.label, len(found[placed.name]))
    return found


def gauges(scenario: Scenario, site: Site) -> dict[str, model.Cell]:
    cells = {}
    for placed in site.place(scenario.gauge, "gauge", "at", "file"):
        cells[placed.name] = site.cell(placed.shape.rings[0][0], placed.label)
        site.count(placed.label, 1)
    return cells


def _ends(placed: Placed[Culvert] | Placed[Pump], site: Site) -> tuple[model.Cell, model.Cell | None]:
    points = placed.shape.rings[0]
    inlet = site.cell(points[0], f"{placed.label}.inlet")
    outlet = site.cell(points[-1], f"{placed.label}.outlet") if len(points) > 1 else None
    if inlet == outlet:
        raise InputError(placed.label, "both its ends are in one cell", "Move them apart, or use smaller cells.")
    site.count(placed.label, 2 if outlet else 1)
    return inlet, outlet


def _culvert(placed: Placed[Culvert], site: Site) -> model.Culvert:
    culvert, (inlet, outlet) = placed.item, _ends(placed, site)
    if outlet is None:
        raise InputError(placed.label, "it has no outlet", "Add it, or draw the culvert as a line.")
    if one_of(culvert, placed.label, "diameter", "width") == "width":
        width_m, height_m = placed.need("width"), placed.need("height")
    else:  # the box of the same height and area
        height_m = getattr(culvert, one_of(culvert, placed.label, "diameter", "height"))
        width_m = math.pi * height_m / 4
    ground_m = float(max(site.bed_m[inlet], site.bed_m[outlet]))
    invert_m = ground_m if culvert.invert is None else culvert.invert
    if invert_m + height_m < ground_m:
        site.warnings.append(f"{placed.label} lies wholly below the ground at one end, which is at {ground_m:.2f} m.")
    coefficient = culvert.coefficient or model.Culvert.coefficient
    return model.Culvert(placed.name, inlet, outlet, width_m, height_m, invert_m, coefficient, bool(culvert.one_way))
