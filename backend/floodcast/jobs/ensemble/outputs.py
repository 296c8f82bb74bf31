"""Writes an ensemble's maps, tables, summary and report, all at once."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from floodcast import __version__
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.core.revision import EARLIER_SOLVER, REVISION_KEY, is_earlier, made_earlier
from floodcast.core.units import format_duration, format_time
from floodcast.io.atomic import CLAIMED
from floodcast.io.destinations import protect_inputs
from floodcast.io.rasters import write_raster
from floodcast.io.summaries import SUMMARY, summarised
from floodcast.io.tables import write_csv
from floodcast.jobs.ensemble import EnsembleRequest, EnsembleResult
from floodcast.jobs.ensemble.findings import Levels
from floodcast.jobs.ensemble.plan import Plan
from floodcast.jobs.ensemble.roll import TABLE, Roll, member_checks, warnings_of
from floodcast.jobs.run.files import GAUGES, REPORT
from floodcast.jobs.run.publication import Publication
from floodcast.risk.ensemble_report import EnsembleReport, Findings, render_ensemble_report
from floodcast.scenario.files import scenario_text
from floodcast.scenario.values import paths_in
from floodcast.verification.page import Check, Section, Table, fixed, rounded

_MAPS = r"probability_.*m\.tif|(depth|arrival)_p.*\.tif"
_COLUMNS = {
    "rain_factor": "Rain factor",
    "delay_s": "Delay (s)",
    "east_m": "East (m)",
    "north_m": "North (m)",
    "inflow_factor": "Inflow factor",
    "roughness_factor": "Roughness factor",
    "rain_mm": "Rain (mm)",
    "flooded_area_km2": "Flooded (km²)",
    "peak_depth_m": "Greatest depth (m)",
}


@dataclass(frozen=True)
class _Origin:
    """What a surrogate adds about itself."""

    labels: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    summary: dict[str, Any] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    sections: tuple[Section, ...] = ()


class Outputs:
    def __init__(self, request: EnsembleRequest, publication: Publication, levels: Levels) -> None:
        """Refuses to replace an input, or another job's report."""
        self._out, self._publication = Path(request.out), publication
        self._probability = {depth_m: f"probability_{depth_m:g}m.tif" for depth_m in levels.depths_m}
        self._depth = {percent: f"depth_p{percent:g}.tif" for percent in levels.percents}
        self._arrival = {percent: f"arrival_p{percent:g}.tif" for percent in levels.percents}
        names = [*self._probability.values(), *self._depth.values(), *self._arrival.values(), TABLE, GAUGES]
        self._inputs = [*request.forecasts, *(path for _, path in paths_in(publication.scenario))]
        protect_inputs([self._out / name for name in names], self._inputs)

    def write(self, plan: Plan, roll: Roll, found: Findings, progress: Progress) -> EnsembleResult:
        out, origin = self._out, _origin(plan, roll)
        warnings = warnings_of(plan, roll, [*origin.warnings, *self._publication.notes])
        summary: dict[str, Any] = _summary(plan, roll, found) | origin.summary | {"warnings": warnings}
        text = scenario_text(plan.setup.scenario)
        lacking = [f"{found.members:,} of {plan.count:,} members"] if roll.failures else []
        basis = "; ".join([*(lacking or [f"{found.members:,} members"]), *origin.labels, *origin.cautions])
        with summarised(out, summary, _MAPS, self._inputs, CLAIMED) as stage:
            self._write_maps(stage, plan, found, f"({basis})", progress)
            _write_tables(stage, plan, roll, found)
            (stage / self._publication.scenario_name).write_text(text, encoding="utf-8")
            report = _report(self._publication.title, plan, roll, found, origin, text, warnings)
            (stage / REPORT).write_text(render_ensemble_report(report), encoding="utf-8")
            progress.update(1, "Done")
        return EnsembleResult(
            probability=tuple(out / name for name in self._probability.values()),
            depth=tuple(out / name for name in self._depth.values()),
            arrival_time=tuple(out / name for name in self._arrival.values()),
            gauges=out / GAUGES,
            members_table=out / TABLE,
            summary_file=out / SUMMARY,
            report=out / REPORT,
            finished=found.members,
            failed=len(roll.failures),
            likely_area=next(iter(summary["area_km2"].values()))["half"],
            brier=next((score.brier for score in found.scores.values()), None),
            summary=summary,
            warnings=tuple(warnings),
            caution="; ".join([*lacking, *origin.cautions]),
        )

    def _write_maps(self, stage: Path, plan: Plan, found: Findings, basis: str, progress: Progress) -> None:
        kinds = (
            (self._probability, found.probability, "Probability of water deeper than {:g} m", ""),
            (self._depth, found.depth_m, "Percentile {:g} of the maximum water depth", "m"),
            (self._arrival, found.arrival_s, "Time until flooded in {:g} % of the members", "s"),
        )
        for index, (names, maps, description, unit) in enumerate(kinds):
            progress.update(index / 4, "Writing the results")
            for level, name in names.items():
                text = f"{description.format(level)} {basis}"
                write_raster(stage / name, maps[level], plan.setup.model.grid, text, unit, progress)


