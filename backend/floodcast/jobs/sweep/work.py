"""Runs a table of variations, and compares each flood with the first row's."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from floodcast import __version__
from floodcast.core.errors import InputError, SimulationError
from floodcast.core.grid import Raster
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, made_earlier, with_caution
from floodcast.io.atomic import CLAIMED, claimed
from floodcast.io.destinations import protect_inputs
from floodcast.io.rasters import read_raster, write_raster
from floodcast.io.summaries import SUMMARY, require_own_folder, summarised
from floodcast.io.tables import write_csv
from floodcast.jobs.run import files
from floodcast.jobs.run.earlier import fitted_earlier
from floodcast.jobs.sweep import SweepRequest, SweepResult
from floodcast.jobs.sweep.rows import Roll, run_rows
from floodcast.jobs.sweep.variations import Variation, read_variations
from floodcast.jobs.tasks import runner_for
from floodcast.risk.sweep_report import MOST_MAPS, Row, change_figure, depth_figure, render_sweep_report
from floodcast.scenario import Scenario, load_scenario
from floodcast.scenario.values import paths_in
from floodcast.verification.maps import MapFigure

COMPARISON, PEAK = "comparison.csv", "max_depth.tif"
_MOST_NAMED = 5  # failures among the warnings; the table has them all


def execute(request: SweepRequest, progress: Progress) -> SweepResult:
    out, given, table = Path(request.out), request.scenario, Path(request.table)
    warnings: list[str] = []
    base = given if isinstance(given, Scenario) else load_scenario(given, warnings)
    warnings += fitted_earlier(base, given)
    variations = read_variations(table, base, warnings, progress)
    inputs = [table, *{path for one in variations for _, path in paths_in(one.scenario)}]
    _check_files(variations, out, inputs, None if isinstance(given, Scenario) else Path(given))
    with runner_for(request.scheduler, progress.part(0, 0)) as runner, claimed(out):
        if runner.remote and any(one.scenario.scheme == "geopins" for one in variations):
            raise InputError("scheduler", "GeoPINS does not run on a cluster", "Leave it out, or use another scheme.")
        roll = run_rows(variations, runner, out, progress.part(0, 0.95))
        if not roll.summaries:
            raise SimulationError(f"Every row failed. {variations[0].name}: {roll.failures[0]}")
        warnings = _warnings(variations, roll) + warnings
        summary: dict[str, Any] = {"format": 1, "finished": len(roll.summaries), "reused": roll.reused}
        summary |= {"failed": len(roll.failures), "version": __version__, REVISION_KEY: roll.revision}
        summary["warnings"] = warnings
        with summarised(out, summary, r"change_.*\.tif", inputs, CLAIMED) as stage:
            rows, figures = _compare(variations, roll, out, stage, warnings, progress.part(0.95, 1))
            summary["rows"] = [_record(one, row) for one, row in zip(variations, rows, strict=True)]
            _write_table(stage / COMPARISON, rows)
            title = out.absolute().name if isinstance(given, Scenario) else Path(given).stem
            html = render_sweep_report(title, rows, figures, str(table), warnings)
            (stage / files.REPORT).write_text(html, encoding="utf-8")
            progress.update(1, "Done")
    finished = [variations[index] for index in sorted(roll.summaries)]
    unconverged = sum(not one.get("geopins", {}).get("converged", True) for one in roll.summaries.values())
    caution = f"{unconverged:,} of {len(finished):,} rows not converged" if unconverged else ""
    return SweepResult(
        max_depth=tuple(out / one.folder / PEAK for one in finished),
        change=tuple(out / _change_file(one) for one in finished if _change_file(one) in summary["files"]),
        comparison=out / COMPARISON,
        summary_file=out / SUMMARY,
        report=out / files.REPORT,
        finished=len(finished),
        failed=len(roll.failures),
        summary=summary,
        warnings=tuple(warnings),
        caution=with_caution(caution, roll.revision),
    )


def _change_file(variation: Variation) -> str:
    return f"change_{variation.folder}.tif"


def _check_files(variations: list[Variation], out: Path, inputs: list[Path], source: Path | None) -> None:
    names = [COMPARISON, SUMMARY, files.REPORT, *map(_change_file, variations)]
    protect_inputs([out / name for name in names if (out / name).exists()], inputs)
    require_own_folder(out, COMPARISON)
    for one in variations:
        if one.folder.lower() in map(str.lower, names):
            raise InputError(f"Row {one.name}", "one of the outputs has this name", "Rename the row.")
        try:
            protect_inputs([out / one.folder / files.SCENARIO], [source])
            files.check_inputs(one.scenario, out / one.folder)
        except InputError as error:
            raise InputError(f"Row {one.name}: {error.subject}", error.cause, error.remedy) from None


def _warnings(variations: list[Variation], roll: Roll) -> list[str]:
    failed = [f"Row {variations[index].name} failed: {cause}" for index, cause in sorted(roll.failures.items())]
    if len(failed) > _MOST_NAMED:
        failed[_MOST_NAMED:] = [f"{len(failed) - _MOST_NAMED:,} more rows failed. {COMPARISON} has the causes."]
    earlier = made_earlier(roll.revision, "The sweep", "Run the sweep again in an empty folder.")
    if roll.outdated:
        earlier.append(
            f"{roll.outdated:,} rows here came from an earlier solver, whose river levels were too high. They were run "
            "anew, so that the sweep does not mix two solvers."
        )
    rows: dict[str, list[str]] = {}
    for index, summary in sorted(roll.summaries.items()):
        for text in summary["warnings"]:
            rows.setdefault(text, []).append(variations[index].name)
    return (
        failed
        + earlier
        + [
            text if len(names) == len(roll.summaries) else f"{', '.join(names[:5])}{', ...' * (len(names) > 5)}: {text}"
            for text, names in rows.items()
        ]
    )


def _compare(
    variations: list[Variation], roll: Roll, out: Path, stage: Path, warnings: list[str], progress: Progress
) -> tuple[list[Row], list[MapFigure]]:
    rows: list[Row] = []
    figures: list[MapFigure] = []
    first: Raster | None = None
    elsewhere = []
    for index, one in enumerate(variations):
        progress.update(index / len(variations), "Comparing the rows")
        if index in roll.failures:
            rows.append(Row(one.name, one.cells, {}, {}, roll.failures[index]))
            continue
        summary, peak = roll.summaries[index], read_raster(out / one.folder / PEAK)
        numbers = _numbers(summary)
        if index == 0:
            first = peak
            figures.append(depth_figure(one.name, peak, one.scenario.wet_depth))
        elif first and first.grid == peak.grid:
            wet_m, cell_km2 = np.float32(variations[0].scenario.wet_depth), peak.grid.cell_area_m2 / 1e6
            before, after = first.values, peak.values
            numbers["newly_flooded_km2"] = int(np.count_nonzero((before <= wet_m) & (after > wet_m))) * cell_km2
            numbers["spared_km2"] = int(np.count_nonzero((before > wet_m) & (after <= wet_m))) * cell_km2
            text = f"Change in maximum water depth from {variations[0].name}"
            write_raster(stage / _change_file(one), after - before, peak.grid, text, "m", progress)
            if len(figures) <= MOST_MAPS:
                figures.append(change_figure(one.name, Raster(after - before, peak.grid)))
        else:
            elsewhere.append(one.name)
        gauges = {name: gauge["peak_level_m"] for name, gauge in summary["gauges"].items()}
        rows.append(Row(one.name, one.cells, numbers, gauges))
    if elsewhere:
        reason = "are on another grid than the first" if first else "lack the first, which failed"
        warnings.append(f"These rows {reason}, so they have no map of change: {', '.join(elsewhere[:10])}.")
    return rows, figures


def _numbers(summary: dict[str, Any]) -> dict[str, float | None]:
    volumes = summary["volume_m3"]
    numbers = {name: summary[name] for name in ("flooded_area_km2", "peak_depth_m", "volume_error_percent")}
    numbers |= {f"{name}_m3": volumes[name] for name in ("rain", "inflow", "outflow", "final")}
    numbers |= {f"{name}_peak_m3s": flow["peak_m3_s"] for name, flow in summary["discharges"].items()}
    for name, gauge in summary["gauges"].items():
        numbers |= {f"{name}_{key}": gauge[key] for key in ("peak_depth_m", "peak_level_m", "arrival_s")}
    for name, scores in summary["scores"].items():
        if isinstance(scores.get("csi"), dict):
            numbers[f"csi_{name}"] = next(iter(scores["csi"].values()))
        elif name == "marks":
            numbers["marks_rmse_m"] = scores["rmse_m"]
    return numbers


def _record(variation: Variation, row: Row) -> dict[str, Any]:
    return {
        "name": row.name,
        "folder": variation.folder,
        "set": row.cells,
        **row.numbers,
        "failure": row.failure or None,
    }


def _write_table(path: Path, rows: list[Row]) -> None:
    headings = list(rows[0].cells)
    leading = ["flooded_area_km2", "newly_flooded_km2", "spared_km2"]
    names = list(dict.fromkeys([*leading, *(name for row in rows for name in row.numbers)]))
    lines = ([row.name, *row.cells.values(), *map(row.numbers.get, names), row.failure] for row in rows)
    write_csv(path, ["name", *headings, *names, "failure"], lines)
