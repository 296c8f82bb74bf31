"""Writes the maps, series, scores, summary and report of a result."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from floodcast import __version__
from floodcast.core.classes import NOT_OBSERVED
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult
from floodcast.core.units import format_duration, format_time
from floodcast.io.crs import crs_name
from floodcast.io.outlines import write_outline
from floodcast.io.quantities import QUANTITIES
from floodcast.io.rasters import write_raster
from floodcast.io.summaries import write_summary
from floodcast.io.tables import write_csv
from floodcast.io.vectors import has_gdal_bindings
from floodcast.jobs.run import cautions, files
from floodcast.jobs.run.files import FORMAT
from floodcast.jobs.run.preparation import Setup
from floodcast.scenario.files import scenario_text
from floodcast.scenario.values import paths_in
from floodcast.verification.records import records_summary
from floodcast.verification.scores import agreement_map, score_maps, score_marks

if TYPE_CHECKING:
    from floodcast.verification.page import Check, Section

Task = Callable[[Progress], object]
_WRITERS = 3
_VOLUMES = ("initial", "rain", "inflow", "outflow", "infiltration", "final", "error")
_REFERENCES = {"extent": "the observed extent", "depth": "the observed depth", "sar": "the SAR flood"}


@dataclass(frozen=True)
class Origin:
    """What a model other than the solver adds about itself."""

    label: str = ""  # follows the description of each map
    summary: dict[str, Any] = field(default_factory=dict)
    checks: Sequence[Check] = ()
    sections: Sequence[Section] = ()


class Outputs:
    """Everything that follows from a result, whichever model gave it."""

    def __init__(
        self, setup: Setup, result: FloodResult, folder: Path, progress: Progress, origin: Origin | None = None
    ) -> None:
        self._setup, self._result, self._folder, self._origin = setup, result, folder, origin or Origin()
        scenario, site, references = setup.scenario, setup.site, setup.references
        self._flooded = result.max_depth_m > scenario.wet_depth
        predicted = result.max_depth_m if scenario.validation.compare == "peak" else result.final_depth_m
        thresholds = scenario.validation.thresholds or (scenario.wet_depth,)
        self._comparisons = {
            name: (score_maps(predicted, seen, thresholds, progress), agreement_map(predicted, seen, thresholds[0]))
            for name, seen in references.maps.items()
        }
        self._marks = (
            score_marks(references.marks, result.max_depth_m, site.bed_m, site.grid) if references.marks else None
        )
        # A surrogate gives no discharges.
        self._records = [one for one in references.records if one.quantity != "discharge" or result.discharges_m3_s]
        warnings = [*site.warnings, *result.warnings, *cautions.after_run(setup.model, result)]
        warnings += cautions.overtopped(result)
        warnings += cautions.held_at_corners(setup.model, result, setup.doubtful_corners)
        if setup.ends_with_rain:
            warnings += cautions.cut_short(result, scenario.wet_depth)
        if self._marks and self._marks.outside:
            warnings.append(f"Marks outside the domain were not scored: {', '.join(self._marks.outside[:20])}.")
        if not has_gdal_bindings():
            warnings.append("The outline is extent.geojson: for extent.gpkg, install GDAL's Python bindings.")
        self.warnings = tuple(dict.fromkeys(warnings))
        self._fine: dict[str, Any] = {}

    def write(self, title: str, scenario_name: str, others: Sequence[Task], progress: Progress) -> dict[str, Any]:
        """Write it all, and run the `others` meanwhile. Returns the summary."""
        result, site, folder = self._result, self._setup.site, self._folder
        if self._setup.scenario.terrain.fine_depth:
            with IMPORT_LOCK:
                from floodcast.jobs.run.fine_depth import write_fine_depth  # most runs need not wait for SciPy

            projected = write_fine_depth(self._setup, result, folder, self._origin.label, progress.part(0, 0.7))
            self._fine = {"fine_depth": projected.summary}
            self.warnings = tuple(dict.fromkeys([*self.warnings, *projected.warnings]))
            progress = progress.part(0.7, 1)
        text = scenario_text(self._setup.scenario)
        (folder / scenario_name).write_text(text, encoding="utf-8")
        tasks: list[Task] = [partial(self._write_report, title, text), *others]
        tasks.append(partial(write_outline, folder / files.OUTLINE, self._flooded, site.grid))
        tasks += [partial(self._write_map, *one) for one in self._maps()]
        _run_together([*tasks, self._write_tables], progress)
        summary = self._summary()
        write_summary(folder, summary)
        return summary

    def _maps(self) -> list[tuple[str, str, np.ndarray]]:
        """The file, quantity and values of each map that the model gives."""
        result, setup, speed = self._result, self._setup, self._result.max_speed_m_s
        values = {
            "max_depth": result.max_depth_m,
            "final_depth": result.final_depth_m,
            "extent": np.where(setup.site.domain, self._flooded, np.uint8(NOT_OBSERVED)),
            "max_speed": speed,
            "flood_speed": None if speed is None else speed * self._flooded,  # rain runs over all the ground
            "arrival_time": result.arrival_s,
            "duration": result.duration_s,
            "hazard": result.hazard,
        }
        maps = [(f"{name}.tif", name, held) for name in files.MAPS if (held := values[name]) is not None]
        for name, (_, agreement) in self._comparisons.items():
            maps.append((files.agreement_file(name), "agreement", agreement))
        if files.INITIAL_DEPTH in files.planned(setup.scenario) and setup.model.initial_depth_m is not None:
            initial_m = np.where(setup.site.domain, setup.model.initial_depth_m, np.nan)
            maps.append((files.INITIAL_DEPTH, "initial_depth", initial_m))
        return maps

    def _write_map(self, file: str, quantity: str, values: np.ndarray, progress: Progress) -> None:
        description, unit = QUANTITIES[quantity]
        description += f" ({self._origin.label})" if self._origin.label else ""
        write_raster(self._folder / file, values, self._setup.site.grid, description, unit, progress)

    def _write_tables(self, progress: Progress) -> None:
        result = self._result
        columns = {"time_s": result.times_s}
        for name, gauge in result.gauges.items():
            columns[f"{name}_depth_m"] = gauge.depth_m.astype(np.float32)
            columns[f"{name}_level_m"] = np.round(gauge.bed_m + gauge.depth_m, 6)
        self._write_columns(files.GAUGES, columns, progress)
        if result.discharges_m3_s:
            flows = {f"{name}_discharge_m3s": flow.astype(np.float32) for name, flow in result.discharges_m3_s.items()}
            self._write_columns(files.DISCHARGES, {"time_s": result.times_s, **flows}, progress)
        if self._marks:
            header = ("name", "x", "y", "observed_m", "modelled_m", "depth_m", "error_m")
            rows = [[getattr(mark, name) for name in header] for mark in self._marks.marks]
            write_csv(self._folder / files.MARKS, header, rows)

    def _write_columns(self, name: str, columns: dict[str, Any], progress: Progress) -> None:
        def rows() -> Any:
            for row in zip(*columns.values(), strict=True):
                progress.check()
                yield row

        write_csv(self._folder / name, columns, rows())

    def _summary(self) -> dict[str, Any]:
        result, scenario, site = self._result, self._setup.scenario, self._setup.site
        scores = {name: scores.summary() for name, (scores, _) in self._comparisons.items()}
        if self._records:
            scores["series"] = records_summary(self._records, result)
        grid, complete = site.grid, result.budget.complete
        unknown = () if complete else ("outflow", "infiltration", "error")
        return {
            "format": FORMAT,
            **{name: getattr(result, name) for name in ("scheme", "engine", "cells", "steps", "solver_seconds")},
            "volume_m3": {name: None if name in unknown else float(getattr(result.budget, name)) for name in _VOLUMES},
            "gauges": {
                name: {
                    "peak_depth_m": gauge.peak_depth_m,
                    "peak_level_m": gauge.bed_m + gauge.peak_depth_m,
                    "arrival_s": gauge.arrival_s,
                }
                for name, gauge in result.gauges.items()
            },
            "scores": scores | ({"marks": self._marks.summary()} if self._marks else {}),
            **({"fitted": True} if scenario.validation.fitted else {}),
            "warnings": list(self.warnings),
            "version": __version__,
            "start": scenario.start and format_time(scenario.start),
            "duration_s": scenario.duration,
            "grid": {
                "columns": grid.columns,
                "rows": grid.rows,
                "cell_size_m": list(grid.cell_size_m),
                "crs": crs_name(grid.crs),
            },
            "peak_depth_m": float(np.nanmax(result.max_depth_m)),
            "flooded_area_km2": int(np.count_nonzero(self._flooded)) * grid.cell_area_m2 / 1e6,
            "volume_error_percent": float(result.budget.error_percent) if complete else None,
            "drained_m3": float(result.budget.drained) if complete else None,
            "discharges": {
                name: {
                    "peak_m3_s": float(flow[peak := np.abs(flow).argmax()]),
                    "peak_time_s": float(result.times_s[peak]),
                }
                for name, flow in result.discharges_m3_s.items()
            },
            "overtopping": [asdict(levee) for levee in result.overtopping],
            "selected_cells": dict(site.selected),
            **self._fine,
            **self._origin.summary,
        }

    def _write_report(self, title: str, text: str, progress: Progress) -> None:
        with IMPORT_LOCK:
            from floodcast.verification.report import Comparison, RunReport, render_run_report

        setup, scenario, site = self._setup, self._setup.scenario, self._setup.site
        compared = f"{scenario.validation.compare.capitalize()} depth against"
        inputs = {key: str(path) for key, path in paths_in(scenario) if not key.startswith("rain.files")}
        settings = {
            "Duration": format_duration(setup.model.duration_s),
            "Map interval": format_duration(scenario.output_interval or 0),
            "CRS": crs_name(site.grid.crs),
            **({"Downsampling": scenario.terrain.downsampling} if scenario.terrain.downsampling else {}),
            **{f"Cells of {label}": f"{cells:,}" for label, cells in list(site.selected.items())[:100]},
        }
        report = RunReport(
            result=self._result,
            grid=site.grid,
            bed_m=site.bed_m,
            title=title,
            start=scenario.start,
            wet_depth_m=scenario.wet_depth,
            initial_depth_m=setup.model.initial_depth_m,
            gauge_cells=setup.model.gauges,
            comparisons=tuple(
                Comparison(f"{compared} {_REFERENCES[name]}", *pair) for name, pair in self._comparisons.items()
            ),
            marks=self._marks,
            records=self._records,
            fitted=scenario.validation.fitted,
            warnings=self.warnings,
            inputs=inputs | ({"rain": setup.rain.description} if setup.rain else {}),
            settings=settings,
            scenario_text=text,
            checks=self._origin.checks,
            sections=self._origin.sections,
        )
        progress.check()
        (self._folder / files.REPORT).write_text(render_run_report(report), encoding="utf-8")


def _run_together(tasks: Sequence[Task], progress: Progress) -> None:
    """Compression releases the GIL, so a few threads help. Only this thread talks to the front end."""
    stop = threading.Event()
    with ThreadPoolExecutor(_WRITERS, thread_name_prefix="floodcast-write") as pool:
        pending = {pool.submit(task, Progress(cancelled=stop.is_set)) for task in tasks}
        try:
            while pending:
                progress.update(1 - len(pending) / len(tasks), "Writing the results")
                done, pending = wait(pending, 0.1, FIRST_EXCEPTION)
                for future in done:
                    future.result()
        finally:
            stop.set()
            pool.shutdown(cancel_futures=True)