def _origin(plan: Plan, roll: Roll) -> _Origin:
    if plan.surrogate is None:
        remedy = "Run the ensemble again in an empty folder."
        warnings = made_earlier(plan.revision, "The ensemble", remedy)
        return _Origin(cautions=(EARLIER_SOLVER,), warnings=(*warnings,)) if warnings else _Origin()
    with IMPORT_LOCK:
        from floodcast.learning.report import forecast_checks, model_name, model_section
        from floodcast.learning.trust import check_skill, check_solver

    (path, card), count = plan.surrogate, len(roll.notes)
    outside, weaknesses = sum(not notes["within_training"] for notes in roll.notes.values()), check_skill(card)
    doubts = [f"{outside:,} of the {count:,} members are outside what the model was trained on."] if outside else []
    cautions = [f"{outside:,} members outside its training"] * bool(outside) + ["poor scores"] * bool(weaknesses)
    cautions += [EARLIER_SOLVER] * is_earlier(plan.revision)
    weaknesses += check_solver(card, path.stem)
    about = {"file": str(path.absolute()), "name": model_name(card), "members_outside_training": outside}
    checks, section = forecast_checks(card, doubts), model_section(card, str(path))
    return _Origin(("surrogate",), (*cautions,), (*doubts, *weaknesses), {"surrogate": about}, (*checks,), (section,))


def _summary(plan: Plan, roll: Roll, found: Findings) -> dict[str, Any]:
    model, scenario = plan.setup.model, plan.setup.scenario
    cell_km2 = model.grid.cell_area_m2 / 1e6

    def at(cell: tuple[int, int], maps: Any) -> dict[str, float | None]:
        return {f"{level:g}": None if np.isnan(values[cell]) else float(values[cell]) for level, values in maps.items()}

    return {
        "format": 1,
        "members": found.members,
        "requested": plan.count,
        "simulated": found.members - roll.reused,
        "reused": roll.reused,
        "failed": [
            {"member": number, "name": plan.name(number), "cause": cause}
            for number, cause in sorted(roll.failures.items())
        ],
        "scheme": plan.surrogate[1].architecture if plan.surrogate else model.scheme,
        "seed": plan.seed,
        "spreads": asdict(plan.spreads),
        "forecasts": len(plan.forecasts),
        "cells": int(plan.setup.site.domain.sum()),
        "start": scenario.start and format_time(scenario.start),
        "duration_s": model.duration_s,
        "solver_seconds": sum(roll.notes[number]["seconds"] for number in sorted(roll.notes)),
        "area_km2": {
            f"{depth_m:g}": {
                "any": int(np.count_nonzero(chance > 0)) * cell_km2,
                "half": int(np.count_nonzero(chance >= 0.5)) * cell_km2,
                "all": int(np.count_nonzero(chance == 1)) * cell_km2,
                "mean": float(np.nansum(chance, dtype=float)) * cell_km2,
            }
            for depth_m, chance in found.probability.items()
        },
        "gauges": {
            name: {
                "probability": at(cell, found.probability),
                "peak_depth_m": at(cell, found.depth_m),
                "arrival_s": at(cell, found.arrival_s),
            }
            for name, cell in model.gauges.items()
        },
        "scores": {name: {"threshold_m": found.scored_m, **score.summary()} for name, score in found.scores.items()},
        "version": __version__,
        REVISION_KEY: plan.revision,
    }


