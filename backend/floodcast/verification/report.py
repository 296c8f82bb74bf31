"""The report of a run: what happened, and how far to trust it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import islice

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.grid import Grid
from floodcast.core.results import Budget, FloodResult
from floodcast.core.units import MM, MM_PER_HOUR
from floodcast.verification.charts import Trace, chart, time_label, time_unit
from floodcast.verification.maps import Canvas, Pin
from floodcast.verification.page import Block, Check, Headline, Listing, Page, Section, Table, area, fixed, rounded
from floodcast.verification.record_blocks import MOST_CHARTS, records_blocks, records_check
from floodcast.verification.records import Record
from floodcast.verification.run_maps import run_maps
from floodcast.verification.score_blocks import (
    Comparison,
    comparison_blocks,
    comparison_check,
    marks_blocks,
    marks_check,
)
from floodcast.verification.scores import MarkScores
from floodcast.verification.trust import Census, budget_checks, flood_checks, take_census

__all__ = ["Comparison", "RunReport", "render_run_report"]

_MOST_LABELS, _MOST_PINS = 15, 300


@dataclass(frozen=True, kw_only=True)
class RunReport:
    result: FloodResult
    grid: Grid
    bed_m: Floats
    title: str = "Flood run"
    start: datetime | None = None
    wet_depth_m: float = 0.1
    initial_depth_m: Floats | None = None
    gauge_cells: Mapping[str, tuple[int, int]] = field(default_factory=dict)  # row and column, to mark on the map
    comparisons: tuple[Comparison, ...] = ()
    marks: MarkScores | None = None
    records: Sequence[Record] = ()
    fitted: bool = False  # the model was calibrated to these observations
    warnings: tuple[str, ...] = ()  # shown with those of `result`, each once
    inputs: Mapping[str, str] = field(default_factory=dict)  # label and text, such as "DEM": "dem.tif"
    settings: Mapping[str, str] = field(default_factory=dict)
    scenario_text: str = ""  # the scenario file as run
    checks: Sequence[Check] = ()  # on the model that gave the result
    sections: Sequence[Section] = ()  # about that model


def render_run_report(report: RunReport) -> str:
    """One self-contained HTML page."""
    result, canvas = report.result, Canvas(report.grid, report.bed_m)
    census = take_census(result, report.wet_depth_m)
    clock = _Clock.of(report)
    scores = [block for comparison in report.comparisons for block in comparison_blocks(comparison, canvas)]
    maps = run_maps(result, report.initial_depth_m, report.wet_depth_m, canvas, _pins(report, canvas))
    sections = [
        Section("How far to trust this run", _checks(report, census), "Rules of thumb, which do not replace review."),
        Section("Maps", maps, f"North is up. {canvas.reduction_note}"),
        Section("Water over levees", _overtopping(result), "Flows and volumes count both directions."),
        Section("Scores", scores),
        Section("Surveyed marks", marks_blocks(report.marks) if report.marks else []),
        Section("Observed series", records_blocks(report.records, result, report.start)),
        Section("Rain", _rain(result, clock), "Mean over the model area."),
        Section("Gauges", _gauges(result, clock)),
        Section("Discharges", _discharges(result, clock)),
        Section("Volume budget", [_budget(result.budget, result.cells * report.grid.cell_area_m2)]),
        *report.sections,
        Section("Inputs and settings", _provenance(report)),
    ]
    period = _span(clock.duration_s) + (f" from {report.start:%Y-%m-%d %H:%M} UTC" if report.start else "")
    subtitle = f"{period} · {result.cells:,} cells of {_cell_size(report.grid)} · {result.scheme} scheme"
    warnings = list(dict.fromkeys((*report.warnings, *result.warnings)))
    return Page(report.title, subtitle, warnings, _headlines(report, census), sections).render()


@dataclass(frozen=True)
class _Clock:
    duration_s: float
    size_s: float
    label: str

    @classmethod
    def of(cls, report: RunReport) -> _Clock:
        duration_s = float(np.max(report.result.times_s, initial=0))
        unit, size_s = time_unit(duration_s)
        return cls(duration_s, size_s, time_label(unit, report.start))


def _span(seconds: float | None) -> str:
    if seconds is None:
        return "never"
    unit, size_s = time_unit(seconds)
    return f"{float(f'{seconds / size_s:.3g}'):g} {unit}"


def _cell_size(grid: Grid) -> str:
    return " \u00d7 ".join(dict.fromkeys(f"{side:.4g}" for side in grid.cell_size_m)) + " m"


def _headlines(report: RunReport, census: Census) -> list[Headline]:
    result, cell_m2 = report.result, report.grid.cell_area_m2
    headlines = [
        Headline(f"Flooded above {report.wet_depth_m:g} m", *area(census.flooded * cell_m2)),
        Headline("Greatest depth", fixed(float(np.fmax.reduce(result.max_depth_m, axis=None, initial=0))), "m"),
    ]
    if result.hazard is not None:
        headlines.insert(1, Headline("Dangerous for most people", *area(census.dangerous * cell_m2)))
    if result.budget.rain:
        headlines.append(Headline("Rain", rounded(result.budget.rain / (result.cells * cell_m2) / MM), "mm"))
    if report.comparisons:
        headlines.append(Headline("CSI against the reference", fixed(report.comparisons[0].scores.headline.csi)))
    if report.marks and report.marks.marks:
        headlines.append(Headline("RMSE at the marks", fixed(report.marks.errors.rmse_m), "m"))
    return headlines


def _checks(report: RunReport, census: Census) -> list[Check]:
    checks = [comparison_check(comparison) for comparison in report.comparisons]
    if report.marks:
        checks.append(marks_check(report.marks))
    if report.records:
        checks.append(records_check(report.records, report.result))
    if checks and report.fitted:
        text = "The model was calibrated to these observations, so its scores flatter it. Test it on another flood."
        checks.append(Check("caution", "A fit, not a validation", text))
    if not checks:
        text = "Nothing here shows that this flood matches a real one. Add an outline, depths or marks as validation."
        checks.append(Check("caution", "Not compared with observations", text))
    checks += [*report.checks, *budget_checks(report.result.budget), *flood_checks(census, report.wet_depth_m)]
    return sorted(checks, key=lambda check: ("poor", "caution", "good").index(check.verdict))


def _pins(report: RunReport, canvas: Canvas) -> list[Pin]:
    places = [(name, cell, "gauge") for name, cell in report.gauge_cells.items()]
    for mark in report.marks.marks if report.marks else ():
        if cell := report.grid.cell_at(mark.x, mark.y):
            places.append((mark.name, cell, "mark"))
    for levee in report.result.overtopping:
        if cell := report.grid.cell_at(levee.x, levee.y):
            places.append((levee.levee, cell, "spill"))
    named = len(places) <= _MOST_LABELS
    return [canvas.pin(name if named else "", cell, shape) for name, cell, shape in places[:_MOST_PINS]]


def _rain(result: FloodResult, clock: _Clock) -> list[Block]:
    if not np.any(result.mean_rain_m_s):
        return []
    # Padded with dry spells, so that the charts span the run as those of the gauges do.
    edges_s = np.clip(np.r_[0, result.rain_edges_s, clock.duration_s], 0, clock.duration_s)
    rates = np.r_[0, result.mean_rain_m_s, 0] * (np.diff(edges_s) > 0)
    total = np.r_[0, np.cumsum(rates * np.diff(edges_s))]
    times = edges_s / clock.size_s
    return [
        chart("Hyetograph", [Trace(times, rates / MM_PER_HOUR, style="bars")], clock.label, "Intensity (mm/h)"),
        chart("Accumulated rain", [Trace(times, total / MM, style="area")], clock.label, "Total (mm)"),
    ]


def _plotted_note(count: int) -> str:
    return f"The first {MOST_CHARTS} of {count:,} are plotted." if count > MOST_CHARTS else ""


def _gauges(result: FloodResult, clock: _Clock) -> list[Block]:
    if not result.gauges:
        return []
    times = result.times_s / clock.size_s
    blocks: list[Block] = [
        chart(name, [Trace(times, gauge.depth_m, style="area")], clock.label, "Depth (m)")
        for name, gauge in islice(result.gauges.items(), MOST_CHARTS)
    ]
    rows = [
        [
            name,
            *map(fixed, (gauge.bed_m, gauge.peak_depth_m, gauge.bed_m + gauge.peak_depth_m)),
            _span(gauge.arrival_s),
        ]
        for name, gauge in result.gauges.items()
    ]
    header = ["Gauge", "Ground (m)", "Peak depth (m)", "Peak level (m)", "Flooded after"]
    return [*blocks, Table(header, rows, note=_plotted_note(len(rows)))]


def _discharges(result: FloodResult, clock: _Clock) -> list[Block]:
    if not result.discharges_m3_s:
        return []
    times = result.times_s / clock.size_s
    blocks: list[Block] = [
        chart(name, [Trace(times, flow, style="area")], clock.label, "Discharge (m³/s)")
        for name, flow in islice(result.discharges_m3_s.items(), MOST_CHARTS)
    ]
    rows = []
    for name, flow in result.discharges_m3_s.items():
        peak = int(np.abs(flow).argmax())
        volume_m3 = float(np.sum((flow[1:] + flow[:-1]) / 2 * np.diff(result.times_s)))
        rows.append([name, rounded(float(flow[peak])), _span(result.times_s[peak]), rounded(volume_m3)])
    header = ["Section or structure", "Peak (m³/s)", "Peak after", "Net volume (m³)"]
    return [*blocks, Table(header, rows, note=f"From the plotted samples. {_plotted_note(len(rows))}")]


def _overtopping(result: FloodResult) -> list[Block]:
    if not result.overtopping:
        return []
    rows = [
        [
            levee.levee,
            " and ".join(["overtopped"] * levee.overtopped + ["breached"] * levee.breached),
            _span(levee.first_s),
            fixed(levee.max_depth_m),
            f"{levee.x:.8g}, {levee.y:.8g}",
            rounded(levee.peak_flow_m3_s),
            _span(levee.peak_s),
            rounded(levee.volume_m3),
        ]
        for levee in result.overtopping
    ]
    header = ["Levee", "Was", "First after", "Depth (m)", "Deepest at", "Peak (m³/s)", "Peak after", "Volume (m³)"]
    return [Table(header, rows, note="Depth is the greatest upstream level above the crest, or the floor of a breach.")]


def _budget(budget: Budget, area_m2: float) -> Table:
    supplied = budget.supplied
    terms = {
        "Water at the start": budget.initial,
        "+ Rain": budget.rain,
        "+ Inflow": budget.inflow,
        "\u2212 Outflow": budget.outflow - budget.drained,
        "\u2212 Taken by drains": budget.drained,
        "\u2212 Infiltration": budget.infiltration,
        "= Water at the end": budget.final,
        "Error": budget.error,
    }
    if not budget.complete:
        terms = {name: terms[name] for name in list(terms)[:3]} | {"Water at the end": budget.final}
    decimals = 0 if supplied >= 1000 else 4
    rows = [
        [
            name,
            fixed(m3, decimals),
            fixed(m3 / area_m2 / MM, 1),
            fixed(100 * m3 / supplied if supplied else None, 4 if name == "Error" else 1),
        ]
        for name, m3 in terms.items()
    ]
    return Table(["", "Volume (m³)", "Over the area (mm)", "Of the supply (%)"], rows)


def _provenance(report: RunReport) -> list[Block]:
    result, grid = report.result, report.grid
    solver = {
        "Grid": f"{grid.columns:,} \u00d7 {grid.rows:,} cells of {_cell_size(grid)}",
        "CRS": grid.crs.split('"')[1] if grid.crs and '"' in grid.crs else "none",
        "Scheme": result.scheme,
        "Engine": result.engine,
        "Time steps": f"{result.steps:,}, in {rounded(result.solver_seconds, 's')}",
    }
    groups = {"Inputs": report.inputs, "Settings": {**solver, **report.settings}}
    blocks: list[Block] = [Table([], list(rows.items()), title) for title, rows in groups.items() if rows]
    return [*blocks, Listing("Scenario as run", report.scenario_text)] if report.scenario_text else blocks