def _write_tables(stage: Path, plan: Plan, roll: Roll, found: Findings) -> None:
    def row(number: int) -> list[Any]:
        forecast, notes = plan.forecast(number), roll.notes.get(number, {})
        texts = " ".join(notes.get("warnings", ())), roll.failures.get(number)
        return [number, forecast and forecast.name, *map(notes.get, _COLUMNS), *texts]

    write_csv(
        stage / TABLE, ["member", "forecast", *_COLUMNS, "warnings", "failure"], map(row, range(1, plan.count + 1))
    )
    columns = {"time_s": found.times_s}
    for name, series in found.gauges_m.items():
        bed_m = float(plan.setup.model.bed_m[plan.setup.model.gauges[name]])
        columns |= {f"{name}_depth_p{percent:g}_m": depth_m for percent, depth_m in series.items()}
        columns |= {f"{name}_level_p{p:g}_m": np.round(bed_m + depth.astype(float), 6) for p, depth in series.items()}
    write_csv(stage / GAUGES, columns, zip(*columns.values(), strict=True))


def _report(
    title: str, plan: Plan, roll: Roll, found: Findings, origin: _Origin, text: str, warnings: list[str]
) -> EnsembleReport:
    setup, spreads = plan.setup, plan.spreads
    varied = {
        "Rain": plan.forecasts and f"{len(plan.forecasts):,} forecasts",
        "Amount of rain": spreads.rain and f"± {100 * spreads.rain:g} %",
        "Timing of rain": spreads.timing_s and f"± {format_duration(round(spreads.timing_s, 3))}",
        "Position of rain": spreads.position_m and f"± {spreads.position_m:,g} m",
        "Inflows": spreads.inflow and f"± {100 * spreads.inflow:g} %",
        "Roughness": spreads.roughness and f"± {100 * spreads.roughness:g} %",
        "Seed": any(asdict(spreads).values()) and f"{plan.seed}; each ± is a standard deviation",
    }
    settings = {key: str(path) for key, path in paths_in(setup.scenario) if not key.startswith("rain.files")}
    if setup.rain and not plan.forecasts:
        settings["rain"] = setup.rain.description
    grid = setup.model.grid
    settings["Grid"] = f"{grid.columns:,} \u00d7 {grid.rows:,} cells of {grid.cell_size_m[0]:.4g} m"
    shown = [name for name in _COLUMNS if len({notes[name] for notes in roll.notes.values()}) > 1]
    rows = [
        [plan.name(number), *(fixed(notes[name], 0) if name == "delay_s" else rounded(notes[name]) for name in shown)]
        for number, notes in sorted(roll.notes.items())
    ]
    return EnsembleReport(
        title=title,
        model=setup.model,
        start=setup.scenario.start,
        findings=found,
        flooded_m2=[1e6 * notes["flooded_area_km2"] for notes in roll.notes.values()],
        failures={plan.name(number): cause for number, cause in sorted(roll.failures.items())},
        members=Table(["", *(_COLUMNS[name] for name in shown)], rows),
        varied={label: str(value) for label, value in varied.items() if value},
        settings=settings,
        scenario_text=text,
        warnings=warnings,
        checks=(*origin.checks, *member_checks(roll)),
        sections=origin.sections,
    )
